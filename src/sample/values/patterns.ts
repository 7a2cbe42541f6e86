/**
 * Strings that match a pattern. A natural value guides the choice of characters, so `\d{4}-\d\d-15` guided
 * by `2024-03-09` gives `2024-03-15`, where chance would rarely give a date.
 */
import { fromRanges, toRanges, type CodePoints, type PatternNode } from '../../compile/pattern/index.js';
import { clamp, MAX_LENGTH, type Draw, type Range } from './draw.js';

/** How much longer than it must be a string may grow. */
const SLACK = 40;
const NOTHING: Range = { min: Infinity, max: 0 };

/** The characters that XML can hold, most readable first. */
const TIERS: readonly (readonly [number, number])[][] = [
  [
    [0x30, 0x39],
    [0x41, 0x5a],
    [0x61, 0x7a],
  ],
  [[0x21, 0x7e]],
  [[0x20, 0x20]],
  [
    [0xa1, 0xd7ff],
    [0xe000, 0xfffd],
    [0x10000, 0x10ffff],
  ],
  [
    [0x9, 0xa],
    [0xd, 0xd],
    [0x7f, 0xa0],
  ],
];
const MAX_TIER_SIZE = 96;
export const XML_CHARACTERS = fromRanges(TIERS.flat());

/** The length is kept within `length` where the pattern lets it. */
export function drawMatch(pattern: PatternNode, length: Range, guide: string, draw: Draw): string {
  const own = lengthOf(pattern);
  const min = Math.max(length.min, own.min);
  if (min > MAX_LENGTH) return '';
  const writer = new MatchWriter([...guide], draw);
  // The empty string shows nothing, so it comes late.
  const least = draw.attempt < 8 ? Math.max(min, Math.min(1, length.max)) : min;
  writer.write(pattern, least, Math.min(length.max, min + SLACK + draw.attempt));
  return writer.characters.join('');
}

class MatchWriter {
  readonly characters: string[] = [];

  constructor(
    private readonly guide: readonly string[],
    private readonly draw: Draw,
  ) {}

  /** Adds from `min` to `max` characters, if it can. */
  write(node: PatternNode, min: number, max: number): void {
    if (node.kind === 'set') {
      this.characters.push(this.pickCharacter(node.set));
    } else if (node.kind === 'choice') {
      const possible = node.items.filter((item) => lengthOf(item) !== NOTHING);
      const fitting = possible.filter((item) => lengthOf(item).min <= max && lengthOf(item).max >= min);
      this.write(this.draw.random.pick(fitting.length ? fitting : possible), min, max);
    } else if (node.kind === 'sequence') {
      this.writeAll(node.items, min, max);
    } else {
      this.writeAll(Array<PatternNode>(this.pickCount(node, min, max)).fill(node.body), min, max);
    }
  }

  private writeAll(items: readonly PatternNode[], min: number, max: number): void {
    const rests: Range[] = [{ min: 0, max: 0 }];
    for (let index = items.length - 1; index > 0; index--)
      rests.push(add(rests.at(-1)!, lengthOf(items[index]!)));
    const start = this.characters.length;
    for (const item of items) {
      const rest = rests.pop()!;
      const used = this.characters.length - start;
      this.write(item, min - used - rest.max, max - used - rest.min);
    }
  }

  private pickCount(node: PatternNode & { kind: 'repeat' }, min: number, max: number): number {
    const { random } = this.draw;
    const body = lengthOf(node.body);
    if (body === NOTHING || body.max === 0) return 0;
    const needed = min > 0 ? Math.max(1, Math.ceil(min / body.max)) : 0;
    const fitting = { min: needed, max: Math.floor(max / Math.max(body.min, 1)) };
    const natural =
      node.body.kind === 'set' && node.max > 1 ? this.runLength(node.body.set) : random.between(0, 2);
    // A body that may be empty need not be repeated to reach the minimum.
    return clamp(clamp(natural, fitting), { min: body.min ? node.min : 0, max: node.max });
  }

  /** As far as the guide goes on in this set, or else a few. */
  private runLength(set: CodePoints): number {
    const { attempt, random } = this.draw;
    let length = 0;
    while (contains(set, this.guide[this.characters.length + length])) length++;
    return length > 1 && attempt % 4 < 2 ? length : random.between(attempt < 8 ? 2 : 0, 6);
  }

  private pickCharacter(set: CodePoints): string {
    const { attempt, random } = this.draw;
    const guide = this.guide[this.characters.length];
    const guides = [guide, guide?.toUpperCase(), guide?.toLowerCase()];
    const guided = guides.find((character) => contains(set, character));
    if (guided && (attempt < 8 || random.between(0, 7) > 0)) return guided;
    const tiers = tiersOf(set);
    const tier = attempt >= 32 && random.between(0, 7) === 0 ? random.pick(tiers) : tiers[0]!;
    // Low digits make valid months and hours, and stay below bounds.
    return random.pick(attempt >= 8 && attempt % 2 ? tier.slice(0, 2) : tier);
  }
}

function contains(set: CodePoints, character: string | undefined): boolean {
  const code = character?.codePointAt(0);
  return code !== undefined && set.findIndex((flip) => flip > code) % 2 === 1;
}

const tiersOfSets = new WeakMap<CodePoints, string[][]>();

/** The first characters of the set in each tier that has some. */
function tiersOf(set: CodePoints): string[][] {
  let tiers = tiersOfSets.get(set);
  if (!tiers) {
    const ranges = toRanges(set);
    tiers = TIERS.map((tier) => {
      const characters: string[] = [];
      for (const [low, high] of tier) {
        for (const [first, last] of ranges) {
          const end = Math.min(last, high);
          for (let code = Math.max(first, low); code <= end && characters.length < MAX_TIER_SIZE; code++) {
            characters.push(String.fromCodePoint(code));
          }
        }
      }
      return characters;
    }).filter((characters) => characters.length > 0);
    tiersOfSets.set(set, tiers);
  }
  return tiers;
}

const lengths = new WeakMap<PatternNode, Range>();

/** `NOTHING` if no text that XML can hold matches. */
function lengthOf(node: PatternNode): Range {
  let length = lengths.get(node);
  if (!length) {
    length = measure(node);
    if (length.min === Infinity) length = NOTHING;
    lengths.set(node, length);
  }
  return length;
}

function measure(node: PatternNode): Range {
  switch (node.kind) {
    case 'set':
      return tiersOf(node.set).length ? { min: 1, max: 1 } : NOTHING;
    case 'sequence':
      return node.items.map(lengthOf).reduce(add, { min: 0, max: 0 });
    case 'choice':
      return node.items
        .map(lengthOf)
        .reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
    case 'repeat': {
      const { min, max } = lengthOf(node.body);
      return { min: node.min && min && node.min * min, max: node.max && max && node.max * max };
    }
  }
}

function add(a: Range, b: Range): Range {
  return { min: a.min + b.min, max: a.max + b.max };
}
