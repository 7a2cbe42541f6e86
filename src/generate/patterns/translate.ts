/**
 * XSD patterns for other engines. Sets are spelt out, so they mean the same whatever Unicode an engine has.
 *
 *     [a-z-[b-y]]{2}$.      \A[az]{2}\$[^\x{A}\x{D}]\z
 */
import { choiceOf, sequenceOf, type PatternNode, type RepeatNode } from '../../compile/pattern/ast.js';
import {
  CODE_POINT_END,
  complement,
  subtract,
  toRanges,
  union,
  type CodePoints,
} from '../../compile/pattern/code-points.js';
import { parsePattern } from '../../compile/pattern/index.js';
import { simplify } from '../../compile/pattern/simplify.js';
import type { Dialect } from './dialects.js';

const SURROGATES: CodePoints = [0xd800, 0xe000];
const ASTRAL: CodePoints = [0x10000, CODE_POINT_END];
const MAX_COUNT = 2 ** 31 - 1;

/** An anchored expression for the same strings, unless it is too large for the engine. */
export function translatePattern(source: string, dialect: Dialect): string | undefined {
  const tree = simplify(parsePattern(source));
  if (sizeOf(tree, dialect) > (dialect.maxSize ?? MAX_COUNT)) return undefined;
  return dialect.start + print(rewrite(tree, dialect), dialect) + dialect.end;
}

function sizeOf(node: PatternNode, dialect: Dialect): number {
  if (node.kind === 'set') return dialect.countsRanges ? Math.max(node.set.length / 2, 1) : 1;
  if (node.kind !== 'repeat') return node.items.reduce((sum, item) => sum + sizeOf(item, dialect), 0);
  return sizeOf(node.body, dialect) * countOf(node);
}

const countOf = ({ min, max }: RepeatNode) => Math.max(max === Infinity ? min : max, 1);

function rewrite(node: PatternNode, dialect: Dialect): PatternNode {
  if (node.kind === 'set') return dialect.utf16 ? inUnits(node.set) : node;
  if (node.kind !== 'repeat') return { ...node, items: node.items.map((item) => rewrite(item, dialect)) };
  const repeat = { ...node, body: rewrite(node.body, dialect) };
  return dialect.maxRepeat ? split(repeat, Math.floor(dialect.maxRepeat / nestedCount(repeat.body))) : repeat;
}

function nestedCount(node: PatternNode): number {
  if (node.kind === 'set') return 1;
  if (node.kind === 'repeat') return countOf(node) * nestedCount(node.body);
  return node.items.reduce((most, item) => Math.max(most, nestedCount(item)), 1);
}

/** With a cap of 1000, `a{1200,2500}` is `a{1000}a{200,1000}a{0,500}`. */
function split(repeat: RepeatNode, cap: number): PatternNode {
  const parts: PatternNode[] = [];
  let rest = repeat;
  while (countOf(rest) > cap) {
    const min = Math.min(rest.min, cap);
    parts.push({ ...rest, min, max: cap });
    rest = { ...rest, min: rest.min - min, max: rest.max - cap };
  }
  return sequenceOf([...parts, rest]);
}

/** The set's basic plane, or a high surrogate and then a low one. */
function inUnits(set: CodePoints): PatternNode {
  const basic = subtract(set, union([SURROGATES, ASTRAL]));
  const lowsByHigh = new Map<number, number[]>();
  for (const [first, last] of toRanges(subtract(set, [0, 0x10000]))) {
    for (let start = first; start <= last; start = (start | 0x3ff) + 1) {
      const high = 0xd7c0 + (start >> 10);
      const end = Math.min(last, start | 0x3ff);
      lowsByHigh.set(high, [
        ...(lowsByHigh.get(high) ?? []),
        0xdc00 + (start & 0x3ff),
        0xdc01 + (end & 0x3ff),
      ]);
    }
  }
  const pairs = new Map<string, { highs: CodePoints[]; lows: CodePoints }>();
  for (const [high, lows] of lowsByHigh) {
    if (!pairs.has(lows.join())) pairs.set(lows.join(), { highs: [], lows });
    pairs.get(lows.join())!.highs.push([high, high + 1]);
  }
  const one = (set: CodePoints): PatternNode => ({ kind: 'set', set });
  const branches = [...pairs.values()].map(({ highs, lows }) => sequenceOf([one(union(highs)), one(lows)]));
  return choiceOf(basic.length > 0 || branches.length === 0 ? [one(basic), ...branches] : branches);
}

function print(node: PatternNode, dialect: Dialect): string {
  if (node.kind === 'set') return printSet(node.set, dialect);
  if (node.kind === 'repeat') {
    const { body, min, max } = node;
    const isAtom = body.kind === 'set' || body.kind === 'choice';
    return (isAtom ? print(body, dialect) : `(?:${print(body, dialect)})`) + quantifier(min, max);
  }
  const items = node.items.map((item) => print(item, dialect));
  return node.kind === 'choice' ? `(?:${items.join('|')})` : items.join('');
}

function quantifier(min: number, max: number): string {
  if (max === Infinity) return ['*', '+'][min] ?? `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 ? '?' : `{${min},${max}}`;
}

function printSet(whole: CodePoints, dialect: Dialect): string {
  const scalars = (set: CodePoints) => (dialect.utf16 ? set : subtract(set, SURROGATES));
  const isNegated = whole[0] === 0 && whole.at(-1) === CODE_POINT_END;
  const ranges = toRanges(scalars(isNegated ? complement(whole) : whole));
  if (ranges.length === 0) return isNegated ? '[\\s\\S]' : '[^\\s\\S]';
  const character = (codePoint: number, special: RegExp) => {
    const text = String.fromCodePoint(codePoint);
    return codePoint < 0x20 || codePoint > 0x7e || special.test(text) ? dialect.escape(codePoint) : text;
  };
  const [first, last] = ranges[0]!;
  if (!isNegated && ranges.length === 1 && first === last) {
    return character(first, /`/).replace(/^[$()*+.?[\\\]^{|}]$/, '\\$&');
  }
  // Some engines read `&&`, `~~` and `||` in a class as operators.
  const inClass = (codePoint: number) => character(codePoint, /[-[\\\]^&~|`]/);
  const body = ranges.map(([from, to]) => (from === to ? inClass(from) : `${inClass(from)}-${inClass(to)}`));
  return `[${isNegated ? '^' : ''}${body.join('')}]`;
}
