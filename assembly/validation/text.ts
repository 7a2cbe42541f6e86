/** An element's character data against its type (cvc-complex-type.2, cvc-elt.5, cvc-type.3). */
import { startPointOf } from '../content/start-points';
import { applyRoles } from '../identity/ids';
import { Fault, Want } from '../layout/session';
import { Content, Role, SimpleRecord, ValueRecord } from '../layout/tables';
import { byteAt, copyVectors, sameBytes } from '../memory/bytes';
import { allocate, release } from '../memory/heap';
import { bytesOf } from '../memory/records';
import { Frame, FrameFlag, open } from '../state/frames';
import { closedPoint } from '../state/steps';
import { tapeText } from '../tape/writer';
import { checkValue, describeOutcome, keyEquals } from '../values/check';
import { key } from '../values/key';
import { isWhiteSpace } from '../xml/characters';
import { reportAt, setText } from '../xml/report';
import { takeAssertedText } from './assertions';
import { describeOverlongText, holdText } from './held-text';
import { describeDeclaration, reportDeclared } from './reports';
import { acceptAtOnce } from './values';

/** Takes a piece of the innermost element's text, which is not empty and stands at `place`. */
export function takeText(text: usize, length: usize, place: usize): void {
  const frame = open.frame;
  const flags = frame.flags;
  frame.flags = flags | FrameFlag.HasText;
  if (flags & FrameFlag.Taped && flags & (Content.Mixed | FrameFlag.Faulted)) tapeText(text, length);
  if (flags & FrameFlag.Faulted) return;
  if (flags & FrameFlag.Asserted && flags & Content.Mixed) takeAssertedText(frame, text, length);
  if (flags & FrameFlag.HoldsText && flags & (Content.Simple | Content.Mixed)) {
    holdText(frame, text, length);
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

export function checkSimpleContent(frame: Frame, text: usize, length: usize): void {
  const type = frame.type.simple!;
  const constraint = frame.valueConstraint;
  if (frame.flags & FrameFlag.Overlong) {
    describeOverlongText(type);
    reportDeclared(Fault.MaxLength, frame);
  } else if (constraint && length == 0) {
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

/** Such an element may have no children, whatever its type allows. */
export function hasFixedComplexContent(frame: Frame): bool {
  const holdsText = bool(frame.flags & FrameFlag.HoldsText);
  return (
    holdsText && bool(frame.flags & (Content.Mixed | Content.Elements)) && frame.valueConstraint!.fixed != 0
  );
}

/**
 * For an element with a default or a fixed value. `xsi:type` or an alternative may have given it a type that
 * takes no text, or that demands children. This leaves the frame at the point where its content must be able to end.
 */
export function checkValueOfComplexContent(frame: Frame, text: usize, length: usize): void {
  const start = startPointOf(frame.type);
  if (frame.point == closedPoint) frame.point = start;
  if (frame.flags & Content.Mixed) return checkFixedMixedContent(frame, text, length);
  if (frame.point != start || frame.flags & FrameFlag.HasText) return;
  reportDeclared(Fault.DefaultWithoutText, frame);
  frame.point = closedPoint;
}

function checkFixedMixedContent(frame: Frame, text: usize, length: usize): void {
  const fixed = frame.valueConstraint!.text;
  if (length == 0 || (length == fixed.length && sameBytes(text, bytesOf(fixed), length))) return;
  setText(text, length);
  reportDeclared(Fault.FixedElementValue, frame);
}
