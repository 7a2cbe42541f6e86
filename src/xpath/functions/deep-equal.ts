// Functions and Operators, section 15.3.1.
import type { DynamicContext } from '../dynamic-context.js';
import { NodeKind } from '../tree/names.js';
import type { Tree } from '../tree/tree.js';
import { isSameValue } from '../values/compare.js';
import { isNode, type Item, type Sequence } from '../values/items.js';
import { atomize } from '../values/sequences.js';
import { clarkName } from '../../model/names.js';

export function areDeepEqual(a: Sequence, b: Sequence, context: DynamicContext): boolean {
  // Pairs that are still to be compared. Trees may be deeper than the stack.
  const pending: [Sequence, Sequence][] = [[a, b]];
  const isEqual = (left: Item, right: Item) => {
    if (!isNode(left) || !isNode(right)) return !isNode(left) && !isNode(right) && isSameValue(left, right);
    const { tree } = context;
    if (tree.kind(left) !== tree.kind(right) || nameOf(left, tree) !== nameOf(right, tree)) return false;
    if (tree.kind(left) === NodeKind.Element)
      pending.push([attributesOf(left, tree), attributesOf(right, tree)]);
    pending.push([contentOf(left, context), contentOf(right, context)]);
    return true;
  };
  for (let pair; (pair = pending.pop());) {
    const [left, right] = pair;
    context.spend(left.length + 1);
    if (left.length !== right.length || !left.every((item, index) => isEqual(item, right[index]!)))
      return false;
  }
  return true;
}

function nameOf(node: number, tree: Tree): string {
  const name = tree.name(node);
  return name ? clarkName(name) : '';
}

function attributesOf(element: number, tree: Tree): number[] {
  const attributes = Array.from(
    { length: tree.firstChild(element) - element - 1 },
    (_, index) => element + 1 + index,
  );
  return attributes.sort((a, b) => (nameOf(a, tree) < nameOf(b, tree) ? -1 : 1));
}

/** The typed value of a node with simple content, and otherwise its elements and text. */
function contentOf(node: number, context: DynamicContext): Sequence {
  const { tree, annotations } = context;
  const typeName = annotations?.typeName(node);
  if (tree.kind(node) > NodeKind.Element || (typeName && typeName !== 'anyType'))
    return atomize([node], context);
  const children: number[] = [];
  for (let child = tree.firstChild(node); child < tree.ends[node]!; child = tree.ends[child]!) {
    if (tree.kind(child) <= NodeKind.Text) children.push(child);
  }
  return children;
}
