/**
 * Documents that are not simply a global element. The host may name the declarations or the type that the root
 * has, or a path: then only the elements there are validated, each as if it were a root.
 *
 * The document, and each element that the path may lead through, is `OutsidePart`. Its children are placed here,
 * by the general path, and nothing is learned from them. All below them is validated or skipped as usual.
 */
import { restartIds } from '../identity/ids';
import { Fault, Position } from '../layout/session';
import { ElementRecord, TypeRecord } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { sameBytes } from '../memory/bytes';
import { Frame, FrameFlag, open } from '../state/frames';
import { schema } from '../state/schema';
import { closedPoint, Step, StepFlag } from '../state/steps';
import { placeOf } from '../xml/input';
import { locate } from '../xml/position';
import { report, reportWithPath } from '../xml/report';
import { tag } from '../xml/tag';
import { assignType } from './learn-elements';

/** A name whose address is zero matches any. */
@unmanaged
class PathStep {
  /** It follows `//`. */
  descendant: bool;
  namespace: usize;
  namespaceLength: usize;
  localName: usize;
  localLength: usize;

  get matchesTag(): bool {
    return (
      matchesName(this.localName, this.localLength, tag.localName, tag.localLength) &&
      matchesName(this.namespace, this.namespaceLength, tag.prefix.uri, tag.prefix.uriLength)
    );
  }
}

function matchesName(wanted: usize, wantedLength: usize, found: usize, length: usize): bool {
  return !wanted || (wantedLength == length && sameBytes(wanted, found, length));
}

@unmanaged
class Part {
  rootType: TypeRecord | null;
  stepCount: u32;
  /** The most steps of the path that any element has matched. */
  matchedSteps: u32;
}

const part = changetype<Part>(memory.data(offsetof<Part>(), 8));
const rootElements = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const pathSteps = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
/** By depth, for the document and the open elements on the way: a bit for each step that a child could match. */
const nextSteps = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const rootPosition = changetype<Position>(memory.data(offsetof<Position>(), 16));

export function resetPart(): void {
  part.rootType = null;
  part.stepCount = 0;
  part.matchedSteps = 0;
  rootElements.forget();
  pathSteps.forget();
  nextSteps.forget();
}

/** The root must have the name of one of the declarations that are given so, which may be local ones. */
export function addRootElement(element: ElementRecord): void {
  open.document.flags |= FrameFlag.OutsidePart;
  rootElements.push<ElementRecord>(element);
}

export function setRootType(type: TypeRecord): void {
  open.document.flags |= FrameFlag.OutsidePart;
  part.rootType = type;
}

/** A path has at most `MAX_PATH_STEPS`. */
export function addPathStep(
  descendant: bool,
  namespace: usize,
  namespaceLength: usize,
  localName: usize,
  localLength: usize,
): void {
  open.document.flags |= FrameFlag.OutsidePart;
  if (part.stepCount == 0) nextSteps.push<u32>(1);
  part.stepCount++;
  const step = changetype<PathStep>(pathSteps.extend(offsetof<PathStep>()));
  step.descendant = descendant;
  step.namespace = namespace;
  step.namespaceLength = namespaceLength;
  step.localName = localName;
  step.localLength = localLength;
}

/** Gives the step of the current start tag, which has its name already, its declaration and type. */
export function assignPartType(step: Step, parent: Frame, place: usize): Fault {
  parent.point = closedPoint;
  if (part.stepCount) {
    if (parent.depth == 0) locate(placeOf(place), rootPosition);
    followPath(step, parent.depth);
    return Fault.None;
  }
  const type = part.rootType;
  if (type) {
    assignType(step, null, type);
    return Fault.None;
  }
  for (let p = rootElements.start; p < rootElements.end; p += sizeof<ElementRecord>()) {
    const element = load<ElementRecord>(p);
    if (element.name != step.name) continue;
    assignType(step, element, element.type);
    return Fault.None;
  }
  assignType(step, null, schema.skipType);
  return Fault.WrongRoot;
}

function followPath(step: Step, parentDepth: u32): void {
  nextSteps.length = (parentDepth + 1) * sizeof<u32>();
  const next = advance(load<u32>(nextSteps.end - sizeof<u32>()));
  if (next >> part.stepCount) return startPart(step);
  assignType(step, null, schema.skipType);
  if (!next) return;
  nextSteps.push<u32>(next);
  step.frameFlags |= FrameFlag.OutsidePart;
  step.inside = closedPoint;
}

/** From the steps that the current tag could match to those that its children can. */
function advance(steps: u32): u32 {
  let next: u32 = 0;
  for (let index: u32 = 0; index < part.stepCount; index++) {
    if (!(steps & (1 << index))) continue;
    const pathStep = changetype<PathStep>(pathSteps.start + index * offsetof<PathStep>());
    if (pathStep.descendant) next |= 1 << index;
    if (!pathStep.matchesTag) continue;
    next |= 2 << index;
    part.matchedSteps = max(part.matchedSteps, index + 1);
  }
  return next;
}

function startPart(step: Step): void {
  restartIds();
  const name = step.name;
  const element = name ? name.element : null;
  if (!element) step.flags |= StepFlag.Undeclared;
  assignType(step, element, element ? element.type : schema.anyType);
}

export function checkPathMatched(): void {
  if (part.matchedSteps == part.stepCount) return;
  report.detail = part.matchedSteps;
  reportWithPath(Fault.NoPart, rootPosition, null);
}
