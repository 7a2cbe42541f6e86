/** Runs both automata side by side, in search of the shortest content that only the restriction allows. */
import type { MessageDraft } from '../../../diagnostics/draft.js';
import type { QName } from '../../../model/names.js';
import { describeTerm } from '../describe.js';
import type { State } from './automaton.js';
import { describeName, showName, type Comparison, type RestrictionFault } from './comparison.js';

interface Pair {
  readonly derived: State;
  readonly base: State;
  readonly from?: { readonly pair: Pair; readonly name: QName };
}

/** Of the children that lead to a fault, a message shows the last few. */
const SHOWN_CHILDREN = 6;

export function searchForFault(comparison: Comparison): RestrictionFault | undefined {
  const { derived, base } = comparison;
  const start = { derived: derived.start, base: base.start };
  const pairs = new Map<string, Pair>([[`${start.derived.id} ${start.base.id}`, start]]);
  for (const pair of pairs.values()) {
    if (pair.derived.canEnd && !pair.base.canEnd) return endsTooSoon(pair);
    const takesOtherNames = pair.derived.wildcardMoves.length > 0 || derived.model.openContent;
    for (const name of takesOtherNames ? comparison.alphabet : pair.derived.elementMoves.keys()) {
      const match = derived.match(pair.derived, name);
      if (!match) continue;
      const baseMatch = base.match(pair.base, name);
      const place = match.particle ?? match.term;
      if (!baseMatch) {
        const params = { derived: describeName(name), place: describePlace(pair) };
        return { message: { key: 'cos-content-act-restrict.1', params }, derived: place };
      }
      const message = comparison.checkBinding(name, match.term, baseMatch.term);
      if (message) return { message, derived: place, base: baseMatch.particle ?? baseMatch.term };
      const next = { derived: match.next(), base: baseMatch.next(), from: { pair, name } };
      const key = `${next.derived.id} ${next.base.id}`;
      if (!pairs.has(key)) pairs.set(key, next);
    }
  }
  return undefined;
}

function endsTooSoon(pair: Pair): RestrictionFault {
  const moves = [...pair.base.elementMoves.values(), pair.base.wildcardMoves].flat();
  const needed = (moves.find(({ particle }) => particle.minOccurs > 0) ?? moves[0])?.particle;
  const params = {
    place: describePlace(pair),
    base: needed ? describeTerm(needed.term) : describeTerm({ kind: 'choice', particles: [] }),
  };
  return { message: { key: 'cos-content-act-restrict.1/end', params }, base: needed };
}

function describePlace(pair: Pair): MessageDraft {
  const children: string[] = [];
  let { from } = pair;
  for (; from && children.length < SHOWN_CHILDREN; from = from.pair.from)
    children.unshift(showName(from.name));
  if (from) children.unshift('…');
  return children.length === 0
    ? { key: 'phrase/place-start' }
    : { key: 'phrase/place-after', params: { children: children.join(', ') } };
}
