import { XML_NAMESPACE, type NamespaceContext } from '../../model/names.js';
import { exceed } from '../error.js';
import { KIND_BITS, KIND_MASK, labelOf, NodeKind, type NameTable, type NodeName } from './names.js';

export const NO_NODE = -1;
const FIRST_CAPACITY = 256;

/** The fields of a node's span. */
const enum Span {
  Source,
  Start,
  End,
  Size,
}

/**
 * Any number of documents, one after the other, as flat arrays in document order. A node is an index.
 *
 *     <a b="1"><c/>x</a>      node    0     1   2   3   4
 *                             kind    doc   a   @b  c   text
 *                             parent  -1    0   1   1   1
 *                             end     5     5   3   4   5
 *
 * So order is `<`, a subtree is the range up to `end`, and `end` is also the next sibling. The exception is
 * namespace nodes, which are added at the end when they are first asked for.
 * Adding a node may replace the arrays; the old ones stay right about the nodes that they have.
 */
export class Tree {
  size = 0;
  /** See `labelOf`. */
  labels = new Int32Array(FIRST_CAPACITY);
  parents = new Int32Array(FIRST_CAPACITY);
  ends = new Int32Array(FIRST_CAPACITY);
  /** How many nodes have each label. */
  readonly labelCounts: Int32Array;
  /** Pairs of a prefix and a namespace name, for the elements that declare any. */
  readonly declarations = new Map<number, [prefix: string, namespace: string][]>();
  /** By document node. */
  readonly documentUris = new Map<number, string>();

  /** The prefixes that are in scope around the roots, if the trees are parts of a document. */
  outerNamespaces: (() => NamespaceContext) | undefined = undefined;

  private readonly names: (NodeName | undefined)[] = [];
  // The text of a node is a span of a longer string, and is cut out only when it is read.
  private spans = new Int32Array(FIRST_CAPACITY * Span.Size);
  /** Each with the first node that uses it. */
  private readonly sources: { text: string; firstNode: number }[] = [];
  private readonly namespaceNodes = new Map<number, number[]>();
  /** The nodes below `indexedSize` by label, in document order. */
  private readonly index: (number[] | undefined)[];
  private indexedSize = 0;

  constructor(
    readonly nameTable: NameTable,
    private readonly maxNodes = Infinity,
  ) {
    this.labelCounts = new Int32Array(nameTable.size << KIND_BITS);
    this.index = new Array<undefined>(this.labelCounts.length).fill(undefined);
  }

  kind(node: number): NodeKind {
    return this.labels[node]! & KIND_MASK;
  }

  name(node: number): NodeName | undefined {
    return this.names[node];
  }

  root(node: number): number {
    const { parents } = this;
    while (parents[node] !== NO_NODE) node = parents[node]!;
    return node;
  }

  /** The first node after the attributes. It is a child if it lies before the end of `node`. */
  firstChild(node: number): number {
    const end = this.ends[node]!;
    let child = node + 1;
    while (child < end && this.kind(child) === NodeKind.Attribute) child++;
    return child;
  }

  stringValue(node: number): string {
    if (this.kind(node) > NodeKind.Element) return this.ownText(node);
    if (this.ends[node] === node + 2 && this.kind(node + 1) === NodeKind.Text) return this.ownText(node + 1);
    let text = '';
    for (let inner = node + 1, end = this.ends[node]!; inner < end; inner++) {
      if (this.kind(inner) === NodeKind.Text) text += this.ownText(inner);
    }
    return text;
  }

  /** The nodes of all documents that have a label, in order. Its name must have a number. */
  nodesLabelled(label: number): readonly number[] {
    const { labels, index, size } = this;
    for (let node = this.indexedSize; node < size; node++) {
      if (labels[node]! > KIND_MASK) (index[labels[node]!] ??= []).push(node);
    }
    this.indexedSize = size;
    return index[label] ?? [];
  }

  /** Prefix to namespace name. */
  namespacesInScope(element: number): Map<string, string> {
    const scope = new Map([['xml', XML_NAMESPACE]]);
    for (let node = element; node !== NO_NODE; node = this.parents[node]!) {
      for (const [prefix, namespace] of this.declarations.get(node) ?? []) {
        if (!scope.has(prefix)) scope.set(prefix, namespace);
      }
    }
    for (const [prefix, namespace] of this.outerNamespaces?.() ?? []) {
      if (!scope.has(prefix)) scope.set(prefix, namespace);
    }
    for (const [prefix, namespace] of scope) if (namespace === '') scope.delete(prefix);
    return scope;
  }

  namespaceNodesOf(element: number): readonly number[] {
    let nodes = this.namespaceNodes.get(element);
    if (nodes) return nodes;
    nodes = [...this.namespacesInScope(element)].map(([prefix, namespace]) => {
      const name = prefix ? this.nameTable.nodeName('', '', prefix) : undefined;
      return this.add(NodeKind.Namespace, name, element, namespace, 0, namespace.length);
    });
    this.namespaceNodes.set(element, nodes);
    return nodes;
  }

  /** Forgets the nodes from `size` on, and keeps the memory for the next document. */
  truncate(size: number): void {
    if (size >= this.size) return;
    const { labels, labelCounts, names, declarations, sources, index, indexedSize } = this;
    if (size === 0 && declarations.size > 0) declarations.clear();
    for (let node = this.size - 1; node >= size; node--) {
      const label = labels[node]!;
      labelCounts[label]!--;
      if (node < indexedSize) index[label]?.pop();
      names[node] = undefined;
      if (declarations.size > 0) declarations.delete(node);
    }
    while (sources.length > 0 && sources.at(-1)!.firstNode >= size) sources.pop();
    this.size = size;
    this.indexedSize = Math.min(this.indexedSize, size);
    if (this.documentUris.size > 0) forgetFrom(this.documentUris, size);
    for (const [element, nodes] of this.namespaceNodes) {
      if (nodes[0]! >= size) this.namespaceNodes.delete(element);
    }
  }

  /** For `TreeBuilder`. The node has no children until its end is moved. */
  add(kind: NodeKind, name: NodeName | undefined, parent: number, text: string, start: number, end: number) {
    const node = this.size;
    if (node >= this.maxNodes) exceed('limit-tree-nodes', this.maxNodes);
    if (node === this.labels.length) this.grow();
    const label = labelOf(kind, name ? name.number : 0);
    this.size++;
    this.labels[node] = label;
    this.labelCounts[label]!++;
    this.parents[node] = parent;
    this.ends[node] = node + 1;
    this.names[node] = name;
    if (kind > NodeKind.Element) this.setSpan(node, text, start, end);
    return node;
  }

  /** For `TreeBuilder`, on the last node. */
  appendText(node: number, text: string): void {
    const joined = this.ownText(node) + text;
    if (this.sources.at(-1)!.firstNode === node) this.sources.pop();
    this.setSpan(node, joined, 0, joined.length);
  }

  private setSpan(node: number, text: string, start: number, end: number): void {
    const { sources, spans } = this;
    const last = sources.at(-1);
    // An equal string takes the other's place. Otherwise the two would be compared in full for each node.
    if (last?.text === text) last.text = text;
    else sources.push({ text, firstNode: node });
    spans[node * Span.Size + Span.Source] = sources.length - 1;
    spans[node * Span.Size + Span.Start] = start;
    spans[node * Span.Size + Span.End] = end;
  }

  private ownText(node: number): string {
    const { spans } = this;
    const at = node * Span.Size;
    return this.sources[spans[at + Span.Source]!]!.text.slice(spans[at + Span.Start], spans[at + Span.End]);
  }

  private grow(): void {
    this.labels = doubled(this.labels);
    this.parents = doubled(this.parents);
    this.ends = doubled(this.ends);
    this.spans = doubled(this.spans);
  }
}

function doubled(array: Int32Array) {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

function forgetFrom(byNode: Map<number, unknown>, first: number): void {
  for (const node of byNode.keys()) if (node >= first) byNode.delete(node);
}
