/** Turns what the moves ask of a tally into guards, which hold for every tally and so can be learned. */
import { ParticleFlag, ParticleRecord, Term } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { sameBytes } from '../memory/bytes';
import { allocateLearned, clear, Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { EVERY_BIT, Guard } from '../state/guard';
import { Point } from '../state/steps';
import { isFinalState, Move, moves } from './moves';
import { firstChild, hasLongTally, isCounted, isCountedMember, isNullable } from './particles';

/** Owned by a state of a model that has a long tally. */
@unmanaged
class EndGuards extends Entry {
  first: Guard | null;
}

const derived = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const earlier = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const endGuards = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function initializeGuards(): void {
  endGuards.initialize(offsetof<EndGuards>(), Lifetime.Learned);
}

export function resetGuards(): void {
  derived.forget();
  earlier.forget();
}

/** The derived guard of a word. A new one asks nothing and does nothing. */
function guardOf(word: u32): Guard {
  for (let p = derived.end; p > derived.start; p -= offsetof<Guard>()) {
    const guard = changetype<Guard>(p - offsetof<Guard>());
    if (guard.offset == word << 2) return guard;
  }
  const address = derived.extend(offsetof<Guard>());
  clear(address, offsetof<Guard>());
  const guard = changetype<Guard>(address);
  guard.keep = EVERY_BIT;
  guard.offset = word << 2;
  return guard;
}

function requireMinOccurs(particle: ParticleRecord): Guard {
  const guard = guardOf(particle.slot);
  guard.mask = EVERY_BIT;
  guard.least = particle.minOccurs;
  guard.span = EVERY_BIT - particle.minOccurs;
  return guard;
}

function countOneMore(particle: ParticleRecord): void {
  const guard = guardOf(particle.slot);
  guard.mask = EVERY_BIT;
  guard.span = min(particle.maxOccurs - 1, EVERY_BIT - 2);
  guard.add = 1;
}

/** Does for every tally what `applyMove` does for one. */
function deriveGuards(state: ParticleRecord, move: Move): void {
  derived.length = 0;
  const pivot = move.pivot;
  for (let left = state; left != pivot; left = left.parent) {
    if (isCounted(left)) requireMinOccurs(left).keep = 0;
  }
  if (move.repeats && isCounted(pivot)) countOneMore(pivot);
  for (let entered = move.leaf; entered != pivot; entered = entered.parent) {
    if (!isCounted(entered)) continue;
    const guard = guardOf(entered.slot);
    guard.keep = 0;
    guard.add = 1;
  }
  if (move.leaf.parent.term == Term.All) deriveMemberGuard(move.leaf);
}

function deriveMemberGuard(member: ParticleRecord): void {
  if (isCountedMember(member)) return countOneMore(member);
  const repeats = member.maxOccurs > 1;
  if (repeats && isNullable(member)) return;
  const guard = guardOf(member.slot >> 5);
  const bit = u32(1) << (member.slot & 31);
  guard.add = bit;
  if (repeats) guard.keep = ~bit;
  else guard.mask = bit;
}

/** Whether one step can stand for the match of `leaf` in a state, whatever the tally. `learnGuards` may follow. */
export function deriveStepGuards(state: ParticleRecord, leaf: ParticleRecord): bool {
  if (leaf == state || !(leaf.flags & (ParticleFlag.Interleaved | ParticleFlag.Suffix)))
    return movesShareGuards(state);
  derived.length = 0;
  if (leaf.flags & ParticleFlag.Suffix) deriveEndGuards(state);
  // With another tally, one of the moves might have taken the element.
  return moves.length == 0;
}

function movesShareGuards(state: ParticleRecord): bool {
  const first = changetype<Move>(moves.start);
  deriveGuards(state, first);
  earlier.length = 0;
  earlier.append(derived.start, derived.length);
  for (let p = moves.start + offsetof<Move>(); p < moves.end; p += offsetof<Move>()) {
    const move = changetype<Move>(p);
    deriveGuards(state, move);
    if (move.leaf != first.leaf || derived.length != earlier.length) return false;
    if (!sameBytes(derived.start, earlier.start, derived.length)) return false;
  }
  return true;
}

/** Keeps the guards that were last derived, as a list. */
export function learnGuards(): Guard | null {
  if (!derived.length) return null;
  const start = allocateLearned(derived.length);
  memory.copy(start, derived.start, derived.length);
  for (let p = start + offsetof<Guard>(); p < start + derived.length; p += offsetof<Guard>()) {
    changetype<Guard>(p - offsetof<Guard>()).next = changetype<Guard>(p);
  }
  return changetype<Guard>(start);
}

/** Does for every tally what `canEnd` of the moves does for one, in a state that is final. */
function deriveEndGuards(state: ParticleRecord): void {
  derived.length = 0;
  for (let particle = state; particle.term != Term.Root; particle = particle.parent) {
    if (isCounted(particle)) requireMinOccurs(particle);
    if (particle.parent.term != Term.All) continue;
    for (let member = firstChild(particle.parent); member; member = member!.next) {
      if (isNullable(member)) continue;
      if (isCountedMember(member)) {
        requireMinOccurs(member);
        continue;
      }
      const guard = guardOf(member.slot >> 5);
      guard.mask |= u32(1) << (member.slot & 31);
      guard.least = guard.mask;
    }
  }
}

/** All the steps into a state share these, for there may be one for each member of a wide `xs:all`. */
function longEndGuardsOf(state: ParticleRecord): Guard | null {
  const count = endGuards.count;
  const entry = changetype<EndGuards>(endGuards.add(changetype<usize>(state), 0, 0));
  if (endGuards.count > count) {
    deriveEndGuards(state);
    entry.first = learnGuards();
  }
  return entry.first;
}

/** Puts a point in a state of a model, with what the end of the content asks of the tally there. */
export function setState(point: Point, state: ParticleRecord, model: ParticleRecord): void {
  point.state = state;
  point.endMask = 0;
  point.endLeast = u32(!isFinalState(state));
  if (point.endLeast || state == model) return;
  if (hasLongTally(model)) {
    point.longEndGuard = longEndGuardsOf(state);
    point.endLeast = u32(point.longEndGuard != null);
    return;
  }
  deriveEndGuards(state);
  if (!derived.length) return;
  const guard = changetype<Guard>(derived.start);
  point.endMask = guard.mask;
  point.endLeast = guard.least;
}
