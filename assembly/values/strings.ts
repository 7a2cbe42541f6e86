/** The types that are text with a syntax: names, language tags, URIs and QNames. */
import { Fault } from '../layout/session';
import { Namespace, Syntax } from '../layout/tables';
import { byteAt, findByte, lanesBetween, lanesEqual } from '../memory/bytes';
import { Char, digitLanes, hexValue, isDigit, isLetter, letterLanes } from '../xml/characters';
import { isName, isNcName, isNmToken, skipNcName } from '../xml/names';
import { defaultPrefix, findPrefix, Prefix } from '../xml/namespaces';
import { key } from './key';

export function hasSyntax(syntax: Syntax, start: usize, end: usize): bool {
  if (syntax == Syntax.NcName) return isNcName(start, end);
  switch (syntax) {
    case Syntax.Language:
      return isLanguage(start, end);
    case Syntax.NmToken:
      return isNmToken(start, end);
    case Syntax.Name:
      return isName(start, end);
    default:
      return true;
  }
}

// [a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*
function isLanguage(start: usize, end: usize): bool {
  let part = start;
  for (let p = start; p < end; p++) {
    const code = byteAt(p);
    if (code == Char.Hyphen && p > part) part = p + 1;
    else if (p - part == 8 || !(isLetter(code) || (part > start && isDigit(code)))) return false;
  }
  return part < end;
}

/**
 * A URI reference by RFC 2396, once the characters that XLink escapes are escaped. That leaves three ways
 * to go wrong: a bad scheme, a bad escape, and a second `#`.
 */
export function isUri(start: usize, end: usize): bool {
  const delimiter = findDelimiter(start, end);
  if (delimiter < end && byteAt(delimiter) == Char.Colon) {
    if (!isLetter(byteAt(start)) || delimiter + 1 == end) return false;
    if (skipSchemeCharacters(start) != delimiter) return false;
  }
  let sawFragment = false;
  for (let p = start; p < end; p += 64) {
    const front = u64(u32(markLanes(p) | (markLanes(p + 16) << 16)));
    let marks = front | (u64(markLanes(p + 32) | (markLanes(p + 48) << 16)) << 32);
    for (marks &= u64.MAX_VALUE >> u64(64 - min<usize>(end - p, 64)); marks; marks &= marks - 1) {
      const mark = p + usize(ctz(marks));
      if (byteAt(mark) == Char.Hash) {
        if (sawFragment) return false;
        sawFragment = true;
      } else if (mark + 3 > end || (hexValue(byteAt(mark + 1)) | hexValue(byteAt(mark + 2))) < 0) {
        return false;
      }
    }
  }
  return true;
}

/** @inline */
function markLanes(p: usize): i32 {
  const bytes = v128.load(p);
  return i8x16.bitmask(v128.or(lanesEqual(bytes, Char.Hash), lanesEqual(bytes, Char.Percent)));
}

/**
 * The first `:`, `/`, `?` or `#`, or an address from `end` on.
 * @inline
 */
function findDelimiter(p: usize, end: usize): usize {
  let run: usize;
  do {
    const bytes = v128.load(p);
    const pathEnds = v128.or(lanesEqual(bytes, Char.Question), lanesEqual(bytes, Char.Hash));
    const segmentEnds = v128.or(lanesEqual(bytes, Char.Colon), lanesEqual(bytes, Char.Slash));
    run = ctz(i8x16.bitmask(v128.or(pathEnds, segmentEnds)) | (1 << 16));
    p += run;
  } while (run == 16 && p < end);
  return p;
}

/**
 * A colon must come.
 * @inline
 */
function skipSchemeCharacters(p: usize): usize {
  let run: usize;
  do {
    const bytes = v128.load(p);
    const marks = v128.or(lanesBetween(bytes, Char.Hyphen, Char.Dot), lanesEqual(bytes, Char.Plus));
    run = ctz(~i8x16.bitmask(v128.or(v128.or(letterLanes(bytes), digitLanes(bytes)), marks)));
    p += run;
  } while (run == 16);
  return p;
}

/** The prefix of a well-formed QName, if it is in scope. */
export function prefixOfQName(start: usize, end: usize): Prefix | null {
  const colon = findByte(start, end, Char.Colon);
  const prefix = colon < end ? findPrefix(start, colon - start) : defaultPrefix;
  return prefix && prefix.namespace != Namespace.Unbound ? prefix : null;
}

export function localNameOfQName(start: usize, end: usize): usize {
  const colon = findByte(start, end, Char.Colon);
  return colon < end ? colon + 1 : start;
}

/** The key is the local name, a space, and the namespace name. */
export function readQName(start: usize, end: usize, wantKey: bool): Fault {
  const local = localNameOfQName(start, end);
  if (!isNcName(local, end)) return Fault.Lexical;
  if (local > start && (local == start + 1 || skipNcName(start, end) != local - 1)) return Fault.Lexical;
  const prefix = prefixOfQName(start, end);
  if (!prefix) return Fault.UnboundValuePrefix;
  if (wantKey) {
    key.append(local, end - local);
    key.push<u8>(u8(Char.Space));
    key.append(prefix.uri, prefix.uriLength);
  }
  return Fault.None;
}
