/** `xs:duration`. Its key is a sign, the months, the seconds, and the digits of the fraction. */
import { Fault } from '../layout/session';
import { Order, SimpleFlag, SimpleRecord, Syntax } from '../layout/tables';
import { byteAt } from '../memory/bytes';
import { Char, skipDigits } from '../xml/characters';
import { dayNumber, floorDivide, SECONDS_IN_DAY } from './calendar';
import { trimZeros } from './decimal';
import { compareDigits, key, orderOf, reverse } from './key';

/** More of any unit is valid, but could not be compared in 64 bits. */
const MAX_SECONDS: i64 = 1_000_000_000_000_000_000;
const MAX_MONTHS: i64 = MAX_SECONDS / (31 * SECONDS_IN_DAY);

@unmanaged
class Duration {
  months: i64;
  seconds: i64;
  tooLong: bool;
}

const duration = changetype<Duration>(memory.data(offsetof<Duration>(), 8));

// '-'? 'P' (n 'Y')? (n 'M')? (n 'D')? ('T' (n 'H')? (n 'M')? (n ('.' n)? 'S')?)?, and neither part empty
export function readDuration(type: SimpleRecord, p: usize, end: usize, wantKey: bool): Fault {
  duration.months = duration.seconds = 0;
  duration.tooLong = false;
  const negative = byteAt(p) == Char.Hyphen;
  if (negative) p++;
  if (p + 1 >= end || byteAt(p) != Char.P) return Fault.Lexical;
  p++;
  if (type.syntax != Syntax.DayTimeDuration) {
    p = scanPart(p, end, Char.Y, 12, true);
    p = scanPart(p, end, Char.M, 1, true);
  }
  if (type.syntax == Syntax.YearMonthDuration && p != end) return Fault.Lexical;
  p = scanPart(p, end, Char.D, SECONDS_IN_DAY, false);

  let fraction = end;
  let fractionEnd = end;
  if (p + 1 < end && byteAt(p) == Char.T) {
    p = scanPart(p + 1, end, Char.H, 3600, false);
    p = scanPart(p, end, Char.M, 60, false);
    const point = skipDigits(p, end);
    if (point < end && byteAt(point) == Char.Dot) {
      if (point == p && type.flags & SimpleFlag.Xsd11) return Fault.Lexical;
      fraction = point + 1;
      const unit = skipDigits(fraction, end);
      if (unit == fraction || unit + 1 != end || byteAt(unit) != Char.S) return Fault.Lexical;
      fractionEnd = trimZeros(fraction, unit);
      add(p, point, 1, false);
      p = end;
    } else {
      p = scanPart(p, end, Char.S, 1, false);
    }
  }
  if (p != end) return Fault.Lexical;
  if (!wantKey) return Fault.None;
  if (duration.tooLong) return Fault.ValueTooLarge;

  const zero = duration.months == 0 && duration.seconds == 0 && fraction == fractionEnd;
  key.push<i8>(i8(zero ? 0 : negative ? -1 : 1));
  key.push<i64>(duration.months);
  key.push<i64>(duration.seconds);
  key.append(fraction, fractionEnd - fraction);
  return Fault.None;
}

/** Consumes a number and its designator, if they come next. */
function scanPart(p: usize, end: usize, designator: i32, unit: i64, inMonths: bool): usize {
  const stop = skipDigits(p, end);
  if (stop == p || stop == end || byteAt(stop) != designator) return p;
  add(p, stop, unit, inMonths);
  return stop + 1;
}

function add(p: usize, end: usize, unit: i64, inMonths: bool): void {
  const most = u64((inMonths ? MAX_MONTHS : MAX_SECONDS) / unit);
  let count: u64 = 0;
  for (; p < end && count <= most; p++) count = count * 10 + (byteAt(p) - Char.Zero);
  if (count > most) duration.tooLong = true;
  else if (inMonths) duration.months += count * unit;
  else duration.seconds += count * unit;
}

/** Section 3.2.6.2: two durations are ordered if they are from each of four dates. */
export function compareDurations(a: usize, aEnd: usize, b: usize, bEnd: usize): Order {
  const sign = load<i8>(a);
  if (sign != load<i8>(b)) return orderOf(sign, load<i8>(b));
  const order =
    compareFrom(1696 * 12 + 8, a, aEnd, b, bEnd) &
    compareFrom(1697 * 12 + 1, a, aEnd, b, bEnd) &
    compareFrom(1903 * 12 + 2, a, aEnd, b, bEnd) &
    compareFrom(1903 * 12 + 6, a, aEnd, b, bEnd);
  return sign < 0 ? reverse(order) : order;
}

function compareFrom(month: i64, a: usize, aEnd: usize, b: usize, bEnd: usize): Order {
  const order = orderOf(secondsFrom(month, a), secondsFrom(month, b));
  return order == Order.Equal ? compareDigits(a + 17, aEnd, b + 17, bEnd) : order;
}

/** How long a duration is when it starts on the first of a month, counted from January of year zero. */
function secondsFrom(month: i64, durationKey: usize): i64 {
  const last = month + load<i64>(durationKey, 1) * load<i8>(durationKey);
  return abs(firstDayOf(last) - firstDayOf(month)) * SECONDS_IN_DAY + load<i64>(durationKey, 9);
}

function firstDayOf(month: i64): i64 {
  const year = floorDivide(month, 12);
  return dayNumber(year, i32(month - year * 12) + 1);
}
