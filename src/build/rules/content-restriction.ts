/** Derivation Valid (Restriction, Complex), clause 5: the content. */
import type { ComplexType } from '../../model/components.js';
import { openContentOf } from '../../model/content.js';
import { contentParticle, isEmptiable } from '../../model/particles.js';
import { relatedTo, type BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';
import { findRestrictionFault } from './particle-restriction.js';
import type { ContentModel } from './subsumption/automaton.js';
import { findSubsumptionFault } from './subsumption/index.js';

export function checkContentRestriction(
  context: BuildContext,
  node: SchemaNode,
  type: ComplexType,
  base: ComplexType,
): void {
  // Simple content is built from the base's, and was checked then.
  if (type.content.kind === 'simple') return;
  const particle = contentParticle(type.content);
  const inherited = contentParticle(base.content);
  const fault = { position: node.xml.position, related: relatedTo(base, 'related/schema-base') };
  if (base.content.kind === 'simple') {
    context.add({ key: 'derivation-ok-restriction.5/simple', ...fault });
  } else if (type.content.kind === 'mixed' && base.content.kind !== 'mixed') {
    context.add({ key: 'derivation-ok-restriction.5.4.1.2', ...fault });
  } else if (particle && inherited) {
    const [derivedModel, baseModel] = [
      { particle, openContent: openContentOf(type.content) },
      { particle: inherited, openContent: openContentOf(base.content) },
    ];
    checkParticleRestriction(context, node, derivedModel, baseModel);
  } else if (particle) {
    context.tolerate({ key: 'derivation-ok-restriction.5.4.1/empty', ...fault });
  } else if (inherited && !isEmptiable(inherited)) {
    context.tolerate({ key: 'derivation-ok-restriction.5.3.2', ...fault });
  }
}

export function checkParticleRestriction(
  context: BuildContext,
  node: SchemaNode,
  derived: ContentModel,
  base: ContentModel,
): void {
  const fault = context.isXsd11
    ? findSubsumptionFault(context, node, derived, base)
    : findRestrictionFault(context, node, derived.particle, base.particle);
  if (!fault) return;
  const here = node.xml.position;
  context.tolerate({
    ...fault.message,
    position: fault.derived?.position ?? here,
    related: [
      ...(relatedTo(fault.base ?? base.particle, 'related/schema-base') ?? []),
      { key: 'related/schema-restriction', position: here },
    ],
  });
}
