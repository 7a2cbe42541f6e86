import { toRanges, type CodePoints } from '../../compile/pattern/code-points.js';

/** No letter with a case lies above this. */
const LAST_CASED = 0x1e943;
/** Letters that map to another, although no letter maps to them: the Kelvin sign, the long s, and so on. */
const ONE_WAY = 'ıſµςϐϑϕϖϰϱϴϵẛẞ\u0345\u1fbe\u2126\u212a\u212bǅǈǋǲ';

function counterparts(character: string): string[] {
  return [character.toLowerCase(), character.toUpperCase()].filter((other) => [...other].length === 1);
}

export const areCaseVariants = (a: string, b: string): boolean =>
  a.toLowerCase() === b.toLowerCase() || a.toUpperCase() === b.toUpperCase();

/** The characters that the flag `i` lets stand for one of these. */
export function caseVariants(set: CodePoints): number[] {
  const variants = new Set<string>();
  for (const [first, last] of toRanges(set)) {
    for (let code = first; code <= Math.min(last, LAST_CASED); code++) {
      const character = String.fromCodePoint(code);
      const others = counterparts(character);
      if (others.every((other) => other === character)) continue;
      for (const other of others.flatMap(counterparts)) variants.add(other);
    }
  }
  for (const character of ONE_WAY) {
    if (counterparts(character).some((other) => variants.has(other))) variants.add(character);
  }
  return Array.from(variants, (character) => character.codePointAt(0)!);
}
