import { Order, Primitive } from '../layout/tables';
import { byteAt, sameBytes } from '../memory/bytes';
import { between } from '../xml/characters';
import { compareMoments } from './calendar';
import { compareDecimals } from './decimal';
import { compareDurations } from './duration';
import { compareFloats } from './float';

/** How the value of one canonical key stands to that of another. */
export function compareKeys(a: usize, aLength: usize, b: usize, bLength: usize): Order {
  const primitive = byteAt(a);
  if (primitive != byteAt(b)) return Order.Incomparable;
  if (primitive == Primitive.Decimal) return compareDecimals(a + 1, a + aLength, b + 1, b + bLength);
  if (primitive == Primitive.Float || primitive == Primitive.Double) return compareFloats(a + 1, b + 1);
  if (primitive == Primitive.Duration) return compareDurations(a + 1, a + aLength, b + 1, b + bLength);
  if (between(primitive, Primitive.DateTime, Primitive.GMonth)) {
    return compareMoments(a + 1, a + aLength, b + 1, b + bLength);
  }
  return aLength == bLength && sameBytes(a, b, aLength) ? Order.Equal : Order.Incomparable;
}
