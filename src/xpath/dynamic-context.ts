import { exceed } from './error.js';
import type { Tree } from './tree/tree.js';
import type { Atomic, Item } from './values/items.js';

export interface EvaluationLimits {
  /** A step is about one node visited, one item made, or one turn of a loop. */
  readonly maxSteps: number;
}

/** What validation found out about the nodes of a tree. Without it they are all untyped. */
export interface Annotations {
  /** The typed value, or nothing if the node is untyped. */
  typedValue(node: number): readonly Atomic[] | undefined;
  /** The local name of the built-in type nearest to the node's own, or nothing if it is untyped. */
  typeName(node: number): string | undefined;
  isNilled(node: number): boolean;
}

/** Calls of host functions that may be open at once. */
const MAX_CALL_DEPTH = 1000;
/** The items that a sequence may have beyond the nodes of the tree. */
const MAX_ITEMS = 5_000_000;
const MAX_STRING_LENGTH = 2 ** 28;

let epochs = 0;

/** All that evaluation reads and changes, apart from the context item. Make one for each document. */
export class DynamicContext {
  /** What `current()` gives. The host sets it. */
  current: Item | undefined = undefined;
  /** The context position and size. A host that loops over a sequence sets them, and restores them. */
  position = 1;
  size = 1;
  annotations: Annotations | undefined = undefined;
  /** Values that were computed once are good for as long as this stays the same. */
  epoch = ++epochs;
  stepsLeft: number;
  private startTime: number | undefined = undefined;
  private callDepth = 0;

  constructor(
    readonly tree: Tree,
    readonly limits: EvaluationLimits,
    /** The document node for an absolute URI, for `doc()`. By default there are no documents. */
    readonly findDocument: (uri: string) => number | undefined = () => undefined,
  ) {
    this.stepsLeft = limits.maxSteps;
  }

  /** In milliseconds since 1970. It stands still. */
  get now(): number {
    return (this.startTime ??= Date.now());
  }

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) exceed('limit-xpath-steps', this.limits.maxSteps);
  }

  /** Call this before a sequence grows to that length. */
  allowItems(count: number): void {
    if (count > MAX_ITEMS + this.tree.size) exceed('limit-xpath-size/items', MAX_ITEMS);
  }

  /** Call this before making a string of that length. */
  allowCharacters(count: number): void {
    if (count > MAX_STRING_LENGTH) exceed('limit-xpath-size/string', MAX_STRING_LENGTH);
    this.spend(count >> 4);
  }

  /** Call this after truncating the tree. */
  forget(): void {
    this.epoch = ++epochs;
  }

  /** Runs a call that may recurse. */
  nested<Result>(call: () => Result): Result {
    if (this.callDepth >= MAX_CALL_DEPTH) exceed('limit-xpath-depth/calls', MAX_CALL_DEPTH);
    this.callDepth++;
    try {
      return call();
    } catch (error) {
      // The calls that are allowed can still fill the stack, if each is deep in a deep expression.
      if (error instanceof RangeError) exceed('limit-xpath-depth/calls', this.callDepth);
      throw error;
    } finally {
      this.callDepth--;
    }
  }
}
