import { fail } from '../error.js';
import type { Relation } from '../syntax/ast.js';
import { cast, numberOf, toNumber } from './cast.js';
import { DateTime } from './date-time.js';
import { Decimal } from './decimal.js';
import { Duration } from './duration.js';
import { Floating } from './floating.js';
import { Binary, isNumeric, QualifiedName, Textual, typeOf, type Atomic, type Numeric } from './items.js';
import { compareStrings } from './text.js';
import { DATE_TIME, DATE_TIME_STAMP, DOUBLE, DURATION, Primitive, UNTYPED } from './types.js';

/** Whether a relation holds, given a result of `compare`. */
export const HOLDS: Record<Relation, (order: number) => boolean> = {
  eq: (order) => order === 0,
  ne: (order) => order !== 0,
  lt: (order) => order < 0,
  le: (order) => order <= 0,
  gt: (order) => order > 0,
  ge: (order) => order >= 0,
};

export const isOrdering = (relation: Relation): boolean => relation !== 'eq' && relation !== 'ne';

const isText = (value: Atomic) => typeof value === 'string' || value instanceof Textual;
const isUntyped = (value: Atomic) => value instanceof Textual && value.type === UNTYPED;
const compareDoubles = (a: number, b: number) => (a === b ? 0 : a - b);

function compareNumbers(a: Numeric, b: Numeric): number {
  if (a instanceof Decimal && b instanceof Decimal) return a.compare(b);
  if (a.type === DOUBLE || b.type === DOUBLE) return compareDoubles(toNumber(a), toNumber(b));
  return compareDoubles(Math.fround(toNumber(a)), Math.fround(toNumber(b)));
}

/**
 * Negative, zero or positive; `NaN` if the values differ and neither is less; nothing if their types cannot
 * be compared. An untyped value counts as a string.
 */
export function tryCompare(a: Atomic, b: Atomic, needsOrder: boolean): number | undefined {
  if (isNumeric(a)) return isNumeric(b) ? compareNumbers(a, b) : undefined;
  if (isText(a)) return isText(b) ? compareStrings(a.toString(), b.toString()) : undefined;
  if (typeof a === 'boolean') return typeof b === 'boolean' ? Number(a) - Number(b) : undefined;
  if (a.type.primitive !== typeOf(b).primitive) return undefined;
  if (a instanceof DateTime && b instanceof DateTime) {
    return needsOrder && a.type.primitive > Primitive.Time ? undefined : a.instant().compare(b.instant());
  }
  if (a instanceof Duration && b instanceof Duration) {
    if (needsOrder && (a.type !== b.type || a.type === DURATION)) return undefined;
    return a.months - b.months || a.seconds.compare(b.seconds);
  }
  return needsOrder ? undefined : hashKey(a) === hashKey(b) ? 0 : NaN;
}

/** As `eq` and `lt` compare. */
export function compare(a: Atomic, b: Atomic, needsOrder: boolean, code = 'XPTY0004'): number {
  const order = tryCompare(a, b, needsOrder);
  if (order !== undefined) return order;
  const [left, right] = [String(typeOf(a)), String(typeOf(b))];
  if (left === right) fail(code, 'cannot-order', { type: left });
  fail(code, 'cannot-compare', { left, right });
}

/** As `=` and `<` compare: an untyped value takes the type of the other. */
export function compareGenerally(a: Atomic, b: Atomic, needsOrder: boolean): number {
  if (isUntyped(a)) return compare(castLike(a, b), b, needsOrder);
  return compare(a, isUntyped(b) ? castLike(b, a) : b, needsOrder);
}

function castLike(value: Atomic, other: Atomic): Atomic {
  if (isText(other)) return value;
  const type = typeOf(other);
  return cast(value, type.isNumeric ? DOUBLE : type === DATE_TIME_STAMP ? DATE_TIME : type);
}

/** As `=` and `<` compare in XPath 1.0 compatibility mode. */
export function compareCompatibly(a: Atomic, b: Atomic, needsOrder: boolean): number {
  if (needsOrder || isNumeric(a) || isNumeric(b)) return compareDoubles(numberOf(a), numberOf(b));
  if (typeof a === 'string' || typeof b === 'string') return compareStrings(String(a), String(b));
  return compareGenerally(a, b, false);
}

/** As `distinct-values` and `deep-equal` compare: NaN equals itself, and nothing is an error. */
export function isSameValue(a: Atomic, b: Atomic): boolean {
  return tryCompare(a, b, false) === 0 || (isNotANumber(a) && isNotANumber(b));
}

export const isNotANumber = (value: Atomic): boolean =>
  value instanceof Floating && Number.isNaN(value.value);

/** The same for equal values of one primitive type. */
export function hashKey(value: Atomic): string {
  if (value instanceof DateTime) return String(value.instant());
  if (value instanceof Duration) return `${value.months} ${String(value.seconds)}`;
  if (value instanceof QualifiedName) return `${value.localName} ${value.namespace}`;
  return value instanceof Binary ? value.octets : String(value);
}
