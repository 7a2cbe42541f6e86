import type { DynamicContext } from '../dynamic-context.js';
import { fail } from '../error.js';
import { NodeKind } from '../tree/names.js';
import { Decimal } from './decimal.js';
import { Floating } from './floating.js';
import { EMPTY, isNode, Textual, typeOf, untyped, type Atomic, type Item, type Sequence } from './items.js';

/** What `fn:string` gives. */
export function stringOf(item: Item, context: DynamicContext): string {
  if (!isNode(item)) return typeof item === 'string' ? item : item.toString();
  const { tree } = context;
  const text = tree.stringValue(item);
  context.spend(tree.ends[item]! - item + (text.length >> 6));
  return text;
}

/** The typed value of a node that has no annotation. */
export function untypedValue(node: number, context: DynamicContext): Atomic {
  const text = stringOf(node, context);
  return context.tree.kind(node) >= NodeKind.Comment ? text : untyped(text);
}

/** Whether the item is compared as its string value with a string or an untyped value. */
export const isTextItem = (item: Item, context: DynamicContext): boolean =>
  isNode(item) ? !context.annotations : typeof item === 'string' || item instanceof Textual;

export function atomize(items: Sequence, context: DynamicContext): readonly Atomic[] {
  if (items.length === 0) return EMPTY;
  const only = items.length === 1 && isNode(items[0]) ? context.annotations?.typedValue(items[0]) : undefined;
  if (only && only.length <= 1) return only;
  const values: Atomic[] = [];
  for (const item of items) {
    if (!isNode(item)) {
      values.push(item);
      continue;
    }
    const typed = context.annotations?.typedValue(item);
    if (typed) for (const value of typed) values.push(value);
    else values.push(untypedValue(item, context));
  }
  context.spend(values.length);
  return values;
}

/** The effective boolean value of one item, or of none. */
export function isTruthy(item: Item | undefined): boolean {
  if (typeof item !== 'object') return isNode(item) || Boolean(item);
  if (item instanceof Textual) return item.text !== '';
  if (item instanceof Decimal) return item.sign !== 0;
  if (item instanceof Floating) return Boolean(item.value);
  fail('FORG0006', 'no-boolean-value', { type: String(item.type) });
}

export function effectiveBooleanValue(items: Sequence): boolean {
  const first = items[0];
  if (items.length <= 1 || isNode(first)) return isTruthy(first);
  fail('FORG0006', 'no-boolean-value', { type: `${String(typeOf(first!))}+` });
}

/** In document order, without duplicates. */
export function inDocumentOrder(nodes: readonly number[]): readonly number[] {
  let index = 1;
  while (index < nodes.length && nodes[index - 1]! < nodes[index]!) index++;
  if (index >= nodes.length) return nodes;
  const sorted: number[] = [];
  for (const node of Int32Array.from(nodes).sort()) if (node !== sorted.at(-1)) sorted.push(node);
  return sorted;
}
