/** The shortcuts for numbers, and for lists of them. */
import { SimpleRecord } from '../layout/tables';
import { byteAt, lanesEqual } from '../memory/bytes';
import { Char, digitLanes, spaceLanes } from '../xml/characters';

/**
 * `-?[0-9]+(\.[0-9]+)?`, whose digits are few enough as written and whose whole part settles the bounds.
 * @inline
 */
export function isSafeNumber(type: SimpleRecord, start: usize, length: u32): bool {
  let digits: u32 = i8x16.bitmask(digitLanes(v128.load(start)));
  if (length - 1 < min(ctz(~digits), type.safeDigits)) return true;
  if (length > 31) return false;
  const negative = u32(byteAt(start) == Char.Hyphen);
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

/** @inline */
function maskOf(front: v128, back: v128): u64 {
  return u64(u32(i8x16.bitmask(front) | (i8x16.bitmask(back) << 16)));
}

/**
 * Whether all the items of a list are `-?[0-9]+(\.[0-9]+)?`. It takes 32 bytes at a time, as masks with a bit for
 * each. Shifted left by one, a mask marks the bytes that follow; what is shifted out goes on to the next round.
 */
export function isListOfPlainNumbers(p: usize, end: usize): bool {
  let afterSpace: u64 = 1;
  let afterDigit: u64 = 0;
  let needsDigit: u64 = 0;
  let inFraction: u64 = 0;
  let faults: u64 = 0;
  for (; p <= end; p += 32) {
    const front = v128.load(p);
    const back = v128.load(p, 16);
    const live = (u64(1) << min<usize>(end - p, 32)) - 1;
    const digits = maskOf(digitLanes(front), digitLanes(back)) & live;
    const points = maskOf(lanesEqual(front, Char.Dot), lanesEqual(back, Char.Dot)) & live;
    const signs = maskOf(lanesEqual(front, Char.Hyphen), lanesEqual(back, Char.Hyphen)) & live;
    const spaces = maskOf(spaceLanes(front), spaceLanes(back));

    afterSpace |= spaces << 1;
    afterDigit |= digits << 1;
    needsDigit |= (points | signs) << 1;
    // A one that is added at the start of a run of digits is carried to the byte after it.
    const afterFraction = digits + ((points << 1) | inFraction);
    faults |= live & ~(digits | points | signs | spaces);
    faults |= (signs & ~afterSpace) | (points & (~afterDigit | afterFraction));
    faults |= u32(needsDigit & ~digits);

    afterSpace >>= 32;
    afterDigit >>= 32;
    needsDigit >>= 32;
    inFraction = afterFraction >> 32;
  }
  return !faults;
}
