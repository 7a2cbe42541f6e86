/** Datatype validity (cvc-datatype-valid) and the facets (cvc-facet-valid): the full check of a value. */
import * as host from '../host';
import { OVER_LIMIT } from '../layout/assertions';
import { Fault, Want } from '../layout/session';
import {
  Atom,
  BoundRecord,
  EnumerationRecord,
  List,
  PatternRecord,
  Primitive,
  Role,
  SimpleFlag,
  SimpleRecord,
  Syntax,
  Text,
  UNBOUNDED,
  Variety,
  WhiteSpace,
} from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { countCharacters, isText, sameBytes } from '../memory/bytes';
import { Lifetime } from '../memory/heap';
import { bytesOf, itemAt } from '../memory/records';
import { Entry, Table } from '../memory/table';
import { report, setText } from '../xml/report';
import { readBase64, readHex } from './binary';
import { readCalendar } from './calendar';
import { appendDecimalKey, numeral, scanNumeral } from './decimal';
import { readDuration } from './duration';
import { readFloat } from './float';
import { key, LIST_TAG } from './key';
import { compareKeys } from './order';
import { initializePatterns, matchesPattern, resetPatterns } from './pattern';
import { hasSyntax, isUri, readQName } from './strings';
import { findSpace, normalize, normalized, rewritten, trim } from './whitespace';

/** The part of the value that the last check ended on. */
@unmanaged
class Outcome {
  type: SimpleRecord;
  start: usize;
  end: usize;
  detail: u64;
  /** Octets that were checked and dropped before the check began. */
  droppedOctets: u64;
}

export const outcome = changetype<Outcome>(memory.data(offsetof<Outcome>(), 8));
export const atoms = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const enumerated = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function initializeValues(): void {
  enumerated.initialize(offsetof<Entry>(), Lifetime.Fixed);
  initializePatterns();
}

export function resetValues(): void {
  key.forget();
  atoms.forget();
  rewritten.forget();
  outcome.droppedOctets = 0;
  resetPatterns();
}

/** Judges a value and changes nothing about the document. */
export function checkValue(type: SimpleRecord, start: usize, length: usize, want: Want): Fault {
  key.length = atoms.length = 0;
  return check(type, start, start + length, want);
}

/** Puts the details of the last check's fault into the report. */
export function describeOutcome(): void {
  report.type = outcome.type.note;
  report.detail = u32(outcome.detail);
  report.detailHigh = u32(outcome.detail >> 32);
  setText(outcome.start, outcome.end - outcome.start);
}

export function keyEquals(other: Text): bool {
  return key.length == other.length && sameBytes(key.start, bytesOf(other), key.length);
}

function check(type: SimpleRecord, start: usize, end: usize, want: Want): Fault {
  if (type.enumeration || type.bounds) want |= Want.Key;
  if (type.flags & SimpleFlag.HasAssertions) want |= Want.Atoms;
  const keyOffset = key.length;
  const atomsOffset = atoms.length;
  let fault: Fault;
  if (type.variety == Variety.Atomic) fault = checkAtomic(type, start, end, want);
  else if (type.variety == Variety.List) fault = checkList(type, start, end, want);
  else fault = checkUnion(type, start, end, want);
  if (fault) return fault;

  outcome.type = type;
  const patterns = type.patterns;
  for (let i: u32 = 0; patterns && i < patterns.length; i++) {
    outcome.detail = i;
    if (!matchesPattern(itemAt<PatternRecord>(patterns, i), outcome.start, outcome.end)) return Fault.Pattern;
  }
  const enumeration = type.enumeration;
  if (enumeration && !isEnumerated(enumeration, key.start + keyOffset, key.length - keyOffset)) {
    return Fault.Enumeration;
  }
  const bounds = type.bounds;
  for (let i: u32 = 0; bounds && i < bounds.length; i++) {
    const bound = itemAt<BoundRecord>(bounds, i);
    const order = compareKeys(
      key.start + keyOffset,
      key.length - keyOffset,
      bytesOf(bound.key),
      bound.key.length,
    );
    outcome.detail = i;
    if (!(order & bound.allowed)) return Fault.Bound;
  }
  return type.flags & SimpleFlag.HasAssertions ? checkAssertionFacets(type, atomsOffset) : Fault.None;
}

/** cvc-assertions-valid. */
function checkAssertionFacets(type: SimpleRecord, atomsOffset: usize): Fault {
  const count = (atoms.length - atomsOffset) / offsetof<Atom>();
  const failures = host.checkValueAssertions(type.note, atoms.start + atomsOffset, count);
  if (failures == OVER_LIMIT) return Fault.XPathLimit;
  return failures ? Fault.AssertionFacet : Fault.None;
}

/** @inline */
function setOutcome(type: SimpleRecord, start: usize, end: usize): void {
  outcome.type = type;
  outcome.start = start;
  outcome.end = end;
}

function checkAtomic(type: SimpleRecord, start: usize, end: usize, want: Want): Fault {
  // Base64 ignores white space, so an attachment need not be copied to collapse it.
  if (type.primitive == Primitive.Base64Binary && !type.patterns) trim(start, end);
  else normalize(type.whiteSpace, start, end);
  start = normalized.start;
  end = normalized.end;
  setOutcome(type, start, end);
  if (type.role != Role.None || want & Want.Atoms) {
    const atom = changetype<Atom>(atoms.extend(offsetof<Atom>()));
    atom.type = type;
    atom.start = start;
    atom.end = end;
  }
  const wantKey = bool(want & Want.Key);
  if (wantKey) key.push<u8>(u8(type.primitive));
  return checkPrimitive(type, start, end, wantKey);
}

function checkPrimitive(type: SimpleRecord, start: usize, end: usize, wantKey: bool): Fault {
  switch (type.primitive) {
    case Primitive.String:
      return hasSyntax(type.syntax, start, end) ? checkText(type, start, end, wantKey) : Fault.Lexical;
    case Primitive.AnyUri:
      return isXsd11(type) || isUri(start, end) ? checkText(type, start, end, wantKey) : Fault.Lexical;
    case Primitive.Boolean:
      return checkBoolean(start, end - start, wantKey);
    case Primitive.Decimal:
      return checkDecimal(type, start, end, wantKey);
    case Primitive.Float:
    case Primitive.Double:
      // XSD 1.1 lets `INF` have a plus sign.
      if (isXsd11(type) && isText(start, end - start, '+INF')) start++;
      return readFloat(start, end, type.primitive == Primitive.Float, wantKey) ? Fault.None : Fault.Lexical;
    case Primitive.Duration:
      return readDuration(type, start, end, wantKey);
    case Primitive.HexBinary:
      return checkOctets(type, readHex(start, end, wantKey));
    case Primitive.Base64Binary:
      return checkOctets(type, readBase64(start, end, wantKey));
    case Primitive.QName:
    case Primitive.Notation:
      return readQName(start, end, wantKey);
    default:
      return readCalendar(type, start, end, wantKey);
  }
}

/** @inline */
function isXsd11(type: SimpleRecord): bool {
  return bool(type.flags & SimpleFlag.Xsd11);
}

function checkText(type: SimpleRecord, start: usize, end: usize, wantKey: bool): Fault {
  if (wantKey) key.append(start, end - start);
  if (type.minLength == 0 && type.maxLength == UNBOUNDED) return Fault.None;
  return checkLength(type, countCharacters(start, end));
}

function checkOctets(type: SimpleRecord, count: i32): Fault {
  return count < 0 ? Fault.Lexical : checkLength(type, outcome.droppedOctets + u64(count));
}

function checkLength(type: SimpleRecord, length: u64): Fault {
  outcome.detail = length;
  if (length < u64(UNBOUNDED)) {
    return length < type.minLength ? Fault.MinLength : length > type.maxLength ? Fault.MaxLength : Fault.None;
  }
  const long = type.longLengths;
  if (!long) return type.maxLength == UNBOUNDED ? Fault.None : Fault.MaxLength;
  if (length < doubleWordAt(long, 0)) return Fault.MinLength;
  return length > doubleWordAt(long, 2) ? Fault.MaxLength : Fault.None;
}

/** @inline */
function doubleWordAt(words: List, index: u32): u64 {
  return (u64(itemAt<u32>(words, index + 1)) << 32) | itemAt<u32>(words, index);
}

function checkBoolean(start: usize, length: usize, wantKey: bool): Fault {
  const value = isText(start, length, 'true') || isText(start, length, '1');
  if (!value && !isText(start, length, 'false') && !isText(start, length, '0')) return Fault.Lexical;
  if (wantKey) key.push<u8>(u8(value));
  return Fault.None;
}

function checkDecimal(type: SimpleRecord, start: usize, end: usize, wantKey: bool): Fault {
  if (start == end || scanNumeral(start, end) != end) return Fault.Lexical;
  if (numeral.hasPoint && type.syntax == Syntax.Integer) return Fault.Lexical;
  if (wantKey) appendDecimalKey();
  outcome.detail = numeral.fractionLength;
  if (outcome.detail > type.fractionDigits) return Fault.FractionDigits;
  outcome.detail += numeral.wholeLength;
  return outcome.detail > type.totalDigits ? Fault.TotalDigits : Fault.None;
}

function checkList(type: SimpleRecord, start: usize, end: usize, want: Want): Fault {
  normalize(WhiteSpace.Collapse, start, end);
  start = normalized.start;
  end = normalized.end;
  if (want & Want.Key) key.push<u8>(LIST_TAG);
  let count: u32 = 0;
  for (let item = start; item < end; count++) {
    const itemEnd = findSpace(item, end);
    const keyOffset = key.length;
    const fault = check(type.item!, item, itemEnd, want);
    if (fault) return fault;
    if (want & Want.Key) key.push<u32>(key.length - keyOffset);
    else key.length = keyOffset;
    item = itemEnd + 1;
  }
  setOutcome(type, start, end);
  return checkLength(type, count);
}

/** The first member that accepts the text decides its value and how its white space is normalised. */
function checkUnion(type: SimpleRecord, start: usize, end: usize, want: Want): Fault {
  const members = type.members!;
  const keyLength = key.length;
  const atomsLength = atoms.length;
  for (let i: u32 = 0; i < members.length; i++) {
    const fault = check(itemAt<SimpleRecord>(members, i), start, end, want);
    if (fault == Fault.None || fault == Fault.XPathLimit) return fault;
    key.length = keyLength;
    atoms.length = atomsLength;
  }
  setOutcome(type, start, end);
  return Fault.NoUnionMember;
}

function isEnumerated(enumeration: EnumerationRecord, valueKey: usize, length: usize): bool {
  const owner = changetype<usize>(enumeration);
  if (!enumeration.indexed) {
    for (let i: u32 = 0; i < enumeration.keys.length; i++) {
      const member = itemAt<Text>(enumeration.keys, i);
      enumerated.add(owner, bytesOf(member), member.length);
    }
    enumeration.indexed = 1;
  }
  return enumerated.find(owner, valueKey, length) != null;
}
