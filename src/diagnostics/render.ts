/** Rendering with every message. Validation does without this file, so that bundles can too. */
import type { Diagnostic } from './diagnostic.js';
import type { Language, Locale } from './locale.js';
import { english, type Catalogue } from './messages/en/index.js';
import { chinese } from './messages/zh/index.js';
import type { Phrase, Problem } from './problem.js';
import { Translator } from './translator.js';

/** The built-in catalogues, as a starting point for your own. */
export const messages: Readonly<Record<Language, Catalogue>> = { en: english, zh: chinese };

export function renderProblem(problem: Problem, locale?: Locale): Diagnostic {
  return new Translator(messages, locale).diagnostic(problem);
}

export function renderPhrase(phrase: Phrase, locale?: Locale): string {
  return new Translator(messages, locale).phrase(phrase);
}
