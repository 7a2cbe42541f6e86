/** One alternative of an XSLT match pattern, such as `order/line[@free]`. It is matched from its last step up. */
import { NO_NODE, NodeKind, XPathError, type NodeTest, type Tree } from '../../xpath/index.js';
import type { Evaluation } from '../evaluation.js';

export type Condition = (node: number, evaluation: Evaluation) => boolean;

export interface Step {
  /** A bit for each `NodeKind` that it can match. */
  readonly kinds: number;
  readonly test: NodeTest;
  /** What its predicates ask of the names of the node and its ancestors alone. */
  readonly nameCondition: Condition | undefined;
  /** All else that they ask. */
  readonly condition: Condition | undefined;
}

export const ALL_KINDS = (1 << NodeKind.Namespace) - 1;

export class PathPattern {
  /** Whether the names of a node and its ancestors decide if it matches. */
  readonly isDecidedByNames: boolean;
  private readonly hasGaps: boolean;

  constructor(
    /** The last step comes first. */
    readonly steps: readonly Step[],
    /** For each step, whether `//` stands before it. */
    private readonly gaps: readonly boolean[],
  ) {
    this.isDecidedByNames = steps.every(({ condition }) => !condition);
    this.hasGaps = gaps.slice(0, -1).includes(true);
  }

  /** As XSLT says, an error in a predicate means that the node does not match. */
  matches(node: number, evaluation: Evaluation): boolean {
    try {
      return this.matchesFrom(0, node, evaluation, true);
    } catch (error) {
      return rethrowUnlessLocal(error, evaluation);
    }
  }

  /** False if no node with the same names as this one and its ancestors can match. */
  matchesNames(node: number, evaluation: Evaluation): boolean {
    try {
      return this.matchesFrom(0, node, evaluation, false);
    } catch (error) {
      return rethrowUnlessLocal(error, evaluation);
    }
  }

  /** `matches`, for a node whose names are known to match. */
  meetsConditions(node: number, evaluation: Evaluation): boolean {
    if (this.hasGaps) return this.matches(node, evaluation);
    const { parents } = evaluation.tree;
    try {
      for (const { condition } of this.steps) {
        if (condition && !condition(node, evaluation)) return false;
        node = parents[node]!;
      }
      return true;
    } catch (error) {
      return rethrowUnlessLocal(error, evaluation);
    }
  }

  private matchesFrom(index: number, node: number, evaluation: Evaluation, withConditions: boolean): boolean {
    const { tree } = evaluation;
    const step = this.steps[index]!;
    if (!passesTest(step, node, tree) || step.nameCondition?.(node, evaluation) === false) return false;
    let found = index + 1 === this.steps.length;
    for (let above = tree.parents[node]!; !found && above !== NO_NODE; above = tree.parents[above]!) {
      evaluation.spend(1);
      found = this.matchesFrom(index + 1, above, evaluation, withConditions);
      if (!this.gaps[index]) break;
    }
    return found && (!withConditions || step.condition?.(node, evaluation) !== false);
  }
}

function passesTest({ kinds, test: { localName, namespace } }: Step, node: number, tree: Tree): boolean {
  if (!(kinds & (1 << tree.kind(node)))) return false;
  const name = tree.name(node);
  return (
    (localName === undefined || localName === name!.localName) &&
    (namespace === undefined || namespace === name!.namespace)
  );
}

function rethrowUnlessLocal(error: unknown, { generalErrors }: Evaluation): false {
  if (error instanceof XPathError && !error.isLimit && !generalErrors.has(error)) return false;
  throw error;
}
