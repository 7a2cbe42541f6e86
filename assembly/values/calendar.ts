/**
 * The eight date and time types. The key is whether there is a zone, the second on the time line (in UTC if
 * there is), and the digits of the fraction. Parts that a type lacks are taken from 1972-01-01T00:00:00.
 */
import { Fault } from '../layout/session';
import { Order, Primitive, SimpleFlag, SimpleRecord } from '../layout/tables';
import { byteAt } from '../memory/bytes';
import { between, Char, isDigit, skipDigits } from '../xml/characters';
import { trimZeros } from './decimal';
import { appendDigits } from './float';
import { compareDigits, key, orderOf, reverse } from './key';

export const SECONDS_IN_DAY: i64 = 86400;
const LARGEST_ZONE_MINUTES = 14 * 60;
/** Longer years are valid, but their seconds would not fit the key. */
const MAX_YEAR_DIGITS: usize = 11;

@unmanaged
class Moment {
  year: i64;
  yearIsTooLong: bool;
  month: i32;
  day: i32;
  second: i32;
  fraction: usize;
  fractionEnd: usize;
  zoneMinutes: i32;
}

const moment = changetype<Moment>(memory.data(offsetof<Moment>(), 8));

/** Each part's scanner takes and returns an address. This one, past every `end`, passes a failure on. */
const FAILED: usize = 0xffffff00;

export function readCalendar(type: SimpleRecord, start: usize, end: usize, wantKey: bool): Fault {
  const primitive = type.primitive;
  const hasYearZero = bool(type.flags & SimpleFlag.Xsd11);
  moment.year = 1972;
  moment.yearIsTooLong = false;
  moment.month = moment.day = 1;
  moment.second = moment.zoneMinutes = 0;
  moment.fraction = moment.fractionEnd = 0;

  const zone = scanParts(primitive, start, end);
  if (zone > end || !readZone(zone, end) || moment.day > daysInMonth(moment.year, moment.month)) {
    return Fault.Lexical;
  }
  if (moment.year == 0 && !moment.yearIsTooLong && !hasYearZero) return Fault.Lexical;
  if (type.flags & (zone < end ? SimpleFlag.TimezoneProhibited : SimpleFlag.TimezoneRequired))
    return Fault.Timezone;
  if (!wantKey) return Fault.None;
  if (moment.yearIsTooLong) return Fault.ValueTooLarge;

  // Where there is no year zero, the years before it move up by its length.
  const day = dayNumber(moment.year, moment.month) + moment.day + (moment.year < 0 && !hasYearZero ? 366 : 0);
  const second = primitive == Primitive.Time ? i64(moment.second) % SECONDS_IN_DAY : i64(moment.second);
  key.push<u8>(u8(zone < end));
  key.push<i64>(day * SECONDS_IN_DAY + second - moment.zoneMinutes * 60);
  key.append(moment.fraction, moment.fractionEnd - moment.fraction);
  return Fault.None;
}

function scanParts(primitive: Primitive, p: usize, end: usize): usize {
  switch (primitive) {
    case Primitive.DateTime:
      return scanTime(expect(scanDay(scanMonth(scanYear(p, end), end), end), end, Char.T), end);
    case Primitive.Date:
      return scanDay(scanMonth(scanYear(p, end), end), end);
    case Primitive.Time:
      return scanTime(p, end);
    case Primitive.GYearMonth:
      return scanMonth(scanYear(p, end), end);
    case Primitive.GYear:
      return scanYear(p, end);
    case Primitive.GMonthDay:
      return scanDay(scanMonth(expect(p, end, Char.Hyphen), end), end);
    case Primitive.GMonth:
      return scanMonth(expect(p, end, Char.Hyphen), end);
    default:
      return scanDay(expect(expect(p, end, Char.Hyphen), end, Char.Hyphen), end);
  }
}

/** @inline */
function expect(p: usize, end: usize, code: i32): usize {
  return p < end && byteAt(p) == code ? p + 1 : FAILED;
}

/**
 * The number that two digits spell, or -1.
 * @inline
 */
export function twoDigits(p: usize): i32 {
  const tens = byteAt(p);
  const units = byteAt(p + 1);
  return isDigit(tens) && isDigit(units) ? (tens - Char.Zero) * 10 + units - Char.Zero : -1;
}

// '-'? ([1-9] [0-9]{3,} | '0' [0-9]{3})
function scanYear(p: usize, end: usize): usize {
  const negative = p < end && byteAt(p) == Char.Hyphen;
  if (negative) p++;
  const stop = skipDigits(p, end);
  const count = stop - p;
  if (count < 4 || (count > 4 && byteAt(p) == Char.Zero)) return FAILED;
  // The last digits are enough to tell a leap year.
  const used = min(count, MAX_YEAR_DIGITS);
  const year = appendDigits(0, stop - used, used);
  moment.yearIsTooLong = used < count;
  moment.year = negative ? -year : year;
  return stop;
}

function scanMonth(p: usize, end: usize): usize {
  if (p + 3 > end || byteAt(p) != Char.Hyphen) return FAILED;
  return between((moment.month = twoDigits(p + 1)), 1, 12) ? p + 3 : FAILED;
}

function scanDay(p: usize, end: usize): usize {
  if (p + 3 > end || byteAt(p) != Char.Hyphen) return FAILED;
  return (moment.day = twoDigits(p + 1)) >= 1 ? p + 3 : FAILED;
}

// hh ':' mm ':' ss ('.' s+)?, where 24:00:00 ends the day
function scanTime(p: usize, end: usize): usize {
  if (p + 8 > end || byteAt(p + 2) != Char.Colon || byteAt(p + 5) != Char.Colon) return FAILED;
  const hour = twoDigits(p);
  const minute = twoDigits(p + 3);
  const second = twoDigits(p + 6);
  if (!between(hour, 0, 24) || !between(minute, 0, 59) || !between(second, 0, 59)) return FAILED;
  moment.second = (hour * 60 + minute) * 60 + second;
  p += 8;
  if (p < end && byteAt(p) == Char.Dot) {
    moment.fraction = p + 1;
    p = skipDigits(p + 1, end);
    if (p == moment.fraction) return FAILED;
    moment.fractionEnd = trimZeros(moment.fraction, p);
  }
  return hour == 24 && (minute + second > 0 || moment.fractionEnd > moment.fraction) ? FAILED : p;
}

// ('Z' | ('+' | '-') hh ':' mm)?
export function readZone(p: usize, end: usize): bool {
  if (p == end) return true;
  const sign = byteAt(p);
  if (sign == Char.Z) return p + 1 == end;
  if (p + 6 != end || (sign != Char.Plus && sign != Char.Hyphen) || byteAt(p + 3) != Char.Colon) return false;
  const minute = twoDigits(p + 4);
  const minutes = twoDigits(p + 1) * 60 + minute;
  moment.zoneMinutes = sign == Char.Plus ? minutes : -minutes;
  return between(minute, 0, 59) && between(minutes, 0, LARGEST_ZONE_MINUTES);
}

function daysInMonth(year: i64, month: i32): i32 {
  if (month != 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
}

export function floorDivide(value: i64, divisor: i64): i64 {
  return (value < 0 ? value - divisor + 1 : value) / divisor;
}

/** The first of a month, counted in days from a fixed one. Years start in March here, so leap days come last. */
export function dayNumber(year: i64, month: i32): i64 {
  if (month <= 2) year--;
  const leapDays = floorDivide(year, 4) - floorDivide(year, 100) + floorDivide(year, 400);
  return year * 365 + leapDays + (153 * ((month + 9) % 12) + 2) / 5;
}

/** Section 3.2.7.4: a moment without a zone may be in any, and is ordered only if all agree. */
export function compareMoments(a: usize, aEnd: usize, b: usize, bEnd: usize): Order {
  if (byteAt(a) == byteAt(b)) return compareShifted(a, aEnd, b, bEnd, 0);
  if (!byteAt(a)) return reverse(compareMoments(b, bEnd, a, aEnd));
  if (compareShifted(a, aEnd, b, bEnd, -LARGEST_ZONE_MINUTES * 60) == Order.Less) return Order.Less;
  if (compareShifted(a, aEnd, b, bEnd, LARGEST_ZONE_MINUTES * 60) == Order.Greater) return Order.Greater;
  return Order.Incomparable;
}

function compareShifted(a: usize, aEnd: usize, b: usize, bEnd: usize, shift: i64): Order {
  const order = orderOf(load<i64>(a, 1), load<i64>(b, 1) + shift);
  return order == Order.Equal ? compareDigits(a + 9, aEnd, b + 9, bEnd) : order;
}
