import { checkLocale, type Locale } from '../diagnostics/locale.js';
import { UsageError } from './failure.js';
import { parsed, text } from './flag.js';
import { readTextFile } from './text.js';

export const LOCALE_FLAG = parsed(
  text('LOCALE', 'The language of diagnostics: en (the default), zh, or a .json file of messages'),
  (value, name): Locale => {
    if (value.endsWith('.json')) return readMessages(value);
    try {
      return checkLocale(value as Locale);
    } catch {
      throw new UsageError(`${name} takes en, zh or a .json file of messages, not '${value}'.`);
    }
  },
);

function readMessages(path: string): Locale {
  try {
    const messages: unknown = JSON.parse(readTextFile(path));
    if (typeof messages === 'object' && messages && !Array.isArray(messages)) return messages;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw new Error(`The file '${path}' must hold a JSON object of messages by their keys.`);
}
