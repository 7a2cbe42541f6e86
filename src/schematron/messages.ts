/** What checking a document can say. A bundle carries these, and none of those about loading. */
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import type { Locale, Translations } from '../diagnostics/locale.js';
import { patternMessages as enPatterns } from '../diagnostics/messages/en/pattern.js';
import { schematronMessages as en } from '../diagnostics/messages/en/schematron.js';
import { validationMessages as enValidation } from '../diagnostics/messages/en/validation.js';
import { xpathMessages as enXPath } from '../diagnostics/messages/en/xpath.js';
import { patternMessages as zhPatterns } from '../diagnostics/messages/zh/pattern.js';
import { schematronMessages as zh } from '../diagnostics/messages/zh/schematron.js';
import { validationMessages as zhValidation } from '../diagnostics/messages/zh/validation.js';
import { xpathMessages as zhXPath } from '../diagnostics/messages/zh/xpath.js';
import { Translator } from '../diagnostics/translator.js';

export const CHECK_CATALOGUES: Translations[] = [
  { en, zh },
  { en: enXPath, zh: zhXPath },
  { en: enPatterns, zh: zhPatterns },
  { en: enValidation, zh: zhValidation },
];

export const translatorFor = (locale: Locale | undefined): Translator =>
  new Translator(CHECK_CATALOGUES, locale);

/** For a fault that the option `lax` lets pass. */
export function tolerated(lax: boolean): Pick<DiagnosticDraft, 'severity' | 'hints'> {
  return lax ? { severity: 'warning' } : { hints: [{ key: 'hint/schematron-lax' }] };
}
