import type { DynamicContext } from '../dynamic-context.js';
import type { Axis, NodeTest } from '../syntax/ast.js';
import { KIND_MASK, labelOf, NodeKind } from '../tree/names.js';
import { NO_NODE, type Tree } from '../tree/tree.js';
import type { Scope } from './scope.js';
import { passesTest } from './sequence-types.js';

/**
 * Gives the node after `previous` on an axis from `origin`, or `NO_NODE`. `previous` starts as `NO_NODE`.
 * It keeps no state, so walking an axis allocates nothing.
 */
export type Cursor = (origin: number, previous: number, context: DynamicContext) => number;

type Move = (origin: number, previous: number, tree: Tree) => number;

/** Below this many nodes, scanning a subtree is faster than searching the index. */
export const SMALL_SUBTREE = 256;

const isInTree = (node: number, tree: Tree) =>
  tree.kind(node) !== NodeKind.Attribute && tree.kind(node) !== NodeKind.Namespace;

function firstInTree(from: number, end: number, tree: Tree): number {
  while (from < end && tree.kind(from) === NodeKind.Attribute) from++;
  return from < end ? from : NO_NODE;
}

/** Namespace nodes lie outside their document, so their element stands in for them. */
const placeOf = (node: number, tree: Tree) =>
  tree.kind(node) === NodeKind.Namespace ? tree.parents[node]! : node;

const MOVES: Record<Axis, Move> = {
  self: (origin, previous) => (previous === NO_NODE ? origin : NO_NODE),
  parent: (origin, previous, tree) => (previous === NO_NODE ? tree.parents[origin]! : NO_NODE),
  ancestor: (origin, previous, tree) => tree.parents[previous === NO_NODE ? origin : previous]!,
  'ancestor-or-self': (origin, previous, tree) => (previous === NO_NODE ? origin : tree.parents[previous]!),
  child: (origin, previous, tree) =>
    firstInTree(previous === NO_NODE ? origin + 1 : tree.ends[previous]!, tree.ends[origin]!, tree),
  descendant: (origin, previous, tree) =>
    firstInTree(Math.max(origin, previous) + 1, tree.ends[origin]!, tree),
  'descendant-or-self': (origin, previous, tree) =>
    previous === NO_NODE ? origin : firstInTree(previous + 1, tree.ends[origin]!, tree),
  attribute(origin, previous, tree) {
    const next = Math.max(origin, previous) + 1;
    return next < tree.ends[origin]! && tree.kind(next) === NodeKind.Attribute ? next : NO_NODE;
  },
  namespace(origin, previous, tree) {
    if (tree.kind(origin) !== NodeKind.Element) return NO_NODE;
    const nodes = tree.namespaceNodesOf(origin);
    return previous === NO_NODE ? nodes[0]! : previous === nodes.at(-1) ? NO_NODE : previous + 1;
  },
  'following-sibling'(origin, previous, tree) {
    const parent = tree.parents[origin]!;
    if (parent === NO_NODE || !isInTree(origin, tree)) return NO_NODE;
    return firstInTree(tree.ends[Math.max(origin, previous)]!, tree.ends[parent]!, tree);
  },
  'preceding-sibling'(origin, previous, tree) {
    const parent = tree.parents[origin]!;
    if (parent === NO_NODE || !isInTree(origin, tree)) return NO_NODE;
    let node = (previous === NO_NODE ? origin : previous) - 1;
    if (node === parent) return NO_NODE;
    while (tree.parents[node] !== parent) node = tree.parents[node]!;
    return isInTree(node, tree) ? node : NO_NODE;
  },
  following(origin, previous, tree) {
    const place = placeOf(origin, tree);
    const from = previous !== NO_NODE ? previous + 1 : place === origin ? tree.ends[origin]! : place + 1;
    const node = firstInTree(from, tree.size, tree);
    // What lies past the end of the tree is a root, a namespace node, or the child of a later root.
    return node !== NO_NODE && tree.parents[node] !== NO_NODE && isInTree(node, tree) ? node : NO_NODE;
  },
  preceding(origin, previous, tree) {
    const place = placeOf(origin, tree);
    for (let node = previous === NO_NODE ? place : previous; tree.parents[node] !== NO_NODE;) {
      node--;
      if (tree.ends[node]! <= place && isInTree(node, tree)) return node;
    }
    return NO_NODE;
  },
};

/** The label of all the nodes that pass a test, and of no others, if there is one. */
export function labelFor(
  { nodeKind, namespace, localName, typeName }: NodeTest,
  scope: Scope,
): number | undefined {
  if (!scope.optimizes || nodeKind === undefined || typeName !== undefined) return undefined;
  if (namespace === undefined || localName === undefined) return undefined;
  return labelOf(nodeKind, scope.names.intern({ namespace, localName }));
}

export function cursorFor(axis: Axis, test: NodeTest, label: number | undefined): Cursor {
  if (label !== undefined && isNamedChild(axis, test)) {
    return (origin, previous, context) => nextChild(label, origin, previous, context);
  }
  if (label !== undefined && test.nodeKind === NodeKind.Element && axis === 'descendant') {
    return namedDescendants(label);
  }
  const move = MOVES[axis];
  return (origin, node, context) => {
    const { tree } = context;
    do {
      context.spend(1);
      node = move(origin, node, tree);
    } while (node !== NO_NODE && !(label ? tree.labels[node] === label : passesTest(node, test, context)));
    return node;
  };
}

export const isNamedChild = (axis: Axis, { nodeKind }: NodeTest): boolean =>
  axis === 'child' ? nodeKind === NodeKind.Element : axis === 'attribute' && nodeKind === NodeKind.Attribute;

/** As a `Cursor`, for the child elements or the attribute with a label. */
export function nextChild(label: number, origin: number, previous: number, context: DynamicContext): number {
  const { labels, ends, labelCounts } = context.tree;
  const end = ends[origin]!;
  let node = previous === NO_NODE ? origin + 1 : ends[previous]!;
  if ((label & KIND_MASK) === Number(NodeKind.Attribute)) {
    for (; node < end && (labels[node]! & KIND_MASK) === Number(NodeKind.Attribute); node++) {
      if (labels[node] === label) return node;
    }
    return NO_NODE;
  }
  if (end - origin > SMALL_SUBTREE * (labelCounts[label]! + 1))
    return nextRareChild(label, origin, previous, context);
  let steps = 1;
  for (; node < end && labels[node] !== label; node = ends[node]!) steps++;
  context.spend(steps);
  return node < end ? node : NO_NODE;
}

/** For a rare name under a large element, such as the header of a long invoice. */
function nextRareChild(label: number, origin: number, node: number, context: DynamicContext): number {
  do node = nextDescendant(label, origin, node, context);
  while (node !== NO_NODE && context.tree.parents[node] !== origin);
  return node;
}

/** The elements or attributes with a label that lie in the range of the origin. */
export function namedDescendants(label: number): Cursor {
  return (origin, previous, context) => nextDescendant(label, origin, previous, context);
}

function nextDescendant(label: number, origin: number, previous: number, context: DynamicContext): number {
  const { tree } = context;
  const { labels } = tree;
  const end = tree.ends[origin]!;
  let node = Math.max(origin, previous) + 1;
  context.spend(8);
  if (tree.labelCounts[label] === 0) return NO_NODE;
  if (end - node < SMALL_SUBTREE) {
    while (node < end && labels[node] !== label) node++;
  } else {
    const nodes = tree.nodesLabelled(label);
    node = nodes[indexFrom(nodes, node)] ?? end;
  }
  return node < end ? node : NO_NODE;
}

/** Where the first node from `least` on stands among nodes in document order. */
export function indexFrom(nodes: readonly number[], least: number): number {
  let low = 0;
  for (let high = nodes.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (nodes[middle]! < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
