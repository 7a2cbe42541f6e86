/** An element's character data against its type (cvc-complex-type.2, cvc-elt.5, cvc-type.3). */
import { stop } from '../host';
import { applyRoles } from '../identity/ids';
import { Fault, Want } from '../layout/session';
import { Content, Primitive, Role, SimpleFlag, SimpleRecord, ValueRecord, Variety } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { byteAt, copyVectors, sameBytes } from '../memory/bytes';
import { allocate, release } from '../memory/heap';
import { bytesOf } from '../memory/records';
import { settings } from '../settings';
import { Frame, FrameFlag, open } from '../state/frames';
import { tapeText } from '../tape/writer';
import { countBase64Symbols } from '../values/binary';
import { checkValue, describeOutcome, keyEquals, outcome } from '../values/check';
import { key } from '../values/key';
import { isWhiteSpace } from '../xml/characters';
import { reportAt, reportElement, setText } from '../xml/report';
import { takeAssertedText } from './assertions';
import { describeDeclaration, reportDeclared } from './reports';
import { acceptAtOnce } from './values';

/** Base64 beyond this is checked and dropped as it comes, so an attachment takes little memory. */
const BASE64_HELD: usize = 256 << 10;
/** Its start is kept for messages, and its end for the padding. */
const BASE64_EDGE: usize = 1024;

/** The text of the innermost element, if it holds any. */
export const heldText = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

/** @inline */
export function dropHeldText(): void {
  heldText.length = outcome.droppedOctets = 0;
}

/** Takes a piece of the innermost element's text, which is not empty and stands at `place`. */
export function takeText(text: usize, length: usize, place: usize): void {
  const frame = open.frame;
  const flags = frame.flags;
  frame.flags = flags | FrameFlag.HasText;
  if (flags & FrameFlag.Taped && flags & (Content.Mixed | FrameFlag.Faulted)) tapeText(text, length);
  if (flags & FrameFlag.Faulted) return;
  if (flags & FrameFlag.Asserted && flags & Content.Mixed) takeAssertedText(frame, text, length);
  if (flags & FrameFlag.HoldsText) {
    hold(frame, text, length);
  } else if (flags & Content.Empty) {
    refuseText(flags & FrameFlag.Nil ? Fault.ContentInNil : Fault.ContentInEmpty, frame, place);
    keepStrayText(frame, text, length);
  } else if (flags & Content.Elements) {
    let spaces: usize = 0;
    while (spaces < length && isWhiteSpace(byteAt(text + spaces))) spaces++;
    if (spaces == length) return;
    refuseText(Fault.TextInElementContent, frame, place + spaces);
    keepStrayText(frame, text + spaces, length - spaces);
  }
}

/** Lax decoding wants all the text from here on, so the fast path must no longer skip its spaces. */
export function keepStrayText(frame: Frame, text: usize, length: usize): void {
  if (!(frame.flags & FrameFlag.Taped)) return;
  if (frame.flags & Content.Elements) frame.flags ^= Content.Elements | Content.Mixed;
  if (length) tapeText(text, length);
}

function refuseText(fault: Fault, frame: Frame, place: usize): void {
  frame.flags |= FrameFlag.Faulted;
  describeDeclaration(frame);
  reportAt(fault, place);
}

function hold(frame: Frame, text: usize, length: usize): void {
  if (u64(heldText.length) + length > u64(settings.maxTokenSize)) {
    reportElement(Fault.TokenLimit, frame);
    stop();
  }
  heldText.append(text, length);
  const crossed = heldText.length > BASE64_HELD && heldText.length - length <= BASE64_HELD;
  if (crossed && needsOnlyBase64Length(frame)) dropBase64Middle();
}

function needsOnlyBase64Length(frame: Frame): bool {
  const type = frame.type.simple;
  if (
    !type ||
    frame.flags & (FrameFlag.Watched | FrameFlag.Taped | FrameFlag.Asserted) ||
    frame.valueConstraint
  )
    return false;
  const base64 = type.variety == Variety.Atomic && type.primitive == Primitive.Base64Binary;
  return base64 && !type.patterns && !type.enumeration && !(type.flags & SimpleFlag.NeedsXPath);
}

/** Drops whole groups of four symbols, which leaves the rest as valid or invalid as the whole was. */
function dropBase64Middle(): void {
  const start = heldText.start + BASE64_EDGE;
  let end = heldText.end - BASE64_EDGE;
  let symbols = countBase64Symbols(start, end);
  if (symbols < 0 || countBase64Symbols(heldText.start, start) < 0) return;
  // The last symbol must stay, for the padding may depend on it.
  const kept = symbols ? ((symbols - 1) & 3) + 1 : 0;
  for (let left = kept; left > 0;) if (!isWhiteSpace(byteAt(--end))) left--;
  symbols -= kept;
  outcome.droppedOctets += (symbols >> 2) * 3;
  memory.copy(start, end, heldText.end - end);
  heldText.length -= end - start;
}

export function checkSimpleContent(frame: Frame, text: usize, length: usize): void {
  const type = frame.type.simple!;
  const constraint = frame.valueConstraint;
  if (constraint && length == 0) {
    // The builder has checked the default against the declared type, in the schema's own namespaces.
    if (frame.type == frame.step.type && type.role == Role.None) return;
    checkFully(frame, type, bytesOf(constraint.text), constraint.text.length, null);
  } else if (constraint && constraint.fixed) {
    checkFully(frame, type, text, length, constraint);
  } else if (!acceptAtOnce(type, text, length, null)) {
    checkFully(frame, type, text, length, null);
  }
}

function checkFully(
  frame: Frame,
  type: SimpleRecord,
  text: usize,
  length: usize,
  fixed: ValueRecord | null,
): void {
  const fault = checkValue(type, text, length, fixed ? Want.Key : Want.Verdict);
  if (fault) {
    describeOutcome();
    reportDeclared(fault, frame);
  } else if (fixed && !keyEquals(fixed.key) && !equalsInActualType(frame, type, fixed)) {
    setText(text, length);
    reportDeclared(Fault.FixedElementValue, frame);
  } else {
    applyRoles(null);
  }
}

/** Under `xsi:type` the fixed text is read anew, by that type. The element's own key is in `key`. */
function equalsInActualType(frame: Frame, type: SimpleRecord, fixed: ValueRecord): bool {
  if (frame.type == frame.step.type) return false;
  const length = key.length;
  const own = allocate(length + 16);
  copyVectors(own, key.start, length);
  const valid = !checkValue(type, bytesOf(fixed.text), fixed.text.length, Want.Key);
  const equal = valid && key.length == length && sameBytes(key.start, own, length);
  release(own, length + 16);
  return equal;
}

export function checkFixedMixedContent(frame: Frame, text: usize, length: usize): void {
  const fixed = frame.valueConstraint!.text;
  if (length == 0 || (length == fixed.length && sameBytes(text, bytesOf(fixed), length))) return;
  setText(text, length);
  reportDeclared(Fault.FixedElementValue, frame);
}
