// Random patterns with a reference matcher. It shares no code with src/: each generated pattern carries
// its own meaning, so nothing is parsed, and Unicode categories come from the JavaScript engine.

export interface RandomPattern {
  source: string;
  matches(text: string): boolean;
  /** Values to try: some made to match, some a small edit away from those. */
  values: string[];
}

interface CharacterSet {
  source: string;
  has(character: string): boolean;
}

interface Term {
  source: string;
  /** The places in `text` where a match can end, given those where it can start. */
  advance(text: string[], starts: Set<number>): Set<number>;
  example(): string;
}

const ALPHABET = [...'aaabbbcZ07 -^$.[\n_éΩ٣中😀'];
const NAMED_SETS: Record<string, RegExp> = {
  d: /\p{Nd}/u,
  s: /[ \t\n\r]/,
  w: /[^\p{P}\p{Z}\p{C}]/u,
  i: /[a-zA-Z_éΩ٣中😀]/u,
  c: /[-.0-9a-zA-Z_éΩ٣中😀]/u,
  'p{L}': /\p{L}/u,
  'p{Lu}': /\p{Lu}/u,
  'p{So}': /\p{So}/u,
  'p{IsBasicLatin}': /\p{ASCII}/u,
  'p{IsGreek}': /Ω/,
};

const code = (character: string) => character.codePointAt(0)!;
const escape = (character: string) => character.replace(/[-^.[]/, '\\$&').replace('\n', '\\n');

class PatternGenerator {
  constructor(private state: number) {}

  /** A linear congruential generator; its high bits are the good ones. */
  below(bound: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * bound);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  several<Item>(count: number, make: () => Item): Item[] {
    return Array.from({ length: count }, make);
  }

  choice(depth: number): Term {
    const branches = this.several(this.pick([1, 1, 2, 3]), () => this.branch(depth));
    return {
      source: branches.map(({ source }) => source).join('|'),
      advance: (text, starts) => new Set(branches.flatMap((branch) => [...branch.advance(text, starts)])),
      example: () => this.pick(branches).example(),
    };
  }

  branch(depth: number): Term {
    const pieces = this.several(this.pick([0, 1, 1, 1, 2, 2, 3]), () => this.piece(depth));
    return {
      source: pieces.map(({ source }) => source).join(''),
      advance: (text, starts) => pieces.reduce((places, piece) => piece.advance(text, places), starts),
      example: () => pieces.map((piece) => piece.example()).join(''),
    };
  }

  piece(depth: number): Term {
    const atom = this.atom(depth);
    const low = this.below(4);
    const high = low + this.below(3);
    const [suffix, min, max] = this.pick<[string, number, number]>([
      ['', 1, 1],
      ['', 1, 1],
      ['?', 0, 1],
      ['*', 0, Infinity],
      ['+', 1, Infinity],
      [`{${low}}`, low, low],
      [`{${low},}`, low, Infinity],
      [`{${low},${high}}`, low, high],
    ]);
    return {
      source: atom.source + suffix,
      advance(text, starts) {
        let places = starts;
        for (let count = 0; count < min; count++) places = atom.advance(text, places);
        const ends = new Set(places);
        for (let count = min; count < max && places.size > 0; count++) {
          places = new Set([...atom.advance(text, places)].filter((place) => !ends.has(place)));
          for (const place of places) ends.add(place);
        }
        return ends;
      },
      example: () => this.several(Math.min(max, min + this.below(3)), atom.example).join(''),
    };
  }

  atom(depth: number): Term {
    if (depth > 0 && this.below(2)) {
      const group = this.choice(depth - 1);
      return { ...group, source: `(${group.source})` };
    }
    const { source, has } = this.pick([
      () => this.literal(),
      () => this.literal(),
      () => this.literal(),
      () => this.namedSet(),
      () => this.characterClass(),
      () => ({ source: '.', has: (character: string) => character !== '\n' }),
    ])();
    return {
      source,
      advance: (text, starts) =>
        new Set([...starts].filter((at) => at < text.length && has(text[at]!)).map((at) => at + 1)),
      example: () => this.pick(ALPHABET.filter(has)) ?? '',
    };
  }

  literal(): CharacterSet {
    const literal = this.pick(ALPHABET);
    return { source: escape(literal), has: (character) => character === literal };
  }

  range(): CharacterSet {
    const [low, high] = this.several(2, () => this.pick(ALPHABET)).sort((a, b) => code(a) - code(b));
    return {
      source: `${escape(low!)}-${escape(high!)}`,
      has: (character) => code(low!) <= code(character) && code(character) <= code(high!),
    };
  }

  namedSet(): CharacterSet {
    const [name, members] = this.pick(Object.entries(NAMED_SETS));
    const isNegated = this.below(3) === 0;
    return {
      source: `\\${isNegated ? name[0]!.toUpperCase() + name.slice(1) : name}`,
      has: (character) => members.test(character) !== isNegated,
    };
  }

  characterClass(): CharacterSet {
    const members = this.several(1 + this.below(3), () =>
      this.pick([this.literal, this.range, this.namedSet]).call(this),
    );
    const isNegated = this.below(4) === 0;
    const removed = this.below(4) === 0 ? this.characterClass() : undefined;
    const group = members.map(({ source }) => source).join('');
    return {
      source: `[${isNegated ? '^' : ''}${group}${removed ? `-${removed.source}` : ''}]`,
      has: (character) => members.some(({ has }) => has(character)) !== isNegated && !removed?.has(character),
    };
  }

  edit(text: string): string {
    const characters = [...text];
    const inserted = this.several(this.below(2), () => this.pick([...ALPHABET, ...characters]));
    characters.splice(this.below(characters.length + 1), this.below(2), ...inserted);
    return characters.join('');
  }
}

export function* randomPatterns(seed: number, count: number): Generator<RandomPattern> {
  const generator = new PatternGenerator(seed);
  for (let made = 0; made < count; made++) {
    const { source, advance, example } = generator.choice(generator.below(4));
    const examples = generator.several(6, () => [...example()].slice(0, 40).join(''));
    const edits = [...examples, ...examples].map((text) => generator.edit(text));
    yield {
      source,
      matches: (text) => advance([...text], new Set([0])).has([...text].length),
      values: [...new Set(['', ...examples, ...edits])],
    };
  }
}
