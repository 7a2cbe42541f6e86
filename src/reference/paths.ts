import { candidatesOf } from '../data/shape/slots.js';
import type { TypeDefinition } from '../model/components.js';
import { typesOf, type Catalog, type Declaration, type Subject } from './catalog.js';
import { leavesOf } from './outline.js';

/** A longer path helps nobody. */
const MAX_STEPS = 30;

/** For what can stand below the likeliest root, one of the shortest paths to it. */
export function shortestPaths(catalog: Catalog): Map<Subject, Declaration[]> {
  const paths = new Map<Subject, Declaration[]>();
  const { root } = catalog;
  const queue: { type: TypeDefinition; path: Declaration[] }[] = [];
  const enter = (declaration: Declaration, path: Declaration[]) => {
    for (const type of typesOf(declaration)) queue.push({ type, path });
  };
  if (root) enter(root, [root]);
  for (const { type, path } of queue) {
    if (paths.has(type)) continue;
    paths.set(type, path);
    if (type.kind === 'simpleType' || path.length === MAX_STEPS) continue;
    const { content, attributes } = catalog.outlineOf(type);
    const children = leavesOf(content).flatMap(({ term }) =>
      term.kind === 'element' ? candidatesOf(term) : [],
    );
    for (const child of [...children, ...attributes.map(({ use }) => use.declaration)]) {
      if (paths.has(child)) continue;
      const longer = [...path, child];
      paths.set(child, longer);
      enter(child, longer);
    }
  }
  return paths;
}
