/** What the syntax of a pattern's predicate tells about it. */
import { FUNCTION_NAMESPACE, operandsOf, type Expr, type SequenceType } from '../../xpath/index.js';
import { Primitive } from '../../xpath/values/types.js';

const NAME_FUNCTIONS = new Set(['name', 'local-name', 'namespace-uri']);
const TEXT_TESTS = new Set(['contains', 'starts-with', 'ends-with', 'matches']);
const TEXT_FUNCTIONS = new Set([
  ...TEXT_TESTS,
  'concat',
  'substring',
  'substring-before',
  'substring-after',
  'lower-case',
  'upper-case',
  'string-length',
]);
const UPWARD_AXES = new Set(['self', 'parent', 'ancestor', 'ancestor-or-self']);

/** The conditions that `and` joins. Only a whole predicate can ask for a position by being a number. */
export function conjunctsOf(predicate: Expr): { expr: Expr; isWhole: boolean }[] {
  if (predicate.kind !== 'and') return [{ expr: predicate, isWhole: true }];
  return predicate.operands.map((expr) => ({ expr, isWhole: false }));
}

const builtInName = (expr: Expr) =>
  expr.kind === 'call' && expr.name.namespace === FUNCTION_NAMESPACE ? expr.name.localName : '';

/** Whether this is a condition that reads only the names of the context node and its ancestors. */
export function isDecidedByNames(expr: Expr): boolean {
  if (expr.kind === 'step') {
    const { axis, test, predicates } = expr;
    return UPWARD_AXES.has(axis) && !test.documentElement && predicates.every(isDecidedByNames);
  }
  if (['and', 'or', 'path', 'union'].includes(expr.kind) || builtInName(expr) === 'not') {
    return operandsOf(expr).every(isDecidedByNames);
  }
  const isTest =
    expr.kind === 'generalComparison' || expr.kind === 'valueComparison' || TEXT_TESTS.has(builtInName(expr));
  return isTest && operandsOf(expr).every(isComputedFromName);
}

function isComputedFromName(expr: Expr): boolean {
  const operands = operandsOf(expr);
  if (NAME_FUNCTIONS.has(builtInName(expr))) return operands.every(({ kind }) => kind === 'contextItem');
  if (expr.kind === 'literal' || expr.kind === 'sequence') return operands.every(isComputedFromName);
  return TEXT_FUNCTIONS.has(builtInName(expr)) && operands.length > 0 && operands.every(isComputedFromName);
}

export function isNeverNumeric({ item }: SequenceType): boolean {
  return (
    item.kind === 'node' ||
    (item.kind === 'atomic' &&
      item.type.primitive > Primitive.Double &&
      item.type.primitive !== Primitive.None)
  );
}
