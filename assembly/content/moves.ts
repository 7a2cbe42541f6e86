/**
 * The content automaton, read straight off the tree of particles.
 *
 * A state is the particle that has just been matched. A move climbs from there to a pivot, turns (by
 * repeating the pivot, or going on to a later child of it) and descends to a leaf. In `(a, b?)+` there are
 * two moves from `a`: on to `b` inside the sequence, and back to `a` by repeating the sequence.
 *
 * Bounds other than those of `?`, `*` and `+` are kept in a tally: one word for each counted particle on
 * the way down to the state, or for each member of `xs:all` one bit, or a word if it needs counting.
 */
import { NameRecord, Namespace, ParticleRecord, Term, UNBOUNDED, WildcardRecord } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { allowsName } from '../state/schema';
import { lastRequiredOf, Member, membersNamed, unnamedMembers } from './group-index';
import { declarationAt, firstChild, isCounted, isCountedMember, isLeaf, isNullable } from './particles';

/** Past this many siblings, the index of their group takes over. */
const LONGEST_WALK = 16;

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
  skipsWildcards: bool;
}

export const sought = changetype<Sought>(memory.data(offsetof<Sought>(), 8));
export const moves = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

export function seek(name: NameRecord | null, namespace: i32): void {
  sought.name = name;
  sought.namespace = namespace;
  sought.skipsWildcards = false;
}

export function matchesSought(leaf: ParticleRecord): bool {
  if (sought.namespace == Namespace.Any) return true;
  if (leaf.term == Term.Element) return declarationAt(leaf, sought.name) != null;
  if (sought.skipsWildcards) return false;
  const name = sought.name;
  const isDefined = name != null && name.element != null;
  return allowsName(changetype<WildcardRecord>(leaf.target), name, sought.namespace, isDefined);
}

/** Fills `moves` with those from a state that match the sought element, whatever the tally. */
export function findMoves(state: ParticleRecord): void {
  moves.length = 0;
  if (state.term == Term.Root) return descend(state, state, false);
  for (let particle = state; particle.term != Term.Root; particle = particle.parent) {
    const parent = particle.parent;
    if (parent.term == Term.All) descend(parent, parent, false);
    else if (particle.maxOccurs > 1) descend(particle, particle, true);
    if (parent.term != Term.Sequence) continue;
    descendFrom(particle.next, parent, false);
    if (hasRequiredSiblingAfter(particle)) return;
  }
}

function descend(particle: ParticleRecord, pivot: ParticleRecord, repeats: bool): void {
  if (!isLeaf(particle)) {
    descendFrom(firstChild(particle), pivot, repeats);
  } else if (matchesSought(particle)) {
    const move = changetype<Move>(moves.extend(offsetof<Move>()));
    move.pivot = pivot;
    move.leaf = particle;
    move.repeats = u32(repeats);
  }
}

/** Descends into a particle, and into those of its later siblings that could come in its place. */
function descendFrom(first: ParticleRecord | null, pivot: ParticleRecord, repeats: bool): void {
  let walked = 0;
  for (let particle = first; particle; particle = particle!.next, walked++) {
    const group = particle.parent;
    if (walked == LONGEST_WALK && sought.namespace != Namespace.Any) {
      const name = sought.name;
      if (name) descendMembers(membersNamed(group, name), particle, pivot, repeats);
      return descendMembers(unnamedMembers(group), particle, pivot, repeats);
    }
    descend(particle, pivot, repeats);
    if (group.term == Term.Sequence && !isNullable(particle)) return;
  }
}

/** Particles are laid out in document order, so addresses tell earlier from later. */
function descendMembers(
  member: Member | null,
  first: ParticleRecord,
  pivot: ParticleRecord,
  repeats: bool,
): void {
  const start = changetype<usize>(first);
  for (; member && member.requiredBefore < start; member = member!.next) {
    if (changetype<usize>(member.particle) >= start) descend(member.particle, pivot, repeats);
  }
}

function hasRequiredSiblingAfter(particle: ParticleRecord): bool {
  let walked = 0;
  for (let later = particle.next; later; later = later!.next, walked++) {
    if (walked == LONGEST_WALK) return lastRequiredOf(particle.parent) > changetype<usize>(particle);
    if (!isNullable(later)) return true;
  }
  return false;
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

/** How often a member of `xs:all` has come. One that has only a bit counts up to 1. */
export function countOfMember(tally: usize, member: ParticleRecord): u32 {
  if (isCountedMember(member)) return load<u32>(counter(tally, member));
  return (load<u8>(tally + (member.slot >> 3)) >> (member.slot & 7)) & 1;
}

export function addMember(tally: usize, member: ParticleRecord): void {
  if (isCountedMember(member)) {
    store<u32>(counter(tally, member), min(countOfMember(tally, member) + 1, UNBOUNDED - 1));
  } else {
    const byte = tally + (member.slot >> 3);
    store<u8>(byte, load<u8>(byte) | (u32(1) << (member.slot & 7)));
  }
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
    if (countOfMember(tally, move.leaf) >= move.leaf.maxOccurs) return false;
    addMember(tally, move.leaf);
  }
  return true;
}

/** Whether nothing but the tally could keep the content from ending in a state. */
export function isFinalState(state: ParticleRecord): bool {
  if (state.term == Term.Root) return isNullable(state);
  for (let particle = state; particle.term != Term.Root; particle = particle.parent) {
    if (particle.parent.term == Term.Sequence && hasRequiredSiblingAfter(particle)) return false;
  }
  return true;
}

export function canEnd(state: ParticleRecord, tally: usize): bool {
  for (let particle = state; particle.term != Term.Root; particle = particle.parent) {
    if (isCounted(particle) && load<u32>(counter(tally, particle)) < particle.minOccurs) return false;
    if (particle.parent.term != Term.All) continue;
    for (let member = firstChild(particle.parent); member; member = member!.next) {
      if (countOfMember(tally, member) < member.minOccurs) return false;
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
