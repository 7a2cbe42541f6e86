import { Mode } from '../../assembly/layout/session.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Locale } from '../diagnostics/locale.js';
import { validationMessages as en } from '../diagnostics/messages/en/validation.js';
import { validationMessages as zh } from '../diagnostics/messages/zh/validation.js';
import { Translator } from '../diagnostics/translator.js';
import { warnOfUnknownOptions } from '../diagnostics/unknown-options.js';
import type { Engine } from './engine.js';
import type { XmlInput, XmlSource } from './input.js';
import { STREAM_OPTIONS, type StreamOptions, type ValidateOptions } from './options.js';
import type { Reading } from './session.js';

/** The verdict on one document. */
export interface ValidationResult {
  valid: boolean;
  errors: Diagnostic[];
  /** Present when Schematron rules were checked. They leave the document valid. */
  warnings?: Diagnostic[];
  /** Present when the document has more errors than `maxErrors`. */
  truncated?: true;
}

/** The validating side of a schema. An invalid or malformed document is a result, never an exception. */
export class Validator {
  readonly #engine: Engine;
  readonly #knownOptions: typeof STREAM_OPTIONS;

  /** @internal */
  constructor(engine: Engine, knownOptions = STREAM_OPTIONS) {
    this.#engine = engine;
    this.#knownOptions = knownOptions;
  }

  /** Checks a document that is in memory, and describes its errors. */
  validate(document: XmlInput, options: ValidateOptions = {}): ValidationResult {
    warnOfUnknownOptions('validate', options, this.#knownOptions);
    return resultOf(this.#engine.run(document, options), this.#engine.localeOf(options));
  }

  /** Stops at the first error, and describes none. */
  isValid(document: XmlInput, options: ValidateOptions = {}): boolean {
    warnOfUnknownOptions('isValid', options, this.#knownOptions);
    return !this.#engine.run(document, options, Mode.Quiet).stopped;
  }

  /** Reads no further than it must: a source is closed as soon as the result is certain to be complete. */
  async validateStream(source: XmlSource, options: StreamOptions = {}): Promise<ValidationResult> {
    warnOfUnknownOptions('validateStream', options, this.#knownOptions);
    let last: Reading | undefined;
    for await (const reading of this.#engine.stream(source, options)) last = reading;
    return resultOf(last!, this.#engine.localeOf(options));
  }

  /** Yields errors as they are found. */
  async *errors(source: XmlSource, options: StreamOptions = {}): AsyncGenerator<Diagnostic, void> {
    warnOfUnknownOptions('errors', options, this.#knownOptions);
    const maxErrors = options.maxErrors ?? Infinity;
    const translator = new Translator({ en, zh }, this.#engine.localeOf(options));
    for await (const { diagnostics } of this.#engine.stream(source, { ...options, maxErrors })) {
      for (const draft of diagnostics.splice(0)) yield translator.diagnostic(draft);
    }
  }
}

export function resultOf({ diagnostics, warnings, truncated }: Reading, locale?: Locale): ValidationResult {
  if (diagnostics.length === 0 && !warnings) return { valid: true, errors: [] };
  const translator = new Translator({ en, zh }, locale);
  const result = {
    valid: diagnostics.length === 0,
    errors: diagnostics.map((draft) => translator.diagnostic(draft)),
    ...(warnings && { warnings: warnings.map((draft) => translator.diagnostic(draft)) }),
  };
  return truncated ? { ...result, truncated } : result;
}
