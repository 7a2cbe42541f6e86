import type { ElementDeclaration, SchemaModel } from '../model/components.js';
import { globalsOf, walk } from '../model/walk.js';

const MAX_CANDIDATES = 100;

/**
 * The element that most likely starts a document. Among the concrete ones of the first file that has any, it
 * is the one that leads to most of the schema; one that a content model uses counts for half.
 */
export function likeliestRoot(model: SchemaModel): ElementDeclaration | undefined {
  const globals = [...model.elements.values()];
  const concrete = globals.filter((element) => !element.abstract);
  const candidates = concrete.filter(({ position }) => position?.file === concrete[0]!.position?.file);
  if (candidates.length <= 1) return candidates[0] ?? globals[0];

  const used = new Set<ElementDeclaration>();
  for (const component of walk(globalsOf(model))) {
    if (component.kind !== 'particle' || component.term.kind !== 'element') continue;
    for (const element of [component.term, ...component.term.substitutes]) used.add(element);
  }
  return candidates
    .sort((a, b) => Number(used.has(a)) - Number(used.has(b)))
    .slice(0, MAX_CANDIDATES)
    .map((element) => ({ element, score: [...walk(element)].length / (used.has(element) ? 2 : 1) }))
    .reduce((best, next) => (next.score > best.score ? next : best)).element;
}
