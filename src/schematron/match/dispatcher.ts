/**
 * Finds the rules that fire on each node of a document.
 *
 * Which contexts can match a node is mostly settled by its name and those of its ancestors. So that is worked out
 * once for each path of names, and kept for later documents. In an invoice of a thousand lines, each node then
 * costs one step in a trie, and only the predicates that read values are evaluated.
 */
import { NO_NODE, NodeKind, XPathError, type NodeName } from '../../xpath/index.js';
import { KIND_MASK } from '../../xpath/tree/names.js';
import type { Evaluation } from '../evaluation.js';
import type { PathPattern } from './path-pattern.js';

/** Documents choose their names, so there is an end to the paths that are kept. */
const MAX_PATHS = 50_000;

export interface Matchable {
  readonly paths: readonly PathPattern[];
}

export interface Listener<Rule> {
  /** Returns whether to go on. */
  fire(rule: Rule, node: number): boolean;
  /** The context could not be matched, for a reason that is not this node's fault. */
  fail(rule: Rule, node: number, error: XPathError): void;
}

interface Candidate<Rule> {
  readonly order: number;
  /** Of the rules of one pattern, only the first that matches fires. */
  readonly pattern: number;
  readonly rule: Rule;
  readonly path: PathPattern;
}

/** All the nodes that have the same kind and name, below ancestors that have the same names. */
class NamePath<Rule> {
  /** By kind, and then by name. */
  readonly children: (Map<NodeName | undefined, NamePath<Rule>> | undefined)[] = [];
  /** That of the node which came next the last time. Records repeat, so it usually comes next again. */
  successor: NamePath<Rule> | undefined = undefined;

  constructor(
    readonly parent: NamePath<Rule> | undefined = undefined,
    readonly kind = NodeKind.Document,
    readonly name: NodeName | undefined = undefined,
    readonly candidates: readonly Candidate<Rule>[] = [],
  ) {}
}

export class Dispatcher<Rule extends Matchable> {
  private readonly byLocalName = new Map<string | undefined, Candidate<Rule>[]>();
  /** A bit for each kind of node that needs a visit. */
  private readonly kinds: number;
  private top = new NamePath<Rule>();
  private pathCount = 0;

  /** Without `optimize`, each node is matched from scratch, so that tests can compare. */
  constructor(
    patterns: readonly (readonly Rule[])[],
    private readonly optimize: boolean,
  ) {
    const candidates = patterns.flatMap((rules, pattern) =>
      rules.flatMap((rule) => rule.paths.map((path) => ({ pattern, rule, path }))),
    );
    this.kinds = (1 << NodeKind.Document) | (1 << NodeKind.Element);
    for (const [order, { pattern, rule, path }] of candidates.entries()) {
      const { kinds, test } = path.steps[0]!;
      this.kinds |= kinds;
      if (!this.byLocalName.has(test.localName)) this.byLocalName.set(test.localName, []);
      this.byLocalName.get(test.localName)!.push({ order, pattern, rule, path });
    }
  }

  /** Goes through a document in order. Returns false if the listener stopped it. */
  run(root: number, evaluation: Evaluation, listener: Listener<Rule>): boolean {
    const { tree } = evaluation;
    const { parents, ends, labels } = tree;
    const { kinds } = this;
    if (this.pathCount >= MAX_PATHS) this.forgetPaths();
    let path = this.top;
    let previous = NO_NODE;
    for (let node = root, end = ends[root]!; node < end; node++) {
      const kind: NodeKind = labels[node]! & KIND_MASK;
      if (!(kinds & (1 << kind))) continue;
      let parent = path;
      for (const above = parents[node]; previous !== above; previous = parents[previous]!)
        parent = parent.parent!;
      const { successor } = path;
      const isPredicted =
        successor?.parent === parent && successor.kind === kind && successor.name === tree.name(node);
      path = isPredicted ? successor : this.findPath(parent, path, node, evaluation);
      previous = node;
      if (path.candidates.length > 0 && !this.visit(path.candidates, node, evaluation, listener))
        return false;
    }
    return true;
  }

  private visit(
    candidates: readonly Candidate<Rule>[],
    node: number,
    evaluation: Evaluation,
    listener: Listener<Rule>,
  ): boolean {
    let settled = -1;
    evaluation.current = node;
    for (const { pattern, rule, path } of candidates) {
      if (pattern === settled) continue;
      try {
        const matches = this.optimize
          ? path.isDecidedByNames || path.meetsConditions(node, evaluation)
          : path.matches(node, evaluation);
        if (!matches) continue;
      } catch (error) {
        if (!(error instanceof XPathError) || error.isLimit) throw error;
        listener.fail(rule, node, error);
        continue;
      }
      settled = pattern;
      if (!listener.fire(rule, node)) return false;
    }
    return true;
  }

  private findPath(parent: NamePath<Rule>, previous: NamePath<Rule>, node: number, evaluation: Evaluation) {
    const kind = evaluation.tree.kind(node);
    const name = evaluation.tree.name(node);
    let path = parent.children[kind]?.get(name);
    if (!path) {
      path = new NamePath(parent, kind, name, this.candidatesFor(node, evaluation));
      if (++this.pathCount > MAX_PATHS) return path;
      (parent.children[kind] ??= new Map()).set(name, path);
    }
    previous.successor = path;
    return path;
  }

  private candidatesFor(node: number, evaluation: Evaluation): Candidate<Rule>[] {
    const name = evaluation.tree.name(node);
    const named = name && this.byLocalName.get(name.localName);
    return [...(named ?? []), ...(this.byLocalName.get(undefined) ?? [])]
      .filter(({ path }) => !this.optimize || path.matchesNames(node, evaluation))
      .sort((a, b) => a.order - b.order);
  }

  private forgetPaths(): void {
    this.top = new NamePath();
    this.pathCount = 0;
  }
}
