// The operator mapping of XPath 2.0, appendix B.2.
import { fail } from '../error.js';
import type { ArithmeticOperator } from '../syntax/ast.js';
import { cast, toNumber } from './cast.js';
import { DateTime } from './date-time.js';
import { Decimal, integer } from './decimal.js';
import { dayTimeDuration, Duration, yearMonthDuration } from './duration.js';
import { double, float, Floating } from './floating.js';
import { isNumeric, typeOf, type Atomic, type Numeric } from './items.js';
import { DAY_TIME_DURATION, DOUBLE, DURATION, INTEGER, Primitive, UNTYPED } from './types.js';

/** Arithmetic takes an untyped value as a double. */
export const asOperand = (value: Atomic): Atomic => (typeOf(value) === UNTYPED ? cast(value, DOUBLE) : value);

export function compute(operator: ArithmeticOperator, left: Atomic, right: Atomic): Atomic {
  if (left instanceof Decimal && right instanceof Decimal) return computeExactly(operator, left, right);
  const a = asOperand(left);
  const b = asOperand(right);
  const result =
    isNumeric(a) && isNumeric(b) ? computeFloating(operator, a, b) : computeTimes(operator, a, b);
  const types = () => `${String(typeOf(a))}, ${String(typeOf(b))}`;
  return result ?? fail('XPTY0004', 'cannot-compute', { operator, types: types() });
}

export function applySign(operand: Atomic, negates: boolean): Numeric {
  const value = asOperand(operand);
  if (value instanceof Decimal) return negates ? value.negate() : value;
  if (value instanceof Floating) return negates ? new Floating(value.type, -value.value) : value;
  fail('XPTY0004', 'cannot-compute', { operator: negates ? '-' : '+', types: String(typeOf(value)) });
}

function computeExactly(operator: ArithmeticOperator, a: Decimal, b: Decimal): Decimal {
  if (operator === '+') return a.plus(b);
  if (operator === '-') return a.minus(b);
  if (operator === '*') return a.times(b);
  if (b.sign === 0) fail('FOAR0001', 'division-by-zero');
  if (operator === 'div') return a.dividedBy(b);
  return operator === 'mod' ? a.modulo(b) : a.integerQuotient(b);
}

function computeFloating(operator: ArithmeticOperator, left: Numeric, right: Numeric): Numeric {
  const isDouble = left.type === DOUBLE || right.type === DOUBLE;
  const make = isDouble ? double : float;
  const a = isDouble ? toNumber(left) : Math.fround(toNumber(left));
  const b = isDouble ? toNumber(right) : Math.fround(toNumber(right));
  if (operator === '+') return make(a + b);
  if (operator === '-') return make(a - b);
  if (operator === '*') return make(a * b);
  if (operator === 'div') return make(a / b);
  if (operator === 'mod') return make(a % b);
  if (b === 0) fail('FOAR0001', 'division-by-zero');
  const quotient = make(a / b).value;
  if (!Number.isFinite(quotient)) fail('FOAR0002', 'overflow', { type: String(INTEGER) });
  return Decimal.exactly(Math.trunc(quotient)).as(INTEGER);
}

const isOrderedDuration = (value: Atomic): value is Duration =>
  value instanceof Duration && value.type !== DURATION;
const isPointInTime = (value: Atomic): value is DateTime =>
  value instanceof DateTime && value.type.primitive <= Primitive.Time;

function computeTimes(operator: ArithmeticOperator, a: Atomic, b: Atomic): Atomic | undefined {
  if (isOrderedDuration(a)) {
    if (isOrderedDuration(b)) return a.type === b.type ? computeDurations(operator, a, b) : undefined;
    if (isPointInTime(b)) return operator === '+' ? move(b, a, 1) : undefined;
    return isNumeric(b) && (operator === '*' || operator === 'div') ? scale(a, operator, b) : undefined;
  }
  if (isNumeric(a)) return operator === '*' && isOrderedDuration(b) ? scale(b, operator, a) : undefined;
  if (!isPointInTime(a)) return undefined;
  if (isOrderedDuration(b) && (operator === '+' || operator === '-'))
    return move(a, b, operator === '+' ? 1 : -1);
  if (operator !== '-' || !isPointInTime(b) || a.type.primitive !== b.type.primitive) return undefined;
  return dayTimeDuration(a.instant().minus(b.instant()));
}

/** In months or in seconds. */
const lengthOf = (value: Duration) =>
  value.type === DAY_TIME_DURATION ? value.seconds : integer(value.months);

function withLength({ type }: Duration, length: Decimal): Duration {
  if (type === DAY_TIME_DURATION) return dayTimeDuration(length);
  return yearMonthDuration(length.round(0, 'half-up').toNumber());
}

function computeDurations(operator: ArithmeticOperator, a: Duration, b: Duration): Atomic | undefined {
  if (operator !== '+' && operator !== '-' && operator !== 'div') return undefined;
  const result = computeExactly(operator, lengthOf(a), lengthOf(b));
  return operator === 'div' ? result : withLength(a, result);
}

function scale(duration: Duration, operator: '*' | 'div', by: Numeric): Duration {
  const factor = toNumber(by);
  if (Number.isNaN(factor)) fail('FOCA0005', 'invalid-value', { value: 'NaN', type: String(duration.type) });
  const overflows = operator === '*' ? !Number.isFinite(factor) : factor === 0;
  if (overflows) fail('FODT0002', 'overflow', { type: String(duration.type) });
  if (!Number.isFinite(factor)) return withLength(duration, integer(0));
  const exact = by instanceof Decimal ? by : Decimal.nearest(by.shortest);
  return withLength(duration, computeExactly(operator, lengthOf(duration), exact));
}

function move(time: DateTime, by: Duration, sign: 1 | -1): DateTime | undefined {
  if (by.type === DAY_TIME_DURATION) return time.plusSeconds(sign < 0 ? by.seconds.negate() : by.seconds);
  return time.type.primitive === Primitive.Time ? undefined : time.plusMonths(sign * by.months);
}
