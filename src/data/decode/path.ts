import type { Part } from '../../validate/parts/part.js';
import { matchesStep, unmatchedStep, type Step } from '../../validate/parts/path.js';
import type { LinkedMapping } from '../linked-mapping.js';
import type { TypeMapping } from '../mapping.js';

/** A misspelt path would select nothing, and look like an empty document. Past a wildcard, anything may come. */
export function checkPath(steps: readonly Step[], mapping: LinkedMapping, part?: Part): void {
  if (part?.rootType) return;
  const nameOf = (note: number) => mapping.declaration(note).name;
  let elements = new Set(part?.roots?.map(({ note }) => note) ?? mapping.roots.values());
  for (const step of steps) {
    for (let newest = elements; step.descendant && newest.size;) {
      const children = childrenOf(newest, mapping);
      if (!children) return;
      newest = new Set([...children].filter((child) => !elements.has(child)));
      elements = new Set([...elements, ...newest]);
    }
    // In the data a substitution group goes by its head's name, but no document has an abstract element.
    const candidates = [...elements].filter((note) => !mapping.declaration(note).abstract);
    const matched = candidates.filter((note) => matchesStep(step, nameOf(note)));
    if (matched.length === 0) throw unmatchedStep(step, candidates.map(nameOf));
    const children = childrenOf(matched, mapping);
    if (!children) return;
    elements = children;
  }
}

function childrenOf(parents: Iterable<number>, mapping: LinkedMapping): Set<number> | undefined {
  const declared = new Set([...parents].map((note) => mapping.declaration(note).type));
  const children = new Set<number>();
  for (const [note, { fields = [], entries }] of Object.entries<TypeMapping>(mapping.plain.types)) {
    if (![...mapping.ancestry(Number(note))].some((type) => declared.has(type))) continue;
    if (entries) return undefined;
    for (const { element, members = [], wildcards } of fields) {
      if (wildcards?.length) return undefined;
      if (element) children.add(element);
      for (const [, member] of members) children.add(member);
    }
  }
  return children;
}
