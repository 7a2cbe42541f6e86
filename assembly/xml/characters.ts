/** Characters: their names, their classes and their UTF-8 form. */
import { byteAt, lanesAmong, lanesBetween, lanesEqual, splat } from '../memory/bytes';

export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Percent = 0x25,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  Plus = 0x2b,
  Hyphen = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  One = 0x31,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  D = 0x44,
  E = 0x45,
  H = 0x48,
  M = 0x4d,
  P = 0x50,
  S = 0x53,
  T = 0x54,
  Y = 0x59,
  Z = 0x5a,
  OpenBracket = 0x5b,
  CloseBracket = 0x5d,
  Underscore = 0x5f,
  LowerA = 0x61,
  LowerF = 0x66,
  LowerX = 0x78,
  LowerZ = 0x7a,
}

/** Turns an ASCII letter to lower case when ORed in. */
export const LOWER_CASE = 0x20;

/** @inline */
export function between(code: i32, first: i32, last: i32): bool {
  return u32(code - first) <= u32(last - first);
}

/** @inline */
export function isDigit(code: i32): bool {
  return between(code, Char.Zero, Char.Nine);
}

/** @inline */
export function isLetter(code: i32): bool {
  return between(code | LOWER_CASE, Char.LowerA, Char.LowerZ);
}

/** The value of a hexadecimal digit, or -1. */
export function hexValue(code: i32): i32 {
  if (isDigit(code)) return code - Char.Zero;
  return between(code | LOWER_CASE, Char.LowerA, Char.LowerF) ? (code | LOWER_CASE) - Char.LowerA + 10 : -1;
}

/** @inline */
export function digitLanes(bytes: v128): v128 {
  return lanesBetween(bytes, Char.Zero, Char.Nine);
}

/** @inline */
export function letterLanes(bytes: v128): v128 {
  return lanesBetween(v128.or(bytes, splat(LOWER_CASE)), Char.LowerA, Char.LowerZ);
}

/**
 * For the bytes of a document. Other control characters are refused before anything is scanned, so one comparison
 * is enough.
 * @inline
 */
export function isSpace(code: i32): bool {
  return code <= Char.Space;
}

/** @inline */
export function spaceLanes(bytes: v128): v128 {
  return i8x16.le_u(bytes, splat(Char.Space));
}

/**
 * For values, into which a reference in XML 1.1 can put any control character.
 * @inline
 */
export function isWhiteSpace(code: i32): bool {
  return isSpace(code) && (code == Char.Space || isLegalCharacter(code));
}

/** Each at the index of its low four bits. */
const WHITE_SPACE = memory.data<u8>([0x20, 0, 0, 0, 0, 0, 0, 0, 0, 9, 10, 0, 0, 13, 0, 0], 16);

/**
 * The mask of the 16 bytes at `p` that pass `isWhiteSpace`.
 * @inline
 */
export function whiteSpaceMask(p: usize): i32 {
  return lanesAmong(p, WHITE_SPACE);
}

/** One that XML 1.0 does not have, and XML 1.1 has only as a reference. */
export function isControl(code: i32): bool {
  return between(code, 1, Char.Space - 1) && !isLegalCharacter(code);
}

/** @inline */
export function lineEndLanes(bytes: v128): v128 {
  return v128.or(lanesEqual(bytes, Char.LineFeed), lanesEqual(bytes, Char.Return));
}

/**
 * The bytes after the space get their top bit by an addition.
 * @inline
 */
function visibleMask(p: usize): i32 {
  return i8x16.bitmask(i8x16.add_sat_u(v128.load(p), splat(0x7f - Char.Space)));
}

/**
 * The length of a run of white space, or 32 if it is longer.
 * @inline
 */
export function countSpaces(p: usize): usize {
  return ctz(visibleMask(p) | (visibleMask(p + 16) << 16));
}

/**
 * Something that is not white space must follow, as the sentinel of the input does.
 * @inline
 */
export function skipSpace(p: usize): usize {
  let count = countSpaces(p);
  if (count == 32) {
    do {
      p += 32;
      count = countSpaces(p);
    } while (count == 32);
  }
  return p + count;
}

export function skipDigits(p: usize, end: usize): usize {
  while (p < end && isDigit(byteAt(p))) p++;
  return p;
}

// [2] Char ::= #x9 | #xA | #xD | [#x20-#xD7FF] | [#xE000-#xFFFD] | [#x10000-#x10FFFF]
export function isLegalCharacter(code: i32): bool {
  if (code < Char.Space) return code == Char.Tab || code == Char.LineFeed || code == Char.Return;
  return code <= 0xd7ff || between(code, 0xe000, 0xfffd) || between(code, 0x10000, 0x10ffff);
}

/** @inline */
export function sequenceLength(lead: i32): usize {
  return lead < 0x80 ? 1 : clz(~lead << 24);
}

/** Decodes a sequence that is known to be whole. */
export function codePointAt(p: usize): i32 {
  const lead = byteAt(p);
  if (lead < 0x80) return lead;
  const length = sequenceLength(lead);
  let code = lead & (0x7f >> i32(length));
  for (let i: usize = 1; i < length; i++) code = (code << 6) | (byteAt(p + i) & 0x3f);
  return code;
}

export function encodedLength(code: i32): usize {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

export function encodeCodePoint(to: usize, code: i32): void {
  const length = encodedLength(code);
  for (let i = length - 1; i > 0; i--, code >>= 6) store<u8>(to + i, 0x80 | (code & 0x3f));
  store<u8>(to, length == 1 ? code : (0xff00 >> i32(length)) | code);
}

/** @inline */
export function isQuote(code: i32): bool {
  return code == Char.Quote || code == Char.Apostrophe;
}
