/** A small seeded generator, so that a failure can be replayed from its seed. */
export class Random {
  state;

  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** From zero up to, but not including, `bound`. */
  below(bound) {
    let word = (this.state = (this.state + 0x6d2b79f5) | 0);
    word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    return ((word ^ (word >>> 16)) >>> 0) % bound;
  }

  between(least, most) {
    return least + this.below(most - least + 1);
  }

  oneIn(odds) {
    return this.below(odds) === 0;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  times(least, most, make) {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }
}
