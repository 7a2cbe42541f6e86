// `//code[@id = $wanted]` indexes `//code` by `@id` once, where it would search it for each `$wanted`. So do
// `//line[@tax = 'A']` and `//line[@tax = 'B']` between them.
import type { DynamicContext } from '../dynamic-context.js';
import { XPathError } from '../error.js';
import type { Expr } from '../syntax/ast.js';
import { EMPTY, type Item, type Sequence } from '../values/items.js';
import { isTextItem, stringOf } from '../values/sequences.js';
import { Code, type Run, type SharedIndex } from './code.js';
import { isTextual } from './convert.js';
import { both, NO_LEVEL, withoutFocus } from './dependencies.js';
import { canMemoize, remember } from './memo.js';
import { compileAll, type Scope } from './scope.js';

/** Gives those of the base's `items` that pass, or nothing if they have to be searched after all. */
export type LookUp = (
  items: Sequence,
  item: Item | undefined,
  context: DynamicContext,
) => Sequence | undefined;

/** Fewer items than this are searched faster than they are indexed. */
const MIN_INDEXED = 8;

export function lookUpFor(base: Code, predicate: Expr, scope: Scope): LookUp | undefined {
  if (predicate.kind !== 'generalComparison' || predicate.relation !== 'eq') return undefined;
  if (!scope.optimizes || !base.isOrdered || !canMemoize(base.depends)) return undefined;
  const sides = compileAll([predicate.left, predicate.right], scope);
  const key = sides.find(({ depends }) => depends.level !== NO_LEVEL && canMemoize(depends));
  const wanted = sides.find(({ depends }) => depends.level === NO_LEVEL);
  if (!key || !wanted || !isTextual(key, scope)) return undefined;

  const build = () => new Code(base.type, base.depends, { index: indexBy(base, key) });
  const index = scope.share('index', [base, key], build).forms.index!;
  const isRepeated = base.depends.level > 0 && !canMemoize(wanted.depends);
  index.searches += isRepeated ? Infinity : 1;
  const wantedValues = wanted.sequence;
  return (items, item, context) => {
    if (items.length < MIN_INDEXED || index.searches === 1) return undefined;
    const values = wantedValues(undefined, context);
    if (values.length === 0) return EMPTY;
    if (values.length > 1 || !isTextItem(values[0]!, context)) return undefined;
    const byKey = index.get(item, context);
    return byKey && (byKey.get(stringOf(values[0]!, context)) ?? EMPTY);
  };
}

function indexBy(base: Code, key: Code): SharedIndex {
  const candidates = base.sequence;
  const keysOf = key.sequence;
  const make: Run<Map<string, Item[]> | undefined> = (item, context) => {
    const byKey = new Map<string, Item[]>();
    try {
      for (const candidate of candidates(item, context)) {
        for (const value of keysOf(candidate, context)) {
          const text = stringOf(value, context);
          const found = byKey.get(text);
          if (!found) byKey.set(text, [candidate]);
          else if (found.at(-1) !== candidate) found.push(candidate);
        }
      }
    } catch (error) {
      // A search may end before it comes to the item whose key is an error.
      if (error instanceof XPathError && !error.isLimit) return undefined;
      throw error;
    }
    return byKey;
  };
  return { searches: 0, get: remember(make, both(base.depends, withoutFocus(key.depends))) };
}
