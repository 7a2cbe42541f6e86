/** Element Declarations Consistent, in a walk that also finds where attribution could be in doubt. */
import type { ElementDeclaration, ModelGroup, Particle } from '../../model/components.js';
import { clarkName, type QName } from '../../model/names.js';
import { relatedTo, type BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';

/** Returns a test for the names that two particles could compete for, if there are any. */
export function checkDeclarationsConsistent(
  context: BuildContext,
  node: SchemaNode,
  root: Particle,
  seen: Set<ModelGroup>,
): ((name: QName) => boolean) | undefined {
  const declarations = new Map<QName, ElementDeclaration>();
  const repeated = new Set<QName>();
  let hasWildcard = false;

  const meet = (element: ElementDeclaration, particle: Particle) => {
    const first = declarations.get(element.name);
    if (!first) {
      declarations.set(element.name, element);
      return;
    }
    repeated.add(element.name);
    if (first.type === element.type || context.damaged.has(first) || context.damaged.has(element)) return;
    context.add({
      key: 'cos-element-consistent',
      params: { name: clarkName(element.name) },
      position: particle.position!,
      related: relatedTo(first, 'related/schema-other'),
    });
    // One report is enough for a declaration, however many types include it.
    context.damaged.add(element);
  };

  const visit = (particle: Particle) => {
    const { term } = particle;
    if (term.kind === 'wildcard') {
      hasWildcard = true;
    } else if (term.kind === 'element') {
      meet(term, particle);
      context.spend(node, term.substitutes.length);
      for (const substitute of term.substitutes) meet(substitute, particle);
    } else {
      context.spend(node, term.particles.length);
      if (term.definition) seen.add(term);
      term.particles.forEach(visit);
    }
  };

  visit(root);
  if (hasWildcard) return () => true;
  return repeated.size > 0 ? (name) => repeated.has(name) : undefined;
}
