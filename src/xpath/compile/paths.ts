import type { DynamicContext } from '../dynamic-context.js';
import { fail } from '../error.js';
import type { Expr, ExprOf } from '../syntax/ast.js';
import { NodeKind } from '../tree/names.js';
import { EMPTY, isNode, type Item, type Sequence } from '../values/items.js';
import { inDocumentOrder } from '../values/sequences.js';
import { labelFor, namedDescendants } from './axes.js';
import { compileChildPath } from './child-paths.js';
import { Code, type Run } from './code.js';
import { nodesOf } from './convert.js';
import { both, ROOT_LEVEL, withoutFocus, type Dependencies } from './dependencies.js';
import { compileFilter, forEachFocus, isPositional } from './filters.js';
import { withFocus, type Scope } from './scope.js';
import { compileUnion } from './sets.js';
import { buildStep, compileStep } from './steps.js';

export function compilePath({ left, right }: ExprOf<'path'>, scope: Scope): Code {
  const inner = withFocus(scope, true);
  if (!scope.optimizes) return joinPath(scope.compile(left, scope), scope.compile(right, inner), scope);

  // In `a/b[p]`, a predicate that ignores positions can as well filter `a/b`, which others may share.
  if (right.kind === 'step' && right.predicates.length > 0) {
    const last = right.predicates.at(-1)!;
    if (!isPositional(scope.compile(last, inner))) {
      const step = { ...right, predicates: right.predicates.slice(0, -1) };
      return compileFilter(compilePath({ ...right, kind: 'path', left, right: step }, scope), last, scope);
    }
  }
  if (left.kind === 'path' && isBareStep(left.right, 'descendant-or-self')) {
    const search = searchBelow(right, inner);
    if (search) return joinPath(scope.compile(left.left, scope), search, scope);
  }
  const climbs = parentSteps(left);
  return joinPath(scope.compile(left, scope), scope.compile(right, inner), scope, climbs);
}

const isBareStep = (expr: Expr, axis: string) =>
  expr.kind === 'step' &&
  expr.axis === axis &&
  expr.test.nodeKind === undefined &&
  expr.predicates.length === 0;

/** 2 for `../..`, and 0 for anything that is not just such steps. */
function parentSteps(expr: Expr): number {
  if (expr.kind !== 'path') return isBareStep(expr, 'parent') ? 1 : 0;
  const before = isBareStep(expr.right, 'parent') ? parentSteps(expr.left) : 0;
  return before && before + 1;
}

/** `descendant-or-self::node()/step` as one search, which can use the index of names. */
function searchBelow(expr: Expr, scope: Scope): Code | undefined {
  if (expr.kind === 'union') {
    const searches = expr.operands.map((operand) => searchBelow(operand, scope));
    return searches.every((search) => search !== undefined) ? compileUnion(searches, scope) : undefined;
  }
  if (expr.kind !== 'step' || expr.predicates.length > 0) return undefined;
  if (expr.axis === 'child') return compileStep({ ...expr, axis: 'descendant' }, scope);
  const label = labelFor(expr.test, scope);
  if (expr.axis !== 'attribute' || expr.test.nodeKind !== NodeKind.Attribute || !label) return undefined;
  return scope.share(`attributes below ${label}`, [], () =>
    buildStep('descendant', namedDescendants(label), [], false, label),
  );
}

/** The values of `right` for each item as the focus, one after the other. */
function mapper(right: Code): (items: Sequence, context: DynamicContext) => Sequence {
  const { sequence } = right;
  const append = (results: Item[], item: Item, context: DynamicContext) => {
    const values = sequence(item, context);
    context.spend(values.length + 1);
    context.allowItems(results.length + values.length);
    for (const value of values) results.push(value);
  };
  return (items, context) => {
    if (items.length === 0) return EMPTY;
    if (items.length === 1 && !right.depends.position) return sequence(items[0], context);
    const results: Item[] = [];
    if (right.depends.position) forEachFocus(items, context, (item) => append(results, item, context));
    else for (const item of items) append(results, item, context);
    return results;
  };
}

/** As `mapper`, for nodes in any order. Axes such as `following` find the same nodes many times over. */
function nodeMapper(right: Code): (items: Sequence, context: DynamicContext) => Sequence {
  const sequence = right.sequence as Run<readonly number[]>;
  return (items, context) => {
    if (items.length === 0) return EMPTY;
    if (items.length === 1 && right.isOrdered) return sequence(items[0], context);
    let results: number[] = [];
    context.spend(items.length);
    for (const item of items) {
      for (const node of sequence(item, context)) results.push(node);
      if (results.length > 2 * context.tree.size) results = [...inDocumentOrder(results)];
    }
    context.spend(results.length);
    return inDocumentOrder(results);
  };
}

function mappedType({ type: left }: Code, { type: right }: Code) {
  return { item: right.item, min: left.min * right.min, max: left.max && right.max && left.max * right.max };
}

function pathDependencies(left: Code, right: Code, climbs: number): Dependencies {
  const depends = both(left.depends, withoutFocus(right.depends));
  return climbs > 0 && right.depends.level < ROOT_LEVEL
    ? { ...depends, level: climbs + right.depends.level }
    : depends;
}

function joinPath(left: Code, right: Code, scope: Scope, climbs = 0): Code {
  return scope.share('path', [left, right], () => {
    const [before, after] = [left.forms.childLabels, right.forms.childLabels];
    if (before && after) return compileChildPath([...before, ...after]);
    const type = mappedType(left, right);
    const depends = pathDependencies(left, right, climbs);
    const origins = nodesOf(left, "'/'", 'XPTY0019');
    if (!right.isNodes || right.depends.position) {
      const map = mapper(right);
      const finish = right.type.item.kind === 'atomic' ? undefined : orderIfNodes;
      const sequence: Run<Sequence> = (item, context) => {
        const results = map(origins(item, context), context);
        return finish ? finish(results) : results;
      };
      return new Code(type, depends, { sequence });
    }
    const neededLabels = left.isNodes ? labelsOfPath(left, right) : [];
    const map = nodeMapper(right);
    const exists = right.boolean;
    return new Code(type, depends, {
      neededLabels,
      isOrdered: true,
      sequence: (item, context) =>
        lacksAny(neededLabels, item, context) ? EMPTY : map(origins(item, context), context),
      boolean(item, context) {
        if (lacksAny(neededLabels, item, context)) return false;
        for (const origin of origins(item, context)) {
          context.spend(1);
          if (exists(origin, context)) return true;
        }
        return false;
      },
    });
  });
}

/** A variable or a function may add nodes to the tree, as `doc()` does, so what follows it cannot be ruled out. */
function labelsOfPath({ forms, depends }: Code, right: Code): number[] {
  const mayAddNodes = depends.context || depends.locals.length > 0;
  return [...((!mayAddNodes && right.forms.neededLabels) || []), ...(forms.neededLabels ?? [])];
}

/**
 * Most of the names that rules forbid are nowhere in the document. Without a document node this must not hide the
 * error of `//a`, or an assertion's verdict would depend on what lies outside its element.
 */
function lacksAny(labels: readonly number[], item: Item | undefined, { tree }: DynamicContext): boolean {
  if (!isNode(item) || tree.kind(0) !== NodeKind.Document) return false;
  for (const label of labels) if (tree.labelCounts[label] === 0) return true;
  return false;
}

function orderIfNodes(items: Sequence): Sequence {
  if (items.every(isNode)) return inDocumentOrder(items);
  return items.some(isNode) ? fail('XPTY0018', 'mixed-path') : items;
}

export function compileMap(expr: ExprOf<'map'>, scope: Scope): Code {
  const left = scope.compile(expr.left, scope);
  const right = scope.compile(expr.right, withFocus(scope, left.isNodes));
  const items = left.sequence;
  const map = mapper(right);
  const depends = both(left.depends, withoutFocus(right.depends));
  return new Code(mappedType(left, right), depends, {
    sequence: (item, context) => map(items(item, context), context),
  });
}
