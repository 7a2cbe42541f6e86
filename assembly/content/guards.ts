/** For a content model whose tally is one word: what a move or the end asks of it, as plain arithmetic. */
import { ParticleRecord, Term } from '../layout/tables';
import { firstChild, isCounted, isFinalState, isNullable, Move } from './moves';

const EVERY_BIT: u32 = 0xffffffff;

@unmanaged
export class Guard {
  mask: u32;
  least: u32;
  span: u32;
  keep: u32;
  add: u32;

  @inline allows(tally: u32): bool {
    return (tally & this.mask) - this.least <= this.span;
  }

  @inline apply(tally: u32): u32 {
    return (tally & this.keep) + this.add;
  }

  get isTrivial(): bool {
    return !this.mask && !this.add && this.keep == EVERY_BIT;
  }
}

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

/** A state, with what the end of the content asks of the tally there. */
@unmanaged
export class Ending {
  /** Null where only the general path knows the state, and where no child may come. */
  state: ParticleRecord | null;
  endMask: u32;
  endLeast: u32;

  @inline canEnd(tally: u32): bool {
    return (tally & this.endMask) >= this.endLeast;
  }

  /** Does for every tally what `canEnd` of the moves does for one. */
  setState(state: ParticleRecord): void {
    this.state = state;
    this.endMask = 0;
    this.endLeast = u32(!isFinalState(state));
    if (this.endLeast) return;
    for (let particle = state; particle.term != Term.Root; particle = particle.parent) {
      if (isCounted(particle)) {
        this.endMask = EVERY_BIT;
        this.endLeast = particle.minOccurs;
      }
      if (particle.parent.term != Term.All) continue;
      for (let member = firstChild(particle.parent); member; member = member!.next) {
        if (!isNullable(member)) this.endLeast = this.endMask |= u32(1) << member.slot;
      }
    }
  }
}
