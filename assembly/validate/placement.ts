/** Finds a new element's place in its parent's content, and from that its declaration and type. */
import {
  after,
  excuseChild,
  isSettled,
  keepUnsettled,
  matchChild,
  recoverFromChild,
} from '../content/children';
import { deriveGuard, Guard } from '../content/guards';
import { declarationAt, Move, moves } from '../content/moves';
import { Fault } from '../layout/session';
import { Content, NameRecord, ParticleRecord, Process, Term, WildcardRecord } from '../layout/tables';
import { sameBytes } from '../memory/bytes';
import { canLearn, keep } from '../memory/heap';
import { report } from '../report';
import { findName, schema } from '../schema';
import { tag } from '../xml/tag';
import { Frame, FrameFlag } from './frames';
import { assignType, closedPoint, findStep, newStep, releaseStep, Step, StepFlag } from './steps';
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
  return govern(passingStep(parent), name, null);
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
  const keepable =
    isNew && leaf != null && from != null && isSettled(parent) && canLearn() && movesAgree(from!);
  if (!leaf) leaf = excuseChild(parent, name, namespace);
  if (!leaf) {
    placement.fault = Fault.UnexpectedElement;
    leaf = recoverFromChild(parent, name, namespace);
  }

  const step = keepable ? newStep(from, tag) : passingStep(parent);
  if (keepable && !guard.isTrivial) {
    step.guard = changetype<Guard>(keep(offsetof<Guard>()));
    memory.copy(changetype<usize>(step.guard), changetype<usize>(guard), offsetof<Guard>());
  }
  if (isSettled(parent)) {
    step.setState(after.at(0).state);
    parent.point = step;
    parent.tally = load<u32>(after.at(0).tally);
  } else {
    keepUnsettled(parent);
  }
  return govern(step, name, leaf);
}

/** Whether every move does the same, so that one step with `guard` can stand for them all. */
function movesAgree(from: ParticleRecord): bool {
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

function passingStep(parent: Frame): Step {
  if (parent.flags & FrameFlag.HasPassingStep) releaseStep(parent.passingStep);
  parent.flags |= FrameFlag.HasPassingStep;
  return (parent.passingStep = newStep(null, tag));
}

/** An element that has no leaf is assessed laxly. */
function govern(step: Step, name: NameRecord | null, leaf: ParticleRecord | null): Step {
  let process = Process.Lax;
  let element = name ? name.element : null;
  if (leaf && leaf.term == Term.Element) element = declarationAt(leaf, name);
  else if (leaf) process = changetype<WildcardRecord>(leaf.target).process;

  step.name = name;
  step.leaf = leaf;
  if (process == Process.Strict && !element) step.flags |= StepFlag.Undeclared;
  if (process == Process.Skip) assignType(step, null, schema.skipType);
  else assignType(step, element, element ? element.type : schema.anyType);
  return step;
}
