/** Validating one file, on any thread. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { SchemaError } from '../../diagnostics/errors.js';
import type { ValidateOptions } from '../../validate/options.js';
import type { ValidationResult, Validator } from '../../validate/validator.js';
import { isGzip } from '../../xml/archives.js';
import { ExcerptRecorder, isReadUnchanged, positionsOf } from '../excerpts.js';
import { unreadable, type FoundFile } from '../find-files.js';
import { Input, inputName, READ_SIZE } from '../input.js';
import { unreadableOutcome, type Outcome } from '../outcome.js';
import type { RootOptions } from '../part-flags.js';

export interface FileOptions extends Pick<ValidateOptions, 'locale'> {
  rootOptions: RootOptions;
  maxErrors: number;
  /** Source lines will be shown. */
  wantsExcerpts: boolean;
  /** Only Schematron rules give warnings or SVRL. */
  wantsWarnings?: boolean;
  wantsSvrl?: boolean;
}

/** A schema, or something that finds one for each document and so cannot answer at once. */
export type DocumentValidator = Pick<Validator, 'errors'> & Partial<Pick<Validator, 'validate'>>;

/** Reads a file to its end before it reports, as Schematron must. `isReadOnce` can be asked after the first chunk. */
export type ContentValidator = (
  file: { name: string; content: AsyncIterable<Uint8Array>; isReadOnce: () => boolean },
  options: FileOptions,
) => Promise<Omit<Outcome, 'file'>>;

/** Prints some errors of a file ahead of its outcome. */
export type Printer = (part: Outcome) => void;

/** A file's errors beyond this many are printed as they come. */
const MAX_HELD_ERRORS = 1000;

/** Takes one file at a time, through one buffer. */
export class FileValidator {
  private readonly buffer = new Uint8Array(READ_SIZE);

  constructor(
    private readonly schema: DocumentValidator | ContentValidator,
    private readonly options: FileOptions,
    private readonly onRead: (bytes: number) => void,
    private readonly betweenChunks?: () => void,
  ) {}

  /** `print` is given if all earlier files have been reported. */
  async validate({ path, size, fault }: FoundFile, print?: Printer): Promise<Outcome> {
    const file = inputName(path);
    if (fault) return unreadableOutcome(file, fault, this.options.locale);
    let input: Input | undefined;
    try {
      const { schema } = this;
      input = new Input(path);
      if (typeof schema === 'function') {
        const content = input.content(this.buffer, this.onRead);
        const isReadOnce = () => size === undefined || input!.isPacked;
        return { file, ...(await schema({ name: file, content, isReadOnce }, this.options)) };
      }
      const result =
        size === undefined || size >= READ_SIZE ? undefined : this.validateWhole(schema, input, file, size);
      return {
        file,
        ...(result ?? (await this.validateChunks(schema, input, file, size === undefined, print))),
      };
    } catch (error) {
      if (error instanceof SchemaError)
        return { file, valid: false, errors: error.diagnostics, unchecked: true };
      return unreadableOutcome(file, unreadable(file, error), this.options.locale);
    } finally {
      input?.close();
    }
  }

  /** One read and one call. Undefined for a file that has changed its size, is gzip, or has too many errors to hold. */
  private validateWhole(
    schema: DocumentValidator,
    input: Input,
    name: string,
    size: number,
  ): ValidationResult | undefined {
    if (!schema.validate) return undefined;
    const bytes = input.read(this.buffer, 0);
    if (bytes.length !== size || isGzip(bytes)) return undefined;
    const { rootOptions, locale } = this.options;
    const maxErrors = Math.min(this.options.maxErrors, MAX_HELD_ERRORS);
    const result = schema.validate(bytes, { ...rootOptions, name, locale, maxErrors });
    if (result.truncated && maxErrors < this.options.maxErrors) return undefined;
    this.onRead(size);
    return result;
  }

  private async validateChunks(
    schema: DocumentValidator,
    input: Input,
    file: string,
    isPipe: boolean,
    print: Printer | undefined,
  ): Promise<Omit<Outcome, 'file'>> {
    const { rootOptions, locale, maxErrors, wantsExcerpts } = this.options;
    const content = input.content(this.buffer, this.onRead);
    const first = await content.next();
    // Usually the report reads a file again to show its lines. A pipe or gzip does not allow that, and a file in another
    // encoding would be decoded from its start for each part of a long report. Their lines are recorded as they pass.
    const isTranscodedInParts = maxErrors > MAX_HELD_ERRORS && !first.done && !isReadUnchanged(first.value);
    const mustRecord = wantsExcerpts && (isPipe || input.isPacked || isTranscodedInParts);
    const recorder = mustRecord ? new ExcerptRecorder() : undefined;
    const errors: Diagnostic[] = [];
    const { betweenChunks } = this;

    // Not `yield*`, which would close the content when validation stops. The last line may need more of it.
    async function* chunks(): AsyncGenerator<Uint8Array, void> {
      for (let next = first; !next.done; next = await content.next()) {
        recorder?.push(next.value);
        yield next.value;
        if (print && errors.length > (isPipe ? 0 : MAX_HELD_ERRORS)) {
          const ready = errors.splice(0, recorder?.countReady(errors) ?? errors.length);
          const excerpts = recorder?.take(errors);
          if (ready.length > 0) print({ file, valid: false, errors: ready, excerpts, partial: true });
        }
        betweenChunks?.();
      }
    }

    try {
      // Errors are taken as they come, while their lines are still at hand. One past the limit shows that the list is cut.
      const options = { ...rootOptions, name: file, locale, maxErrors: maxErrors + 1 };
      let count = 0;
      for await (const error of schema.errors(chunks(), options)) {
        count++;
        if (count > maxErrors) break;
        // Too many to hold, and not yet this file's turn to print: it is validated again when its turn comes.
        if (count > MAX_HELD_ERRORS && !print && !isPipe)
          return { valid: false, errors: [], postponed: true };
        errors.push(error);
        for (const position of positionsOf(error))
          if (position.file === file) recorder?.want(position.offset);
      }
      while (recorder?.needsMore()) {
        const next = await content.next();
        if (next.done) break;
        recorder.push(next.value);
      }
      const excerpts = recorder?.finish();
      return { valid: count === 0, errors, excerpts, ...(count > maxErrors && { truncated: true }) };
    } finally {
      await content.return();
    }
  }
}
