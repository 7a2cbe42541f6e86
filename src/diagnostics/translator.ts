import type { Diagnostic } from './diagnostic.js';
import { checkLocale, type Language, type Locale, type Messages } from './locale.js';
import type { MessageDraft, DiagnosticDraft } from './draft.js';
import { specRefOf } from './spec-refs.js';

const MAX_VALUE_LENGTH = 200;
const MAX_LIST_LENGTH = 12;
const PLACEHOLDER = /\{(\w+)\}/g;

/** Puts problems into words. It imports no messages, so a bundle carries only those that it passes in. */
export class Translator {
  private readonly english: Messages;
  private readonly messages: Messages;

  constructor(languages: Readonly<Record<Language, Messages>>, locale: Locale = 'en') {
    const checked = checkLocale(locale);
    this.english = languages.en;
    this.messages = typeof checked === 'string' ? languages[checked] : checked;
  }

  diagnostic(draft: DiagnosticDraft): Diagnostic {
    const { key, params, severity = 'error', hints, related, ...details } = draft;
    const diagnostic: Diagnostic = {
      severity,
      code: key.split('/')[0]!,
      message: this.message({ key, params }),
      ...details,
    };
    const specRef = specRefOf(diagnostic.code);
    if (specRef) diagnostic.specRef = specRef;
    if (hints?.length) diagnostic.hints = hints.map((hint) => this.message(hint));
    if (related?.length) {
      diagnostic.related = related.map((place) => ({
        message: this.message(place),
        position: place.position,
      }));
    }
    return diagnostic;
  }

  message({ key, params = {} }: MessageDraft): string {
    return this.template(key, params).replace(PLACEHOLDER, (placeholder, name: string) => {
      const value = Object.hasOwn(params, name) ? params[name] : undefined;
      if (value === undefined) return placeholder;
      if (typeof value !== 'object') return shorten(String(value));
      return 'key' in value ? this.message(value) : this.list(value);
    });
  }

  /** A catalogue that has fallen behind may ask for a value that is gone. English is better than a hole. */
  private template(key: MessageDraft['key'], params: object): string {
    const english = this.english[key] ?? key;
    const own = this.messages[key];
    if (own === english || typeof own !== 'string') return english;
    const isKnown = ([placeholder, name]: RegExpMatchArray) =>
      Object.hasOwn(params, name!) || english.includes(placeholder);
    return [...own.matchAll(PLACEHOLDER)].every(isKnown) ? own : english;
  }

  private list(items: readonly (string | MessageDraft)[]): string {
    const shown = items
      .slice(0, MAX_LIST_LENGTH)
      .map((item) =>
        this.message(typeof item === 'string' ? { key: 'phrase/list-item', params: { text: item } } : item),
      );
    if (items.length > MAX_LIST_LENGTH) shown.push('…');
    return shown.join(this.message({ key: 'phrase/list-separator' }));
  }
}

function shorten(text: string): string {
  return text.length > MAX_VALUE_LENGTH
    ? `${text.slice(0, MAX_VALUE_LENGTH).replace(/\p{Cs}$/u, '')}…`
    : text;
}
