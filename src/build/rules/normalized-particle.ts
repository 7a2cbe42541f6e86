/**
 * Particles as Particle Valid (Restriction) compares them: without pointless groups, and with the head of a
 * substitution group turned into a choice of its members.
 */
import type { ElementDeclaration, ModelGroup, Particle, Wildcard } from '../../model/components.js';
import { isModelGroup } from '../../model/particles.js';

export interface NormalizedGroup extends ModelGroup {
  readonly particles: readonly NormalizedParticle[];
  /** It lists a substitution group, whose members have no order. */
  readonly unordered?: boolean;
  /** The element that it stands for, if it is a substitution group and nothing else. */
  readonly head?: ElementDeclaration;
}

export interface NormalizedParticle extends Particle {
  readonly term: ElementDeclaration | Wildcard | NormalizedGroup;
}

const normalizedGroups = new WeakMap<ModelGroup | ElementDeclaration, NormalizedGroup>();

/** `spend` is told how many particles are made. */
export function normalizeParticle(particle: Particle, spend: (steps: number) => void): NormalizedParticle {
  const { term } = particle;
  if (term.kind === 'wildcard' || (term.kind === 'element' && term.substitutes.length === 0)) return particle;
  let group = normalizedGroups.get(term);
  if (!group) {
    group = term.kind === 'element' ? choiceOfMembers(term) : flatten(term, spend);
    spend(group.particles.length);
    normalizedGroups.set(term, group);
  }
  return occursOnce(particle) && group.particles.length === 1
    ? group.particles[0]!
    : { ...particle, term: group };
}

export function isEmptyGroup({ term, minOccurs }: Particle): boolean {
  return isModelGroup(term) && term.particles.length === 0 && (term.kind !== 'choice' || minOccurs === 0);
}

/** An abstract element is not in its own substitution group, so it adds nothing to a choice. */
export function isAbstractHead({ term }: NormalizedParticle): boolean {
  return term.kind === 'element' && term.abstract && term.substitutes.length > 0;
}

function flatten(group: ModelGroup, spend: (steps: number) => void): NormalizedGroup {
  const particles: NormalizedParticle[] = [];
  let unordered = false;
  for (const written of group.particles) {
    const particle = normalizeParticle(written, spend);
    const { term } = particle;
    if (isEmptyGroup(particle)) continue;
    if (term.kind === group.kind && occursOnce(particle)) {
      for (const inner of term.particles) particles.push(inner);
      unordered ||= term.unordered ?? false;
    } else {
      particles.push(particle);
    }
  }
  return { kind: group.kind, particles, unordered };
}

function choiceOfMembers(head: ElementDeclaration): NormalizedGroup {
  const particles = [head, ...head.substitutes].map((term): NormalizedParticle => ({
    kind: 'particle',
    minOccurs: 1,
    maxOccurs: 1,
    term,
    position: term.position,
  }));
  return { kind: 'choice', particles, unordered: true, head };
}

export function occursOnce({ minOccurs, maxOccurs }: Particle): boolean {
  return minOccurs === 1 && maxOccurs === 1;
}
