/** Components are frozen before users see them: the validator and every other schema share parts of them. */

const frozen = new WeakSet<object>();

function refuse(): never {
  throw new TypeError('Schema components are read-only.');
}

/** `Object.freeze` does not stop a `Map` or a `Set` from changing. */
const LOCKS = { value: refuse };
const COLLECTION_LOCKS = { add: LOCKS, set: LOCKS, delete: LOCKS, clear: LOCKS };

/** `finish` has a last chance to change each object. */
export function freezeDeeply<Root extends object>(root: Root, finish: (part: object) => void): Root {
  const pending: object[] = [];
  const visit = (value: unknown) => {
    if (typeof value !== 'object' || value === null || frozen.has(value)) return;
    frozen.add(value);
    pending.push(value);
  };
  visit(root);
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next instanceof Map || next instanceof Set) {
      next.forEach(visit);
      Object.defineProperties(next, COLLECTION_LOCKS);
    } else {
      finish(next);
      Object.values(next).forEach(visit);
    }
    Object.freeze(next);
  }
  return root;
}
