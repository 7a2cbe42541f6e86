import type { CodePoints } from './code-points.js';

/** A pattern, with its escapes and character classes resolved. It matches whole values only. */
export type PatternNode = SetNode | SequenceNode | ChoiceNode | RepeatNode;

/** One character of a set. The set may be empty, and then nothing matches. */
export interface SetNode {
  readonly kind: 'set';
  readonly set: CodePoints;
}

/** With no items, the empty string. */
export interface SequenceNode {
  readonly kind: 'sequence';
  readonly items: readonly PatternNode[];
}

export interface ChoiceNode {
  readonly kind: 'choice';
  readonly items: readonly PatternNode[];
}

export interface RepeatNode {
  readonly kind: 'repeat';
  readonly body: PatternNode;
  readonly min: number;
  /** `Infinity` when unbounded. */
  readonly max: number;
}

export const sequenceOf = (items: PatternNode[]): PatternNode =>
  items.length === 1 ? items[0]! : { kind: 'sequence', items };

export const choiceOf = (items: PatternNode[]): PatternNode =>
  items.length === 1 ? items[0]! : { kind: 'choice', items };

export function matchesEmpty(node: PatternNode): boolean {
  switch (node.kind) {
    case 'set':
      return false;
    case 'sequence':
      return node.items.every(matchesEmpty);
    case 'choice':
      return node.items.some(matchesEmpty);
    case 'repeat':
      return node.min === 0 || matchesEmpty(node.body);
  }
}
