/** `xs:hexBinary` and `xs:base64Binary`. Readers return the count of octets, which are the key, or -1. */
import { byteAt, firstLanes, lanesBetween, lanesEqual, splat } from '../memory/bytes';
import {
  Char,
  digitLanes,
  hexValue,
  isDigit,
  isWhiteSpace,
  letterLanes,
  LOWER_CASE,
  whiteSpaceMask,
} from '../xml/characters';
import { key } from './key';

export function readHex(start: usize, end: usize, wantKey: bool): i32 {
  if ((end - start) & 1) return -1;
  for (let p = start; p < end; p += 16) {
    const bytes = v128.load(p);
    const letters = lanesBetween(v128.or(bytes, splat(LOWER_CASE)), Char.LowerA, Char.LowerF);
    if (~i8x16.bitmask(v128.or(letters, digitLanes(bytes))) & firstLanes(end - p)) return -1;
  }
  if (wantKey) {
    for (let p = start; p < end; p += 2)
      key.push<u8>(u8((hexValue(byteAt(p)) << 4) | hexValue(byteAt(p + 1))));
  }
  return i32((end - start) >> 1);
}

/** Counts the symbols of the base64 alphabet, or returns -1 if anything but white space is among them. */
export function countBase64Symbols(p: usize, end: usize): i32 {
  let count = 0;
  for (; p < end; p += 16) {
    const bytes = v128.load(p);
    const signs = v128.or(lanesEqual(bytes, Char.Plus), lanesBetween(bytes, Char.Slash, Char.Nine));
    const symbols = i8x16.bitmask(v128.or(letterLanes(bytes), signs));
    const live = firstLanes(end - p);
    if (~(symbols | whiteSpaceMask(p)) & live) return -1;
    count += popcnt(symbols & live);
  }
  return count;
}

export function readBase64(start: usize, end: usize, wantKey: bool): i32 {
  let padding = 0;
  for (; end > start && (byteAt(end - 1) == Char.Equals || isWhiteSpace(byteAt(end - 1))); end--) {
    if (byteAt(end - 1) == Char.Equals) padding++;
  }
  const symbols = countBase64Symbols(start, end);
  if (symbols < 0 || padding > 2 || (symbols + padding) & 3) return -1;
  // The bits of the last symbol that belong to no octet must be zero.
  if (padding && base64Value(byteAt(end - 1)) & (padding == 1 ? 3 : 15)) return -1;
  if (wantKey) appendOctets(start, end);
  return ((symbols + padding) >> 2) * 3 - padding;
}

function base64Value(code: i32): i32 {
  if (code == Char.Plus) return 62;
  if (code == Char.Slash) return 63;
  if (isDigit(code)) return code - Char.Zero + 52;
  return (code | LOWER_CASE) - Char.LowerA + (code & LOWER_CASE ? 26 : 0);
}

function appendOctets(p: usize, end: usize): void {
  for (let bits = 0, count = 0; p < end; p++) {
    if (isWhiteSpace(byteAt(p))) continue;
    bits = (bits << 6) | base64Value(byteAt(p));
    count += 6;
    if (count < 8) continue;
    count -= 8;
    key.push<u8>(u8(bits >> count));
  }
}
