/** Paths that select elements: `/Document/Stmt/Ntry`, `//Ntry`, `/{urn:shop}order/*`. */
import type { QName } from '../../model/names.js';
import { nameTest, type LinkedMapping } from '../linked-mapping.js';
import type { TypeMapping } from '../mapping.js';

export interface Step {
  readonly text: string;
  /** It follows `//`. */
  readonly descendant: boolean;
  readonly matches: (name: QName) => boolean;
}

/** A prefix belongs to a document and not to a path, so it is passed over. */
const STEP = /(\/\/?)(?:[^\s/{}:[\]@*]+:)?(\*|(?:\{[^}]*\})?[^\s/{}:[\]@*]+)/gy;

const MAX_NAMED = 20;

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
export function checkPath(steps: readonly Step[], mapping: LinkedMapping): void {
  let elements = new Set(mapping.roots.values());
  for (const { text, descendant, matches } of steps) {
    for (let newest = elements; descendant && newest.size;) {
      const children = childrenOf(newest, mapping);
      if (!children) return;
      newest = new Set([...children].filter((child) => !elements.has(child)));
      elements = new Set([...elements, ...newest]);
    }
    // In the data a substitution group goes by its head's name, but no document has an abstract element.
    const candidates = [...elements].filter((note) => !mapping.declaration(note).abstract);
    const matched = candidates.filter((note) => matches(mapping.declaration(note).name));
    if (matched.length === 0) throw unmatched(text, candidates, mapping);
    const children = childrenOf(matched, mapping);
    if (!children) return;
    elements = children;
  }
}

function unmatched(step: string, candidates: readonly number[], mapping: LinkedMapping): RangeError {
  const names = [...new Set(candidates.map((note) => `'${mapping.declaration(note).name.localName}'`))];
  const known = names.length > 0 && names.length <= MAX_NAMED ? ` It has ${names.join(', ')}.` : '';
  return new RangeError(`The schema has no element '${step}' at that point of the path.${known}`);
}

function childrenOf(parents: Iterable<number>, mapping: LinkedMapping): Set<number> | undefined {
  const declared = new Set([...parents].map((note) => mapping.declaration(note).type));
  const children = new Set<number>();
  for (const [note, { fields = [] }] of Object.entries<TypeMapping>(mapping.plain.types)) {
    if (![...mapping.ancestry(Number(note))].some((type) => declared.has(type))) continue;
    for (const { element, members = [], wildcards } of fields) {
      if (wildcards?.length) return undefined;
      if (element) children.add(element);
      for (const [, member] of members) children.add(member);
    }
  }
  return children;
}
