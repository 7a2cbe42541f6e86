import type { Diagnostic } from './diagnostic.js';
import { english, type Catalogue } from './messages/en/index.js';
import type { Phrase, Problem } from './problem.js';

const MAX_VALUE_LENGTH = 200;
const MAX_LIST_LENGTH = 12;

export function renderProblem(problem: Problem, catalogue: Catalogue = english): Diagnostic {
  const { key, params, severity = 'error', hints, related, ...details } = problem;
  const diagnostic: Diagnostic = {
    severity,
    code: key.split('/')[0]!,
    message: renderPhrase({ key, params }, catalogue),
    ...details,
  };
  if (hints?.length) diagnostic.hints = hints.map((hint) => renderPhrase(hint, catalogue));
  if (related?.length) {
    diagnostic.related = related.map((place) => ({
      message: renderPhrase(place, catalogue),
      position: place.position,
    }));
  }
  return diagnostic;
}

export function renderPhrase({ key, params = {} }: Phrase, catalogue: Catalogue = english): string {
  return catalogue[key].replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = params[name];
    if (value === undefined) return placeholder;
    if (typeof value !== 'object') return shorten(String(value));
    return 'key' in value ? renderPhrase(value, catalogue) : renderList(value);
  });
}

function renderList(items: readonly string[]): string {
  const shown = items.slice(0, MAX_LIST_LENGTH).map((item) => `'${shorten(item)}'`);
  return (items.length > MAX_LIST_LENGTH ? [...shown, '…'] : shown).join(', ');
}

function shorten(text: string): string {
  return text.length > MAX_VALUE_LENGTH
    ? `${text.slice(0, MAX_VALUE_LENGTH).replace(/\p{Cs}$/u, '')}…`
    : text;
}
