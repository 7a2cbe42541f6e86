/**
 * Derivation Valid (Extension), clause 1.5: a type must be derivable by one extension and then one restriction. So
 * what a restriction took away can come back only with a type that the restriction could have given it.
 */
import { memoize } from '../../diagnostics/memoize.js';
import type { AttributeDeclaration, ComplexType, ElementDeclaration } from '../../model/components.js';
import { isDerivedFrom } from '../../model/derivation.js';
import { clarkName, type QName } from '../../model/names.js';
import { contentParticle, leavesOf } from '../../model/particles.js';
import { relatedTo, type BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';
import { ONLY_RESTRICTION } from './element-restriction.js';

type Declaration = ElementDeclaration | AttributeDeclaration;

export function checkNothingIsBroughtBack(
  context: BuildContext,
  node: SchemaNode,
  type: ComplexType,
  base: ComplexType,
): void {
  const restricted = restrictedAncestorsOf(base);
  if (restricted.length === 0) return;
  for (const declarationsOf of [attributesOf, elementsOf]) {
    const inherited = declarationsOf(base);
    const added = [...declarationsOf(type).values()].filter(({ name }) => !inherited.has(name));
    context.spend(node, inherited.size + added.length * restricted.length);
    for (const declaration of added) {
      const removed = restricted
        .map((ancestor) => declarationsOf(ancestor).get(declaration.name))
        .findLast(Boolean);
      if (!removed || context.damaged.has(removed) || context.damaged.has(declaration)) continue;
      if (isDerivedFrom(declaration.type, removed.type, ONLY_RESTRICTION, context.version)) continue;
      context.tolerate({
        key: `cos-ct-extends.1.5/${declaration.kind}`,
        params: { name: clarkName(declaration.name) },
        position: (declaration.parent && declaration.position) ?? node.xml.position,
        related: relatedTo(removed, 'related/schema-base'),
      });
    }
  }
}

/** The types that a restriction narrowed on the way to this one, nearest first. `xs:anyType` has nothing to lose. */
function restrictedAncestorsOf(type: ComplexType): ComplexType[] {
  const ancestors: ComplexType[] = [];
  for (let step = type; step.base?.kind === 'complexType' && step.base.base; step = step.base) {
    if (step.derivation === 'restriction') ancestors.push(step.base);
  }
  return ancestors;
}

const attributesOf = byName((type) => type.attributeUses.map(({ declaration }) => declaration));

const elementsOf = byName(({ content }) => {
  const particle = contentParticle(content);
  return particle ? leavesOf(particle).flatMap(({ term }) => (term.kind === 'element' ? term : [])) : [];
});

function byName(
  list: (type: ComplexType) => Declaration[],
): (type: ComplexType) => ReadonlyMap<QName, Declaration> {
  return memoize(
    (type: ComplexType) => new Map(list(type).map((declaration) => [declaration.name, declaration])),
  );
}
