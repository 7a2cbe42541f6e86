/** The shortcuts for `xs:date`, `xs:dateTime` and `xs:time`. */
import { SimpleRecord } from '../layout/tables';
import { asVector, byteAt } from '../memory/bytes';
import { between, Char, isDigit, skipDigits } from '../xml/characters';
import { readZone } from './calendar';

/** The least and the greatest character for each place of a `dateTime` with a four-digit year. */
const EARLIEST = '1000-00-00T00:00';
const LATEST = '9999-19-39T29:59';
const TIME_OFFSET = 11;

/** @inline */
function lanesLikeDateTime(p: usize): u32 {
  const bytes = v128.load(p);
  return i8x16.bitmask(
    i8x16.eq(bytes, i8x16.min_u(i8x16.max_u(bytes, asVector(EARLIEST)), asVector(LATEST))),
  );
}

/** @inline */
function pairAt(p: usize): i32 {
  return byteAt(p) * 10 + byteAt(p + 1) - 11 * Char.Zero;
}

/** For each month from 00 to 19. */
const DAYS_IN_MONTHS = memory.data<u8>([
  0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0, 0, 0, 0, 0, 0, 0,
]);

/**
 * Leaves 29 February to the full check.
 * @inline
 */
function hasPlainDay(p: usize): bool {
  return u32(pairAt(p + 8) - 1) < u32(byteAt(DAYS_IN_MONTHS + pairAt(p + 5)));
}

/** @inline */
function hasSafeYear(type: SimpleRecord, p: usize): bool {
  if (!type.bounds) return true;
  const year = pairAt(p) * 100 + pairAt(p + 2);
  return year >= type.safeMinimum && year <= type.safeMaximum;
}

/** @inline */
function hasPlainZone(p: usize, end: usize): bool {
  return p == end || (p + 1 == end && byteAt(p) == Char.Z) || readZone(p, end);
}

export function isPlainDate(type: SimpleRecord, p: usize, length: usize): bool {
  if (length < 10 || ctz(~lanesLikeDateTime(p)) < 10 || !hasPlainDay(p)) return false;
  return hasPlainZone(p + 10, p + length) && hasSafeYear(type, p);
}

export function isPlainDateTime(type: SimpleRecord, p: usize, length: usize): bool {
  if (length < 19 || lanesLikeDateTime(p) != 0xffff || !hasPlainDay(p) || pairAt(p + 11) > 23) return false;
  return hasPlainSeconds(p + 16, p + length) && hasSafeYear(type, p);
}

export function isPlainTime(p: usize, length: usize): bool {
  if (length < 8 || ctz(~lanesLikeDateTime(p - TIME_OFFSET) >> TIME_OFFSET) < 5 || pairAt(p) > 23)
    return false;
  return hasPlainSeconds(p + 5, p + length);
}

/**
 * From the colon before the seconds, which have two digits, to the end.
 * @inline
 */
function hasPlainSeconds(p: usize, end: usize): bool {
  if (byteAt(p) != Char.Colon || !between(byteAt(p + 1), Char.Zero, Char.Zero + 5)) return false;
  if (!isDigit(byteAt(p + 2))) return false;
  let zone = p + 3;
  if (zone + 1 < end && byteAt(zone) == Char.Dot) {
    zone = skipDigits(p + 4, end);
    if (zone == p + 4) return false;
  }
  return hasPlainZone(zone, end);
}
