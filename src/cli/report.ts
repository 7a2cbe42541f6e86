/** Printing results and diagnostics. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { diagnosticsOf, type FormatName, type Formatter } from '../diagnostics/formats/formatter.js';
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
  /** Called before anything is printed. */
  beforeWrite?: () => void;

  constructor(private readonly flags: ReportFlags) {
    const { format = 'pretty', quiet, locale } = flags;
    this.formatter = createFormatter(format, {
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
    this.unwritten += this.formatter.add(outcome, findExcerpt);
    this.flushIfDue();
  }

  flushIfDue(): void {
    if (Date.now() - this.flushedAt >= FLUSH_MILLISECONDS) this.flush();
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
