// The pattern facet's language: text ─ parse ─▶ tree ─ simplify ─▶ tree ─ automaton ─▶ tables for the core.
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { Limits } from '../../xml/limits.js';
import { choiceOf, type PatternNode } from './ast.js';
import { buildAutomaton } from './automaton.js';
import { parse } from './parse.js';
import { MAX_CLASSES, type PatternProgram } from './program.js';
import { PatternError, PatternReader, tooLarge } from './reader.js';
import { printRegExp } from './regexp.js';
import { simplify } from './simplify.js';
import { measure } from './size.js';

export type { PatternNode } from './ast.js';
export { toRanges, type CodePoints } from './code-points.js';
export type { PatternProgram } from './program.js';

/**
 * What is wrong with a pattern, if anything. The other functions here need patterns that passed, or whose
 * fault is `load-invalid-pattern/stray-hyphen`: those have one meaning, so a lax load may go on with them.
 */
export function checkPattern(source: string, limits: Limits): MessageDraft | undefined {
  return checkPatterns([source], limits);
}

/** Checks the patterns of one derivation step, which share one automaton and so one limit. */
export function checkPatterns(alternatives: readonly string[], limits: Limits): MessageDraft | undefined {
  const limit = limits.maxAutomatonSize;
  const pattern = alternatives.join('|');
  const reader = new PatternReader(pattern, limit);
  try {
    // Joined, `(a` and `b)` would pass.
    if (alternatives.length > 1) for (const source of alternatives) parse(new PatternReader(source, limit));
    const { states, setWords, hasTooManyClasses } = measure(simplify(parse(reader)));
    if (states > limit || setWords > limit) return tooLarge(pattern, limit);
    if (hasTooManyClasses) {
      return { key: 'limit-automaton-size/pattern-classes', params: { pattern, limit: MAX_CLASSES } };
    }
  } catch (error) {
    if (error instanceof PatternError) return error.draft;
    throw error;
  }
  if (reader.strayHyphen === undefined) return undefined;
  return reader.describe('load-invalid-pattern/stray-hyphen', reader.strayHyphen);
}

export function parsePattern(source: string): PatternNode {
  return parse(new PatternReader(source));
}

/** The same language as an anchored `RegExp`. That may backtrack, so validation never uses it. */
export function patternToRegExp(source: string): RegExp {
  return new RegExp(`^${printRegExp(parsePattern(source))}$`, 'u');
}

/** One automaton that accepts what any of the patterns accepts. */
export function compilePatterns(alternatives: readonly string[]): PatternProgram {
  return buildAutomaton(simplify(choiceOf(alternatives.map(parsePattern))));
}
