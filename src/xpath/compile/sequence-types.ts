import type { DynamicContext } from '../dynamic-context.js';
import type { ItemType, NodeTest, SequenceType } from '../syntax/ast.js';
import { NodeKind } from '../tree/names.js';
import { isNode, typeOf, type Item, type Sequence } from '../values/items.js';
import { ANY_ATOMIC, atomicType, BOOLEAN, isSubtype, NUMERIC, type AtomicType } from '../values/types.js';

export const ANY_ITEM: ItemType = { kind: 'item' };
export const ANY_NODE: ItemType = { kind: 'node', test: {} };

const itemType = (type: ItemType | AtomicType): ItemType =>
  'kind' in type ? type : { kind: 'atomic', type };

export const one = (type: ItemType | AtomicType): SequenceType => ({ item: itemType(type), min: 1, max: 1 });
export const optional = (type: ItemType | AtomicType): SequenceType => ({
  item: itemType(type),
  min: 0,
  max: 1,
});
export const many = (type: ItemType | AtomicType): SequenceType => ({
  item: itemType(type),
  min: 0,
  max: Infinity,
});

export const ONE_BOOLEAN = one(BOOLEAN);
export const ANYTHING = many(ANY_ITEM);
export const NODES = many(ANY_NODE);

export const isAtomicOf = ({ item }: SequenceType, type: AtomicType): boolean =>
  item.kind === 'atomic' && isSubtype(item.type, type);

/** A predicate whose value may be a number tests the position. */
export const mayBeNumeric = ({ item }: SequenceType): boolean =>
  item.kind === 'item' ||
  (item.kind === 'atomic' && (item.type === ANY_ATOMIC || isSubtype(item.type, NUMERIC)));

/** A type of all the items of any of these sequences. */
export function commonItemType(types: readonly SequenceType[]): ItemType {
  const items = types.filter(({ max }) => max > 0).map(({ item }) => item);
  if (items.every(({ kind }) => kind === 'node')) return ANY_NODE;
  let common: AtomicType | undefined;
  for (const item of items) {
    if (item.kind !== 'atomic') return ANY_ITEM;
    common ??= item.type;
    while (!item.type.derivesFrom(common)) common = common.base!;
  }
  return itemType(common!);
}

function hasType(
  node: number,
  { typeName, allowsNil }: NodeTest,
  { annotations, tree }: DynamicContext,
): boolean {
  if (!allowsNil && annotations?.isNilled(node)) return false;
  const actual =
    annotations?.typeName(node) ?? (tree.kind(node) === NodeKind.Element ? 'untyped' : 'untypedAtomic');
  if (typeName === 'anyType' || typeName === actual) return true;
  if (typeName === 'anySimpleType') return actual !== 'untyped' && actual !== 'anyType';
  const expected = atomicType(typeName!);
  return expected !== undefined && (atomicType(actual)?.derivesFrom(expected) ?? false);
}

function hasDocumentElement(document: number, test: NodeTest, context: DynamicContext): boolean {
  const { tree } = context;
  for (let child = document + 1; child < tree.ends[document]!; child = tree.ends[child]!) {
    if (tree.kind(child) === NodeKind.Element) return passesTest(child, test, context);
  }
  return false;
}

export function passesTest(node: number, test: NodeTest, context: DynamicContext): boolean {
  const { tree } = context;
  if (test.nodeKind !== undefined && tree.kind(node) !== test.nodeKind) return false;
  if (test.localName !== undefined && tree.name(node)?.localName !== test.localName) return false;
  if (test.namespace !== undefined && tree.name(node)?.namespace !== test.namespace) return false;
  if (test.documentElement) return hasDocumentElement(node, test.documentElement, context);
  return test.typeName === undefined || hasType(node, test, context);
}

export function matchesItemType(item: Item, type: ItemType, context: DynamicContext): boolean {
  if (type.kind === 'item') return true;
  if (isNode(item)) return type.kind === 'node' && passesTest(item, type.test, context);
  return type.kind === 'atomic' && isSubtype(typeOf(item), type.type);
}

export function matchesType(items: Sequence, type: SequenceType, context: DynamicContext): boolean {
  if (items.length < type.min || items.length > type.max) return false;
  context.spend(items.length);
  return items.every((item) => matchesItemType(item, type.item, context));
}

const KIND_NAMES = [
  'document-node',
  'element',
  'attribute',
  'text',
  'comment',
  'processing-instruction',
  'namespace-node',
];

export function describeType({ item, min, max }: SequenceType): string {
  if (max === 0) return 'empty-sequence()';
  const occurrence = max === 1 ? (min === 0 ? '?' : '') : min === 0 ? '*' : '+';
  if (item.kind !== 'node') return (item.kind === 'item' ? 'item()' : String(item.type)) + occurrence;
  const { nodeKind, localName = '' } = item.test;
  return `${nodeKind === undefined ? 'node' : KIND_NAMES[nodeKind]}(${localName})${occurrence}`;
}

export const describeItem = (item: Item, { tree }: DynamicContext): string =>
  isNode(item) ? `${KIND_NAMES[tree.kind(item)]}()` : String(typeOf(item));
