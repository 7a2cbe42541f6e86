/** Validating one file, on any thread. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { SchemaError } from '../../diagnostics/errors.js';
import type { ValidateOptions } from '../../validate/options.js';
import type { ValidationResult, Validator } from '../../validate/validator.js';
import { ExcerptRecorder, positionsOf } from '../excerpts.js';
import { unreadable, type FoundFile } from '../find-files.js';
import { Input, inputName, READ_SIZE } from '../input.js';
import { unreadableOutcome, type Outcome } from '../outcome.js';

export interface ExamineOptions extends Pick<ValidateOptions, 'root' | 'locale'> {
  maxErrors: number;
  /** Source lines will be shown. */
  wantsExcerpts: boolean;
}

/** A schema, or something that finds one for each document and so cannot answer at once. */
export type Judge = Pick<Validator, 'errors'> & Partial<Pick<Validator, 'validate'>>;

/** Takes one file at a time, through one buffer. */
export class Examiner {
  private readonly buffer = new Uint8Array(READ_SIZE);

  constructor(
    private readonly schema: Judge,
    private readonly options: ExamineOptions,
    private readonly onRead: (bytes: number) => void,
    private readonly betweenChunks?: () => void,
  ) {}

  async examine({ path, size, fault }: FoundFile): Promise<Outcome> {
    const file = inputName(path);
    if (fault) return unreadableOutcome(file, fault, this.options.locale);
    let input: Input | undefined;
    try {
      input = new Input(path);
      const result =
        size === undefined || size >= READ_SIZE ? undefined : this.validateWhole(input, file, size);
      return { file, ...(result ?? (await this.validateChunks(input, file, size === undefined))) };
    } catch (error) {
      if (error instanceof SchemaError)
        return { file, valid: false, errors: error.diagnostics, unchecked: true };
      return unreadableOutcome(file, unreadable(file, error), this.options.locale);
    } finally {
      input?.close();
    }
  }

  /** One read and one call. It declines if the file is no longer of the size that was seen. */
  private validateWhole(input: Input, name: string, size: number): ValidationResult | undefined {
    if (!this.schema.validate) return undefined;
    const bytes = input.read(this.buffer, 0);
    if (bytes.length !== size) return undefined;
    this.onRead(size);
    const { root, locale, maxErrors } = this.options;
    return this.schema.validate(bytes, { name, root, locale, maxErrors });
  }

  private async validateChunks(input: Input, name: string, isPipe: boolean): Promise<Omit<Outcome, 'file'>> {
    const { root, locale, maxErrors, wantsExcerpts } = this.options;
    const recorder = isPipe && wantsExcerpts ? new ExcerptRecorder() : undefined;
    const chunks = this.chunks(input, recorder);

    // Errors are taken as they come, while their lines are still at hand. One too many shows that there are more.
    const errors: Diagnostic[] = [];
    let truncated = false;
    for await (const error of this.schema.errors(chunks, { name, root, locale, maxErrors: maxErrors + 1 })) {
      if ((truncated = errors.length === maxErrors)) break;
      errors.push(error);
      for (const { file, offset } of positionsOf(error)) if (file === name) recorder?.want(offset);
    }
    const excerpts = recorder?.finish(input.chunks(this.buffer));
    return { valid: errors.length === 0, errors, excerpts, ...(truncated && { truncated }) };
  }

  private *chunks(input: Input, recorder: ExcerptRecorder | undefined): Generator<Uint8Array, void> {
    for (const chunk of input.chunks(this.buffer)) {
      recorder?.push(chunk);
      this.onRead(chunk.length);
      yield chunk;
      this.betweenChunks?.();
    }
  }
}
