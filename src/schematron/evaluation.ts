import {
  DynamicContext,
  type EvaluationLimits,
  type Item,
  type Sequence,
  type Tree,
  type XPathError,
} from '../xpath/index.js';

/** Where `doc()` and its relatives get documents. */
export interface DocumentSource {
  /** The document node, or why there is none. `href` is tried against each base in turn. */
  open(href: string, bases: readonly (string | undefined)[]): number | XPathError;
  /** The URL of the document that a node is in. */
  urlOf(node: number): string | undefined;
  /** Values that last as long as a code list stays in the tree. Undefined for any other document. */
  cacheOf(root: number): Map<object, unknown> | undefined;
}

/** The focus that a local variable is computed with, if it is ever read. */
export class Focus {
  constructor(
    readonly item: Item | undefined,
    readonly position = 1,
    readonly size = 1,
  ) {}
}

/** The local variables of one call, or of one firing of a rule. */
export type Frame = (Sequence | Focus)[];

/** Computes a value for a context item. */
export type Compute<Value = Sequence> = (item: Item | undefined, evaluation: Evaluation) => Value;

/** The state of checking one document. */
export class Evaluation extends DynamicContext {
  frame: Frame = [];
  /** What is computed once for the document, by the variable, key or pattern that it belongs to. */
  readonly cache = new Map<object, unknown>();
  /** Errors that are not the fault of one node, such as that of a global variable. A match must not hide them. */
  readonly generalErrors = new Set<XPathError>();

  constructor(
    tree: Tree,
    limits: EvaluationLimits,
    readonly documents: DocumentSource,
    /** The document that is checked. */
    readonly root: number,
  ) {
    super(tree, limits);
  }

  /** Computes a value with another focus and frame, in the middle of some other computation. */
  within<Value>(focus: Focus, frame: Frame, compute: Compute<Value>): Value {
    const { current, position, size, frame: outerFrame } = this;
    this.current = focus.item;
    this.position = focus.position;
    this.size = focus.size;
    this.frame = frame;
    try {
      return compute(focus.item, this);
    } finally {
      this.current = current;
      this.position = position;
      this.size = size;
      this.frame = outerFrame;
    }
  }
}
