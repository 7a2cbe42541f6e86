import type { QName } from '../model/names.js';
import type { DynamicContext } from './dynamic-context.js';
import type { SequenceType } from './syntax/ast.js';
import type { SyntaxContext } from './syntax/reader.js';
import type { Item, Sequence } from './values/items.js';

/** A variable that the host declares. Give the same object for each reference to the same variable. */
export interface HostVariable {
  /** Whether it has one value for as long as a `DynamicContext` lives, so that what uses it can be kept. */
  readonly isGlobal: boolean;
  /** What the host guarantees of the value. The closer it is, the faster the code. */
  readonly type?: SequenceType;
  value(context: DynamicContext): Sequence;
}

/** A function that the host declares. It may evaluate expressions, and so call itself. */
export interface HostFunction {
  /** Arguments are converted to these types by the function conversion rules. */
  readonly parameters: readonly SequenceType[];
  /** What the host guarantees of the result. */
  readonly result?: SequenceType;
  /** Whether it reads the context item. Otherwise it must depend only on its arguments and on globals. */
  readonly usesFocus?: boolean;
  call(args: Sequence[], context: DynamicContext, item: Item | undefined): Sequence;
}

export interface StaticContext extends SyntaxContext {
  variable?(name: QName): HostVariable | undefined;
  /** Asked before the built-in functions. Unprefixed names are in `FUNCTION_NAMESPACE`. */
  function?(name: QName, arity: number): HostFunction | undefined;
  /** Whether XSLT's `current()` exists. */
  readonly hasCurrent?: boolean;
  /** Whether the context item, if there is one, is always a node. It makes `.` faster. */
  readonly focusIsNode?: boolean;
  readonly baseUri?: string;
}

/** A compiled expression. Its methods throw an `XPathError` for a dynamic error. */
export interface XPath {
  /** What is known of its value before it runs. */
  readonly type: SequenceType;
  /** Whether it calls `position()` or `last()` on the focus that it is given. */
  readonly usesPosition: boolean;
  /** The effective boolean value. */
  readonly test: (item: Item | undefined, context: DynamicContext) => boolean;
  readonly evaluate: (item: Item | undefined, context: DynamicContext) => Sequence;
}
