/**
 * A complex type's content as a reader thinks of it. Groups that say nothing are dissolved:
 *
 *     sequence(sequence(a, b), choice(c)?, choice(d, e))   →   sequence(a, b, c?, choice(d, e))
 */
import type {
  AttributeUse,
  ComplexType,
  ElementDeclaration,
  ModelGroup,
  Particle,
  TypeDefinition,
  Wildcard,
} from '../model/components.js';
import { derivationChain } from '../model/derivation.js';
import { contentParticle, isModelGroup, type OccurrenceRange } from '../model/particles.js';

/** Named groups can multiply, so a few lines of schema may stand for more than anyone could read. */
const MAX_PARTICLES = 2000;
const MAX_DEPTH = 100;

interface Part extends OccurrenceRange {
  readonly particle: Particle;
  /** The ancestor that it is inherited from. */
  readonly origin: TypeDefinition | undefined;
}

export interface Leaf extends Part {
  readonly term: ElementDeclaration | Wildcard;
}

export interface Group extends Part {
  readonly term: ModelGroup;
  readonly parts: readonly Branch[];
  /** It lies beyond the limits, and was not opened. */
  readonly isCut: boolean;
}

export type Branch = Leaf | Group;

export interface Attribute {
  readonly use: AttributeUse;
  readonly origin: TypeDefinition | undefined;
}

export interface Outline {
  readonly content: Branch | undefined;
  readonly attributes: readonly Attribute[];
}

/** Only the ancestors that pass `isOrigin` are credited with what they pass on. */
export function outlineOf(type: ComplexType, isOrigin: (ancestor: TypeDefinition) => boolean): Outline {
  const origins = new Map<Particle | AttributeUse | undefined, TypeDefinition>();
  for (const ancestor of derivationChain(type).slice(1)) {
    if (ancestor.kind === 'simpleType' || !isOrigin(ancestor)) continue;
    origins.set(contentParticle(ancestor.content), ancestor);
    for (const use of ancestor.attributeUses) origins.set(use, ancestor);
  }

  let budget = MAX_PARTICLES;
  const branchOf = (particle: Particle, depth: number, outer?: TypeDefinition): Branch | undefined => {
    const { term, minOccurs, maxOccurs } = particle;
    const part = { particle, minOccurs, maxOccurs, origin: origins.get(particle) ?? outer };
    budget--;
    if (!isModelGroup(term)) return { ...part, term };
    if (budget < 0 || depth > MAX_DEPTH) return { ...part, term, parts: [], isCut: true };
    const parts = term.particles.map((inner) => branchOf(inner, depth + 1, part.origin));
    return simplify({ ...part, term }, parts);
  };
  const particle = contentParticle(type.content);
  return {
    content: particle && branchOf(particle, 0),
    attributes: type.attributeUses.map((use) => ({ use, origin: origins.get(use) })),
  };
}

/** `undefined` stands for a group that matches only the absence of elements. */
function simplify(group: Omit<Group, 'parts' | 'isCut'>, given: (Branch | undefined)[]): Branch | undefined {
  const { kind } = group.term;
  const isDissolved = (part: Branch): part is Group =>
    isGroup(part) && part.term.kind === kind && isOnce(part) && !part.isCut;
  const parts = given.flatMap((part) => (part && isDissolved(part) ? part.parts : (part ?? [])));
  const minOccurs = kind === 'choice' && given.includes(undefined) ? 0 : group.minOccurs;
  const range = { minOccurs, maxOccurs: group.maxOccurs };
  // A required choice without alternatives matches nothing at all, which is worth showing.
  if (parts.length === 0 && (kind !== 'choice' || minOccurs === 0)) return undefined;
  const only = parts.length === 1 ? parts[0] : undefined;
  if (only && isOnce(range)) return only;
  if (only && isOnce(only)) return { ...only, ...range };
  return { ...group, ...range, parts, isCut: false };
}

export const isGroup = (branch: Branch): branch is Group => 'parts' in branch;

export const isOnce = ({ minOccurs, maxOccurs }: OccurrenceRange): boolean =>
  minOccurs === 1 && maxOccurs === 1;

/** Whether some of it lies beyond the limits. */
export function isCut(branch: Branch | undefined): boolean {
  return branch !== undefined && isGroup(branch) && (branch.isCut || branch.parts.some(isCut));
}

export function leavesOf(branch: Branch | undefined): Leaf[] {
  if (!branch) return [];
  return isGroup(branch) ? branch.parts.flatMap(leavesOf) : [branch];
}
