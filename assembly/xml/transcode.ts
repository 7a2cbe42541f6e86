/**
 * UTF-16 and the encodings of one byte, turned into UTF-8. Each function returns the number of bytes that it
 * wrote, or `UNDECODABLE`; the host then goes through the same input itself to describe the fault.
 *
 * Whole vectors are stored, so up to 32 bytes after the output are overwritten. The input may lie in the same
 * block as the output, if it stays that far ahead.
 */
import { byteAt } from '../memory/bytes';

const UNDECODABLE: i32 = -1;
/** Past this many bytes outside ASCII among 32, looking up all of them is quicker than stepping to each. */
const FEW_WIDE_BYTES: i32 = 4;

/**
 * `table` has a word for each byte: up to three bytes of UTF-8, and their number in the highest byte.
 * The word is negative if the byte is no character.
 */
export function fromSingleBytes(output: usize, p: usize, size: usize, table: usize): i32 {
  const end = p + size;
  let to = output;
  let allEntries = 0;
  while (p < end) {
    let lookUpUntil = end;
    if (p + 32 <= end) {
      const front = v128.load(p);
      const back = v128.load(p, 16);
      const wideBytes = i8x16.bitmask(front) | (i8x16.bitmask(back) << 16);
      if (popcnt(wideBytes) <= FEW_WIDE_BYTES) {
        // The last of the 32 is looked up even if it is ASCII, which saves a branch that is hard to predict.
        const asciiLength: usize = ctz(wideBytes | (1 << 31));
        const entry = entryOf(table, p + asciiLength);
        v128.store(to, front);
        v128.store(to, back, 16);
        to = putEntry(to + asciiLength, entry);
        p += asciiLength + 1;
        allEntries |= entry;
        continue;
      }
      lookUpUntil = p + 32;
    }
    for (; p < lookUpUntil; p++) {
      const entry = entryOf(table, p);
      to = putEntry(to, entry);
      allEntries |= entry;
    }
  }
  return allEntries < 0 ? UNDECODABLE : i32(to - output);
}

/** @inline */
function entryOf(table: usize, p: usize): i32 {
  return load<i32>(table + (usize(byteAt(p)) << 2));
}

/** @inline */
function putEntry(to: usize, entry: i32): usize {
  store<i32>(to, entry);
  return to + usize((entry >> 24) & 3);
}

/** `size` is even. A surrogate without its partner is undecodable, also at the end. */
export function fromUtf16(output: usize, p: usize, size: usize, bigEndian: bool): i32 {
  const end = p + size;
  if (bigEndian) swapBytes(p, end);
  let to = output;
  while (p < end) {
    if (p + 32 <= end) {
      const asciiLength = narrowAscii(to, p);
      if (asciiLength == 16) {
        to += 16;
        p += 32;
        continue;
      }
      to += asciiLength;
      p += asciiLength << 1;
    }
    do {
      const unit = i32(load<u16>(p));
      p += 2;
      if ((unit & 0xf800) != 0xd800) {
        to = putUnit(to, unit);
        continue;
      }
      const low = i32(load<u16>(p));
      if (unit >= 0xdc00 || p == end || (low & 0xfc00) != 0xdc00) return UNDECODABLE;
      p += 2;
      to = putSurrogatePair(to, unit, low);
    } while (p < end && load<u16>(p) >= 0x80);
  }
  return i32(to - output);
}

function swapBytes(p: usize, end: usize): void {
  for (; p < end; p += 16) {
    const units = v128.load(p);
    v128.store(p, v128.or(i16x8.shl(units, 8), i16x8.shr_u(units, 8)));
  }
}

/**
 * Stores a byte for each of 16 units, and returns how many of the first ones are ASCII.
 * @inline
 */
function narrowAscii(to: usize, p: usize): usize {
  const largestByte = i16x8.splat(0xff);
  const front = i16x8.min_u(v128.load(p), largestByte);
  const back = i16x8.min_u(v128.load(p, 16), largestByte);
  const bytes = i8x16.narrow_i16x8_u(front, back);
  v128.store(to, bytes);
  return ctz(i8x16.bitmask(bytes) | (1 << 16));
}

/** @inline */
function putUnit(to: usize, unit: i32): usize {
  if (unit < 0x80) {
    store<u8>(to, unit);
    return to + 1;
  }
  if (unit < 0x800) {
    store<u16>(to, 0x80c0 | (unit >> 6) | ((unit & 0x3f) << 8));
    return to + 2;
  }
  store<i32>(to, 0x8080e0 | (unit >> 12) | (((unit >> 6) & 0x3f) << 8) | ((unit & 0x3f) << 16));
  return to + 3;
}

/** @inline */
function putSurrogatePair(to: usize, high: i32, low: i32): usize {
  const code = 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
  store<u16>(to, 0x80f0 | (code >> 18) | (((code >> 12) & 0x3f) << 8));
  store<u16>(to, 0x8080 | ((code >> 6) & 0x3f) | ((code & 0x3f) << 8), 2);
  return to + 4;
}
