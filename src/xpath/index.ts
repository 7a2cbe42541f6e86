// XPath 2.0:  text ─ parse ─▶ syntax tree ─ check, rewrite ─▶ closures ─ run on ─▶ a flat tree
export { convertSequence } from './compile/convert.js';
export { matchesType, passesTest } from './compile/sequence-types.js';
export { Compiler, type CompilerOptions } from './compiler.js';
export { DynamicContext, type Annotations, type EvaluationLimits } from './dynamic-context.js';
export { raise, XPathError } from './error.js';
export type { HostFunction, HostVariable, StaticContext, XPath } from './static-context.js';
export { operandsOf } from './syntax/ast.js';
export type { Axis, Expr, ExprOf, NodeTest, SequenceType } from './syntax/ast.js';
export { FUNCTION_NAMESPACE } from './syntax/operators.js';
export { parseType, parseXPath } from './syntax/parse.js';
export { TreeBuilder } from './tree/builder.js';
export { labelOf, lexicalName, NameTable, NodeKind, type NodeName } from './tree/names.js';
export { NO_NODE, Tree } from './tree/tree.js';
export { DateTime } from './values/date-time.js';
export { Decimal, integer } from './values/decimal.js';
export { double, Floating } from './values/floating.js';
export { EMPTY, isNode, typeOf, untyped, type Atomic, type Item, type Sequence } from './values/items.js';
export { atomize, effectiveBooleanValue, inDocumentOrder, stringOf } from './values/sequences.js';
