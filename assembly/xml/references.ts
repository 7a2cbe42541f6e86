/** Character and entity references, in content and in attribute values. */
import { EntityKind, Fault, Mode } from '../layout/session';
import { Buffer } from '../memory/buffer';
import { byteAt, isText, lanesEqual } from '../memory/bytes';
import { settings } from '../settings';
import {
  Char,
  encodeCodePoint,
  encodedLength,
  hexValue,
  isControl,
  isLegalCharacter,
  isWhiteSpace,
} from './characters';
import { chargeExpansion, dtd, Entity, findEntity } from './dtd';
import { input, NEED_MORE, placeOf } from './input';
import { skipNcName } from './names';
import { fail, reportAt, setText } from './report';
import { checkTokenSize } from './tokens';

/** Entities expand by recursion, so their nesting has a cap of its own. */
const MAX_ENTITY_DEPTH: u32 = 200;

/** What the last reference stood for: a character, an entity, or neither if the entity was not read. */
@unmanaged
class Referent {
  code: i32;
  entity: Entity | null;
  /** While an entity is expanded in content: the elements that it may not close. */
  enclosingDepth: u32;
}

export const referent = changetype<Referent>(memory.data(offsetof<Referent>(), 8));

// [67] Reference ::= EntityRef | CharRef
function scanReference(start: usize, end: usize, inAttribute: bool): usize {
  referent.code = 0;
  referent.entity = null;
  if (byteAt(start + 1) == Char.Hash) return scanCharacterReference(start, end);
  const name = start + 1;
  const p = skipNcName(name, end);
  if (p == end && !inAttribute) return NEED_MORE;
  if (p == name || byteAt(p) != Char.Semicolon) fail(Fault.MalformedReference, start);
  referent.code = predefinedEntity(name, p - name);
  if (!referent.code) referent.entity = resolveEntity(name, p - name, inAttribute);
  return p + 1;
}

// [66] CharRef ::= '&#' [0-9]+ ';' | '&#x' [0-9a-fA-F]+ ';'
function scanCharacterReference(start: usize, end: usize): usize {
  const p = readCodePoint(start);
  if (p == end && end == input.end) return NEED_MORE;
  if (referent.code < 0 || byteAt(p) != Char.Semicolon) fail(Fault.MalformedReference, start);
  if (input.isXml11 && isControl(referent.code)) {
    input.mayHaveControls = true;
  } else if (!isLegalCharacter(referent.code)) {
    setText(start, p + 1 - start);
    fail(Fault.IllegalCharacterReference, start);
  }
  return p + 1;
}

/** Reads the digits of a character reference into `referent.code`, which is -1 if there are none. */
function readCodePoint(reference: usize): usize {
  const radix = byteAt(reference + 2) == Char.LowerX ? 16 : 10;
  const digits = reference + (radix == 16 ? 3 : 2);
  let code = 0;
  let p = digits;
  for (let digit = hexValue(byteAt(p)); u32(digit) < u32(radix); digit = hexValue(byteAt(p))) {
    code = min(code * radix + digit, 0x110000);
    p++;
  }
  referent.code = p == digits ? -1 : code;
  return p;
}

/**
 * Reads a sound reference to a character or a predefined entity into `referent.code`, and returns its end.
 * For anything else it returns zero, and reports nothing.
 */
export function readPlainReference(start: usize): usize {
  if (byteAt(start + 1) == Char.Hash) {
    const end = readCodePoint(start);
    return byteAt(end) == Char.Semicolon && isLegalCharacter(referent.code) ? end + 1 : 0;
  }
  const length: usize = ctz(i8x16.bitmask(lanesEqual(v128.load(start + 1), Char.Semicolon)));
  referent.code = predefinedEntity(start + 1, length);
  return referent.code ? start + length + 2 : 0;
}

function predefinedEntity(name: usize, length: usize): i32 {
  if (isText(name, length, 'amp')) return Char.Ampersand;
  if (isText(name, length, 'lt')) return Char.LessThan;
  if (isText(name, length, 'gt')) return Char.GreaterThan;
  if (isText(name, length, 'quot')) return Char.Quote;
  return isText(name, length, 'apos') ? Char.Apostrophe : 0;
}

function resolveEntity(name: usize, length: usize, inAttribute: bool): Entity | null {
  const entity = findEntity(name, length);
  let fault = Fault.UnreadEntity;
  if (!entity) {
    if (!dtd.incomplete) fault = Fault.UndeclaredEntity;
  } else if (entity.kind == EntityKind.Internal) {
    if (!entity.active) return entity;
    fault = Fault.RecursiveEntity;
  } else if (inAttribute || entity.kind == EntityKind.Unparsed) {
    fault = Fault.ForbiddenEntity;
  }
  // An entity that is not read leaves a document well-formed, but nobody can call it valid.
  if (fault == Fault.UnreadEntity && settings.mode & Mode.WellFormedOnly) return null;
  setText(name, length);
  if (fault == Fault.UnreadEntity) reportAt(fault, name - 1);
  else fail(fault, name - 1);
  return null;
}

/** Returns the reference that faults were placed at before. */
export function enterEntity(entity: Entity, reference: usize): usize {
  chargeExpansion(entity.textLength, reference);
  dtd.depth++;
  if (dtd.depth > MAX_ENTITY_DEPTH) fail(Fault.EntityDepthLimit, reference);
  const outer = input.reference;
  input.reference = placeOf(reference);
  entity.active = true;
  return outer;
}

export function leaveEntity(entity: Entity, outer: usize): void {
  entity.active = false;
  input.reference = outer;
  dtd.depth--;
}

/** Leaves what the reference stands for in `referent`. */
export function scanContentReference(start: usize): usize {
  const next = scanReference(start, input.end, false);
  if (next != NEED_MORE) checkTokenSize(start, next);
  return next;
}

/** Attribute-value normalisation (section 3.3.3), as for CDATA. */
export function appendAttributeValue(value: Buffer, p: usize, end: usize): void {
  while (p < end) {
    const code = byteAt(p);
    if (code == Char.Ampersand) {
      p = appendReference(value, p, end);
      continue;
    }
    if (code == Char.LessThan) fail(Fault.LessThanInAttribute, p);
    const secondOfPair = code == Char.LineFeed && byteAt(p - 1) == Char.Return && !input.reference;
    if (!secondOfPair) value.push<u8>(u8(isWhiteSpace(code) ? Char.Space : code));
    p++;
  }
}

function appendReference(value: Buffer, start: usize, end: usize): usize {
  const next = scanReference(start, end, true);
  if (next == NEED_MORE) fail(Fault.MalformedReference, start);
  const entity = referent.entity;
  if (entity) {
    const outer = enterEntity(entity, start);
    appendAttributeValue(value, entity.text, entity.text + entity.textLength);
    leaveEntity(entity, outer);
  } else if (referent.code) {
    encodeCodePoint(value.extend(encodedLength(referent.code)), referent.code);
  }
  return next;
}
