/** The start and the end of an element (cvc-elt). */
import { checkContentEnd } from '../content/children';
import { releaseContentMemory } from '../content/memory';
import { enterIdentity, leaveIdentity } from '../identity/selection';
import { Fault, Mode } from '../layout/session';
import { Content, ElementFlag, TypeFlag } from '../layout/tables';
import { settings } from '../settings';
import { concerns } from '../state/concerns';
import { childFrameOf, enterFrame, Frame, FrameFlag, open } from '../state/frames';
import { schema } from '../state/schema';
import { closedPoint, releaseStep, StepFlag } from '../state/steps';
import { writeEndNode, writeStartNode } from '../tape/nodes';
import { tapeEnd, tapeStart } from '../tape/writer';
import { placeOf } from '../xml/input';
import { hasBindingsAt, unbindDeeperThan } from '../xml/namespaces';
import { positionOf } from '../xml/open-elements';
import { fail, report, reportAt, reportElement, setReportNamespace } from '../xml/report';
import { tag } from '../xml/tag';
import { concernsXPath, endForXPath, startForXPath } from './assertions';
import { addDefaultAttributes, checkAttributes } from './attributes';
import { assessLaxly, checkDeclarationsConsistent, chooseType, learnVariant } from './governing-type';
import { dropHeldText } from './held-text';
import { placeElement, placement } from './placement';
import { describeDeclaration, reportDeclared } from './reports';
import { checkSimpleContent, checkValueOfComplexContent, hasFixedComplexContent } from './text';

export function startElement(start: usize): void {
  const parent = open.frame;
  if (parent.depth >= settings.maxDepth) fail(Fault.DepthLimit, start);
  const step = placeElement(parent, start);
  const frame = childFrameOf(parent);
  open.frame = frame;
  enterFrame(frame, step, placeOf(start));
  if (hasBindingsAt(frame.depth)) frame.flags |= FrameFlag.HasBindings;
  dropHeldText();

  let fault = placement.fault;
  if (parent.depth == 0 && settings.root && settings.root != changetype<usize>(step.name))
    fault = Fault.WrongRoot;
  if (fault) reportPlacement(fault, frame);
  if (step.type != schema.skipType) {
    const typed = chooseType(frame);
    if (step.flags & StepFlag.Undeclared && !typed && !fault) {
      const isRoot = parent.depth == 0 || bool(parent.flags & FrameFlag.OutsidePart);
      reportPlacement(isRoot ? Fault.UndeclaredRoot : Fault.UndeclaredElement, frame);
    }
    if (schema.isXsd11 && (typed || step.element != null)) checkDeclarationsConsistent(frame);
    checkNotAbstract(frame);
  }
  if (hasFixedComplexContent(frame)) frame.point = closedPoint;
  checkAttributes(frame, step.type == schema.skipType ? step : learnVariant(frame));
  applyStartEffects(frame);
}

function reportPlacement(fault: Fault, frame: Frame): void {
  setReportNamespace(tag.prefix);
  report.type = frame.parent.type.note;
  reportElement(fault, frame);
}

function checkNotAbstract(frame: Frame): void {
  const element = frame.step.element;
  const abstractElement = element != null && bool(element.flags & ElementFlag.Abstract);
  if (!abstractElement && !(frame.type.flags & TypeFlag.Abstract)) return;
  reportDeclared(abstractElement ? Fault.AbstractElement : Fault.AbstractType, frame);
  assessLaxly(frame);
}

/** The effects of a start tag on the document as a whole. */
export function applyStartEffects(frame: Frame): void {
  const element = frame.step.element;
  const constrained =
    bool(frame.parent.flags & FrameFlag.WatchesChildren) ||
    concerns.hasLivePaths ||
    (element != null && element.scope != null);
  const taped = bool(settings.mode & Mode.Tape);
  const seenByXPath = bool(frame.parent.flags & FrameFlag.Asserted) || concernsXPath(frame.type);
  const flags = frame.type.flags;
  if (flags & (constrained || taped || seenByXPath ? TypeFlag.HasDefaults : TypeFlag.HasReferringDefaults))
    addDefaultAttributes(frame);
  if (constrained) enterIdentity(frame);
  if (taped) tapeStart(frame);
  if (seenByXPath) startForXPath(frame);
  if (frame.parent.flags & FrameFlag.InTree) writeStartNode(frame);
}

/** Ends the innermost element. `text` is its character data, if it holds that. */
export function endElement(place: usize, text: usize, length: usize): void {
  const frame = open.frame;
  const flags = frame.flags;
  if (flags & Content.Simple) {
    if (!(flags & FrameFlag.Faulted)) checkSimpleContent(frame, text, length);
  } else {
    if (flags & FrameFlag.HoldsText && !(flags & FrameFlag.Faulted))
      checkValueOfComplexContent(frame, text, length);
    if (!checkContentEnd(frame)) {
      describeDeclaration(frame);
      report.related = positionOf(frame);
      reportAt(Fault.IncompleteContent, place);
    }
  }
  if (flags & (FrameFlag.Asserted | FrameFlag.PassesOnAttributes)) endForXPath(frame, text, length);
  if (flags & FrameFlag.Watched) leaveIdentity(frame, text, length);
  if (flags & FrameFlag.Taped) tapeEnd(frame, text, length);
  if (flags & FrameFlag.InTree) writeEndNode(frame, place);

  if (flags & FrameFlag.HasBindings) unbindDeeperThan(frame.depth - 1);
  if (flags & FrameFlag.HasTemporaryStep) releaseStep(frame.temporaryStep);
  // The check of the content's end may have made it.
  if (frame.flags & FrameFlag.HasContentMemory) releaseContentMemory(frame);
  dropHeldText();
  open.frame = frame.parent;
}
