import { Mode } from '../../assembly/layout/session.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { renderProblem } from '../diagnostics/render.js';
import type { Engine } from './engine.js';
import type { XmlInput, XmlSource } from './input.js';
import type { StreamOptions, ValidateOptions } from './options.js';
import type { Session } from './session.js';

export interface ValidationResult {
  valid: boolean;
  errors: Diagnostic[];
  /** Present when the document has more errors than `maxErrors`. */
  truncated?: true;
}

/** The validating side of a schema. An invalid or malformed document is a result, never an exception. */
export class Validator {
  readonly #engine: Engine;

  /** @internal */
  constructor(engine: Engine) {
    this.#engine = engine;
  }

  validate(document: XmlInput, options: ValidateOptions = {}): ValidationResult {
    return resultOf(this.#engine.run(document, options));
  }

  /** Stops at the first error, and describes none. */
  isValid(document: XmlInput, options: ValidateOptions = {}): boolean {
    return !this.#engine.run(document, options, Mode.Quiet).stopped;
  }

  /** Reads no further than it must: a source is closed as soon as the result is certain to be complete. */
  async validateStream(source: XmlSource, options: StreamOptions = {}): Promise<ValidationResult> {
    let session: Session | undefined;
    for await (session of this.#engine.stream(source, options));
    return resultOf(session!);
  }

  /** Yields errors as they are found. */
  async *errors(source: XmlSource, options: StreamOptions = {}): AsyncGenerator<Diagnostic, void> {
    const maxErrors = options.maxErrors ?? Infinity;
    for await (const { problems } of this.#engine.stream(source, { ...options, maxErrors })) {
      for (const problem of problems.splice(0)) yield renderProblem(problem);
    }
  }
}

export function resultOf({ problems, truncated }: Session): ValidationResult {
  const result = { valid: problems.length === 0, errors: problems.map((problem) => renderProblem(problem)) };
  return truncated ? { ...result, truncated } : result;
}
