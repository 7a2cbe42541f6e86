import type { Diagnostic } from './diagnostic.js';
import { checkLocale, type Locale, type Translations } from './locale.js';
import type { MessageDraft, DiagnosticDraft } from './draft.js';
import { specRefOf } from './spec-refs.js';

const MAX_VALUE_LENGTH = 200;
const MAX_LIST_LENGTH = 12;
const PLACEHOLDER = /\{(\w+)\}/g;

/**
 * Puts drafts into words. It imports no messages, so a program loads only those that it passes in.
 * A feature with its own entry passes its own catalogue and the library's, as `src/generate/messages.ts` does.
 */
export class Translator {
  private readonly catalogues: readonly Translations[];
  private readonly locale: Locale;

  constructor(catalogues: Translations | Translations[], locale: Locale = 'en') {
    this.catalogues = Array.isArray(catalogues) ? catalogues : [catalogues];
    this.locale = checkLocale(locale);
  }

  diagnostic(draft: DiagnosticDraft): Diagnostic {
    if (draft.rendered) return draft.rendered;
    const { key, params, severity = 'error', hints, related, catalogue, ...details } = draft;
    if (catalogue && !this.catalogues.includes(catalogue))
      return new Translator([...this.catalogues, catalogue], this.locale).diagnostic(draft);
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

  /** If a user's message has a placeholder that this release no longer fills, the English message is used. */
  private template(key: MessageDraft['key'], params: object): string {
    const catalogue = this.catalogues.find(({ en }) => key in en);
    const english = catalogue?.en[key] ?? key;
    const own = typeof this.locale === 'string' ? catalogue?.[this.locale][key] : this.locale[key];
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
