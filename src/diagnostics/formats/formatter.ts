import type { Diagnostic } from '../diagnostic.js';
import type { Locale } from '../locale.js';
import type { ExcerptFinder } from './excerpt.js';

export const FORMAT_NAMES = ['pretty', 'short', 'json', 'sarif'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

/** What came of one document or schema. */
export interface FileResult {
  file: string;
  valid: boolean;
  errors: readonly Diagnostic[];
  warnings?: readonly Diagnostic[];
  /** There are more errors than these. */
  truncated?: true;
  /** It or its schema could not be read. The formats for people only count it: its errors are for standard error. */
  unchecked?: true;
  /** These are only some of the file's errors, and the next result goes on with the same file. */
  partial?: true;
  /** How many of the file's errors came before, in partial results. */
  earlierErrors?: number;
}

export interface FormatStyle {
  color: boolean;
  locale?: Locale;
  /** Leaves out the lines that only say what was valid. */
  quiet?: boolean;
  /** Of the tool, for SARIF. */
  version?: string;
}

/** Turns results into text one at a time, so that they need not all be held. */
export interface Formatter {
  add(result: FileResult, findExcerpt: ExcerptFinder): string;
  end(): string;
}

export function diagnosticsOf({ errors, warnings }: FileResult): readonly Diagnostic[] {
  return warnings ? [...warnings, ...errors] : errors;
}

export function errorCountOf({ errors, earlierErrors = 0 }: FileResult): number {
  return earlierErrors + errors.length;
}

/** A file that could not be read has no line to point at. */
export function isAboutWholeFile({ code }: Diagnostic): boolean {
  return code === 'load-not-found';
}
