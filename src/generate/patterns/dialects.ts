/** How each engine writes a regular expression. None needs a flag, but for JavaScript's `u`. */
import { hex } from '../print/syntax.js';

/** How a language writes regular expressions. */
export interface Dialect {
  start: string;
  end: string;
  escape(codePoint: number): string;
  /** It matches UTF-16 units, so a character beyond the basic plane is two. */
  utf16?: boolean;
  /** The greatest count of a repeat, multiplied by those of the repeats within it. */
  maxRepeat?: number;
  /** The most that it compiles: the sets, or with `countsRanges` their ranges, when repeats are unrolled. */
  maxSize?: number;
  countsRanges?: boolean;
}

const braced = (codePoint: number) => `\\x{${hex(codePoint)}}`;
const fixedWidth = (codePoint: number) =>
  codePoint > 0xffff ? `\\U${hex(codePoint, 8)}` : `\\u${hex(codePoint, 4)}`;

/** The dialects of the built-in languages. */
export const dialects = {
  javascript: { start: '^', end: '$', escape: (codePoint) => `\\u{${hex(codePoint)}}` },
  re2: { start: '\\A', end: '\\z', escape: braced, maxRepeat: 1000, maxSize: 1_000_000 },
  java: { start: '\\A', end: '\\z', escape: braced },
  dotnet: { start: '\\A', end: '\\z', escape: fixedWidth, utf16: true },
  python: { start: '\\A', end: '\\Z', escape: fixedWidth },
  /** Compile it with a `size_limit` of 1 GiB. */
  rust: { start: '\\A', end: '\\z', escape: braced, maxSize: 4_000_000, countsRanges: true },
} satisfies Record<string, Dialect>;
