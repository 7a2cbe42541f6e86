/** The assertions and the type alternatives of XSD 1.1. The host evaluates their XPath, from a tape. */
import * as host from '../host';
import { OVER_LIMIT } from '../layout/assertions';
import { Fault } from '../layout/session';
import { ElementRecord, TypeFlag, TypeRecord } from '../layout/tables';
import { Frame, FrameFlag } from '../state/frames';
import { schema } from '../state/schema';
import {
  closeInheritance,
  isAssertionTapeFull,
  openInheritance,
  takeAssertionTape,
  writeAssertedEnd,
  writeAssertedStart,
  writeAssertedText,
  writeCandidate,
} from '../tape/assertions';
import { report, reportElement } from '../xml/report';
import { reportDeclared } from './reports';

/** @inline */
function passesOnAttributes(type: TypeRecord): bool {
  return bool(type.flags & TypeFlag.HasInheritable) && schema.hasAlternatives != 0;
}

/**
 * Whether XPath must hear of an element of this type, wherever it stands.
 * @inline
 */
export function concernsXPath(type: TypeRecord): bool {
  return bool(type.flags & TypeFlag.HasAssertions) || passesOnAttributes(type);
}

/** For an element that is inside an asserted one, or whose type concerns XPath. */
export function startForXPath(frame: Frame): void {
  if (passesOnAttributes(frame.type)) openInheritance(frame);
  if (frame.type.flags & TypeFlag.HasAssertions || frame.parent.flags & FrameFlag.Asserted)
    writeAssertedStart(frame);
  emptyFullTape(frame);
}

/** A piece of the mixed content of an `Asserted` element. */
export function takeAssertedText(frame: Frame, text: usize, length: usize): void {
  writeAssertedText(text, length);
  emptyFullTape(frame);
}

/** cvc-assertion. */
export function endForXPath(frame: Frame, text: usize, length: usize): void {
  if (frame.flags & FrameFlag.PassesOnAttributes) closeInheritance();
  if (!(frame.flags & FrameFlag.Asserted)) return;
  writeAssertedEnd(frame, text, length);
  if (!(frame.type.flags & TypeFlag.HasAssertions)) return;
  const failures = withinLimits(host.checkAssertions(takeAssertionTape(), frame.type.note), frame);
  for (let i: u32 = 0; i < failures; i++) {
    report.detail = i;
    reportDeclared(Fault.Assertion, frame);
  }
}

/** The index of the first alternative whose test the current tag passes, or else their count. */
export function testAlternatives(frame: Frame, element: ElementRecord): u32 {
  writeCandidate(frame);
  return withinLimits(host.chooseAlternative(takeAssertionTape(), element.note), frame);
}

function emptyFullTape(frame: Frame): void {
  if (isAssertionTapeFull()) withinLimits(host.readAssertionTape(takeAssertionTape()), frame);
}

/** Passes the host's answer on, or ends the document if that is a limit. */
function withinLimits(answer: i32, frame: Frame): u32 {
  if (answer != OVER_LIMIT) return answer;
  reportElement(Fault.XPathLimit, frame);
  host.stop();
  return unreachable();
}
