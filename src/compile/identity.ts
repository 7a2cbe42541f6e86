import {
  ConstraintKind,
  ConstraintRecord,
  Namespace,
  PathNodeRecord,
  PathsRecord,
  ScopeRecord,
} from '../../assembly/layout/tables.js';
import type { IdentityConstraint, IdentityPath, NameTest } from '../model/components.js';
import type { NameTable } from './names.js';
import type { TableWriter } from './writer.js';

const KINDS = { unique: ConstraintKind.Unique, key: ConstraintKind.Key, keyref: ConstraintKind.KeyRef };

class TrieNode {
  readonly byName = new Map<number, TrieNode>();
  readonly byNamespace = new Map<number, TrieNode>();
  readonly outcomes = new Set<number>();
  readonly attributes: number[] = [];
  address = 0;

  get isEmpty(): boolean {
    return this.byName.size + this.byNamespace.size + this.outcomes.size + this.attributes.length === 0;
  }
}

/** Merges the selectors of an element into tries, and likewise the fields of each constraint. */
export class IdentityCompiler {
  private readonly addresses = new Map<IdentityConstraint, number>();

  constructor(
    private readonly writer: TableWriter,
    private readonly names: NameTable,
  ) {}

  scope(constraints: readonly IdentityConstraint[]): number {
    if (constraints.length === 0) return 0;
    const selectors = constraints.map(
      (constraint) => [this.write(constraint), constraint.selector.paths] as const,
    );
    const referenced = constraints.flatMap(({ referencedKey }) =>
      referencedKey ? this.addressOf(referencedKey) : [],
    );
    return this.writer.add(ScopeRecord, {
      selectors: this.paths(selectors),
      referenced: this.writer.list([...new Set(referenced)]),
    });
  }

  private addressOf(constraint: IdentityConstraint): number {
    let address = this.addresses.get(constraint);
    if (!address) {
      address = this.writer.reserve(ConstraintRecord);
      this.addresses.set(constraint, address);
    }
    return address;
  }

  private write(constraint: IdentityConstraint): number {
    const { kind, name, position, selector, fields, referencedKey } = constraint;
    const isOwnAttribute = (path: IdentityPath) =>
      path.attribute && !path.descendant && path.steps.length === 0;
    return this.writer.fill(this.addressOf(constraint), ConstraintRecord, {
      note: this.writer.note({
        kind,
        name,
        position,
        fields: fields.map(({ xpath }) => xpath),
        referencedKey: referencedKey?.name,
      }),
      kind: KINDS[kind],
      fieldCount: fields.length,
      fields: this.paths(fields.map(({ paths }, index) => [index, paths])),
      attributesOnly: Number(fields.every(({ paths }) => paths.every(isOwnAttribute))),
      mayOverlap: Number(selector.paths.length > 1),
      referencedKey: referencedKey ? this.addressOf(referencedKey) : 0,
    });
  }

  private paths(expressions: (readonly [outcome: number, paths: readonly IdentityPath[]])[]): number {
    const anchored = new TrieNode();
    const below = new TrieNode();
    for (const [outcome, paths] of expressions) {
      for (const { descendant, steps, attribute } of paths) {
        // `.//@a` is `@a | .//*/@a`, so that no path ends at the root of the second trie.
        const onSelf = !descendant || steps.length === 0;
        if (onSelf) this.insert(anchored, steps, attribute, outcome);
        if (descendant) this.insert(below, onSelf ? [{}] : steps, attribute, outcome);
      }
    }
    return this.writer.add(PathsRecord, {
      anchored: this.writeTrie(anchored),
      descendant: this.writeTrie(below),
    });
  }

  private insert(
    root: TrieNode,
    steps: readonly NameTest[],
    attribute: NameTest | undefined,
    outcome: number,
  ): void {
    let node = root;
    for (const step of steps) {
      const [name, namespace] = this.encode(step);
      const edges = name ? node.byName : node.byNamespace;
      const label = name || namespace;
      if (!edges.has(label)) edges.set(label, new TrieNode());
      node = edges.get(label)!;
    }
    if (attribute) node.attributes.push(...this.encode(attribute), outcome);
    else node.outcomes.add(outcome);
  }

  private encode({ namespace, localName }: NameTest): [name: number, namespace: number] {
    if (localName !== undefined)
      return [this.names.name({ namespace: namespace ?? '', localName }), Namespace.Any];
    return [0, namespace === undefined ? Namespace.Any : this.names.namespace(namespace)];
  }

  private writeTrie(root: TrieNode): number {
    if (root.isEmpty) return 0;
    const { writer } = this;
    const nodes = [root];
    for (const node of nodes) {
      for (const edges of [node.byName, node.byNamespace]) edges.forEach((child) => nodes.push(child));
    }
    const pairs = (edges: Map<number, TrieNode>) =>
      edges.size ? writer.pairs([...edges].map(([label, child]) => [label, child.address])) : 0;
    for (const node of nodes.reverse()) {
      node.address = writer.add(PathNodeRecord, {
        byName: pairs(node.byName),
        byNamespace: pairs(node.byNamespace),
        outcomes: writer.optionalList([...node.outcomes]),
        attributes: writer.optionalList(node.attributes),
      });
    }
    return root.address;
  }
}
