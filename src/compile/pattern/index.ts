// The pattern facet's language: text ─ parse ─▶ tree ─ simplify ─▶ tree ─ automaton ─▶ tables for the core.
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { Limits } from '../../xml/limits.js';
import { choiceOf, type PatternNode } from './ast.js';
import { buildAutomaton, buildNfa, type Nfa } from './automaton.js';
import { parse } from './parse.js';
import { MAX_CLASSES, type PatternProgram } from './program.js';
import { PatternError, PatternReader, tooLarge } from './reader.js';
import { printRegExp } from './regexp.js';
import { simplify } from './simplify.js';
import { measure } from './size.js';

export type { PatternNode, SequenceNode } from './ast.js';
export { nextConsumers, type Nfa } from './automaton.js';
export { fromRanges, intersect, toRanges, type CodePoints } from './code-points.js';
export type { PatternProgram } from './program.js';

/** What is wrong with a pattern, if anything. The other functions here need a pattern with at most a harmless fault. */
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
  return reader.harmlessFault;
}

/** The pattern still has one clear meaning, so a lax load may go on with it. */
export function isHarmless({ key }: MessageDraft): boolean {
  return key === 'load-invalid-pattern/stray-hyphen' || key === 'load-invalid-pattern/needless-escape';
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

/** Likewise, but over sets of code points, for those who search the language and do not match against it. */
export function patternsToNfa(alternatives: readonly string[]): Nfa {
  return buildNfa(simplify(choiceOf(alternatives.map(parsePattern))));
}
