import type { MessageDraft } from '../../diagnostics/draft.js';
import { clarkName } from '../../model/names.js';
import type { OccurrenceRange } from '../../model/particles.js';
import type { NormalizedGroup, NormalizedParticle } from './normalized-particle.js';

const SEPARATORS = { sequence: ', ', choice: ' | ', all: ' & ' };
const OUTLINED_PARTICLES = 5;

/** "the element 'a'", "a wildcard", "the choice (a | b)". */
export function describeTerm(term: NormalizedParticle['term']): MessageDraft {
  if (term.kind === 'wildcard') return { key: 'phrase/term-wildcard' };
  if (term.kind === 'element') return { key: 'phrase/term-element', params: { name: clarkName(term.name) } };
  if (term.head)
    return { key: 'phrase/term-substitution-group', params: { name: clarkName(term.head.name) } };
  return { key: `phrase/term-${term.kind}`, params: { outline: outline(term) } };
}

/** Enough of a group to tell it from its neighbours. */
function outline({ kind, particles }: NormalizedGroup): string {
  const shown = particles.slice(0, OUTLINED_PARTICLES).map(({ term }) => {
    if (term.kind === 'wildcard') return '*';
    const element = term.kind === 'element' ? term : term.head;
    return element?.name.localName ?? '(…)';
  });
  if (particles.length > shown.length) shown.push('…');
  return `(${shown.join(SEPARATORS[kind])})`;
}

export function showRange({ minOccurs, maxOccurs }: OccurrenceRange): string {
  return `${minOccurs}..${maxOccurs === Infinity ? 'unbounded' : maxOccurs}`;
}
