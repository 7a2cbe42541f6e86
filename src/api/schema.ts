import { Sampler, type SampleOptions } from '../bind/sample/index.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Validator } from '../validate/validator.js';
import type { SchemaParts } from './load-schema.js';

/** A loaded schema. It needs no disposing, and serves any number of documents at once. */
export class Schema extends Validator {
  /** What loading found wrong but let pass. */
  readonly warnings: readonly Diagnostic[];
  readonly #parts: SchemaParts;
  #sampler: Sampler | undefined;

  /** @internal */
  constructor(parts: SchemaParts) {
    super(parts.engine);
    this.warnings = parts.warnings;
    this.#parts = parts;
  }

  /** A valid example document. Throws a `SampleError` that says why if none can be made. */
  sample(options: SampleOptions = {}): string {
    const { model, datatypes, engine } = this.#parts;
    return (this.#sampler ??= new Sampler(model, datatypes, engine)).sample(options);
  }
}
