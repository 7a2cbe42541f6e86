/** Finds a new element's place in its parent's content, and from that its declaration and type. */
import { after, matchAfterEarlierError, matchChild, recoverFromChild } from '../content/children';
import { deriveStepGuards, learnGuards } from '../content/guards';
import { storeConfigurations, takeStep } from '../content/memory';
import { hasLongTally } from '../content/particles';
import { Fault } from '../layout/session';
import { Content, NameRecord } from '../layout/tables';
import { canLearn } from '../memory/heap';
import { Frame, FrameFlag } from '../state/frames';
import { closedGuard } from '../state/guard';
import { findName } from '../state/schema';
import { closedPoint, findStep, newStep, releaseStep, Step } from '../state/steps';
import { report } from '../xml/report';
import { tag } from '../xml/tag';
import { assignDeclaredType } from './governing-type';
import { heldText } from './held-text';
import { assignPartType } from './parts';
import { hasFixedComplexContent, keepStrayText } from './text';

@unmanaged
class Placement {
  /** Reported once the element is open, so that the path includes it. */
  fault: Fault;
}

export const placement = changetype<Placement>(memory.data(offsetof<Placement>(), 8));

/** Moves the parent's content past the current start tag. */
export function placeElement(parent: Frame, place: usize): Step {
  placement.fault = Fault.None;
  if (parent.flags & FrameFlag.OutsidePart) return placeOutsidePart(parent, place);
  const found = findStep(parent.point, tag.start, tag.length);
  const known = found && found.isInScope ? found : null;
  if (known) {
    parent.point.predict(known);
    if (takeStep(parent, known)) return known;
  }
  const name = findName(tag.prefix.namespace, tag.localName, tag.localLength);
  return parent.point == closedPoint
    ? placeInClosedContent(parent, name)
    : placeInModel(parent, name, place, !known);
}

function placeOutsidePart(parent: Frame, place: usize): Step {
  const step = temporaryStep(parent);
  step.name = findName(tag.prefix.namespace, tag.localName, tag.localLength);
  placement.fault = assignPartType(step, parent, place);
  return step;
}

function placeInClosedContent(parent: Frame, name: NameRecord | null): Step {
  if (!(parent.flags & FrameFlag.Faulted)) {
    placement.fault = faultOfClosedContent(parent);
    // Text makes the same faults, and this tells the two apart.
    report.detail = 1;
    if (parent.flags & Content.Simple) keepStrayText(parent, heldText.start, heldText.length);
  }
  parent.flags |= FrameFlag.Faulted;
  return assignDeclaredType(temporaryStep(parent), name, null);
}

function faultOfClosedContent(parent: Frame): Fault {
  if (parent.flags & FrameFlag.Nil) return Fault.ContentInNil;
  if (hasFixedComplexContent(parent)) return Fault.ElementInFixedContent;
  return parent.flags & Content.Simple ? Fault.ElementInSimpleContent : Fault.ContentInEmpty;
}

function placeInModel(parent: Frame, name: NameRecord | null, place: usize, isNew: bool): Step {
  const namespace = tag.prefix.namespace;
  const from = parent.point.state;
  let leaf = matchChild(parent, name, namespace, place);
  const learnable =
    isNew && leaf != null && from != null && after.count == 1 && canLearn() && deriveStepGuards(from!, leaf!);
  if (!leaf) leaf = matchAfterEarlierError(parent, name, namespace);
  if (!leaf) {
    placement.fault = Fault.UnexpectedElement;
    leaf = recoverFromChild(parent, name, namespace);
  }

  const step = learnable ? newStep(from, tag) : temporaryStep(parent);
  if (learnable) {
    step.guard = learnGuards();
    if (step.guard && hasLongTally(parent.type.model!)) {
      step.longGuard = step.guard;
      step.guard = closedGuard;
    }
  }
  storeConfigurations(parent, after, step);
  return assignDeclaredType(step, name, leaf);
}

function temporaryStep(parent: Frame): Step {
  if (parent.flags & FrameFlag.HasTemporaryStep) releaseStep(parent.temporaryStep);
  parent.flags |= FrameFlag.HasTemporaryStep;
  parent.temporaryStep = newStep(null, tag);
  return parent.temporaryStep;
}
