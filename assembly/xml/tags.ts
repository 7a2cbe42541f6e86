/** The syntax of tags. A tag is scanned whole or not at all. */
import { Fault } from '../layout/session';
import { byteAt, sameBytes, skipUntilAmong } from '../memory/bytes';
import { bytesOf } from '../memory/records';
import { settings } from '../settings';
import { Char, isQuote, skipSpace } from './characters';
import { input, NEED_MORE } from './input';
import { skipNcName } from './names';
import { openElements, positionOf } from './open-elements';
import { referent } from './references';
import { fail, failAtCharacter, report, setAttribute, setText } from './report';
import { addAttribute, attributeCount, AttributeFlag, attributes, tag, WrittenName } from './tag';
import { checkTokenSize } from './tokens';

const endTagName = changetype<WrittenName>(memory.data(offsetof<WrittenName>(), 8));

// QName ::= (NCName ':')? NCName
function scanQName(start: usize, name: WrittenName): usize {
  let p = skipNcName(start, input.end);
  if (p == input.end) return NEED_MORE;
  if (p == start) failAtCharacter(Fault.ExpectedName, p);
  name.localOffset = 0;
  if (byteAt(p) == Char.Colon) {
    const local = p + 1;
    p = skipNcName(local, input.end);
    if (p == input.end) return NEED_MORE;
    if (p == local || byteAt(p) == Char.Colon) fail(Fault.MalformedQName, start);
    name.localOffset = local - start;
  }
  name.start = start;
  name.length = p - start;
  return p;
}

// [40] STag ::= '<' QName (S Attribute)* S? '>'
// [44] EmptyElemTag ::= '<' QName (S Attribute)* S? '/>'
export function scanStartTag(start: usize): usize {
  attributes.length = 0;
  let p = scanQName(start + 1, tag);
  while (p != NEED_MORE) {
    const next = skipSpace(p);
    tag.selfClosing = byteAt(next) == Char.Slash;
    const close = next + usize(tag.selfClosing);
    if (close == input.end) break;
    if (byteAt(close) == Char.GreaterThan) {
      checkTokenSize(start, close + 1);
      return close + 1;
    }
    if (tag.selfClosing || byteAt(next) == Char.LessThan) failAtCharacter(Fault.ExpectedTagEnd, close);
    if (next == p) failAtCharacter(Fault.ExpectedSpace, p);
    p = scanAttribute(next);
  }
  return NEED_MORE;
}

/** The quotes, `&`, `<`, and white space but the space, each at the index of its low four bits. */
const VALUE_STOPS = memory.data<u8>([1, 0, 0x22, 0, 0, 0, 0x26, 0x27, 0, 9, 10, 0, 0x3c, 13, 0, 0], 16);

/**
 * Skips to what may end an attribute's value or need rewriting.
 * @inline
 */
export function skipPlainValue(p: usize): usize {
  return skipUntilAmong(p, VALUE_STOPS);
}

// [41] Attribute ::= QName Eq AttValue
function scanAttribute(start: usize): usize {
  if (attributeCount() >= settings.maxAttributes) fail(Fault.AttributeLimit, start);
  const attribute = addAttribute(0, start, 0, 0);
  let p = scanQName(start, attribute);
  if (p == NEED_MORE) return NEED_MORE;
  p = skipSpace(p);
  if (p == input.end) return NEED_MORE;
  if (byteAt(p) != Char.Equals) failInAttribute(Fault.ExpectedEquals, attribute, p);
  p = skipSpace(p + 1);
  if (p == input.end) return NEED_MORE;
  const quote = byteAt(p);
  if (!isQuote(quote)) failInAttribute(Fault.ExpectedQuote, attribute, p);

  attribute.value = p + 1;
  for (p = skipPlainValue(p + 1); byteAt(p) != quote; p = skipPlainValue(p + 1)) {
    if (p == input.end) return NEED_MORE;
    if (byteAt(p) == Char.LessThan) failInAttribute(Fault.LessThanInAttribute, attribute, p);
    if (!isQuote(byteAt(p))) attribute.flags = AttributeFlag.Raw;
  }
  attribute.valueLength = p - attribute.value;
  return p + 1;
}

function failInAttribute(fault: Fault, attribute: WrittenName, p: usize): void {
  setAttribute(attribute.start, attribute.length);
  failAtCharacter(fault, p);
}

// [42] ETag ::= '</' QName S? '>'
export function scanEndTag(start: usize): usize {
  const name = endTagName;
  let p = scanQName(start + 2, name);
  if (p == NEED_MORE) return NEED_MORE;
  p = skipSpace(p);
  if (p == input.end) return NEED_MORE;
  if (byteAt(p) != Char.GreaterThan) failAtCharacter(Fault.ExpectedTagEnd, p);
  checkTokenSize(start, p + 1);

  checkElementTypeMatch(name, start);
  return p + 1;
}

function checkElementTypeMatch(name: WrittenName, endTag: usize): void {
  const element = openElements.innermost;
  if (input.reference && element.depth == referent.enclosingDepth) fail(Fault.UnbalancedEntity, endTag);
  if (element.depth > 0) {
    if (element.name.length == name.length && sameBytes(bytesOf(element.name), name.start, name.length))
      return;
    report.related = positionOf(element);
  }
  setText(name.start, name.length);
  fail(element.depth > 0 ? Fault.MismatchedEndTag : Fault.StrayEndTag, endTag);
}

export const END_TAG_OPEN: u16 = u16(Char.LessThan | (Char.Slash << 8));
export const EMPTY_TAG_CLOSE: u16 = u16(Char.Slash | (Char.GreaterThan << 8));

/** `/`, `<`, `=`, `>` and white space, each at the index of its low four bits. `=` has taken that of CR. */
const NAME_STOPS = memory.data<u8>([0x20, 0, 0, 0, 0, 0, 0, 0, 0, 9, 10, 0, 0x3c, 0x3d, 0x3e, 0x2f], 16);

/**
 * The end of what may be a name in a tag. It checks nothing, for the name is to be looked up.
 * @inline
 */
export function skipLikelyName(p: usize): usize {
  const end = skipUntilAmong(p, NAME_STOPS);
  return end - usize(byteAt(end - 1) == Char.Return);
}
