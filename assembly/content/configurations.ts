/**
 * A configuration is a state and its tally. Nearly always an element's content is in just one. It is in
 * several when counters are ambiguous, as in `(a{1,2}){2}`, when a lax load lets a model be ambiguous, and
 * after an error.
 */
import { ParticleRecord, Term } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { sameBytes } from '../memory/bytes';
import { clear } from '../memory/heap';
import { allowsAllOf, applyMove, canEnd, findMoves, Move, moves, stateAfter } from './moves';

export const MAX_CONFIGURATIONS: u32 = 1000;

@unmanaged
export class Configuration {
  state: ParticleRecord;

  @inline get tally(): usize {
    return changetype<usize>(this) + offsetof<Configuration>();
  }
}

@unmanaged
export class Configurations extends Buffer {
  /** The bytes of one configuration. */
  stride: usize;

  @inline get count(): u32 {
    return this.length / this.stride;
  }

  @inline at(index: u32): Configuration {
    assert(index < this.count);
    return changetype<Configuration>(this.start + index * this.stride);
  }

  clearFor(model: ParticleRecord): void {
    this.length = 0;
    this.stride = offsetof<Configuration>() + (max(model.slot, 1) << 2);
  }

  copyFrom(other: Configurations): void {
    this.length = 0;
    this.stride = other.stride;
    this.append(other.start, other.length);
  }

  /** Adds a configuration for the caller to adjust, and then to keep or drop. */
  draft(state: ParticleRecord, like: Configuration | null): Configuration {
    const draft = this.extend(this.stride);
    if (like) memory.copy(draft, changetype<usize>(like), this.stride);
    else clear(draft, this.stride);
    changetype<Configuration>(draft).state = state;
    return changetype<Configuration>(draft);
  }

  dropDraft(): void {
    this.length -= this.stride;
  }

  /** Keeps the draft unless another allows all that it does, and removes those that it makes needless. */
  keepDraft(): void {
    const draft = changetype<Configuration>(this.end - this.stride);
    let kept: u32 = 0;
    for (let i: u32 = 0; this.at(i) != draft; i++)
      if (this.covers(this.at(i), draft)) return this.dropDraft();
    for (let i: u32 = 0, count = this.count; i < count; i++) {
      const other = this.at(i);
      if (other != draft && this.covers(draft, other)) continue;
      if (kept < i) memory.copy(changetype<usize>(this.at(kept)), changetype<usize>(other), this.stride);
      kept++;
    }
    this.length = kept * this.stride;
  }

  private covers(one: Configuration, other: Configuration): bool {
    const state = one.state;
    if (state != other.state) return false;
    if (state.term != Term.Root && state.parent.term == Term.All) {
      return sameBytes(one.tally, other.tally, this.stride - offsetof<Configuration>());
    }
    return allowsAllOf(state, one.tally, other.tally);
  }

  get canEnd(): bool {
    for (let i: u32 = 0; i < this.count; i++) if (canEnd(this.at(i).state, this.at(i).tally)) return true;
    return false;
  }

  /**
   * Adds where the sought element leads from each of `from`, and lists the leaves that match it in
   * `matchedLeaves`.
   */
  addSuccessors(from: Configurations): void {
    matchedLeaves.length = 0;
    for (let i: u32 = 0; i < from.count; i++) {
      const source = from.at(i);
      findMoves(source.state);
      for (let p = moves.start; p < moves.end; p += offsetof<Move>()) {
        const move = changetype<Move>(p);
        const allowed = applyMove(source.state, move, this.draft(stateAfter(move.leaf), source).tally);
        if (allowed) matchedLeaves.push<ParticleRecord>(move.leaf);
        if (allowed && this.count <= MAX_CONFIGURATIONS + 1) this.keepDraft();
        else this.dropDraft();
      }
    }
  }
}

export const matchedLeaves = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
