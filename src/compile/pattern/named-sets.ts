import { complement, fromRanges, union, type CodePoints, type Range } from './code-points.js';
import { block, categories } from './unicode.js';

// Productions 4 and 4a of XML 1.0, fifth edition.
// prettier-ignore
const NAME_START: Range[] = [
  [0x3a, 0x3a], [0x41, 0x5a], [0x5f, 0x5f], [0x61, 0x7a], [0xc0, 0xd6], [0xd8, 0xf6], [0xf8, 0x2ff],
  [0x370, 0x37d], [0x37f, 0x1fff], [0x200c, 0x200d], [0x2070, 0x218f], [0x2c00, 0x2fef],
  [0x3001, 0xd7ff], [0xf900, 0xfdcf], [0xfdf0, 0xfffd], [0x10000, 0xeffff],
];
// prettier-ignore
const NAME_REST: Range[] = [[0x2d, 0x2e], [0x30, 0x39], [0xb7, 0xb7], [0x300, 0x36f], [0x203f, 0x2040]];

const CATEGORY_NAME = /^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

export const single = (codePoint: number): CodePoints => [codePoint, codePoint + 1];
const oneOf = (characters: string) => union([...characters].map((each) => single(each.charCodeAt(0))));

/** What `.` matches. */
export const WILDCARD = complement(oneOf('\n\r'));

const known = new Map<string, CodePoints>();

/**
 * The set of an escape, given without its backslash: `d`, `p{Lu}`, `P{IsGreek}`.
 * A capital letter means the complement. The same escape always gives the same array.
 */
export function namedSet(escape: string): CodePoints | undefined {
  let set = known.get(escape);
  if (set) return set;
  const letter = escape[0]!.toLowerCase();
  set = positiveSet(letter, escape.slice(2, -1));
  if (!set) return undefined;
  if (letter !== escape[0]) set = complement(set);
  known.set(escape, set);
  return set;
}

function positiveSet(letter: string, property: string): CodePoints | undefined {
  switch (letter) {
    case 's':
      return oneOf(' \t\n\r');
    case 'i':
      return fromRanges(NAME_START);
    case 'c':
      return fromRanges([...NAME_START, ...NAME_REST]);
    case 'd':
      return categories('Nd');
    case 'w':
      return complement(categories('P', 'Z', 'C'));
    default:
      if (/^Is[a-zA-Z0-9-]+$/.test(property)) return block(property.slice(2));
      return CATEGORY_NAME.test(property) ? categories(property) : undefined;
  }
}
