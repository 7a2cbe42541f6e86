// A reference for the content models of XSD 1.1, which shares nothing with the core or the builder. A state is a set
// of remainders, and a remainder is the list of particles that must still match, with their bounds counted down.
//
// A model is `{ particle, open }`. A particle is `{ min, max }` with a `name`, with the names that a wildcard
// refuses in `except`, or with a `kind` and `children`. `open` is absent, or `{ mode, except }`.

const keyOf = (value) => JSON.stringify(value, (_, part) => (part === Infinity ? '*' : part));

function isEmptiable({ min, kind, children }) {
  if (min === 0 || !kind) return min === 0;
  return kind === 'choice' ? children.some(isEmptiable) : children.every(isEmptiable);
}

/** What remains of a particle after one more occurrence: itself with lower bounds, or nothing. */
function afterOne(particle) {
  const min = isEmptiable(particle) ? 0 : particle.min - 1;
  return particle.max > 1 ? [{ ...particle, min, max: particle.max - 1 }] : [];
}

/** All that can remain after one leaf that `takes` accepts. */
function derive([first, ...rest], takes) {
  if (!first) return [];
  const taken = deriveOnce(first, takes).map((inner) => [...inner, ...afterOne(first), ...rest]);
  return isEmptiable(first) ? [...taken, ...derive(rest, takes)] : taken;
}

function deriveOnce(particle, takes) {
  const { kind, children } = particle;
  if (!kind) return takes(particle) ? [[]] : [];
  if (kind === 'sequence') return derive(children, takes);
  if (kind === 'choice') return children.flatMap((child) => derive([child], takes));
  return children.filter(takes).map((member) => {
    const others = children.flatMap((child) => (child === member ? afterOne(child) : child));
    return [{ min: 1, max: 1, kind, children: others }];
  });
}

export const startOf = ({ particle }) => [[particle]];

export const canEnd = (state) => state.some((remainder) => remainder.every(isEmptiable));

/** The state after a child, and what takes it. An element wins over a wildcard, and both over open content. */
export function step({ open }, state, name) {
  const leafTests = {
    element: (leaf) => leaf.name === name,
    wildcard: (leaf) => leaf.except?.includes(name) === false,
  };
  for (const [takenBy, takes] of Object.entries(leafTests)) {
    const remainders = state.flatMap((remainder) => derive(remainder, takes));
    if (remainders.length > 0)
      return { takenBy, state: [...new Map(remainders.map((it) => [keyOf(it), it])).values()] };
  }
  if (!open || open.except.includes(name)) return undefined;
  if (open.mode === 'interleave') return { takenBy: 'wildcard', state };
  return canEnd(state) ? { takenBy: 'wildcard', state: [[]] } : undefined;
}

export function accepts(model, word) {
  let state = startOf(model);
  for (const name of word) state &&= step(model, state, name)?.state;
  return state !== undefined && canEnd(state);
}

/** Whether `base` allows all that `derived` does, and has no declaration where `derived` has only a wildcard. */
export function subsumes(base, derived, alphabet) {
  const pairs = new Map([['', [startOf(base), startOf(derived)]]]);
  for (const [inBase, inDerived] of pairs.values()) {
    if (canEnd(inDerived) && !canEnd(inBase)) return false;
    for (const name of alphabet) {
      const [nextInBase, next] = [step(base, inBase, name), step(derived, inDerived, name)];
      if (!next) continue;
      if (!nextInBase || (nextInBase.takenBy === 'element' && next.takenBy === 'wildcard')) return false;
      const pair = [nextInBase.state, next.state];
      pairs.set(keyOf(pair.map((state) => state.map(keyOf).sort())), pair);
    }
  }
  return true;
}
