/**
 * Most asserts of a profile forbid what the schema allows: `not(a/b/@c)`. Such a test can fail only in a document
 * that has each of those names, which few do. So it is not run in the others, nor even compiled before then.
 */
import {
  FUNCTION_NAMESPACE,
  labelOf,
  NodeKind,
  operandsOf,
  type Expr,
  type NameTable,
} from '../../xpath/index.js';
import type { Assertion } from '../model.js';

/** The labels that a document needs for a finding. Undefined unless the test is a plain path that must be absent. */
export function forbiddenLabels({ kind }: Assertion, test: Expr, names: NameTable): number[] | undefined {
  if (kind === 'report') return labelsOf(test, names);
  const isNot =
    test.kind === 'call' && test.name.localName === 'not' && test.name.namespace === FUNCTION_NAMESPACE;
  return isNot && test.args.length === 1 ? labelsOf(test.args[0]!, names) : undefined;
}

/** A plain path has no static error that parsing misses. Its names get their numbers now, before any document. */
function labelsOf(expr: Expr, names: NameTable): number[] | undefined {
  if (expr.kind === 'root') return [];
  if (expr.kind === 'path' || expr.kind === 'union') {
    const parts = operandsOf(expr).map((operand) => labelsOf(operand, names));
    if (parts.includes(undefined)) return undefined;
    return expr.kind === 'path' ? parts[0]!.concat(parts[1]!) : [];
  }
  if (expr.kind !== 'step' || expr.predicates.length > 0) return undefined;
  const { nodeKind, namespace, localName, typeName, documentElement } = expr.test;
  if (typeName !== undefined || documentElement || nodeKind === NodeKind.Namespace) return undefined;
  if (nodeKind === undefined || namespace === undefined || localName === undefined) return [];
  return [labelOf(nodeKind, names.intern({ namespace, localName }))];
}
