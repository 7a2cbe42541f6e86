import type { FileResult } from '../diagnostics/formats/formatter.js';
import type { Locale } from '../diagnostics/locale.js';
import type { MessageDraft } from '../diagnostics/draft.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import type { Excerpts } from './excerpts.js';

/** Plain data, so that it can come from another thread. */
export interface Outcome extends FileResult {
  /** For a file that cannot be read again. */
  excerpts?: Excerpts;
  /** It has too many errors to hold. It is validated again in its turn, when they can be printed as they come. */
  postponed?: true;
  /** The report, in place of the errors and warnings, if that format is wanted. */
  svrl?: string;
}

export function unreadableOutcome(file: string, fault: MessageDraft, locale: Locale | undefined): Outcome {
  const position = { file, line: 1, column: 1, offset: 0 };
  return { file, valid: false, errors: [renderDiagnostic({ ...fault, position }, locale)], unchecked: true };
}
