/** Questions about how types derive from each other, and elements stand for each other. */
import { anyAtomicType, errorType } from './builtins.js';
import type { Derivation, ElementDeclaration, SimpleType, TypeDefinition, XsdVersion } from './components.js';

const NOTHING: ReadonlySet<Derivation> = new Set();

/** The type, its base, and so on up to `xs:anyType`. */
export function derivationChain(type: TypeDefinition): TypeDefinition[] {
  const chain = [];
  for (let step: TypeDefinition | undefined = type; step; step = step.base) chain.push(step);
  return chain;
}

/**
 * Type Derivation OK: `type` is `ancestor`, or derives from it or from a member of it, by no step of a
 * `blocked` kind. Every step between simple types counts as a restriction. In XSD 1.1 a member of a union that has
 * facets does not derive from it.
 */
export function isDerivedFrom(
  type: TypeDefinition,
  ancestor: TypeDefinition,
  blocked: ReadonlySet<Derivation> = NOTHING,
  version: XsdVersion = '1.0',
): boolean {
  if (type === ancestor) return true;
  const members = blocked.has('restriction') ? undefined : substitutableMembers(ancestor, version);
  for (let step: TypeDefinition | undefined = type; step; step = step.base) {
    if (step === ancestor || (step.kind === 'simpleType' && members?.has(step))) return true;
    if (blocked.has(step.kind === 'simpleType' ? 'restriction' : step.derivation)) return false;
    if (ancestor === anyAtomicType && step.kind === 'simpleType' && step.primitive) return true;
  }
  return false;
}

/** The types that an element may have without `xsi:type`: those of its alternatives but `xs:error`, and its own. */
export function selectableTypesOf({ type, alternatives = [] }: ElementDeclaration): TypeDefinition[] {
  const alwaysApplies = alternatives.some(({ test }) => !test);
  const types = new Set([
    ...alternatives.map((alternative) => alternative.type),
    ...(alwaysApplies ? [] : [type]),
  ]);
  return [...types].filter((each) => each !== errorType);
}

/** Whether a union's own facets or assertions narrow what its members allow. */
export function isNarrowedUnion({ facets, assertions }: SimpleType): boolean {
  return Boolean(facets.pattern ?? facets.enumeration ?? assertions);
}

function substitutableMembers(
  type: TypeDefinition,
  version: XsdVersion,
): ReadonlySet<SimpleType> | undefined {
  if (version === '1.0' || type.kind !== 'simpleType' || !type.memberTypes) return transitiveMembers(type);
  const members = new Set([type]);
  for (const member of members)
    if (!isNarrowedUnion(member)) member.memberTypes?.forEach((inner) => members.add(inner));
  return members;
}

const memberSets = new WeakMap<readonly SimpleType[], ReadonlySet<SimpleType>>();

/** The members of a union, and theirs. */
export function transitiveMembers(type: TypeDefinition): ReadonlySet<SimpleType> | undefined {
  if (type.kind !== 'simpleType' || !type.memberTypes) return undefined;
  const known = memberSets.get(type.memberTypes);
  if (known) return known;
  const members = new Set(type.memberTypes);
  for (const member of members) member.memberTypes?.forEach((inner) => members.add(inner));
  memberSets.set(type.memberTypes, members);
  return members;
}

/** Substitution Group OK (Transitive), for a `member` that has `head` among its heads. */
export function maySubstitute(
  member: ElementDeclaration,
  head: ElementDeclaration,
  version: XsdVersion,
): boolean {
  if (head.block.has('substitution')) return false;
  let blocked = head.block;
  for (let step: TypeDefinition | undefined = member.type; step && step !== head.type;) {
    step = step.base;
    if (step?.kind === 'complexType' && step.block.size > 0) blocked = new Set([...blocked, ...step.block]);
  }
  return isDerivedFrom(member.type, head.type, blocked, version);
}
