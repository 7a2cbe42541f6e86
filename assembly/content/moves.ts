/**
 * The content automaton, read straight off the tree of particles.
 *
 * A state is the particle that has just been matched. A move climbs from there to a pivot, turns (by
 * repeating the pivot, or going on to a later child of it) and descends to a leaf. In `(a, b?)+` there are
 * two moves from `a`: on to `b` inside the sequence, and back to `a` by repeating the sequence.
 *
 * Bounds other than those of `?`, `*` and `+` are kept in a tally: one word for each counted particle on
 * the way down to the state, or one bit for each member of `xs:all`.
 */
import {
  ElementRecord,
  NameRecord,
  Namespace,
  ParticleFlag,
  ParticleRecord,
  Term,
  UNBOUNDED,
  WildcardRecord,
} from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { lookUpPair } from '../memory/records';
import { allowsNamespace } from '../state/schema';

@unmanaged
export class Move {
  pivot: ParticleRecord;
  leaf: ParticleRecord;
  /** It starts the pivot anew. */
  repeats: u32;
}

/** The element for which moves are sought. With `Namespace.Any`, all moves are. */
@unmanaged
class Sought {
  name: NameRecord | null;
  namespace: i32;
}

export const sought = changetype<Sought>(memory.data(offsetof<Sought>(), 8));
export const moves = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

export function seek(name: NameRecord | null, namespace: i32): void {
  sought.name = name;
  sought.namespace = namespace;
}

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

export function matchesSought(leaf: ParticleRecord): bool {
  if (sought.namespace == Namespace.Any) return true;
  if (leaf.term == Term.Element) return declarationAt(leaf, sought.name) != null;
  return allowsNamespace(changetype<WildcardRecord>(leaf.target), sought.namespace);
}

/** Fills `moves` with those from a state that match the sought element, whatever the tally. */
export function findMoves(state: ParticleRecord): void {
  moves.length = 0;
  if (state.term == Term.Root) return descend(state, state, false);
  for (let particle = state; particle.term != Term.Root; particle = particle.parent) {
    const parent = particle.parent;
    if (particle.maxOccurs > 1) descend(particle, particle, true);
    if (parent.term == Term.All) descend(parent, parent, false);
    if (parent.term != Term.Sequence) continue;
    for (let later = particle.next; later; later = later!.next) {
      descend(later, parent, false);
      if (!isNullable(later)) return;
    }
  }
}

function descend(particle: ParticleRecord, pivot: ParticleRecord, repeats: bool): void {
  if (!isLeaf(particle)) {
    for (let child = firstChild(particle); child; child = child!.next) {
      descend(child, pivot, repeats);
      if (particle.term == Term.Sequence && !isNullable(child)) break;
    }
  } else if (matchesSought(particle)) {
    const move = changetype<Move>(moves.extend(offsetof<Move>()));
    move.pivot = pivot;
    move.leaf = particle;
    move.repeats = u32(repeats);
  }
}

/** Leaves that have the same future share a state: all those of a repeated choice, for one. */
export function stateAfter(leaf: ParticleRecord): ParticleRecord {
  let state = leaf;
  if (leaf.parent.term == Term.All) return firstChild(leaf.parent)!;
  for (; state.maxOccurs == 1; state = state.parent) {
    const term = state.parent.term;
    if (term != Term.Choice && (term != Term.Sequence || state.next)) break;
  }
  return state;
}

/** @inline */
function counter(tally: usize, particle: ParticleRecord): usize {
  return tally + (particle.slot << 2);
}

/** @inline */
function hasMember(tally: usize, member: ParticleRecord): bool {
  return bool(load<u8>(tally + (member.slot >> 3)) & (u32(1) << (member.slot & 7)));
}

export function addMember(tally: usize, member: ParticleRecord): void {
  const byte = tally + (member.slot >> 3);
  store<u8>(byte, load<u8>(byte) | (u32(1) << (member.slot & 7)));
}

/** Updates a tally for a move, and says whether the bounds allow the move. */
export function applyMove(state: ParticleRecord, move: Move, tally: usize): bool {
  const pivot = move.pivot;
  for (let left = state; left != pivot; left = left.parent) {
    if (!isCounted(left)) continue;
    if (load<u32>(counter(tally, left)) < left.minOccurs) return false;
    store<u32>(counter(tally, left), 0);
  }
  if (move.repeats && isCounted(pivot)) {
    const count = load<u32>(counter(tally, pivot));
    if (count >= pivot.maxOccurs) return false;
    // With no upper bound, all counts from the lower one on are alike.
    store<u32>(
      counter(tally, pivot),
      pivot.maxOccurs == UNBOUNDED ? min(count + 1, pivot.minOccurs) : count + 1,
    );
  }
  for (let entered = move.leaf; entered != pivot; entered = entered.parent) {
    if (isCounted(entered)) store<u32>(counter(tally, entered), 1);
  }
  if (move.leaf.parent.term == Term.All) {
    if (hasMember(tally, move.leaf)) return false;
    addMember(tally, move.leaf);
  }
  return true;
}

/** Whether nothing but the tally could keep the content from ending in a state. */
export function isFinalState(state: ParticleRecord): bool {
  if (state.term == Term.Root) return isNullable(state);
  for (let particle = state; particle.term != Term.Root; particle = particle.parent) {
    if (particle.parent.term != Term.Sequence) continue;
    for (let later = particle.next; later; later = later!.next) if (!isNullable(later)) return false;
  }
  return true;
}

export function canEnd(state: ParticleRecord, tally: usize): bool {
  for (let particle = state; particle.term != Term.Root; particle = particle.parent) {
    if (isCounted(particle) && load<u32>(counter(tally, particle)) < particle.minOccurs) return false;
    if (particle.parent.term != Term.All) continue;
    for (let member = firstChild(particle.parent); member; member = member!.next) {
      if (!isNullable(member) && !hasMember(tally, member)) return false;
    }
  }
  return isFinalState(state);
}

/** Whether one tally allows all that another does in the same state: a lower count does, once past the minimum. */
export function allowsAllOf(state: ParticleRecord, tally: usize, other: usize): bool {
  for (let particle = state; particle.term != Term.Root; particle = particle.parent) {
    if (!isCounted(particle)) continue;
    const count = load<u32>(counter(tally, particle));
    const otherCount = load<u32>(counter(other, particle));
    if (count == otherCount) continue;
    if (
      particle.maxOccurs == UNBOUNDED ? count < otherCount : count > otherCount || count < particle.minOccurs
    ) {
      return false;
    }
  }
  return true;
}
