/** What can be worked out of an expression before there is a document. */
import type { QName } from '../../model/names.js';
import type { Position } from '../../model/position.js';
import {
  Compiler,
  DynamicContext,
  FUNCTION_NAMESPACE,
  operandsOf,
  Tree,
  XPathError,
  type Expr,
  type HostVariable,
  type Sequence,
  type StaticContext,
} from '../../xpath/index.js';
import { DOCUMENT_FUNCTIONS } from '../xslt/functions.js';

/** A larger computation is left until a document needs it. */
const MAX_STEPS = 200_000;

export interface KnownVariable extends HostVariable {
  /** Its value, if that is the same for every document. */
  readonly constant?: Sequence;
}

/** A call of `doc()` or one of its relatives. */
export interface FileReference {
  /** Absent if it is known only while a document is checked. */
  href?: string;
  /** The call only asks whether the file exists. */
  isOptional: boolean;
  bases: readonly string[];
  position: Position;
}

/** It tries to evaluate the expression with no document: whatever needs one fails. */
export function constantValue(
  expr: Expr,
  context: StaticContext,
  find: (name: QName) => KnownVariable | undefined,
): Sequence | undefined {
  if (expr.kind === 'literal') return [expr.value];
  if (!mayBeConstant(expr)) return undefined;
  const variable = (name: QName): HostVariable | undefined => {
    const constant = find(name)?.constant;
    return constant && { isGlobal: true, value: () => constant };
  };
  try {
    const compiler = new Compiler({ optimize: false });
    const compiled = compiler.compile(expr, { ...context, hasCurrent: false, variable });
    return compiled.evaluate(
      undefined,
      new DynamicContext(new Tree(compiler.names), { maxSteps: MAX_STEPS }),
    );
  } catch (error) {
    if (error instanceof XPathError) return undefined;
    throw error;
  }
}

/** Some functions would give an answer with no document, but not the lasting one. */
function mayBeConstant(expr: Expr): boolean {
  if (expr.kind === 'step' || expr.kind === 'root') return false;
  if (expr.kind === 'call' && /^(current-|doc-available$)/.test(expr.name.localName)) return false;
  return operandsOf(expr).every(mayBeConstant);
}

export function findFileReferences(
  expr: Expr,
  valueOf: (argument: Expr) => Sequence | undefined,
  place: Pick<FileReference, 'bases' | 'position'>,
): FileReference[] {
  const references = operandsOf(expr).flatMap((operand) => findFileReferences(operand, valueOf, place));
  if (expr.kind !== 'call' || expr.name.namespace !== FUNCTION_NAMESPACE) return references;
  if (!DOCUMENT_FUNCTIONS.has(expr.name.localName)) return references;
  const isOptional = expr.name.localName === 'doc-available';
  const hrefs = expr.args.length === 1 ? possibleTexts(expr.args[0]!, valueOf) : [undefined];
  return [...references, ...hrefs.map((href) => ({ ...place, href, isOptional }))];
}

function possibleTexts(expr: Expr, valueOf: (expr: Expr) => Sequence | undefined): (string | undefined)[] {
  const value = valueOf(expr);
  if (value) return value.map(String);
  const branches = expr.kind === 'if' ? [expr.then, expr.otherwise] : undefined;
  return branches?.flatMap((branch) => possibleTexts(branch, valueOf)) ?? [undefined];
}
