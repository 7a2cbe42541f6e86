import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Validator } from '../validate/validator.js';
import type { SchemaParts } from './load-schema.js';

/** A loaded schema. It needs no disposing, and serves any number of documents at once. */
export class Schema extends Validator {
  /** What loading found wrong but let pass. */
  readonly warnings: readonly Diagnostic[];

  /** @internal */
  constructor(parts: SchemaParts) {
    super(parts.engine);
    this.warnings = parts.warnings;
  }
}
