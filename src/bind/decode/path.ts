/** Paths that select elements: `/Document/Stmt/Ntry`, `//Ntry`, `/{urn:shop}order/*`. */
import type { QName } from '../../model/names.js';
import { nameTest, type Bindings } from '../bindings.js';
import type { TypePlan } from '../plan.js';

export interface Step {
  readonly text: string;
  /** It follows `//`. */
  readonly descendant: boolean;
  readonly matches: (name: QName) => boolean;
}

/** A prefix belongs to a document and not to a path, so it is passed over. */
const STEP = /(\/\/?)(?:[^\s/{}:[\]@*]+:)?(\*|(?:\{[^}]*\})?[^\s/{}:[\]@*]+)/gy;

export function parsePath(path: string): Step[] {
  const matches = typeof path === 'string' ? [...path.matchAll(STEP)] : [];
  if (matches.length === 0 || matches.map(([whole]) => whole).join('') !== path) {
    throw new RangeError(
      `The path must be element names such as '/order/item' or '//item', but it is '${path}'.`,
    );
  }
  return matches.map(([, slashes, text]) => ({
    text: text!,
    descendant: slashes === '//',
    matches: text === '*' ? () => true : nameTest(text!),
  }));
}

/** A misspelt path would select nothing, and look like an empty document. Past a wildcard, anything may come. */
export function checkPath(steps: readonly Step[], bindings: Bindings): void {
  let elements = new Set(bindings.roots.values());
  for (const { text, descendant, matches } of steps) {
    for (let newest = elements; descendant && newest.size;) {
      const children = childrenOf(newest, bindings);
      if (!children) return;
      newest = new Set([...children].filter((child) => !elements.has(child)));
      elements = new Set([...elements, ...newest]);
    }
    const matched = [...elements].filter((note) => matches(bindings.declaration(note).name));
    if (matched.length === 0)
      throw new RangeError(`The schema has no element '${text}' at that point of the path.`);
    const children = childrenOf(matched, bindings);
    if (!children) return;
    elements = children;
  }
}

function childrenOf(parents: Iterable<number>, bindings: Bindings): Set<number> | undefined {
  const declared = new Set([...parents].map((note) => bindings.declaration(note).type));
  const children = new Set<number>();
  for (const [note, plan] of Object.entries<TypePlan>(bindings.plan.types)) {
    if (![...bindings.lineage(Number(note))].some((type) => declared.has(type))) continue;
    for (const { element, members = [], wildcards } of plan.fields ?? []) {
      if (wildcards?.length) return undefined;
      if (element) children.add(element);
      for (const [, member] of members) children.add(member);
    }
  }
  return children;
}
