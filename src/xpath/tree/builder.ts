import { NodeKind, type NodeName } from './names.js';
import { NO_NODE, type Tree } from './tree.js';

/**
 * Adds nodes to a tree in document order. A node that is added while nothing is open is a root.
 * Text is given as a span of a string, which the tree then holds on to.
 * Past the tree's limit on nodes, each method throws an `XPathError`.
 */
export class TreeBuilder {
  /** The innermost document or element that has not ended. */
  open = NO_NODE;

  constructor(readonly tree: Tree) {}

  startDocument(uri?: string): number {
    this.open = this.tree.add(NodeKind.Document, undefined, NO_NODE, '', 0, 0);
    if (uri !== undefined) this.tree.documentUris.set(this.open, uri);
    return this.open;
  }

  startElement(name: NodeName): number {
    this.open = this.tree.add(NodeKind.Element, name, this.open, '', 0, 0);
    return this.open;
  }

  /** Declares a prefix on the open element. */
  namespace(prefix: string, namespace: string): void {
    const declared = this.tree.declarations.get(this.open);
    if (declared) declared.push([prefix, namespace]);
    else this.tree.declarations.set(this.open, [[prefix, namespace]]);
  }

  /** Attributes come before the children of their element. */
  attribute(name: NodeName, source: string, start = 0, end = source.length): number {
    return this.tree.add(NodeKind.Attribute, name, this.open, source, start, end);
  }

  /** Adjacent pieces become one node. */
  text(source: string, start = 0, end = source.length): void {
    if (start === end) return;
    const { tree, open } = this;
    const last = tree.size - 1;
    if (open !== NO_NODE && tree.kind(last) === NodeKind.Text && tree.parents[last] === open) {
      tree.appendText(last, source.slice(start, end));
    } else {
      tree.add(NodeKind.Text, undefined, open, source, start, end);
    }
  }

  comment(source: string, start = 0, end = source.length): number {
    return this.tree.add(NodeKind.Comment, undefined, this.open, source, start, end);
  }

  instruction(target: NodeName, source: string, start = 0, end = source.length): number {
    return this.tree.add(NodeKind.Instruction, target, this.open, source, start, end);
  }

  /** Ends the open element or document, and returns it. */
  end(): number {
    const { tree, open } = this;
    tree.ends[open] = tree.size;
    this.open = tree.parents[open]!;
    return open;
  }
}
