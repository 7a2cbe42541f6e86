/** The syntax of tags. A tag is scanned whole or not at all. */
import { Fault } from '../layout/session';
import { byteAt, lanesAmong, sameBytes } from '../memory/bytes';
import { fail, report, setAttribute, setText } from '../report';
import { settings } from '../schema';
import { endElement, startElement } from '../validate/elements';
import { hasSeenRoot, open, positionOf } from '../validate/frames';
import { heldText } from '../validate/text';
import { completeAttributes } from './attributes';
import { Char, sequenceLength, skipSpace } from './characters';
import { input, NEED_MORE } from './input';
import { skipNcName } from './names';
import { isQuote } from './prolog';
import { referent } from './references';
import { checkTokenSize } from './scanner';
import { addAttribute, attributeCount, AttributeFlag, attributes, tag, WrittenName } from './tag';

const endTagName = changetype<WrittenName>(memory.data(offsetof<WrittenName>(), 8));

export function failAtCharacter(fault: Fault, p: usize): void {
  setText(p, sequenceLength(byteAt(p)));
  fail(fault, p);
}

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
    if (byteAt(close) == Char.GreaterThan) return takeStartTag(start, close + 1);
    if (tag.selfClosing || byteAt(next) == Char.LessThan) failAtCharacter(Fault.ExpectedTagEnd, close);
    if (next == p) failAtCharacter(Fault.ExpectedSpace, p);
    p = scanAttribute(next);
  }
  return NEED_MORE;
}

function takeStartTag(start: usize, end: usize): usize {
  checkTokenSize(start, end);
  if (open.frame.depth == 0 && hasSeenRoot()) fail(Fault.SecondRoot, start);
  completeAttributes();
  startElement(start);
  if (tag.selfClosing) endElement(start, start, 0);
  return end;
}

/** The quotes, `&`, `<`, and white space but the space, each at the index of its low four bits. */
const VALUE_STOPS = memory.data<u8>([1, 0, 0x22, 0, 0, 0, 0x26, 0x27, 0, 9, 10, 0, 0x3c, 13, 0, 0], 16);

/**
 * Skips to what may end an attribute's value or need rewriting.
 * @inline
 */
export function skipPlainValue(p: usize): usize {
  let stops = lanesAmong(p, VALUE_STOPS);
  while (!stops) stops = lanesAmong((p += 16), VALUE_STOPS);
  return p + ctz(stops);
}

// [41] Attribute ::= QName Eq AttValue
function scanAttribute(start: usize): usize {
  if (attributeCount() >= settings.maxAttributes) fail(Fault.AttributeLimit, start);
  const attribute = addAttribute(0, start, 0, 0);
  let p = scanQName(start, attribute);
  if (p == NEED_MORE || (p = skipSpace(p)) == input.end) return NEED_MORE;
  if (byteAt(p) != Char.Equals) failInAttribute(Fault.ExpectedEquals, attribute, p);
  if ((p = skipSpace(p + 1)) == input.end) return NEED_MORE;
  const quote = byteAt(p);
  if (!isQuote(quote)) failInAttribute(Fault.ExpectedQuote, attribute, p);

  attribute.value = p + 1;
  while (byteAt((p = skipPlainValue(p + 1))) != quote) {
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
  if (p == NEED_MORE || (p = skipSpace(p)) == input.end) return NEED_MORE;
  if (byteAt(p) != Char.GreaterThan) failAtCharacter(Fault.ExpectedTagEnd, p);
  checkTokenSize(start, p + 1);

  const frame = open.frame;
  if (input.reference && frame.depth == referent.enclosingDepth) fail(Fault.UnbalancedEntity, start);
  const step = frame.step;
  if (frame.depth == 0 || step.length != name.length || !sameBytes(step.spelling, name.start, name.length)) {
    setText(name.start, name.length);
    if (frame.depth > 0) report.related = positionOf(frame);
    fail(frame.depth > 0 ? Fault.MismatchedEndTag : Fault.StrayEndTag, start);
  }
  endElement(start, heldText.start, heldText.length);
  return p + 1;
}
