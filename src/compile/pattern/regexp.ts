import type { PatternNode } from './ast.js';
import { CODE_POINT_END, complement, toRanges, type CodePoints } from './code-points.js';

/** Source for a JavaScript expression with the `u` flag. Sets are spelt out, whatever Unicode the engine has. */
export function printRegExp(node: PatternNode): string {
  switch (node.kind) {
    case 'set':
      return printSet(node.set);
    case 'sequence':
      return node.items.map(printRegExp).join('');
    case 'choice':
      return `(?:${node.items.map(printRegExp).join('|')})`;
    case 'repeat': {
      const body = printRegExp(node.body);
      const isAtom = node.body.kind === 'set' || node.body.kind === 'choice';
      return (isAtom ? body : `(?:${body})`) + printQuantifier(node.min, node.max);
    }
  }
}

function printQuantifier(min: number, max: number): string {
  if (max === Infinity) return ['*', '+'][min] ?? `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 ? '?' : `{${min},${max}}`;
}

function printSet(set: CodePoints): string {
  if (set.length === 2 && set[1] === set[0]! + 1) return printCharacter(set[0]!, /[$()*+./?[\\\]^{|}]/);
  const isNegated = set[0] === 0 && set.at(-1) === CODE_POINT_END;
  const print = (codePoint: number) => printCharacter(codePoint, /[-[\\\]^]/);
  const ranges = toRanges(isNegated ? complement(set) : set).map(([first, last]) =>
    first === last ? print(first) : `${print(first)}-${print(last)}`,
  );
  return `[${isNegated ? '^' : ''}${ranges.join('')}]`;
}

function printCharacter(codePoint: number, special: RegExp): string {
  if (codePoint < 0x20 || codePoint > 0x7e) return `\\u{${codePoint.toString(16)}}`;
  return String.fromCharCode(codePoint).replace(special, '\\$&');
}
