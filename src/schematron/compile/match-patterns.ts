/** Compiles the match patterns of XSLT, which a rule's `context` and a key's `match` are. */
import {
  Decimal,
  effectiveBooleanValue,
  Floating,
  FUNCTION_NAMESPACE,
  NodeKind,
  operandsOf,
  raise,
  XPathError,
  type Expr,
  type ExprOf,
  type Item,
  type Sequence,
  type XPath,
} from '../../xpath/index.js';
import type { Evaluation } from '../evaluation.js';
import { ALL_KINDS, PathPattern, type Condition, type Step } from '../match/path-pattern.js';
import type { Expression } from '../model.js';
import type { Expressions, Scope } from './expressions.js';
import { conjunctsOf, isDecidedByNames, isNeverNumeric } from './predicates.js';

/** Unions in parentheses multiply. A pattern with more is evaluated as an expression. */
const MAX_ALTERNATIVES = 256;

const CHILD_KINDS = ALL_KINDS & ~((1 << NodeKind.Document) | (1 << NodeKind.Attribute));
const DOCUMENT_STEP = plainStep(1 << NodeKind.Document);
const ANY_STEP = plainStep(ALL_KINDS);

function plainStep(kinds: number): Step {
  return { kinds, test: {}, nameCondition: undefined, condition: undefined };
}

export class MatchCompiler {
  /** By their text. Rules repeat their steps, and a shared one is decided once for each node. */
  private readonly sharedSteps = new Map<string, Step>();

  constructor(private readonly expressions: Expressions) {}

  compile(expression: Expression, scope: Scope): PathPattern[] {
    const expr = this.expressions.parse(expression);
    if (!expr) return [];
    return alternativesOf(expr).map((parts) => this.compilePath(parts, expression, scope));
  }

  private compilePath(parts: Expr[], expression: Expression, scope: Scope): PathPattern {
    const steps: Step[] = [];
    const gaps: boolean[] = [];
    let index = parts.length - 1;
    for (; index >= 0; index--) {
      const part = parts[index]!;
      if (part.kind === 'root' && index === 0) {
        // Every node of a document is below its root.
        if (!gaps.at(-1)) steps.push(DOCUMENT_STEP);
      } else if (isGap(part) && steps.length > 0) {
        gaps[steps.length - 1] = true;
      } else if (isPlainStep(part)) {
        steps.push(this.step(part, expression, scope));
      } else {
        steps.push(this.selection(parts.slice(0, index + 1), expression, scope));
        break;
      }
      gaps.length = steps.length;
    }
    gaps.length = steps.length;
    return new PathPattern(steps, gaps);
  }

  private step(step: ExprOf<'step'>, expression: Expression, scope: Scope): Step {
    const text = expression.text.slice(step.start, step.end);
    const isShared =
      this.expressions.optimize && !text.includes('$') && !expression.prefixes && !text.includes('doc');
    const known = isShared ? this.sharedSteps.get(text) : undefined;
    if (known) return known;

    const compile = (part: Expr) => this.expressions.compile(expression, scope, part);
    const conjuncts = step.predicates.flatMap(conjunctsOf);
    const byNames = this.expressions.optimize ? conjuncts.filter(({ expr }) => isDecidedByNames(expr)) : [];
    const others = conjuncts.filter((conjunct) => !byNames.includes(conjunct));
    const tests = others.map(({ expr, isWhole }) => ({ compiled: compile(expr), isWhole }));
    const usesCurrent = callsCurrent(step);

    let condition = allOf(tests.map(({ compiled }) => compiled));
    const mayBeNumeric = tests.filter(({ compiled, isWhole }) => isWhole && !isNeverNumeric(compiled.type));
    if (tests.some(({ compiled }) => compiled.usesPosition)) {
      condition = amongSiblings(compile(step), usesCurrent);
    } else if (mayBeNumeric.length > 0) {
      condition = unlessNumeric(tests, amongSiblings(compile(step), usesCurrent));
    }
    const compiled: Step = {
      kinds: kindsOf(step),
      test: step.test,
      nameCondition: allOf(byNames.map(({ expr }) => compile(expr))),
      condition: condition && !usesCurrent ? rememberingLast(condition) : condition,
    };
    if (isShared) this.sharedSteps.set(text, compiled);
    return compiled;
  }

  /** For all else that a pattern may start with, such as `key('k', 'v')` or `a except b`: the nodes of `//(…)`. */
  private selection(parts: Expr[], expression: Expression, scope: Scope): Step {
    const compiled = this.expressions.compile(expression, scope, fromRoot(parts));
    if (compiled.type.item.kind === 'atomic') {
      this.expressions.report(expression, {
        key: 'schematron-structure/context',
        params: { context: expression.text },
      });
    }
    return {
      ...ANY_STEP,
      condition: (node, evaluation) =>
        selected(compiled, evaluation.tree.root(node), evaluation, true).has(node),
    };
  }
}

/** An expression that selects, from the root, the nodes that these steps match. */
function fromRoot(parts: Expr[]): Expr {
  const [first] = parts as [Expr];
  // Each side is matched for itself, as in Saxon. To XSLT 3.0, `b except a/b` would match every `b`.
  if (parts.length === 1 && (first.kind === 'except' || first.kind === 'intersect')) {
    return { ...first, left: fromRoot([first.left]), right: fromRoot([first.right]) };
  }
  const span = { start: first.start, end: parts.at(-1)!.end };
  const join = (left: Expr, right: Expr): Expr => ({ kind: 'path', left, right, ...span });
  const anywhere: Expr = { kind: 'step', axis: 'descendant-or-self', test: {}, predicates: [], ...span };
  const path = parts.reduce(join);
  return isAbsolute(first) ? path : join(anywhere, path);
}

function isAbsolute(expr: Expr): boolean {
  if (expr.kind === 'path' || expr.kind === 'filter') return isAbsolute(operandsOf(expr)[0]!);
  if (expr.kind === 'union') return expr.operands.every(isAbsolute);
  return expr.kind === 'call' || expr.kind === 'variable' || expr.kind === 'root';
}

/** Each alternative as the list of its steps. */
function alternativesOf(expr: Expr): Expr[][] {
  if (expr.kind === 'union') return expr.operands.flatMap(alternativesOf);
  if (expr.kind !== 'path') return [[expr]];
  const starts = alternativesOf(expr.left);
  const ends = alternativesOf(expr.right);
  if (starts.length * ends.length > MAX_ALTERNATIVES) return [[expr]];
  return starts.flatMap((start) => ends.map((end) => [...start, ...end]));
}

/** What `//` stands for. */
function isGap(expr: Expr): boolean {
  if (expr.kind !== 'step' || expr.axis !== 'descendant-or-self') return false;
  return expr.test.nodeKind === undefined && expr.predicates.length === 0;
}

function isPlainStep(expr: Expr): expr is ExprOf<'step'> {
  if (expr.kind !== 'step' || expr.test.typeName || expr.test.documentElement) return false;
  return expr.axis === 'child' || expr.axis === 'attribute';
}

function kindsOf({ axis, test: { nodeKind } }: ExprOf<'step'>): number {
  if (nodeKind === NodeKind.Document && axis === 'child') return 1 << nodeKind;
  const onAxis = axis === 'child' ? CHILD_KINDS : 1 << NodeKind.Attribute;
  return nodeKind === undefined ? onAxis : onAxis & (1 << nodeKind);
}

function callsCurrent(expr: Expr): boolean {
  const isCurrent =
    expr.kind === 'call' && expr.name.localName === 'current' && expr.name.namespace === FUNCTION_NAMESPACE;
  return isCurrent || operandsOf(expr).some(callsCurrent);
}

function allOf(tests: readonly XPath[]): Condition | undefined {
  if (tests.length <= 1) return tests[0]?.test;
  return (node, evaluation) => {
    for (const test of tests) if (!test.test(node, evaluation)) return false;
    return true;
  };
}

/** A predicate whose value is a number asks for a position, which only the siblings can tell. */
function unlessNumeric(
  tests: readonly { compiled: XPath; isWhole: boolean }[],
  byPosition: Condition,
): Condition {
  const isNumber = (value: Sequence) =>
    value.length === 1 && (value[0] instanceof Decimal || value[0] instanceof Floating);
  return (node, evaluation) => {
    for (const { compiled, isWhole } of tests) {
      const value = compiled.evaluate(node, evaluation);
      if (isWhole && isNumber(value)) return byPosition(node, evaluation);
      if (!effectiveBooleanValue(value)) return false;
    }
    return true;
  };
}

function amongSiblings(step: XPath, usesCurrent: boolean): Condition {
  return (node, evaluation) => {
    const parent = evaluation.tree.parents[node]!;
    if (usesCurrent) return step.evaluate(parent, evaluation).includes(node);
    return selected(step, parent, evaluation, false).has(node);
  };
}

/** Evaluates once for each start. With `isGeneral` an error is reported, since it would silence the whole rule. */
function selected(path: XPath, start: number, evaluation: Evaluation, isGeneral: boolean): Set<Item> {
  if (!evaluation.cache.has(path)) evaluation.cache.set(path, new Map());
  const byStart = evaluation.cache.get(path) as Map<number, Set<Item> | XPathError>;
  if (!byStart.has(start)) {
    try {
      byStart.set(start, new Set(path.evaluate(start, evaluation)));
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      if (isGeneral) evaluation.generalErrors.add(error);
      byStart.set(start, error);
    }
  }
  const result = byStart.get(start)!;
  return result instanceof XPathError ? raise(result) : result;
}

/** A step is asked about the same node again for each rule that shares it, and for each descendant of the node. */
function rememberingLast(condition: Condition): Condition {
  let lastEpoch = 0;
  let lastNode = 0;
  let lastResult = false;
  return (node, evaluation) => {
    if (node === lastNode && evaluation.epoch === lastEpoch) return lastResult;
    lastResult = condition(node, evaluation);
    lastNode = node;
    lastEpoch = evaluation.epoch;
    return lastResult;
  };
}
