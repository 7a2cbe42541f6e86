import { lexicalName, NO_NODE, NodeKind, type Tree } from '../../xpath/index.js';

export interface Location {
  /** As XPath's `path()` writes it: `/Q{urn:x}order[1]/@id`. */
  readonly exact: string;
  /** The elements around it and itself, as they are written: `/x:order`. */
  readonly path: string;
}

/** Says where nodes are. The children of a node are numbered once, however many of them are reported. */
export class Locator {
  private readonly locations = new Map<number, Location>();
  private readonly steps = new Map<number, string>();

  constructor(private readonly tree: Tree) {}

  locate(node: number): Location {
    const { tree, locations } = this;
    const unknown: number[] = [];
    let known = node;
    for (; !locations.has(known) && tree.parents[known] !== NO_NODE; known = tree.parents[known]!)
      unknown.push(known);
    let location = locations.get(known) ?? { exact: '', path: '' };
    for (const inner of unknown.reverse()) {
      if (!this.steps.has(inner)) this.numberChildren(tree.parents[inner]!);
      const name = tree.kind(inner) === NodeKind.Element ? `/${lexicalName(tree.name(inner)!)}` : '';
      location = { exact: `${location.exact}/${this.steps.get(inner)}`, path: location.path + name };
      locations.set(inner, location);
    }
    return location.exact ? location : { exact: '/', path: '/' };
  }

  private numberChildren(parent: number): void {
    const { tree } = this;
    const counts = new Map<string, number>();
    for (let child = parent + 1; child < tree.ends[parent]!; child = tree.ends[child]!) {
      const test = this.testOf(child);
      const count = (counts.get(test) ?? 0) + 1;
      counts.set(test, count);
      this.steps.set(child, tree.kind(child) === NodeKind.Attribute ? test : `${test}[${count}]`);
    }
  }

  private testOf(node: number): string {
    const { namespace, localName } = this.tree.name(node) ?? {};
    switch (this.tree.kind(node)) {
      case NodeKind.Element:
        return `Q{${namespace}}${localName}`;
      case NodeKind.Attribute:
        return namespace ? `@Q{${namespace}}${localName}` : `@${localName}`;
      case NodeKind.Instruction:
        return `processing-instruction("${localName}")`;
      case NodeKind.Comment:
        return 'comment()';
      default:
        return 'text()';
    }
  }
}
