/** A small seeded generator: a Weyl sequence through the MurmurHash3 finaliser. */
export class Random {
  private state = 0;

  constructor(seed: number) {
    for (const digit of String(seed)) this.state = mix(this.state + digit.charCodeAt(0));
  }

  /** From 0 up to, but without, 1. */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (mix(this.state) >>> 0) / 2 ** 32;
  }

  /** Both ends are included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.between(0, items.length - 1)]!;
  }

  /** All the items, starting anywhere. */
  rotate<Item>(items: readonly Item[]): Item[] {
    const start = this.between(0, items.length - 1);
    return [...items.slice(start), ...items.slice(0, start)];
  }
}

function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
