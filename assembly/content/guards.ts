/** For a content model whose tally is one word: what a move or the end asks of it, as plain arithmetic. */
import { ParticleRecord, Term } from '../layout/tables';
import { EVERY_BIT, Guard } from '../state/guard';
import { Point } from '../state/steps';
import { firstChild, isCounted, isFinalState, isNullable, Move } from './moves';

/** Does for every tally what `applyMove` does for one. */
export function deriveGuard(state: ParticleRecord, move: Move, guard: Guard): void {
  guard.mask = guard.least = guard.span = guard.add = 0;
  guard.keep = EVERY_BIT;
  const pivot = move.pivot;
  for (let left = state; left != pivot; left = left.parent) {
    if (!isCounted(left)) continue;
    guard.mask = EVERY_BIT;
    guard.least = left.minOccurs;
    guard.span = EVERY_BIT - left.minOccurs;
    guard.keep = 0;
  }
  if (move.repeats && isCounted(pivot)) {
    guard.mask = EVERY_BIT;
    guard.span = min(pivot.maxOccurs - 1, EVERY_BIT - 2);
    guard.add = 1;
  }
  for (let entered = move.leaf; entered != pivot; entered = entered.parent) {
    if (!isCounted(entered)) continue;
    guard.keep = 0;
    guard.add = 1;
  }
  if (move.leaf.parent.term == Term.All) guard.mask = guard.add = u32(1) << move.leaf.slot;
}

/** Puts a point in a state. Does for every tally what `canEnd` of the moves does for one. */
export function setState(point: Point, state: ParticleRecord): void {
  point.state = state;
  point.endMask = 0;
  point.endLeast = u32(!isFinalState(state));
  if (point.endLeast) return;
  for (let particle = state; particle.term != Term.Root; particle = particle.parent) {
    if (isCounted(particle)) {
      point.endMask = EVERY_BIT;
      point.endLeast = particle.minOccurs;
    }
    if (particle.parent.term != Term.All) continue;
    for (let member = firstChild(particle.parent); member; member = member!.next) {
      if (!isNullable(member)) point.endMask |= u32(1) << member.slot;
    }
    point.endLeast = point.endMask;
  }
}
