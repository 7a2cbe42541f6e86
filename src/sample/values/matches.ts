/** Texts that may match all the patterns of a type. */
import { parsePattern, patternsToNfa, type PatternNode } from '../../compile/pattern/index.js';
import type { SimpleType } from '../../model/components.js';
import { Random } from '../random.js';
import { clamp, lengthRange, type Draw } from './draw.js';
import { findCommonPattern } from './intersection.js';
import { drawMatch } from './patterns.js';

/** Guided guesses read better, so they get this many attempts before patterns are intersected. */
const GUESSES = 16;
/** How many common patterns are kept for a type, each for another length. They make its values differ. */
const VARIANTS = 12;

export class PatternMatches {
  private readonly parsed = new Map<string, PatternNode>();
  private readonly common = new Map<SimpleType, PatternNode[]>();

  /** A match for each derivation step's patterns, each guided by the one before; then one for all steps at once. */
  *draw(type: SimpleType, natural: string, draw: Draw): Generator<string> {
    const steps = type.facets.pattern ?? [];
    let text = natural;
    for (const { value: sources } of draw.random.rotate(steps.filter(({ owner }) => !owner.builtIn))) {
      // Other types measure their length in other units, which the natural value has turned into characters.
      const asNatural = { min: text.length, max: text.length };
      const length = isText(type) ? lengthRange(type.facets) : draw.attempt % 3 ? lengthRange({}) : asNatural;
      text = drawMatch(this.parse(draw.random.pick(sources)), length, text, draw);
      yield text;
    }
    if (draw.attempt < GUESSES || steps.length < 2 || steps.every(({ owner }) => owner.builtIn)) return;
    const patterns = this.commonPatternsOf(type);
    if (patterns.length > 0) yield drawMatch(draw.random.pick(patterns), lengthRange({}), natural, draw);
  }

  private parse(source: string): PatternNode {
    if (!this.parsed.has(source)) this.parsed.set(source, parsePattern(source));
    return this.parsed.get(source)!;
  }

  private commonPatternsOf(type: SimpleType): PatternNode[] {
    if (!this.common.has(type)) this.common.set(type, findCommonPatterns(type));
    return this.common.get(type)!;
  }
}

function findCommonPatterns(type: SimpleType): PatternNode[] {
  const automata = type.facets.pattern!.map(({ value }) => patternsToNfa(value));
  const allowed = lengthRange(isText(type) ? type.facets : {});
  const patterns: PatternNode[] = [];
  for (let min = allowed.min; patterns.length < VARIANTS;) {
    const pattern = findCommonPattern(automata, { ...allowed, min }, new Random(patterns.length));
    if (!pattern) break;
    patterns.push(pattern);
    min = clamp(pattern.items.length + 1, allowed);
  }
  return patterns;
}

export function isText({ primitive }: SimpleType): boolean {
  return primitive === 'string' || primitive === 'anyURI';
}
