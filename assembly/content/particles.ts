/** Questions about one node of a content model. */
import { ElementRecord, NameRecord, ParticleFlag, ParticleRecord, Term } from '../layout/tables';
import { lookUpPair } from '../memory/records';

/** @inline */
export function isLeaf(particle: ParticleRecord): bool {
  return particle.term <= u32(Term.Wildcard);
}

/** @inline */
export function firstChild(group: ParticleRecord): ParticleRecord | null {
  return changetype<ParticleRecord | null>(group.target);
}

/** @inline */
export function isCounted(particle: ParticleRecord): bool {
  return bool(particle.flags & ParticleFlag.Counted);
}

/** @inline */
export function isCountedMember(particle: ParticleRecord): bool {
  return bool(particle.flags & ParticleFlag.CountedMember);
}

/** @inline */
export function isNullable(particle: ParticleRecord): bool {
  return bool(particle.flags & ParticleFlag.Nullable);
}

/** The declaration that governs a name at an element particle: its own, or a substitute's. */
export function declarationAt(leaf: ParticleRecord, name: NameRecord | null): ElementRecord | null {
  const element = changetype<ElementRecord>(leaf.target);
  if (element.name == name) return element;
  const substitutes = element.substitutes;
  return substitutes
    ? changetype<ElementRecord | null>(lookUpPair(substitutes, changetype<usize>(name)))
    : null;
}

/**
 * Whether a model's tally has more than the one word that a frame holds.
 * @inline
 */
export function hasLongTally(model: ParticleRecord): bool {
  return model.slot > 1;
}
