// Rewrites that keep the language and shrink the automaton. Afterwards every repeat can consume something,
// and a repeat whose body may be empty has a minimum of 0.
import { choiceOf, matchesEmpty, sequenceOf, type PatternNode } from './ast.js';
import { union } from './code-points.js';

const EMPTY = sequenceOf([]);
const isEmpty = (node: PatternNode) => node.kind === 'sequence' && node.items.length === 0;

export function simplify(node: PatternNode): PatternNode {
  switch (node.kind) {
    case 'set':
      return node;
    case 'sequence':
      return sequenceOf(node.items.map(simplify).filter((item) => !isEmpty(item)));
    case 'choice':
      return simplifyChoice(node.items.map(simplify));
    case 'repeat':
      return simplifyRepeat(simplify(node.body), node.min, node.max);
  }
}

/** `a|b|cd|` is `([ab]|cd)?`. */
function simplifyChoice(branches: PatternNode[]): PatternNode {
  if (branches.length > 0 && branches.every(isEmpty)) return EMPTY;
  const sets = branches.flatMap((branch) => (branch.kind === 'set' ? [branch.set] : []));
  const items = branches.filter((branch) => branch.kind !== 'set' && !isEmpty(branch));
  if (sets.length > 0 || items.length === 0) items.push({ kind: 'set', set: union([...new Set(sets)]) });
  return branches.some(isEmpty) ? simplifyRepeat(choiceOf(items), 0, 1) : choiceOf(items);
}

function simplifyRepeat(body: PatternNode, min: number, max: number): PatternNode {
  if (max === 0 || isEmpty(body)) return EMPTY;
  if (min === 1 && max === 1) return body;
  // `(a{2,3}){2,5}` is `a{4,15}`, but `(a{3}){1,2}` is not `a{3,6}`: the counts must leave no gap.
  if (body.kind === 'repeat' && (min === max || times(min + 1, body.min) <= times(min, body.max) + 1)) {
    return simplifyRepeat(body.body, times(min, body.min), times(max, body.max));
  }
  return { kind: 'repeat', body, min: matchesEmpty(body) ? 0 : min, max };
}

/** Zero times infinity is zero. */
const times = (a: number, b: number) => a && b && a * b;
