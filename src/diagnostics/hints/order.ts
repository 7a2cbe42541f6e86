/** Where a content model has an element, in relation to its other elements. */
import type { QName } from '../../model/names.js';
import type { Group, Leaf } from '../faults/fault-report.js';
import { memoize } from '../memoize.js';

/** One more than a message shows, so that it can say that there are more. */
const MAX_NAMES = 13;

/** The innermost group that holds both. */
function commonGroup(a: Leaf, b: Leaf): Group | undefined {
  let [first, second] = [a.parent, b.parent];
  while (first && second && first !== second) {
    if (first.depth > second.depth) first = first.parent;
    else second = second.parent;
  }
  return first === second ? first : undefined;
}

export function precedes(a: Leaf, b: Leaf): boolean {
  return a.ordinal < b.ordinal && commonGroup(a, b)?.kind === 'sequence';
}

/** The elements that can only come after a leaf, and those that cannot stand together with it. */
export const neighboursOf = memoize((leaf: Leaf, unique: readonly Leaf[]) => {
  const followers: QName[] = [];
  const alternatives: QName[] = [];
  for (const other of unique) {
    const group = other === leaf ? undefined : commonGroup(leaf, other);
    // In a group that repeats, anything may follow anything.
    if (!group || group.repeats || other.note.kind === 'wildcard') continue;
    const isFollower = group.kind === 'sequence' && other.ordinal > leaf.ordinal;
    const list = isFollower ? followers : group.kind === 'choice' ? alternatives : undefined;
    if (list && list.length < MAX_NAMES) list.push(...namesOf(other).slice(0, MAX_NAMES));
  }
  return { followers, alternatives };
});

/** The names that an element's leaf takes. */
export function namesOf({ note }: Leaf): QName[] {
  return note.kind === 'wildcard' ? [] : [...(note.abstract ? [] : [note.name]), ...(note.substitutes ?? [])];
}
