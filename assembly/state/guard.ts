export const EVERY_BIT: u32 = 0xffffffff;

/** What a step asks of a tally of one word, and what it does to it, as plain arithmetic. */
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
