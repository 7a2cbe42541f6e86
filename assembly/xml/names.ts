/** Names, as XML 1.0 (fifth edition) and Namespaces in XML define them. Nothing here takes a colon. */
import { byteAt, lanesBetween, lanesEqual } from '../memory/bytes';
import { between, Char, codePointAt, digitLanes, isLetter, letterLanes, sequenceLength } from './characters';

// [4] NameStartChar
function isNameStart(code: i32): bool {
  if (code < 0x80) return isLetter(code) || code == Char.Underscore;
  if (code < 0x300) return code >= 0xc0 && code != 0xd7 && code != 0xf7;
  if (code < 0x2000) return code >= 0x370 && code != 0x37e;
  return (
    between(code, 0x3001, 0xd7ff) ||
    between(code, 0x200c, 0x200d) ||
    between(code, 0x2070, 0x218f) ||
    between(code, 0x2c00, 0x2fef) ||
    between(code, 0xf900, 0xfdcf) ||
    between(code, 0xfdf0, 0xeffff)
  );
}

// [4a] NameChar, above ASCII
function isWideNameCharacter(code: i32): bool {
  return isNameStart(code) || code == 0xb7 || between(code, 0x300, 0x36f) || between(code, 0x203f, 0x2040);
}

/** @inline */
function asciiNameLanes(bytes: v128): v128 {
  const marks = v128.or(lanesBetween(bytes, Char.Hyphen, Char.Dot), lanesEqual(bytes, Char.Underscore));
  return v128.or(v128.or(letterLanes(bytes), digitLanes(bytes)), marks);
}

export function skipNameCharacters(p: usize, end: usize): usize {
  while (p < end) {
    const run = ctz(~i8x16.bitmask(asciiNameLanes(v128.load(p))));
    p += run;
    if (run == 16) continue;
    if (p >= end || byteAt(p) < 0x80 || !isWideNameCharacter(codePointAt(p))) break;
    p += sequenceLength(byteAt(p));
  }
  return min(p, end);
}

// NCName ::= Name - (Char* ':' Char*)
export function skipNcName(p: usize, end: usize): usize {
  return p < end && isNameStart(codePointAt(p)) ? skipNameCharacters(p, end) : p;
}

/** @inline */
export function isNcName(start: usize, end: usize): bool {
  const asciiRun: usize = ctz(~i8x16.bitmask(asciiNameLanes(v128.load(start))));
  // The letters and `_` come after the other characters of names.
  if (end - start - 1 < asciiRun) return byteAt(start) > Char.Nine;
  return start < end && skipNcName(start, end) == end;
}

// [7] Nmtoken ::= (NameChar)+
export function isNmToken(start: usize, end: usize): bool {
  let p = skipNameCharacters(start, end);
  while (p < end && byteAt(p) == Char.Colon) p = skipNameCharacters(p + 1, end);
  return start < end && p == end;
}

// [5] Name ::= NameStartChar (NameChar)*
export function isName(start: usize, end: usize): bool {
  return isNmToken(start, end) && (byteAt(start) == Char.Colon || isNameStart(codePointAt(start)));
}
