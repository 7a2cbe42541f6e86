import { fail } from '../error.js';
import { isReverse, type Axis, type ExprOf, type NodeTest } from '../syntax/ast.js';
import { NodeKind } from '../tree/names.js';
import { NO_NODE } from '../tree/tree.js';
import { EMPTY, type Sequence } from '../values/items.js';
import { cursorFor, isNamedChild, labelFor, type Cursor } from './axes.js';
import { compileChildPath } from './child-paths.js';
import { Code, type Run } from './code.js';
import { contextNode } from './convert.js';
import { both, NOTHING, ON_ITEM, ROOT_LEVEL, withoutFocus } from './dependencies.js';
import { filterBy, isPositional, literalPosition } from './filters.js';
import { compileAll, withFocus, type Scope } from './scope.js';
import { ANY_NODE, many, one, optional } from './sequence-types.js';

const ON_PARENT = { ...NOTHING, level: 1 };

export function compileRoot(scope: Scope): Code {
  const first: Run<number> = (item, context) => {
    const root = context.tree.root(contextNode(item, context));
    return context.tree.kind(root) === NodeKind.Document ? root : fail('XPDY0050', 'no-document-root');
  };
  return scope.share('root', [], () => new Code(one(ANY_NODE), { ...NOTHING, level: ROOT_LEVEL }, { first }));
}

function describeTest(test: NodeTest | undefined): string {
  if (!test) return '';
  const { nodeKind, localName = '*', typeName, allowsNil, namespace = '*', documentElement } = test;
  return `${nodeKind} ${localName} ${typeName} ${allowsNil} (${describeTest(documentElement)}) ${namespace.length}${namespace}`;
}

export function compileStep(
  { axis, test, predicates }: Omit<ExprOf<'step'>, 'start' | 'end'>,
  scope: Scope,
): Code {
  const codes = compileAll(predicates, withFocus(scope, true));
  const label = labelFor(test, scope);
  return scope.share(`${axis} ${label ?? describeTest(test)}`, codes, () => {
    if (label !== undefined && codes.length === 0 && isNamedChild(axis, test))
      return compileChildPath([label]);
    const isSingle = axis === 'self' || axis === 'parent' || (axis === 'attribute' && label !== undefined);
    return buildStep(axis, cursorFor(axis, test, label), codes, isSingle, label);
  });
}

export function buildStep(
  axis: Axis,
  cursor: Cursor,
  predicates: Code[],
  isSingle: boolean,
  label?: number,
): Code {
  const own = axis === 'parent' || axis === 'ancestor' ? ON_PARENT : ON_ITEM;
  const depends = predicates.reduce((all, predicate) => both(all, withoutFocus(predicate.depends)), own);
  const traits = {
    neededLabels: label === undefined || axis === 'namespace' ? undefined : [label],
    isOrdered: true,
  };

  // Until a predicate needs positions, each node is tested as it is found. A literal position ends the walk.
  const rest = [...predicates];
  while (rest[0] && !isPositional(rest[0])) cursor = where(cursor, rest.shift()!.boolean);
  const position = rest[0] && literalPosition(rest[0]);
  if (position !== undefined) {
    cursor = nth(cursor, position);
    rest.shift();
  }
  const type = isSingle || position !== undefined ? optional(ANY_NODE) : many(ANY_NODE);

  const walk: Run<Sequence> = (item, context) => {
    const origin = contextNode(item, context);
    let node = cursor(origin, NO_NODE, context);
    if (node === NO_NODE) return EMPTY;
    const nodes = [node];
    while ((node = cursor(origin, node, context)) !== NO_NODE) nodes.push(node);
    return nodes;
  };
  const filters = rest.map(filterBy);
  const filterAndOrder: Run<Sequence> = (item, context) => {
    const nodes = filters.reduce((kept, filter) => filter(kept, context), walk(item, context));
    return isReverse(axis) ? nodes.toReversed() : nodes;
  };
  if (filters.length > 0) return new Code(type, depends, { sequence: filterAndOrder, ...traits });

  const boolean: Run<boolean> = (item, context) =>
    cursor(contextNode(item, context), NO_NODE, context) !== NO_NODE;
  if (isReverse(axis) && type.max > 1)
    return new Code(type, depends, { sequence: filterAndOrder, boolean, ...traits });
  const first: Run<number | undefined> = (item, context) => {
    const node = cursor(contextNode(item, context), NO_NODE, context);
    return node === NO_NODE ? undefined : node;
  };
  return new Code(type, depends, { sequence: type.max > 1 ? walk : undefined, first, boolean, ...traits });
}

function where(cursor: Cursor, holds: Run<boolean>): Cursor {
  return (origin, node, context) => {
    do node = cursor(origin, node, context);
    while (node !== NO_NODE && !holds(node, context));
    return node;
  };
}

function nth(cursor: Cursor, position: number): Cursor {
  return (origin, node, context) => {
    if (node !== NO_NODE) return NO_NODE;
    for (let count = 0; count < position; count++) {
      node = cursor(origin, node, context);
      if (node === NO_NODE) break;
    }
    return node;
  };
}
