export const EVERY_BIT: u32 = 0xffffffff;

/** What a step or the end of the content asks of one word of a tally, and does to it, as plain arithmetic. */
@unmanaged
export class Guard {
  mask: u32;
  least: u32;
  span: u32;
  keep: u32;
  add: u32;
  /** For a long tally, which has several words: the offset of its own, and the guard of another. */
  offset: usize;
  next: Guard | null;

  @inline allows(word: u32): bool {
    return (word & this.mask) - this.least <= this.span;
  }

  @inline apply(word: u32): u32 {
    return (word & this.keep) + this.add;
  }
}

/** It allows no word. A step into a long tally has it, so that only a refusal has to look for long guards. */
export const closedGuard = changetype<Guard>(memory.data<u32>([0, 1, 0, 0, 0, 0, 0]));

export function guardsAllow(first: Guard | null, tally: usize): bool {
  for (let guard = first; guard; guard = guard!.next) {
    if (!guard.allows(load<u32>(tally + guard.offset))) return false;
  }
  return true;
}

export function applyGuards(first: Guard | null, tally: usize): void {
  for (let guard = first; guard; guard = guard!.next) {
    store<u32>(tally + guard.offset, guard.apply(load<u32>(tally + guard.offset)));
  }
}
