// Most paths in rules are like `a/b/@c`: names of children, and perhaps of an attribute. Such a path is walked in
// one go, with no sequence between its steps.
import type { DynamicContext } from '../dynamic-context.js';
import { KIND_MASK, NodeKind } from '../tree/names.js';
import { NO_NODE, type Tree } from '../tree/tree.js';
import { EMPTY, type Item } from '../values/items.js';
import { indexFrom, nextChild, SMALL_SUBTREE } from './axes.js';
import { Code } from './code.js';
import { contextNode } from './convert.js';
import { ON_ITEM } from './dependencies.js';
import { remember } from './memo.js';
import { ANY_NODE, many, optional } from './sequence-types.js';

/** Looking at a node's ancestors costs about this much less than looking through its children. */
const UPWARD_ADVANTAGE = 4;
/** More nodes than a tree can have. Infinity would be boxed in each call. */
const ALL = 2 ** 30 - 1;

export function compileChildPath(labels: readonly number[]): Code {
  const traits = { childLabels: labels, neededLabels: labels, isOrdered: true };
  if (labels.length === 1 && (labels[0]! & KIND_MASK) === Number(NodeKind.Attribute)) {
    const label = labels[0]!;
    return new Code(optional(ANY_NODE), ON_ITEM, {
      ...traits,
      boolean: (item, context) => nextChild(label, contextNode(item, context), NO_NODE, context) !== NO_NODE,
      first(item, context) {
        const node = nextChild(label, contextNode(item, context), NO_NODE, context);
        return node === NO_NODE ? undefined : node;
      },
    });
  }
  // Only under a large element does a walk cost more than remembering it.
  const allInLarge = remember((item, context) => findInLarge(labels, item as number, ALL, context), ON_ITEM);
  const find = (item: Item | undefined, most: number, context: DynamicContext): readonly number[] => {
    const origin = contextNode(item, context);
    const { labelCounts, ends } = context.tree;
    for (let depth = labels.length - 1; depth >= 0; depth--)
      if (labelCounts[labels[depth]!] === 0) return EMPTY;
    if (ends[origin]! - origin <= SMALL_SUBTREE)
      return findDownward(labels, 0, origin, most, undefined, context) ?? EMPTY;
    return most === ALL ? allInLarge(origin, context) : findInLarge(labels, origin, most, context);
  };
  return new Code(many(ANY_NODE), ON_ITEM, {
    ...traits,
    sequence: (item, context) => find(item, ALL, context),
    first: (item, context) => find(item, 1, context)[0],
    boolean: (item, context) => find(item, 1, context).length > 0,
  });
}

/** At most `most` nodes, in document order. */
function findInLarge(
  labels: readonly number[],
  origin: number,
  most: number,
  context: DynamicContext,
): readonly number[] {
  const counts = labels.map((label) => context.tree.labelCounts[label]!);
  const isLastRare = counts.pop()! <= Math.max(...counts) * UPWARD_ADVANTAGE;
  if (isLastRare) return findUpward(labels, origin, most, context);
  return findDownward(labels, 0, origin, most, undefined, context) ?? EMPTY;
}

/** Adds to `found`, which is made when there is a first node. */
function findDownward(
  labels: readonly number[],
  depth: number,
  parent: number,
  most: number,
  found: number[] | undefined,
  context: DynamicContext,
): number[] | undefined {
  const label = labels[depth]!;
  for (let node = NO_NODE; (node = nextChild(label, parent, node, context)) !== NO_NODE;) {
    if (depth + 1 < labels.length) found = findDownward(labels, depth + 1, node, most, found, context);
    else if (found) found.push(node);
    else found = [node];
    if (found && found.length >= most) break;
  }
  return found;
}

/** Starts from the nodes that have the last name, which the tree's index lists. */
function findUpward(
  labels: readonly number[],
  origin: number,
  most: number,
  context: DynamicContext,
): number[] {
  const { tree } = context;
  const candidates = tree.nodesLabelled(labels.at(-1)!);
  const found: number[] = [];
  for (let index = indexFrom(candidates, origin); found.length < most; index++) {
    const node = candidates[index] ?? Infinity;
    if (node >= tree.ends[origin]!) break;
    context.spend(1);
    if (originOf(node, labels, tree) === origin) found.push(node);
  }
  return found;
}

/** The node from which the path leads to this one, if there is any. */
function originOf(node: number, labels: readonly number[], tree: Tree): number {
  for (let depth = labels.length - 1; depth >= 0; depth--) {
    if (node === NO_NODE || tree.labels[node] !== labels[depth]) return NO_NODE;
    node = tree.parents[node]!;
  }
  return node;
}
