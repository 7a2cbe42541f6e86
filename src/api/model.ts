/** The public side of the model: its types, and the questions that can be asked of components. */
import type { Particle, TypeDefinition } from '../model/components.js';
import { contentParticle, isEmptiable as isParticleEmptiable } from '../model/particles.js';

export type {
  Assertion,
  AttributeDeclaration,
  AttributeGroupDefinition,
  AttributeUse,
  ComplexType,
  Content,
  Derivation,
  DisallowedName,
  ElementDeclaration,
  ExplicitTimezone,
  Facet,
  FacetName,
  Facets,
  GroupDefinition,
  IdentityConstraint,
  Literal,
  ModelGroup,
  NamespaceConstraint,
  NotationDeclaration,
  OpenContent,
  Particle,
  PrimitiveName,
  SchemaModel,
  SimpleType,
  Term,
  TypeAlternative,
  TypeDefinition,
  ValueConstraint,
  WhiteSpace,
  Wildcard,
  XPathExpression,
  XsdVersion,
} from '../model/components.js';
export { contentKind } from '../model/content.js';
export { derivationChain, isDerivedFrom } from '../model/derivation.js';
export type { ComponentName } from '../model/look-up.js';
export { clarkName, type QName } from '../model/names.js';
export { childrenOf, walk, type Component } from '../model/walk.js';
export {
  allowsName,
  allowsNamespace,
  isWildcardSubset,
  wildcardIntersection,
  wildcardUnion,
} from '../model/wildcards.js';

/** Whether a particle, or the content of a type, can do without child elements. */
export function isEmptiable(component: Particle | TypeDefinition): boolean {
  if (component.kind === 'simpleType') return true;
  const particle = component.kind === 'particle' ? component : contentParticle(component.content);
  return !particle || isParticleEmptiable(particle);
}
