/** Printing results and diagnostics. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ExcerptFinder } from '../diagnostics/formats/excerpt.js';
import {
  diagnosticsOf,
  type FileResult,
  type FormatName,
  type Formatter,
} from '../diagnostics/formats/formatter.js';
import { createFormatter } from '../diagnostics/formats/index.js';
import { prettyDiagnostic } from '../diagnostics/formats/pretty.js';
import { shortDiagnostic } from '../diagnostics/formats/short.js';
import type { Locale } from '../diagnostics/locale.js';
import { Exit } from './command.js';
import { findExcerpts } from './excerpts.js';
import type { Outcome } from './outcome.js';
import { stderr, stdout } from './output.js';
import { version } from './version.js';

export interface ReportFlags {
  format?: FormatName;
  quiet?: boolean;
  locale?: Locale;
}

/** Output is gathered for this long, as a system call for each small file would cost as much as validating it. */
const FLUSH_MILLISECONDS = 50;
const FLUSH_LENGTH = 2 ** 16;
/** A file's errors are formatted this many at a time. All together might not fit in a string. */
const ERRORS_IN_A_PART = 16;

/** Prints to standard error, for people, whatever the format of standard output is. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], { format, locale }: ReportFlags): void {
  const findExcerpt = findExcerpts(diagnostics);
  for (const diagnostic of diagnostics) {
    const style = { color: stderr.hasColor, locale };
    stderr.write(
      format === 'short'
        ? shortDiagnostic(diagnostic, style)
        : prettyDiagnostic(diagnostic, style, findExcerpt),
    );
  }
}

/** The results of `validate` or `check`, on standard output as they come. */
export class Report {
  private readonly formatter: Formatter;
  private exit: Exit = Exit.Done;
  private unwritten = '';
  private flushedAt = 0;
  /** Of the file whose result is not complete yet. */
  private earlierErrors = 0;
  /** Called before anything is printed. */
  beforeWrite?: () => void;

  /** `formatter` takes the place of the one that the flags name. */
  constructor(
    private readonly flags: ReportFlags,
    formatter?: Formatter,
  ) {
    const { format = 'pretty', quiet, locale } = flags;
    this.formatter =
      formatter ??
      createFormatter(format, {
        color: stdout.hasColor,
        locale,
        quiet,
        version: format === 'sarif' ? version() : undefined,
      });
  }

  add(outcome: Outcome): void {
    if (outcome.unchecked) {
      this.exit = Exit.Failed;
      this.flush();
      this.beforeWrite?.();
      printDiagnostics(outcome.errors, this.flags);
    } else if (!outcome.valid && this.exit === Exit.Done) {
      this.exit = Exit.Invalid;
    }
    const { file, excerpts } = outcome;
    const findExcerpt = findExcerpts(diagnosticsOf(outcome), excerpts && [[file, excerpts]]);
    const { errors } = outcome;
    // Some formats put warnings first, and those come with the last part.
    const isDivisible = !outcome.unchecked && !outcome.warnings;
    let start = 0;
    for (; isDivisible && errors.length - start > ERRORS_IN_A_PART; start += ERRORS_IN_A_PART) {
      const part = errors.slice(start, start + ERRORS_IN_A_PART);
      this.format({ file, valid: false, errors: part, partial: true }, findExcerpt);
    }
    this.format(start === 0 ? outcome : { ...outcome, errors: errors.slice(start) }, findExcerpt);
  }

  private format(result: FileResult, findExcerpt: ExcerptFinder): void {
    const { earlierErrors } = this;
    this.unwritten += this.formatter.add(earlierErrors ? { ...result, earlierErrors } : result, findExcerpt);
    this.earlierErrors = result.partial ? earlierErrors + result.errors.length : 0;
    this.flushIfDue();
  }

  flushIfDue(): void {
    if (this.unwritten.length >= FLUSH_LENGTH || Date.now() - this.flushedAt >= FLUSH_MILLISECONDS)
      this.flush();
  }

  finish(): Exit {
    this.unwritten += this.formatter.end();
    this.flush();
    return this.exit;
  }

  flush(): void {
    if (!this.unwritten) return;
    this.beforeWrite?.();
    stdout.write(this.unwritten);
    this.unwritten = '';
    this.flushedAt = Date.now();
  }
}
