/**
 * Tests that accept the usual values of the usual types at a glance. A shortcut never refuses: what it
 * does not accept gets the full check, which alone decides that a value is invalid.
 */
import { Want } from '../layout/session';
import {
  List,
  PatternRecord,
  Primitive,
  Shortcut,
  SimpleFlag,
  SimpleRecord,
  Syntax,
  Variety,
  WhiteSpace,
} from '../layout/tables';
import { byteAt, countCharacters } from '../memory/bytes';
import { itemAt } from '../memory/records';
import { isSpace } from '../xml/characters';
import { isNcName } from '../xml/names';
import { checkValue } from './check';
import { readFloat } from './float';
import { isKnownLiteral, isValidLongLiteral, learnLiteral } from './known-literals';
import { isPlainDate, isPlainDateTime, isPlainTime } from './plain-dates';
import { isListOfPlainNumbers, isSafeNumber } from './plain-numbers';
import { matchesPatternByShape } from './shapes';
import { hasSyntax, isUri, readQName } from './strings';
import { findSpace, needsRewriting, normalized, trim } from './whitespace';

/** @inline */
export function isValidValue(type: SimpleRecord, start: usize, length: usize): bool {
  if (passesCommonShortcut(type.shortcut, type, start, length)) return true;
  return isValidOtherValue(type, start, length);
}

/** @inline */
export function passesCommonShortcut(
  shortcut: Shortcut,
  type: SimpleRecord,
  start: usize,
  length: usize,
): bool {
  if (shortcut == Shortcut.AnyText) return true;
  if (shortcut == Shortcut.Number) return isSafeNumber(type, start, length);
  if (shortcut == Shortcut.Enumerated) return isKnownLiteral(type, start, length);
  if (shortcut == Shortcut.Length) return hasSafeLength(type, length);
  return false;
}

export function isValidOtherValue(type: SimpleRecord, start: usize, length: usize): bool {
  // A pattern on so short a text is likely one for codes, such as those of currencies.
  if (length <= 4 && type.shortcut == Shortcut.Text && type.patterns) {
    return isKnownLiteral(type, start, length) || learnLiteral(type, start, length);
  }
  if (length > 16 && type.shortcut == Shortcut.Enumerated && type.enumeration)
    return isValidLongLiteral(type, start, length);
  if (passesShortcut(type, start, length)) return true;
  if (length <= 16 && (type.shortcut == Shortcut.Enumerated || type.shortcut == Shortcut.Union)) {
    return learnLiteral(type, start, length);
  }
  if (type.whiteSpace == WhiteSpace.Collapse && hasSpaceAround(start, length)) {
    trim(start, start + length);
    return isValidOtherValue(type, normalized.start, normalized.end - normalized.start);
  }
  return !checkValue(type, start, length, Want.Verdict);
}

/** @inline */
function hasSpaceAround(start: usize, length: usize): bool {
  return length > 0 && (isSpace(byteAt(start)) || isSpace(byteAt(start + length - 1)));
}

function passesShortcut(type: SimpleRecord, start: usize, length: usize): bool {
  switch (type.shortcut) {
    case Shortcut.AnyText:
      return true;
    case Shortcut.Length:
    case Shortcut.Text:
      return isPlainText(type, start, length);
    case Shortcut.Number:
      return isSafeNumber(type, start, length) || isUnboundedFloat(type, start, length);
    case Shortcut.Time:
      return isPlainTime(start, length);
    case Shortcut.Date:
      return isPlainDate(type, start, length);
    case Shortcut.DateTime:
      return isPlainDateTime(type, start, length);
    case Shortcut.Uri:
      return !hasSpaceAround(start, length) && isUri(start, start + length);
    case Shortcut.Enumerated:
      return isKnownLiteral(type, start, length);
    case Shortcut.NumberList:
      return isListOfPlainNumbers(start, start + length);
    case Shortcut.List:
      return hasValidItems(type, start, start + length);
    case Shortcut.Union:
      return isKnownLiteral(type, start, length) || passesShortcutOfMember(type.members!, start, length);
    case Shortcut.Prefixed:
      return isPlainQName(type, start, length);
    default:
      return false;
  }
}

/**
 * A character takes one to four bytes.
 * @inline
 */
function hasSafeLength(type: SimpleRecord, length: u32): bool {
  return bool(u32(length <= type.maxLength) & u32((length + 3) >> 2 >= type.minLength));
}

/** @inline */
function isAllowedLength(type: SimpleRecord, length: u32): bool {
  return length >= type.minLength && length <= type.maxLength;
}

/** A string or a URI that is valid as it is written, with no white space to normalise. */
export function isPlainText(type: SimpleRecord, start: usize, length: usize): bool {
  const end = start + length;
  if (type.syntax != Syntax.Any) {
    // No syntax has white space.
    if (!hasSyntax(type.syntax, start, end)) return false;
  } else if (type.whiteSpace != WhiteSpace.Preserve) {
    if (hasSpaceAround(start, length) || needsRewriting(start, end, true)) return false;
    if (type.primitive == Primitive.AnyUri && !isUri(start, end)) return false;
  }
  if (!hasSafeLength(type, length) && !isAllowedLength(type, countCharacters(start, end))) return false;
  const patterns = type.patterns;
  for (let i: u32 = 0; patterns && i < patterns.length; i++) {
    if (!matchesPatternByShape(itemAt<PatternRecord>(patterns, i), start, length)) return false;
  }
  return true;
}

/**
 * For the types that are derived from `xs:NCName`.
 * @inline
 */
export function isPlainName(type: SimpleRecord, start: usize, length: usize): bool {
  if (type.patterns || !hasSafeLength(type, length)) return isPlainText(type, start, length);
  return isNcName(start, start + length);
}

/** @inline */
function isUnboundedFloat(type: SimpleRecord, start: usize, length: usize): bool {
  return (
    type.primitive != Primitive.Decimal && !type.bounds && readFloat(start, start + length, false, false)
  );
}

function isPlainQName(type: SimpleRecord, start: usize, length: usize): bool {
  if (type.flags & SimpleFlag.NeedsXPath) return false;
  if (type.variety != Variety.Atomic || type.enumeration || type.patterns) return false;
  return !readQName(start, start + length, false);
}

function hasValidItems(list: SimpleRecord, p: usize, end: usize): bool {
  let count: u32 = 0;
  for (; p < end; p++) {
    if (isSpace(byteAt(p))) continue;
    const itemEnd = findSpace(p, end);
    if (!isValidOtherValue(list.item!, p, itemEnd - p)) return false;
    p = itemEnd;
    count++;
  }
  return isAllowedLength(list, count);
}

/** Which member accepts a text matters to its value, but not to its validity. */
function passesShortcutOfMember(members: List, start: usize, length: usize): bool {
  for (let i: u32 = 0; i < members.length; i++) {
    if (passesShortcut(itemAt<SimpleRecord>(members, i), start, length)) return true;
  }
  return false;
}
