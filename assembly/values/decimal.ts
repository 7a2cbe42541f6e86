/** `xs:decimal`, exact at any length. Its key is a sign, the count of whole digits, and all the digits. */
import { Order } from '../layout/tables';
import { byteAt } from '../memory/bytes';
import { Char, skipDigits } from '../xml/characters';
import { compareDigits, key, orderOf, reverse } from './key';

/** The significant digits of a numeral: no leading zeros before the point, no trailing ones after it. */
@unmanaged
class Numeral {
  negative: bool;
  hasPoint: bool;
  whole: usize;
  wholeLength: usize;
  fraction: usize;
  fractionLength: usize;
}

export const numeral = changetype<Numeral>(memory.data(offsetof<Numeral>(), 8));

/** Reads `(\+|-)?([0-9]+(\.[0-9]*)?|\.[0-9]+)` and returns its end, or zero. */
export function scanNumeral(p: usize, end: usize): usize {
  numeral.negative = p < end && byteAt(p) == Char.Hyphen;
  if (numeral.negative || (p < end && byteAt(p) == Char.Plus)) p++;
  const point = skipDigits(p, end);
  numeral.hasPoint = point < end && byteAt(point) == Char.Dot;
  const fraction = point + usize(numeral.hasPoint);
  const stop = skipDigits(fraction, end);
  if (point == p && stop == fraction) return 0;

  while (p < point && byteAt(p) == Char.Zero) p++;
  numeral.whole = p;
  numeral.wholeLength = point - p;
  numeral.fraction = fraction;
  numeral.fractionLength = trimZeros(fraction, stop) - fraction;
  return stop;
}

export function trimZeros(start: usize, end: usize): usize {
  while (end > start && byteAt(end - 1) == Char.Zero) end--;
  return end;
}

export function appendDecimalKey(): void {
  const zero = numeral.wholeLength + numeral.fractionLength == 0;
  key.push<i8>(i8(zero ? 0 : numeral.negative ? -1 : 1));
  key.push<u32>(numeral.wholeLength);
  key.append(numeral.whole, numeral.wholeLength);
  key.append(numeral.fraction, numeral.fractionLength);
}

export function compareDecimals(a: usize, aEnd: usize, b: usize, bEnd: usize): Order {
  const sign = load<i8>(a);
  if (sign != load<i8>(b)) return orderOf(sign, load<i8>(b));
  let order = orderOf(load<u32>(a, 1), load<u32>(b, 1));
  if (order == Order.Equal) order = compareDigits(a + 5, aEnd, b + 5, bEnd);
  return sign < 0 ? reverse(order) : order;
}
