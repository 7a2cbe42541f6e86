/** A list of elements has one member for each name, which must admit all that any declaration of that name does. */
import { clarkName } from '../../model/names.js';
import type { Element } from './types.js';

/** If one element admits all that the others of its name do, it is returned itself, and not a copy. */
export function mergeNamesakes(elements: readonly Element[]): Element[] {
  const byName = new Map<string, Element>();
  for (const element of elements) {
    const name = clarkName(element.xmlName);
    byName.set(name, merge(byName.get(name) ?? element, element));
  }
  return [...byName.values()];
}

function merge(first: Element, second: Element): Element {
  // Within one type they agree, but two extensions of one base need not.
  const isTyped = first.type === second.type;
  const fixed = isTyped && first.fixed === second.fixed ? first.fixed : undefined;
  const preset = first.default ?? first.fixed ?? second.default ?? second.fixed;
  const merged: Element = {
    ...first,
    type: isTyped ? first.type : { kind: 'any' },
    nillable: first.nillable || second.nillable,
    default: isTyped && fixed === undefined ? preset : undefined,
    fixed,
  };
  const admitsAll = (element: Element) =>
    (['type', 'nillable', 'default', 'fixed'] as const).every((key) => element[key] === merged[key]);
  return [first, second].find(admitsAll) ?? merged;
}
