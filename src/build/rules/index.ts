/** The rules that need the whole model. */
import type { ModelGroup, Particle } from '../../model/components.js';
import { openContentOf } from '../../model/content.js';
import { contentParticle } from '../../model/particles.js';
import { buildAttributeGroup } from '../components/attribute-set.js';
import { buildGroup } from '../components/particle.js';
import type { BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';
import { checkAttributeRestriction } from './attribute-restriction.js';
import { checkUniqueAttribution } from './attribution.js';
import { checkDeclarationsConsistent } from './consistency.js';
import { checkContentRestriction, checkParticleRestriction } from './content-restriction.js';
import { checkNothingIsBroughtBack } from './extension.js';

export function checkRules(context: BuildContext): void {
  const checkedGroups = new Set<ModelGroup>();
  for (const [type, node] of context.complexTypes) {
    if (context.damaged.has(type)) continue;
    const { base, content } = type;
    const particle = contentParticle(content);
    if (base?.kind !== 'complexType') continue;
    if (particle && content !== base.content) {
      const mayCompete = checkDeclarationsConsistent(
        context,
        node,
        particle,
        checkedGroups,
        openContentOf(content),
      );
      if (mayCompete) checkUniqueAttribution(context, node, particle, mayCompete);
    }
    // Anything restricts `xs:anyType`, the one complex type without a base.
    if (type.derivation === 'restriction' && base.base) {
      checkAttributeRestriction(context, node, type, base);
      checkContentRestriction(context, node, type, base);
    } else if (type.derivation === 'extension') {
      checkNothingIsBroughtBack(context, node, type, base);
    }
  }
  for (const node of context.symbols.spaces.group.values()) {
    const group = buildGroup(context, node)?.modelGroup;
    if (group && !checkedGroups.has(group))
      checkDeclarationsConsistent(context, node, once(group), checkedGroups);
  }
  for (const [node, original] of context.symbols.restrictions) checkRedefinition(context, node, original);
}

/** src-redefine.6.2.2 and 7.2.2: a redefined group that does not include its original must restrict it. */
function checkRedefinition(context: BuildContext, node: SchemaNode, originalNode: SchemaNode): void {
  const isUndamaged = <Group extends object>(group: Group | undefined): group is Group =>
    group !== undefined && !context.damaged.has(group);
  if (node.name === 'attributeGroup') {
    const [group, original] = [node, originalNode].map((each) => buildAttributeGroup(context, each));
    if (isUndamaged(group) && isUndamaged(original))
      checkAttributeRestriction(context, node, group, original);
    return;
  }
  const [group, original] = [node, originalNode].map((each) => buildGroup(context, each));
  if (!isUndamaged(group) || !isUndamaged(original)) return;

  checkParticleRestriction(
    context,
    node,
    { particle: once(group.modelGroup) },
    { particle: once(original.modelGroup) },
  );
}

function once(term: ModelGroup): Particle {
  return { kind: 'particle', minOccurs: 1, maxOccurs: 1, term, position: term.position };
}
