/**
 * Canonical keys: two values are equal exactly when their keys are the same bytes. An atomic value's key
 * is its `Primitive` and then a form that each datatype defines. A list's is `LIST_TAG` and then each
 * item's key, followed by its length.
 */
import { Order } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { byteAt } from '../memory/bytes';

export const LIST_TAG: u8 = 0xff;

/** Checks append to this. */
export const key = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

/** @inline */
export function orderOf<T>(a: T, b: T): Order {
  return a < b ? Order.Less : a > b ? Order.Greater : a == b ? Order.Equal : Order.Incomparable;
}

export function reverse(order: Order): Order {
  return order == Order.Less ? Order.Greater : order == Order.Greater ? Order.Less : order;
}

/** Compares the digits of two fractions that have no trailing zeros. */
export function compareDigits(a: usize, aEnd: usize, b: usize, bEnd: usize): Order {
  for (; a < aEnd && b < bEnd; a++, b++) if (byteAt(a) != byteAt(b)) return orderOf(byteAt(a), byteAt(b));
  return orderOf(aEnd - a, bEnd - b);
}
