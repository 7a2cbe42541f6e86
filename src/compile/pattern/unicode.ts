import { fromRanges, type CodePoints, type Range } from './code-points.js';
import { BLOCKS, CATEGORY_LETTERS, CATEGORY_RUNS } from './unicode.generated.js';

/** Blocks that XSD 1.0 lists under a name, or with a border, that Unicode has since changed. */
const XSD_BLOCKS = new Map<string, Range[]>([
  ['Greek', [[0x370, 0x3ff]]],
  ['CombiningMarksforSymbols', [[0x20d0, 0x20ff]]],
  ['ArabicPresentationForms-B', [[0xfe70, 0xfefe]]],
  // prettier-ignore
  ['Specials', [[0xfeff, 0xfeff], [0xfff0, 0xfffd]]],
  // prettier-ignore
  ['PrivateUse', [[0xe000, 0xf8ff], [0xf0000, 0xffffd], [0x100000, 0x10fffd]]],
]);

/** `BLOCKS` holds `name start length` for each block; the numbers are in base 36 and count rows of 16. */
export function block(name: string): CodePoints | undefined {
  const ranges = XSD_BLOCKS.get(name);
  if (ranges) return fromRanges(ranges);
  const entry = BLOCKS.split(',').find((entry) => entry.startsWith(`${name} `));
  if (!entry) return undefined;
  const [start, length] = entry
    .split(' ')
    .slice(1)
    .map((rows) => parseInt(rows, 36) * 16) as [number, number];
  return [start, start + length];
}

const ZERO = 0x30;
const NINE = 0x39;

/**
 * The code points of the general categories whose names start with one of `prefixes`.
 * `CATEGORY_RUNS` covers Unicode in order. A run is its length (left out when 1), then its category's letter.
 */
export function categories(...prefixes: string[]): CodePoints {
  const isWanted = new Uint8Array(128);
  for (const [name, letter] of Object.entries(CATEGORY_LETTERS)) {
    if (prefixes.some((prefix) => name.startsWith(prefix))) isWanted[letter.charCodeAt(0)] = 1;
  }
  const flips: number[] = [];
  let start = 0;
  for (let index = 0, length = 0; index < CATEGORY_RUNS.length; index++) {
    const code = CATEGORY_RUNS.charCodeAt(index);
    if (code <= NINE) {
      length = length * 10 + code - ZERO;
    } else {
      if (isWanted[code] !== flips.length % 2) flips.push(start);
      start += length || 1;
      length = 0;
    }
  }
  if (flips.length % 2) flips.push(start);
  return flips;
}
