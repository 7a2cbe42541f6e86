/** Questions about content models. */
import type { Content, ElementDeclaration, ModelGroup, Particle, Term, Wildcard } from './components.js';

export interface OccurrenceRange {
  readonly minOccurs: number;
  readonly maxOccurs: number;
}

export function isModelGroup(term: Term): term is ModelGroup {
  return term.kind !== 'element' && term.kind !== 'wildcard';
}

export function contentParticle(content: Content): Particle | undefined {
  return 'particle' in content ? content.particle : undefined;
}

/** A group's particles, with plain sequences in a sequence opened. Each extension wraps its base's content in one. */
export function flatPartsOf(group: ModelGroup, parts: Particle[] = []): Particle[] {
  for (const part of group.particles) {
    const { term, minOccurs, maxOccurs } = part;
    const isOnce = minOccurs === 1 && maxOccurs === 1;
    if (isOnce && group.kind === 'sequence' && term.kind === 'sequence') flatPartsOf(term, parts);
    else parts.push(part);
  }
  return parts;
}

/** Particle Emptiable: it can do without any element. */
export function isEmptiable(particle: Particle): boolean {
  return particle.minOccurs === 0 || effectiveTotalRange(particle).minOccurs === 0;
}

/** Effective Total Range: the fewest and the most elements that the particle matches. */
export function effectiveTotalRange(particle: Particle): OccurrenceRange {
  if (!isModelGroup(particle.term)) return particle;
  const once = groupRange(particle.term);
  return {
    minOccurs: times(particle.minOccurs, once.minOccurs),
    maxOccurs: times(particle.maxOccurs, once.maxOccurs),
  };
}

/** Named groups are shared, so without this a walk could take exponential time. */
const groupRanges = new WeakMap<ModelGroup, OccurrenceRange>();

function groupRange(group: ModelGroup): OccurrenceRange {
  let range = groupRanges.get(group);
  if (!range) {
    const parts = group.particles.map(effectiveTotalRange);
    range = parts.length ? parts.reduce(group.kind === 'choice' ? either : both) : NO_ELEMENTS;
    groupRanges.set(group, range);
  }
  return range;
}

const NO_ELEMENTS: OccurrenceRange = { minOccurs: 0, maxOccurs: 0 };

function either(a: OccurrenceRange, b: OccurrenceRange): OccurrenceRange {
  return { minOccurs: Math.min(a.minOccurs, b.minOccurs), maxOccurs: Math.max(a.maxOccurs, b.maxOccurs) };
}

function both(a: OccurrenceRange, b: OccurrenceRange): OccurrenceRange {
  return { minOccurs: a.minOccurs + b.minOccurs, maxOccurs: a.maxOccurs + b.maxOccurs };
}

/** Nothing, repeated without bound, is still nothing. */
function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

/** An element or wildcard particle. */
export interface LeafParticle extends Particle {
  readonly term: ElementDeclaration | Wildcard;
}

/** The element and wildcard particles in a content model. A group that is used twice is visited once. */
export function leavesOf(root: Particle): LeafParticle[] {
  const leaves: LeafParticle[] = [];
  const seen = new Set<ModelGroup>();
  const visit = (particle: Particle) => {
    const { term } = particle;
    if (!isModelGroup(term)) {
      leaves.push(particle as LeafParticle);
    } else if (!seen.has(term)) {
      seen.add(term);
      term.particles.forEach(visit);
    }
  };
  visit(root);
  return leaves;
}
