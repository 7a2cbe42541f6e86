// Functions and Operators, sections 9 and 15.
import { Code, literal, type Run } from '../compile/code.js';
import { atomized, wrongCount } from '../compile/convert.js';
import { NOTHING } from '../compile/dependencies.js';
import { ANY_ITEM, commonItemType, many, ONE_BOOLEAN, optional } from '../compile/sequence-types.js';
import type { DynamicContext } from '../dynamic-context.js';
import { toNumber } from '../values/cast.js';
import { hashKey, isSameValue, tryCompare } from '../values/compare.js';
import { integer } from '../values/decimal.js';
import { isNumeric, typeOf, type Atomic, type Sequence } from '../values/items.js';
import { ANY_ATOMIC, DOUBLE, FLOAT, INTEGER } from '../values/types.js';
import {
  atomics,
  collation,
  define,
  items,
  omissible,
  onContext,
  oneAtomic,
  oneDouble,
  oneInteger,
} from './builtin.js';
import type { Builtin, Library, Parameter } from './builtin.js';
import { areDeepEqual } from './deep-equal.js';
import { sliceBounds } from './strings.js';

const sameItems = (args: readonly Code[]) => many(args[0]!.type.item);
const atomizedItems = ([source]: readonly Code[]) =>
  many(source!.type.item.kind === 'atomic' ? source!.type.item : ANY_ATOMIC);

/** For a function that copies its argument. */
const copied: Parameter<Sequence> =
  ({ sequence }) =>
  (item, context) => {
    const all = sequence(item, context);
    context.spend(all.length >> 3);
    return all;
  };

function unary(compile: (argument: Code) => Code): Builtin {
  return { arity: [1, 1], compile: ([argument]) => compile(argument!) };
}

const test = (runOf: (argument: Code) => Run<boolean>) =>
  unary((argument) => new Code(ONE_BOOLEAN, argument.depends, { boolean: runOf(argument) }));

const negated =
  (run: Run<boolean>): Run<boolean> =>
  (item, context) =>
    !run(item, context);

function cardinality(subject: string, min: number, max: number, errorCode: string): Builtin {
  return unary(({ type, depends, sequence }) => {
    const checked: Run<Sequence> = (item, context) => {
      const all = sequence(item, context);
      if (all.length < min || all.length > max)
        wrongCount(subject, { item: ANY_ITEM, min, max }, all.length, errorCode);
      return all;
    };
    return new Code({ item: type.item, min, max }, depends, { sequence: checked });
  });
}

function distinctValues(context: DynamicContext, values: readonly Atomic[]): readonly Atomic[] {
  if (values.length <= 1) return values;
  // Numbers of different types are equal if they are so in the least precise of them.
  const types = new Set(values.map(typeOf));
  const coarsen = types.has(FLOAT) ? Math.fround : types.has(DOUBLE) ? Number : undefined;
  const seen = new Map<string | number, Atomic[]>();
  return values.filter((value) => {
    const key = coarsen && isNumeric(value) ? coarsen(toNumber(value)) : hashKey(value);
    const similar = seen.get(key) ?? [];
    context.spend(similar.length + 4);
    if (similar.some((other) => isSameValue(value, other))) return false;
    seen.set(key, [...similar, value]);
    return true;
  });
}

export const SEQUENCE_FUNCTIONS: Library = {
  true: { arity: [0, 0], compile: () => literal(true, NOTHING) },
  false: { arity: [0, 0], compile: () => literal(false, NOTHING) },
  boolean: test(({ boolean }) => boolean),
  not: test(({ boolean }) => negated(boolean)),
  exists: test(({ exists }) => exists),
  empty: test(({ exists }) => negated(exists)),
  data: unary(
    (argument) => new Code(atomizedItems([argument]), argument.depends, { sequence: atomized(argument) }),
  ),
  unordered: unary((argument) => argument),
  'zero-or-one': cardinality('zero-or-one()', 0, 1, 'FORG0003'),
  'one-or-more': cardinality('one-or-more()', 1, Infinity, 'FORG0004'),
  'exactly-one': cardinality('exactly-one()', 1, 1, 'FORG0005'),
  reverse: define([copied], sameItems, (_, all) => all.toReversed()),
  remove: define([copied, oneInteger], sameItems, (_, all, position) =>
    position < 1 ? all : all.toSpliced(position - 1, 1),
  ),
  'insert-before': define(
    [copied, oneInteger, copied],
    (args) => many(commonItemType([args[0]!.type, args[2]!.type])),
    (context, all, position, inserted) => {
      const index = Math.max(position - 1, 0);
      context.allowItems(all.length + inserted.length);
      return all.slice(0, index).concat(inserted, all.slice(index));
    },
  ),
  subsequence: define(
    [items, oneDouble, omissible(oneDouble)],
    sameItems,
    (context, all, start, length) => {
      const part = all.slice(...sliceBounds(start, length));
      context.spend(part.length >> 3);
      return part;
    },
    { omissible: 1 },
  ),
  'index-of': define(
    [atomics, oneAtomic, collation],
    many(INTEGER),
    (context, values, sought) => {
      context.spend(values.length);
      return values.flatMap((value, index) =>
        tryCompare(value, sought, false) === 0 ? integer(index + 1) : [],
      );
    },
    { omissible: 1 },
  ),
  'distinct-values': define(
    [atomics, collation],
    atomizedItems,
    (context, values) => distinctValues(context, values),
    { omissible: 1 },
  ),
  'deep-equal': define(
    [items, items, collation],
    ONE_BOOLEAN,
    (context, a, b) => areDeepEqual(a, b, context),
    { omissible: 1 },
  ),
};

/** From XPath 3.0. */
export const LATER_SEQUENCE_FUNCTIONS: Library = {
  data: onContext(SEQUENCE_FUNCTIONS.data!),
  head: unary(({ type, depends, first }) => new Code(optional(type.item), depends, { first })),
  tail: define([copied], sameItems, (_, all) => all.slice(1)),
};
