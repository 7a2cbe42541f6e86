/** The generator's own catalogue, which a program that only validates never loads. */
import type { MessageDraft } from '../diagnostics/draft.js';
import type { Language, Locale, Messages } from '../diagnostics/locale.js';
import { generatorMessages as en } from '../diagnostics/messages/en/generator.js';
import { generatorMessages as zh } from '../diagnostics/messages/zh/generator.js';
import { messages as libraryMessages } from '../diagnostics/render.js';
import { Translator } from '../diagnostics/translator.js';

/** The generator's warnings, errors and log entries, as a starting point for your own catalogue. */
export const messages: Readonly<Record<Language, Messages>> = { en, zh };

export function renderMessage(message: MessageDraft, locale?: Locale): string {
  return new Translator([messages, libraryMessages], locale).message(message);
}
