/** Finds a new element's place in its parent's content, and from that its declaration and type. */
import {
  after,
  fitsInFrame,
  keepConfigurations,
  matchAfterEarlierError,
  matchChild,
  recoverFromChild,
} from '../content/children';
import { deriveGuard, setState } from '../content/guards';
import { Move, moves } from '../content/moves';
import { Fault } from '../layout/session';
import { Content, NameRecord, ParticleRecord } from '../layout/tables';
import { sameBytes } from '../memory/bytes';
import { allocateLearned, canLearn } from '../memory/heap';
import { Frame, FrameFlag } from '../state/frames';
import { Guard } from '../state/guard';
import { findName } from '../state/schema';
import { closedPoint, findStep, newStep, releaseStep, Step } from '../state/steps';
import { report } from '../xml/report';
import { tag } from '../xml/tag';
import { assignDeclaredType } from './governing-type';
import { heldText, keepStrayText } from './text';

@unmanaged
class Placement {
  /** Reported once the element is open, so that the path includes it. */
  fault: Fault;
}

export const placement = changetype<Placement>(memory.data(offsetof<Placement>(), 8));
const guard = changetype<Guard>(memory.data(offsetof<Guard>(), 8));
const otherGuard = changetype<Guard>(memory.data(offsetof<Guard>(), 8));

/** Moves the parent's content past the current start tag. */
export function placeElement(parent: Frame, place: usize): Step {
  placement.fault = Fault.None;
  const found = findStep(parent.point, tag.start, tag.length);
  const known = found && found.isInScope ? found : null;
  if (known) {
    parent.point.predict(known);
    const guard = known.guard;
    if (!guard || guard.allows(parent.tally)) {
      if (guard) parent.tally = guard.apply(parent.tally);
      parent.point = known;
      return known;
    }
  }
  const name = findName(tag.prefix.namespace, tag.localName, tag.localLength);
  return parent.point == closedPoint
    ? placeInClosedContent(parent, name)
    : placeInModel(parent, name, place, !known);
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
  if (parent.flags & Content.Mixed) return Fault.ElementInFixedContent;
  return parent.flags & Content.Simple ? Fault.ElementInSimpleContent : Fault.ContentInEmpty;
}

function placeInModel(parent: Frame, name: NameRecord | null, place: usize, isNew: bool): Step {
  const namespace = tag.prefix.namespace;
  const from = parent.point.state;
  let leaf = matchChild(parent, name, namespace, place);
  const learnable =
    isNew && leaf != null && from != null && fitsInFrame(parent) && canLearn() && movesShareGuard(from!);
  if (!leaf) leaf = matchAfterEarlierError(parent, name, namespace);
  if (!leaf) {
    placement.fault = Fault.UnexpectedElement;
    leaf = recoverFromChild(parent, name, namespace);
  }

  const step = learnable ? newStep(from, tag) : temporaryStep(parent);
  if (learnable && !guard.isTrivial) {
    step.guard = changetype<Guard>(allocateLearned(offsetof<Guard>()));
    memory.copy(changetype<usize>(step.guard), changetype<usize>(guard), offsetof<Guard>());
  }
  if (fitsInFrame(parent)) {
    setState(step, after.at(0).state);
    parent.point = step;
    parent.tally = load<u32>(after.at(0).tally);
  } else {
    keepConfigurations(parent);
  }
  return assignDeclaredType(step, name, leaf);
}

/** Whether every move does the same, so that one step with `guard` can stand for them all. */
function movesShareGuard(from: ParticleRecord): bool {
  const first = changetype<Move>(moves.start);
  deriveGuard(from, first, guard);
  for (let p = moves.start + offsetof<Move>(); p < moves.end; p += offsetof<Move>()) {
    const move = changetype<Move>(p);
    deriveGuard(from, move, otherGuard);
    const sameGuard = sameBytes(changetype<usize>(guard), changetype<usize>(otherGuard), offsetof<Guard>());
    if (move.leaf != first.leaf || !sameGuard) return false;
  }
  return true;
}

function temporaryStep(parent: Frame): Step {
  if (parent.flags & FrameFlag.HasTemporaryStep) releaseStep(parent.temporaryStep);
  parent.flags |= FrameFlag.HasTemporaryStep;
  parent.temporaryStep = newStep(null, tag);
  return parent.temporaryStep;
}
