/**
 * Tests that accept the usual values of the usual types at a glance. A shortcut never refuses: what it
 * does not accept gets the full check, which alone decides that a value is invalid.
 */
import { Want } from '../layout/session';
import { PatternRecord, Shortcut, SimpleRecord, WhiteSpace } from '../layout/tables';
import { byteAt } from '../memory/bytes';
import { itemAt } from '../memory/records';
import { between, Char, digitLanes, skipDigits } from '../xml/characters';
import { readZone } from './calendar';
import { checkValue } from './check';
import { matchesPattern } from './pattern';
import { isUri } from './strings';
import { findSpace } from './whitespace';

/** @inline */
export function isValidValue(type: SimpleRecord, start: usize, length: usize): bool {
  const shortcut = type.shortcut;
  if (shortcut == Shortcut.AnyText) return true;
  if (shortcut == Shortcut.Number) {
    if (isSafeNumber(type, start, length)) return true;
  } else if (shortcut == Shortcut.Enumerated) {
    if (isKnownLiteral(type, start, length)) return true;
  } else if (shortcut == Shortcut.Length) {
    if (hasSafeLength(type, length)) return true;
  }
  return isValidOtherValue(type, start, length);
}

function isValidOtherValue(type: SimpleRecord, start: usize, length: usize): bool {
  switch (type.shortcut) {
    case Shortcut.Date:
      if (length >= 10 && isPlainDate(start) && readZone(start + 10, start + length)) return true;
      break;
    case Shortcut.DateTime:
      if (length >= 19 && isPlainDateTime(start, start + length)) return true;
      break;
    case Shortcut.Uri:
      if (findSpace(start, start + length) == start + length && isUri(start, start + length)) return true;
      break;
    case Shortcut.Pattern:
      if (matchesAsWritten(type, start, length)) return true;
      break;
    case Shortcut.Enumerated:
      if (length <= 16) return learnLiteral(type, start, length);
  }
  return !checkValue(type, start, length, Want.Verdict);
}

/**
 * A character takes one to four bytes.
 * @inline
 */
function hasSafeLength(type: SimpleRecord, length: u32): bool {
  return bool(u32(length <= type.maxLength) & u32((length + 3) >> 2 >= type.minLength));
}

function matchesAsWritten(type: SimpleRecord, start: usize, length: usize): bool {
  const end = start + length;
  if (type.whiteSpace != WhiteSpace.Preserve && findSpace(start, end) < end) return false;
  return hasSafeLength(type, length) && matchesPattern(itemAt<PatternRecord>(type.patterns!, 0), start, end);
}

/**
 * `-?[0-9]+(\.[0-9]+)?`, whose digits are few enough as written and whose whole part settles the bounds.
 * @inline
 */
function isSafeNumber(type: SimpleRecord, start: usize, length: u32): bool {
  if (length > 31) return false;
  const negative = u32(byteAt(start) == Char.Hyphen);
  let digits: u32 = i8x16.bitmask(digitLanes(v128.load(start)));
  if (length > 16) digits |= i8x16.bitmask(digitLanes(v128.load(start, 16))) << 16;
  const others = ~(digits | negative) & ((u32(1) << length) - 1);
  const point = ctz(others | (u32(1) << length));
  const wholeDigits = point - negative;
  let fractionDigits: u32 = 0;
  if (others) {
    fractionDigits = length - point - 1;
    if ((others & (others - 1)) | (byteAt(start + point) ^ Char.Dot)) return false;
    if (fractionDigits - 1 >= type.fractionDigits) return false;
  }
  if (i32(wholeDigits) <= 0) return false;
  if (wholeDigits + fractionDigits > type.totalDigits) return false;
  if (!type.bounds) return true;
  if (wholeDigits > 8) return false;
  const whole = readUpToEightDigits(start + negative, wholeDigits);
  const beyond = whole + i32(others != 0);
  const least = select(-beyond, whole, negative);
  const most = select(-whole, beyond, negative);
  return bool(u32(least >= type.safeMinimum) & u32(most <= type.safeMaximum));
}

/**
 * Adds neighbouring digits, then pairs, then fours.
 * @inline
 */
function readUpToEightDigits(p: usize, count: u32): i32 {
  let word = (load<u64>(p) << (64 - (count << 3))) & 0x0f0f0f0f0f0f0f0f;
  word = ((word * (1 + (10 << 8))) >> 8) & 0x00ff00ff00ff00ff;
  word = ((word * (1 + (100 << 16))) >> 16) & 0x0000ffff0000ffff;
  return i32((word * (1 + (u64(10000) << 32))) >> 32);
}

/** The least and the greatest character for each place of a `dateTime` with a four-digit year. */
const EARLIEST = '1000-00-00T00:00';
const LATEST = '9999-19-39T29:59';

/** @inline */
function asVector(text: string): v128 {
  return i8x16.narrow_i16x8_u(v128.load(changetype<usize>(text)), v128.load(changetype<usize>(text), 16));
}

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

/**
 * Leaves 29 February to the full check.
 * @inline
 */
function hasPlainDay(p: usize): bool {
  const month = pairAt(p + 5);
  const days = month == 2 ? 28 : 30 + ((month + (month >> 3)) & 1);
  return between(month, 1, 12) && between(pairAt(p + 8), 1, days);
}

/** @inline */
function isPlainDate(p: usize): bool {
  return ctz(~lanesLikeDateTime(p)) >= 10 && hasPlainDay(p);
}

function isPlainDateTime(p: usize, end: usize): bool {
  if (lanesLikeDateTime(p) != 0xffff || !hasPlainDay(p) || pairAt(p + 11) > 23) return false;
  if (byteAt(p + 16) != Char.Colon || !between(byteAt(p + 17), Char.Zero, Char.Zero + 5)) return false;
  if (!between(byteAt(p + 18), Char.Zero, Char.Nine)) return false;
  if (p + 20 >= end || byteAt(p + 19) != Char.Dot) return readZone(p + 19, end);
  const zone = skipDigits(p + 20, end);
  return zone > p + 20 && readZone(zone, end);
}

/** A literal that passed the full check for a type with few values. */
@unmanaged
class KnownLiteral {
  /** Padded with zeros, which no text holds. */
  low: u64;
  high: u64;
  type: SimpleRecord;
}

const KNOWN_LITERAL_BITS = 10;
const knownLiterals = memory.data(32 << KNOWN_LITERAL_BITS, 32);
/** Sixteen bytes of ones and then sixteen of zeros: a load from the right place masks any length. */
const LENGTH_MASKS = memory.data<u64>([u64.MAX_VALUE, u64.MAX_VALUE, 0, 0]);

/** @inline */
function wordOfLiteral(start: usize, length: usize, offset: usize): u64 {
  return load<u64>(start + offset) & load<u64>(LENGTH_MASKS + 16 - length + offset);
}

/** @inline */
function placeOfLiteral(type: SimpleRecord, low: u64, high: u64): KnownLiteral {
  const hash = ((low + changetype<usize>(type)) ^ rotl<u64>(high, 29)) * 0x9e3779b97f4a7c15;
  return changetype<KnownLiteral>(knownLiterals + (usize(hash >> (64 - KNOWN_LITERAL_BITS)) << 5));
}

/** @inline */
function isKnownLiteral(type: SimpleRecord, start: usize, length: usize): bool {
  if (length > 16) return false;
  const low = wordOfLiteral(start, length, 0);
  const high = wordOfLiteral(start, length, 8);
  const known = placeOfLiteral(type, low, high);
  return !((known.low ^ low) | (known.high ^ high) | u64(known.type != type));
}

function learnLiteral(type: SimpleRecord, start: usize, length: usize): bool {
  if (checkValue(type, start, length, Want.Verdict)) return false;
  const low = wordOfLiteral(start, length, 0);
  const high = wordOfLiteral(start, length, 8);
  const known = placeOfLiteral(type, low, high);
  known.low = low;
  known.high = high;
  known.type = type;
  return true;
}
