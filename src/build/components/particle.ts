/** Content models: particles, model groups, named groups, and element declarations without their types. */
import { anyType } from '../../model/builtins.js';
import type {
  Derivation,
  ElementDeclaration,
  GroupDefinition,
  IdentityConstraint,
  ModelGroup,
  Particle,
  Term,
} from '../../model/components.js';
import { isModelGroup } from '../../model/particles.js';
import type { BuildContext } from '../context.js';
import {
  annotationOf,
  countOf,
  derivationsOf,
  isTrue,
  NO_DERIVATIONS,
  tokensOf,
  type Writable,
  type SchemaNode,
} from '../node.js';
import { lookUp, referredName } from '../references.js';
import { nameOfLocal } from './local-name.js';
import { buildWildcard } from './wildcard.js';

type Parent = NonNullable<ElementDeclaration['parent']>;

const NO_HEADS: readonly ElementDeclaration[] = [];
const FINAL: readonly Derivation[] = ['extension', 'restriction'];
const BLOCK: readonly Derivation[] = [...FINAL, 'substitution'];

/** Nothing, if it is faulty or may not occur at all. */
export function buildParticle(context: BuildContext, node: SchemaNode, parent: Parent): Particle | undefined {
  const { minOccurs: min, maxOccurs: max } = node.attributes;
  const minOccurs = min === undefined ? 1 : countOf(min);
  const maxOccurs = max === undefined ? 1 : max === 'unbounded' ? Infinity : countOf(max);
  const term = buildTerm(context, node, parent);
  if (minOccurs > maxOccurs) {
    if (!node.damaged)
      context.fail(node, 'p-props-correct.2.1', { minOccurs, maxOccurs }, min ? 'minOccurs' : 'maxOccurs');
    return undefined;
  }
  if (!term || maxOccurs === 0) return undefined;
  if (term.kind === 'all' && maxOccurs > 1)
    context.fail(node, 'cos-all-limited.1.2/repeated', {}, 'maxOccurs');
  return {
    kind: 'particle',
    minOccurs,
    maxOccurs,
    term,
    position: node.xml.position,
    documentationMarkup: node.documentationMarkup,
  };
}

function buildTerm(context: BuildContext, node: SchemaNode, parent: Parent): Term | undefined {
  if (node.name === 'any') return buildWildcard(context, node);
  if (node.name === 'group') {
    const target = lookUp(context, node, 'ref', 'group');
    return target && buildGroup(context, target)?.modelGroup;
  }
  if (node.name !== 'element') return context.define(node, () => buildModelGroup(context, node, parent));
  if (node.attributes.ref === undefined) {
    return node.attributes.name === undefined ? undefined : declareElement(context, node, parent);
  }
  const target = lookUp(context, node, 'ref', 'element');
  return target && buildGlobalElement(context, target);
}

export function buildGroup(context: BuildContext, node: SchemaNode): GroupDefinition | undefined {
  return context.define(node, () => {
    const [body] = node.children;
    if (!body) return undefined;
    const group = {
      kind: 'group',
      name: context.globalName(node),
      ...annotationOf(node),
    } as Writable<GroupDefinition>;
    group.modelGroup = buildModelGroup(context, body, group, group);
    return group;
  });
}

function buildModelGroup(
  context: BuildContext,
  node: SchemaNode,
  parent: Parent,
  definition?: GroupDefinition,
): ModelGroup {
  const particles: Particle[] = [];
  for (const child of node.children) {
    const particle = buildParticle(context, child, parent);
    if (!particle) continue;
    const { term } = particle;
    if (node.name === 'all' && isModelGroup(term)) {
      // An `all` group inside another adds its members to that one.
      if (term.kind === 'all') for (const member of term.particles) particles.push(member);
      else context.fail(child, 'cos-all-limited.2');
    } else if (term.kind === 'all') {
      context.fail(child, 'cos-all-limited.1.2');
    } else {
      particles.push(particle);
    }
  }
  const group = { kind: node.name as ModelGroup['kind'], particles, definition, ...annotationOf(node) };
  context.limitExpansion(
    node,
    group,
    particles.map(({ term }) => term),
  );
  return group;
}

export function buildGlobalElement(context: BuildContext, node: SchemaNode): ElementDeclaration {
  return context.define(node, () => {
    // The heads are declared first, so they also get their types first.
    const heads = new Set<ElementDeclaration>();
    for (const written of tokensOf(node.attributes.substitutionGroup)) {
      const name = referredName(context, node, 'substitutionGroup', written);
      const target = name && lookUp(context, node, 'substitutionGroup', 'element', name);
      if (target) heads.add(buildGlobalElement(context, target));
    }
    return declareElement(context, node, undefined, [...heads]);
  });
}

/** A type may hold elements of that same type, so the type is left for `completeElement`. */
function declareElement(
  context: BuildContext,
  node: SchemaNode,
  parent: Parent | undefined,
  substitutionHeads = NO_HEADS,
): ElementDeclaration {
  // V8 makes a literal that holds other literals the slow way, so the lists are made first.
  const substitutes: ElementDeclaration[] = [];
  const identityConstraints: IdentityConstraint[] = [];
  const element: ElementDeclaration = {
    kind: 'element',
    name: parent ? nameOfLocal(context, node, parent) : context.globalName(node),
    parent,
    type: anyType,
    valueConstraint: undefined,
    nillable: isTrue(node.attributes.nillable),
    abstract: isTrue(node.attributes.abstract),
    substitutionHead: substitutionHeads[0],
    substitutionHeads,
    substitutes,
    identityConstraints,
    final: parent ? NO_DERIVATIONS : derivationsOf(node, 'final', FINAL),
    block: derivationsOf(node, 'block', BLOCK),
    position: node.xml.position,
    documentationMarkup: node.documentationMarkup,
  };
  context.elements.set(element, node);
  return element;
}
