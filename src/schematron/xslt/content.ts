/** What a sequence constructor gives, and the things that can be made of it. */
import {
  atomize,
  Floating,
  isNode,
  NO_NODE,
  NodeKind,
  raise,
  stringOf,
  TreeBuilder,
  untyped,
  XPathError,
  type DynamicContext,
  type Item,
  type Sequence,
  type Tree,
} from '../../xpath/index.js';
import type { PrefixedName } from '../model.js';

/** A text node that is in no tree yet. Most never need to be. */
export class NewText {
  constructor(readonly text: string) {}
}

/** An element that is in no tree yet. A tree takes nodes in order, so its content is computed first. */
export class NewElement {
  constructor(
    readonly name: PrefixedName,
    readonly attributes: (readonly [PrefixedName, string])[],
    readonly content: Content,
  ) {}
}

export type Content = (Item | NewText | NewElement)[];

/** XSLT 2.0, section 5.7.2: adjacent text is joined as it is, and all else with the separator. */
export function toText(content: Readonly<Content>, separator: string, context: DynamicContext): string {
  let text = '';
  let afterText: boolean | undefined;
  for (const part of content) {
    const isText =
      part instanceof NewText || (typeof part === 'number' && context.tree.kind(part) === NodeKind.Text);
    if (afterText !== undefined && !(afterText && isText)) text += separator;
    if (part instanceof NewText) text += part.text;
    else text += part instanceof NewElement ? toMessage(part.content, context) : stringOf(part, context);
    afterText = isText;
  }
  context.spend(text.length >> 4);
  return text;
}

/** The string value that an element with this content would have. */
export function toMessage(content: Readonly<Content>, context: DynamicContext): string {
  return withAtomsAsText(content)
    .map((part) => toText([part], '', context))
    .join('');
}

/** XSLT 1.0 writes only the first item, and never with an exponent. */
export function firstAsText([first]: Sequence, context: DynamicContext): string {
  if (first === undefined) return '';
  return first instanceof Floating ? first.toPlainString() : stringOf(first, context);
}

/** In the content of a node, each run of atomic values is text, with spaces between them. */
export function withAtomsAsText(content: Readonly<Content>): (number | NewText | NewElement)[] {
  let afterAtom = false;
  return content.map((part) => {
    const isAtom = !(typeof part === 'number' || part instanceof NewText || part instanceof NewElement);
    const space = afterAtom ? ' ' : '';
    afterAtom = isAtom;
    return isAtom ? new NewText(space + String(part)) : part;
  });
}

/** For a value that is about to be atomised, and so needs no new nodes. */
export function toAtoms(content: Content, context: DynamicContext): Sequence {
  const items = content.map((part) =>
    part instanceof NewText || part instanceof NewElement ? untyped(toText([part], '', context)) : part,
  );
  return items.some(isNode) ? atomize(items, context) : items;
}

/** New nodes have no parent. */
export function toSequence(content: Content, { tree }: DynamicContext): Sequence {
  return content.map((part) => {
    if (part instanceof NewText)
      return tree.add(NodeKind.Text, undefined, NO_NODE, part.text, 0, part.text.length);
    return part instanceof NewElement ? addElement(part, new TreeBuilder(tree)) : part;
  });
}

/** The value of a variable that has content and no type. */
export function toDocument(content: Content, { tree }: DynamicContext): Sequence {
  const builder = new TreeBuilder(tree);
  builder.startDocument();
  addContent(content, builder);
  return [builder.end()];
}

function addElement({ name, attributes, content }: NewElement, builder: TreeBuilder): number {
  const nodeName = ({ prefix, namespace, localName }: PrefixedName) =>
    builder.tree.nameTable.nodeName(prefix, namespace, localName);
  builder.startElement(nodeName(name));
  builder.namespace(name.prefix, name.namespace);
  for (const [attributeName, value] of attributes) builder.attribute(nodeName(attributeName), value);
  addContent(content, builder);
  return builder.end();
}

function addContent(content: Content, builder: TreeBuilder): void {
  for (const part of withAtomsAsText(content)) {
    if (part instanceof NewText) builder.text(part.text);
    else if (part instanceof NewElement) addElement(part, builder);
    else addCopy(part, builder);
  }
}

function addCopy(original: number, builder: TreeBuilder): void {
  const { tree } = builder;
  walk(tree, original, {
    leave: () => builder.end(),
    enter(node, kind) {
      const name = tree.name(node)!;
      if (kind === NodeKind.Element) {
        builder.startElement(name);
        const declared =
          node === original ? tree.namespacesInScope(node) : (tree.declarations.get(node) ?? []);
        for (const [prefix, namespace] of declared) builder.namespace(prefix, namespace);
      } else if (kind === NodeKind.Attribute) {
        if (tree.kind(builder.open) !== NodeKind.Element || hasChildrenYet(builder)) {
          raise(new XPathError('XTDE0410', { key: 'phrase/schematron-late-attribute' }));
        }
        builder.attribute(name, tree.stringValue(node));
      } else if (kind === NodeKind.Comment) {
        builder.comment(tree.stringValue(node));
      } else if (kind === NodeKind.Instruction) {
        builder.instruction(name, tree.stringValue(node));
      } else if (kind === NodeKind.Text) {
        builder.text(tree.stringValue(node));
      }
    },
  });
}

function hasChildrenYet({ tree, open }: TreeBuilder): boolean {
  const last = tree.size - 1;
  return last !== open && !(tree.kind(last) === NodeKind.Attribute && tree.parents[last] === open);
}

/** Enters each node of a subtree, and leaves each element. It does not recurse, as documents may be deep. */
export function walk(
  tree: Tree,
  root: number,
  visitor: { enter(node: number, kind: NodeKind): void; leave(element: number): unknown },
): void {
  const open: number[] = [];
  for (let node = root, end = tree.ends[root]!; node < end; node++) {
    visitor.enter(node, tree.kind(node));
    if (tree.kind(node) === NodeKind.Element) open.push(node);
    while (open.length > 0 && tree.ends[open.at(-1)!] === node + 1) visitor.leave(open.pop()!);
  }
}
