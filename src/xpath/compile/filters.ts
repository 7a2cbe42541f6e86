import type { DynamicContext } from '../dynamic-context.js';
import type { Expr } from '../syntax/ast.js';
import { compare } from '../values/compare.js';
import { Decimal, integer } from '../values/decimal.js';
import { EMPTY, isNumeric, type Item, type Sequence } from '../values/items.js';
import { effectiveBooleanValue } from '../values/sequences.js';
import { Code, type Run } from './code.js';
import { both, NO_LEVEL, withoutFocus } from './dependencies.js';
import { lookUpFor } from './look-ups.js';
import { withFocus, type Scope } from './scope.js';
import { mayBeNumeric } from './sequence-types.js';

export type Filter = (items: Sequence, context: DynamicContext) => Sequence;

export const isPositional = ({ type, depends }: Code): boolean => depends.position || mayBeNumeric(type);

/** The `3` of `a[3]`. */
export function literalPosition({ forms: { literal } }: Code): number | undefined {
  const value = literal?.length === 1 ? literal[0] : undefined;
  return value instanceof Decimal && value.scale === 0 ? value.toNumber() : undefined;
}

/** Calls `visit` with each item as the focus, and then restores the position and size. */
export function forEachFocus(items: Sequence, context: DynamicContext, visit: (item: Item) => void): void {
  const { position, size } = context;
  context.size = items.length;
  try {
    for (let index = 0; index < items.length; index++) {
      context.position = index + 1;
      visit(items[index]!);
    }
  } finally {
    context.position = position;
    context.size = size;
  }
}

export function filterBy(predicate: Code): Filter {
  const position = literalPosition(predicate);
  if (position !== undefined) return (items) => (position > 0 ? items.slice(position - 1, position) : EMPTY);
  if (!isPositional(predicate)) {
    const holds = predicate.boolean;
    return (items, context) => {
      if (items.length === 0) return items;
      if (items.length === 1) return holds(items[0], context) ? items : EMPTY;
      context.spend(items.length);
      return items.filter((item) => holds(item, context));
    };
  }
  const { sequence, depends } = predicate;
  if (depends.level === NO_LEVEL && !depends.position) {
    return (items, context) => {
      if (items.length === 0) return items;
      const value = sequence(undefined, context);
      if (value.length !== 1 || !isNumeric(value[0])) return effectiveBooleanValue(value) ? items : EMPTY;
      const index = Math.round(value[0] instanceof Decimal ? value[0].toNumber() : value[0].value);
      return index > 0 && index <= items.length && selects(value, index) ? [items[index - 1]!] : EMPTY;
    };
  }
  return (items, context) => {
    const kept: Item[] = [];
    context.spend(items.length);
    forEachFocus(items, context, (item) => {
      if (selects(sequence(item, context), context.position)) kept.push(item);
    });
    return kept;
  };
}

function selects(value: Sequence, position: number): boolean {
  const [first] = value;
  if (value.length === 1 && isNumeric(first)) return compare(first, integer(position), false) === 0;
  return effectiveBooleanValue(value);
}

export function compileFilter(base: Code, expr: Expr, scope: Scope): Code {
  const inner = withFocus(scope, base.isNodes);
  const predicate = scope.compile(expr, inner);
  return scope.share('filter', [base, predicate], () => {
    const max = literalPosition(predicate) === undefined ? base.type.max : Math.min(base.type.max, 1);
    const type = { item: base.type.item, min: 0, max };
    const depends = both(base.depends, withoutFocus(predicate.depends));
    const { neededLabels, isOrdered } = base.forms;
    const candidates = base.sequence;
    const filter = filterBy(predicate);
    const lookUp = isPositional(predicate) ? undefined : lookUpFor(base, expr, inner);
    const sequence: Run<Sequence> = (item, context) => {
      const items = candidates(item, context);
      return lookUp?.(items, item, context) ?? filter(items, context);
    };
    if (isPositional(predicate)) return new Code(type, depends, { sequence, neededLabels, isOrdered });
    const holds = predicate.boolean;
    const first: Run<Item | undefined> = (item, context) => {
      const items = candidates(item, context);
      const found = lookUp?.(items, item, context);
      if (found) return found[0];
      for (const candidate of items) {
        context.spend(1);
        if (holds(candidate, context)) return candidate;
      }
      return undefined;
    };
    return new Code(type, depends, { sequence, first, neededLabels, isOrdered });
  });
}
