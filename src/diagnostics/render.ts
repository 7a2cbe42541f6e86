/** Rendering with all the messages of the entry `xsdkit`. Validation does without this file, so that bundles can too. */
import type { Diagnostic } from './diagnostic.js';
import type { Language, Locale } from './locale.js';
import { english, type Catalogue } from './messages/en/index.js';
import { chinese } from './messages/zh/index.js';
import type { MessageDraft, DiagnosticDraft } from './draft.js';
import { Translator } from './translator.js';

/** The built-in catalogues, as a starting point for your own. */
export const messages: Readonly<Record<Language, Catalogue>> = { en: english, zh: chinese };

export function renderDiagnostic(draft: DiagnosticDraft, locale?: Locale): Diagnostic {
  return new Translator(messages, locale).diagnostic(draft);
}

export function renderMessage(message: MessageDraft, locale?: Locale): string {
  return new Translator(messages, locale).message(message);
}
