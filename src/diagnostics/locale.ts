import type { MessageKey } from './messages/en/index.js';

/** Messages by their keys. One that is missing is given in English. */
export type Messages = Readonly<Partial<Record<MessageKey, string>>>;

/** A language that has messages built in. */
export type Language = 'en' | 'zh';

/** The language of diagnostics, or a catalogue of your own. */
export type Locale = Language | Messages;

/** Returns the locale, with a tag such as `zh-CN` cut down to its language. */
export function checkLocale(locale: Locale): Locale {
  if (typeof locale === 'object' && locale !== null && !Array.isArray(locale)) return locale;
  const language = typeof locale === 'string' ? locale.split(/[-_.]/)[0]!.toLowerCase() : undefined;
  if (language === 'en' || language === 'zh') return language;
  throw new RangeError(
    `There is no locale ${JSON.stringify(locale)}. Use 'en', 'zh', or an object of your own messages.`,
  );
}

/** Some messages, in each built-in language. */
export type Translations = Readonly<Record<Language, Messages>>;
