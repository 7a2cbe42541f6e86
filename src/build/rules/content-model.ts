/** Element Declarations Consistent, in a walk that also finds where attribution could be in doubt. */
import type { ElementDeclaration, Particle } from '../../model/components.js';
import { clarkName, type QName } from '../../model/names.js';
import { relatedTo, type BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';
import { checkUniqueAttribution } from './attribution.js';

export function checkContentModel(context: BuildContext, node: SchemaNode, root: Particle): void {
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
    context.problems.push({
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
      term.particles.forEach(visit);
    }
  };

  visit(root);
  // Two particles can compete only for a name that both have, or through a wildcard.
  if (hasWildcard || repeated.size > 0) {
    checkUniqueAttribution(context, node, root, (name) => hasWildcard || repeated.has(name));
  }
}
