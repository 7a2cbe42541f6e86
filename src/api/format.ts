import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { excerptAt, type ExcerptFinder } from '../diagnostics/formats/excerpt.js';
import { prettyDiagnostic } from '../diagnostics/formats/pretty.js';
import { shortDiagnostic } from '../diagnostics/formats/short.js';
import type { Locale } from '../diagnostics/locale.js';
import { warnOfUnknownOptions, type OptionNames } from '../diagnostics/unknown-options.js';
import { toChunk, type XmlInput } from '../validate/input.js';
import { toUtf8 } from '../xml/encoding.js';

/** The options of `formatDiagnostics`. */
export interface FormatOptions {
  /** The default is `pretty`. */
  format?: 'pretty' | 'short';
  /** Gives the text or bytes of a file by its name in a position, so that its lines can be shown. */
  source?: (file: string | undefined) => XmlInput | undefined;
  /** With ANSI colours. */
  color?: boolean;
  /** For the labels. The messages are in their language already. */
  locale?: Locale;
}

const FORMAT_OPTIONS: OptionNames<FormatOptions> = { format: true, source: true, color: true, locale: true };

/** Diagnostics as the command prints them. The text is safe to send to a terminal. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], options: FormatOptions = {}): string {
  warnOfUnknownOptions('formatDiagnostics', options, FORMAT_OPTIONS);
  const { format = 'pretty', source, color = false, locale } = options;
  const given: unknown = diagnostics;
  if (!Array.isArray(given)) {
    throw new TypeError("Expected an array of diagnostics: a result's errors, or an error's diagnostics.");
  }
  if (!['pretty', 'short'].includes(format)) {
    throw new RangeError(`There is no format '${format}'. Use 'pretty' or 'short'.`);
  }
  const files = new Map<string | undefined, Uint8Array | undefined>();
  const findExcerpt: ExcerptFinder = ({ file, offset }) => {
    if (!files.has(file)) files.set(file, utf8Of(source?.(file)));
    const utf8 = files.get(file);
    return utf8 && excerptAt(utf8, offset);
  };
  const formatOne = format === 'short' ? shortDiagnostic : prettyDiagnostic;
  return diagnostics.map((diagnostic) => formatOne(diagnostic, { color, locale }, findExcerpt)).join('');
}

function utf8Of(input: XmlInput | undefined): Uint8Array | undefined {
  return input === undefined ? undefined : toUtf8(toChunk(input)).utf8;
}
