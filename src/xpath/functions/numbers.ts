// Functions and Operators, sections 6.4 and 15.4.
import type { Code } from '../compile/code.js';
import { isAtomicOf, one, optional } from '../compile/sequence-types.js';
import { fail } from '../error.js';
import { asOperand, compute } from '../values/arithmetic.js';
import { cast, numberOf } from '../values/cast.js';
import { compare, isNotANumber } from '../values/compare.js';
import { Decimal, integer, ZERO, type Rounding } from '../values/decimal.js';
import { Duration } from '../values/duration.js';
import { double, float, Floating } from '../values/floating.js';
import { isNumeric, typeOf, type Atomic, type Numeric } from '../values/items.js';
import { ANY_ATOMIC, ANY_URI, DOUBLE, DURATION, FLOAT, INTEGER, NUMERIC, STRING } from '../values/types.js';
import {
  atomics,
  collation,
  define,
  items,
  mapped,
  omissible,
  onContext,
  oneInteger,
  optionalAtomic,
  optionalOf,
} from './builtin.js';
import type { Builtin, Library, Parameter } from './builtin.js';

const optionalNumber = optionalOf<Numeric>(NUMERIC);
const OPTIONAL_NUMBER = optional(NUMERIC);

function numeric(exact: (value: Decimal) => Decimal, approximate: (value: number) => number): Builtin {
  return define([optionalNumber], OPTIONAL_NUMBER, (_, value) =>
    value instanceof Floating ? new Floating(value.type, approximate(value.value)) : value && exact(value),
  );
}

function roundTo(value: Numeric, places: number, rounding: Rounding): Numeric {
  if (value instanceof Decimal) return value.round(places, rounding);
  if (!Number.isFinite(value.value) || value.value === 0) return value;
  if (places === 0 && rounding === 'half-up') return new Floating(value.type, Math.round(value.value));
  const magnitude = Math.abs(Decimal.exactly(value.value).round(places, rounding).toNumber());
  return (value.type === FLOAT ? float : double)(magnitude * Math.sign(value.value));
}

const rounder = (rounding: Rounding) =>
  define(
    [optionalNumber, omissible(oneInteger)],
    OPTIONAL_NUMBER,
    (_, value, places = 0) => value && roundTo(value, places, rounding),
    { omissible: 1 },
  );

/** Untyped values become doubles. XPath 1.0 has NaN where that fails. */
const operands: Parameter<readonly Atomic[]> = (argument, scope, subject) => {
  const convert = (value: Atomic) =>
    scope.isCompatible && !(value instanceof Duration) ? double(numberOf(value)) : asOperand(value);
  return mapped(atomics, (values) => values.map(convert))(argument, scope, subject);
};

function total(values: readonly Atomic[], subject: string): Atomic {
  const type = typeOf(values[0]!);
  const isSummable = (value: Atomic) =>
    type.isNumeric ? isNumeric(value) : value instanceof Duration && value.type === type && type !== DURATION;
  const misfit = values.find((value) => !isSummable(value));
  if (misfit !== undefined)
    fail('FORG0006', 'cannot-compute', { operator: subject, types: String(typeOf(misfit)) });
  return values.reduce((sum, value) => compute('+', sum, value));
}

function extreme(sign: 1 | -1): Builtin {
  const find = (values: readonly Atomic[]) => {
    let best = values[0];
    if (best === undefined) return undefined;
    for (const value of values) {
      if (compare(value, best, true, 'FORG0006') * sign > 0 || isNotANumber(value)) best = value;
    }
    const types = new Set(values.map(typeOf));
    if (types.has(DOUBLE) || types.has(FLOAT)) return cast(best, types.has(DOUBLE) ? DOUBLE : FLOAT);
    return typeOf(best) === ANY_URI && types.size > 1 ? cast(best, STRING) : best;
  };
  const values = mapped(atomics, (all) => all.map(asOperand));
  return define([values, collation], optional(ANY_ATOMIC), (_, all) => find(all), { omissible: 1 });
}

const sumType = (args: readonly Code[]) =>
  optional(args.every(({ type }) => isAtomicOf(type, NUMERIC)) ? NUMERIC : ANY_ATOMIC);

export const NUMBER_FUNCTIONS: Library = {
  number: onContext(define([optionalAtomic], one(DOUBLE), (_, value) => double(numberOf(value)))),
  abs: numeric((value) => value.abs(), Math.abs),
  floor: numeric((value) => value.round(0, 'floor'), Math.floor),
  ceiling: numeric((value) => value.round(0, 'ceiling'), Math.ceil),
  round: { ...rounder('half-up'), arity: [1, 1], laterArity: [1, 2] },
  'round-half-to-even': rounder('half-even'),
  count: define([items], one(INTEGER), (_, all) => integer(all.length)),
  sum: define(
    [operands, omissible(mapped(optionalAtomic, (zero) => ({ zero })))],
    sumType,
    (context, values, ifEmpty = { zero: ZERO }) => {
      context.spend(values.length);
      return values.length === 0 ? ifEmpty.zero : total(values, 'sum()');
    },
    { omissible: 1 },
  ),
  avg: define([operands], sumType, (_, values) =>
    values.length === 0 ? undefined : compute('div', total(values, 'avg()'), integer(values.length)),
  ),
  max: extreme(1),
  min: extreme(-1),
};
