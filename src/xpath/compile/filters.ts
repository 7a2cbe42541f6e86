import type { DynamicContext } from '../dynamic-context.js';
import type { Expr } from '../syntax/ast.js';
import { compare } from '../values/compare.js';
import { Decimal, integer } from '../values/decimal.js';
import { EMPTY, isNumeric, type Item, type Sequence } from '../values/items.js';
import { effectiveBooleanValue, isTextItem, stringOf } from '../values/sequences.js';
import { Code, type Run } from './code.js';
import { isTextual } from './convert.js';
import { both, NO_LEVEL, withoutFocus } from './dependencies.js';
import { canMemoize, remember } from './memo.js';
import { compileAll, withFocus, type Scope } from './scope.js';
import { mayBeNumeric } from './sequence-types.js';

export type Filter = (items: Sequence, context: DynamicContext) => Sequence;

/** Fewer items than this are searched faster than they are indexed. */
const MIN_INDEXED = 8;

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
    const sequence: Run<Sequence> = (item, context) => filter(candidates(item, context), context);
    if (isPositional(predicate)) return new Code(type, depends, { sequence, neededLabels, isOrdered });
    const lookUp = indexedLookUp(base, expr, inner, filter);
    if (lookUp) return new Code(type, depends, { sequence: lookUp, neededLabels, isOrdered });
    const holds = predicate.boolean;
    const first: Run<Item | undefined> = (item, context) => {
      for (const candidate of candidates(item, context)) {
        context.spend(1);
        if (holds(candidate, context)) return candidate;
      }
      return undefined;
    };
    return new Code(type, depends, { sequence, first, neededLabels, isOrdered });
  });
}

/** `//code[@id = $wanted]` indexes `//code` by `@id` once, where it would search it for each `$wanted`. */
function indexedLookUp(base: Code, expr: Expr, scope: Scope, filter: Filter): Run<Sequence> | undefined {
  if (expr.kind !== 'generalComparison' || expr.relation !== 'eq') return undefined;
  if (!scope.optimizes || !base.isOrdered || base.depends.level === 0 || !canMemoize(base.depends))
    return undefined;
  const sides = compileAll([expr.left, expr.right], scope);
  const key = sides.find(({ depends }) => canMemoize(depends));
  const wanted = sides.find(({ depends }) => depends.level === NO_LEVEL && !canMemoize(depends));
  if (!key || !wanted || !isTextual(key, scope)) return undefined;

  const candidates = base.sequence;
  const keysOf = key.sequence;
  const wantedValues = wanted.sequence;
  const indexOf = remember(
    (item, context) => {
      const index = new Map<string, Item[]>();
      for (const candidate of candidates(item, context)) {
        for (const text of keysOf(candidate, context).map((value) => stringOf(value, context))) {
          const found = index.get(text);
          if (!found) index.set(text, [candidate]);
          else if (found.at(-1) !== candidate) found.push(candidate);
        }
      }
      return index;
    },
    both(base.depends, withoutFocus(key.depends)),
  );
  return (item, context) => {
    const items = candidates(item, context);
    if (items.length < MIN_INDEXED) return filter(items, context);
    const values = wantedValues(undefined, context);
    if (values.length === 0) return EMPTY;
    if (values.length > 1 || !isTextItem(values[0]!, context)) return filter(items, context);
    return indexOf(item, context).get(stringOf(values[0]!, context)) ?? EMPTY;
  };
}
