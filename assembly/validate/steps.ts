/**
 * What the core learns as it reads. The first time that a written name comes in some state of a content
 * model, the general path works out all that follows from it and records that as a step. From then on,
 * comparing the name's bytes is enough. Each step also remembers the one that came after it last time,
 * so usually the first comparison is the only one.
 */
import { Ending, Guard } from '../content/guards';
import {
  Content,
  ElementFlag,
  ElementRecord,
  NameRecord,
  Namespace,
  ParticleRecord,
  Role,
  Shortcut,
  SimpleRecord,
  TypeFlag,
  TypeRecord,
} from '../layout/tables';
import { copyVectors } from '../memory/bytes';
import { allocateZeroed, keep, release } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { Char } from '../xml/characters';
import { Prefix } from '../xml/namespaces';
import { WrittenName } from '../xml/tag';
import { AttributeStep, noAttributeStep } from './attribute-steps';
import { FrameFlag } from './frames';

/** A place in an element's content. */
@unmanaged
export class Point extends Ending {
  /** The step that came next last time, and the one that did before it. */
  predicted: Step;
  alternative: Step;

  predictNothing(): void {
    this.predicted = this.alternative = noStep;
  }

  /** Returns whether the fast path may take the step. */
  predict(step: Step): bool {
    if (step.flags & StepFlag.General) return false;
    if (step != this.predicted) this.alternative = this.predicted;
    this.predicted = step;
    return true;
  }
}

export const enum StepFlag {
  /** It is not kept, and belongs to the frame that it was made in. */
  Passing = 1,
  /** A declaration was required, and there is none. */
  Undeclared = 2,
  /** Only the general path may take it. */
  General = 4,
  /** Its element is valid with no content, and its end has no effects. */
  MayBeEmpty = 8,
}

/** As a point, a step is where the parent's content is after it. Its name and a `>` follow it in memory. */
@unmanaged
export class Step extends Point {
  length: usize;
  prefix: Prefix;
  namespace: i32;
  flags: u32;
  guard: Guard | null;
  type: TypeRecord;
  frameFlags: u32;
  inside: Point;
  /** The type of its content, if checking the value is all that the element needs. */
  plainValue: SimpleRecord | null;
  requiredCount: u32;
  /** Bits of its attribute steps. */
  requiredBits: u32;
  prefixedBits: u32;
  predictedAttribute: AttributeStep;
  attributes: AttributeStep | null;
  name: NameRecord | null;
  element: ElementRecord | null;
  leaf: ParticleRecord | null;

  @inline get spelling(): usize {
    return changetype<usize>(this) + offsetof<Step>();
  }

  @inline get isInScope(): bool {
    return this.prefix.namespace == this.namespace;
  }
}

/** Steps are owned by their state and keyed by their name. Start points are owned by their type. */
@unmanaged
class Learned extends Entry {
  point: Point;
}

const learned = changetype<Table>(memory.data(offsetof<Table>(), 8));
/** A prediction that never comes true, so that none has to be null. */
export const noStep = changetype<Step>(memory.data(offsetof<Step>() + 32, 8));
/** The point of content that is in several configurations, or has a long tally. */
export const unsettledPoint = changetype<Point>(memory.data(offsetof<Point>(), 8));
/** The point of content that has no children. */
export const closedPoint = changetype<Point>(memory.data(offsetof<Point>(), 8));

export function initializeSteps(): void {
  learned.initialize(offsetof<Learned>(), true);
  // No UTF-8 has this byte.
  store<u8>(noStep.spelling, 0xff);
  noStep.length = 1;
  unsettledPoint.predictNothing();
  closedPoint.predictNothing();
  unsettledPoint.endLeast = 1;
}

function newStartPoint(model: ParticleRecord): Point {
  const point = changetype<Point>(keep(offsetof<Point>()));
  point.setState(model);
  point.predictNothing();
  return point;
}

export function startPointOf(type: TypeRecord): Point {
  const model = type.model;
  if (!model) return closedPoint;
  const entry = changetype<Learned>(learned.add(changetype<usize>(type), 0, 0));
  if (!changetype<usize>(entry.point)) entry.point = newStartPoint(model);
  return entry.point;
}

/** A name that has been seen in a second namespace has a second step, whose owner includes that. */
function ownerOf(state: ParticleRecord, namespace: i32): u64 {
  return (u64(namespace - Namespace.Any) << 32) | changetype<usize>(state);
}

/** The step may be out of scope, which the tag's own declarations can still change. */
export function findStep(point: Point, name: usize, length: usize): Step | null {
  const state = point.state;
  if (!state) return null;
  const entry = changetype<Learned | null>(learned.find(changetype<usize>(state), name, length));
  if (!entry) return null;
  const first = changetype<Step>(entry.point);
  if (first.isInScope) return first;
  const other = changetype<Learned | null>(
    learned.find(ownerOf(state, first.prefix.namespace), name, length),
  );
  return other ? changetype<Step>(other.point) : first;
}

/** @inline */
function sizeOfStep(length: usize): usize {
  return offsetof<Step>() + length + 16;
}

/** Makes a step, and keeps it for the next time if `from` is given. */
export function newStep(from: ParticleRecord | null, written: WrittenName): Step {
  const size = sizeOfStep(written.length);
  const step = changetype<Step>(from ? keep(size) : allocateZeroed(size));
  step.flags = from ? 0 : StepFlag.Passing;
  step.predictNothing();
  step.predictedAttribute = noAttributeStep;
  step.prefix = written.prefix;
  step.namespace = written.prefix.namespace;
  step.length = written.length;
  copyVectors(step.spelling, written.start, written.length);
  store<u16>(step.spelling + written.length, Char.GreaterThan);
  if (from) {
    const second = learned.find(changetype<usize>(from), written.start, written.length) != null;
    const owner = second ? ownerOf(from, step.namespace) : u64(changetype<usize>(from));
    changetype<Learned>(learned.add(owner, written.start, written.length)).point = step;
  }
  return step;
}

export function releaseStep(step: Step): void {
  release(changetype<usize>(step), sizeOfStep(step.length));
}

/** The flags that an element of a type starts with. */
export function frameFlagsFor(type: TypeRecord, element: ElementRecord | null): u32 {
  const simple = type.simple;
  const value = element ? element.value : null;
  const holdsText = simple
    ? simple.shortcut != Shortcut.AnyText || value != null
    : value != null && value.fixed != 0;
  return type.content | (holdsText && type.content != Content.Empty ? FrameFlag.HoldsText : 0);
}

export function assignType(step: Step, element: ElementRecord | null, type: TypeRecord): void {
  step.element = element;
  step.type = type;
  step.frameFlags = frameFlagsFor(type, element);
  step.requiredCount = type.requiredCount;
  // A point of its own lets each step predict its own first child.
  const model = type.model;
  step.inside = model && !(step.flags & StepFlag.Passing) ? newStartPoint(model) : startPointOf(type);

  const abstract = type.flags & TypeFlag.Abstract || (element ? element.flags & ElementFlag.Abstract : 0);
  const fixedMixed = step.frameFlags == (Content.Mixed | FrameFlag.HoldsText);
  if (abstract || fixedMixed || step.flags & StepFlag.Undeclared) step.flags |= StepFlag.General;
  if ((element && element.scope) || type.flags & TypeFlag.HasReferringDefaults)
    step.frameFlags |= FrameFlag.Observed;
  const simple = type.simple;
  const value = element ? element.value : null;
  if (simple && simple.role == Role.None && !(value && value.fixed)) step.plainValue = simple;
  const mayBeEmpty = simple
    ? step.plainValue != null && simple.shortcut == Shortcut.AnyText
    : step.inside.canEnd(0);
  if (mayBeEmpty) step.flags |= StepFlag.MayBeEmpty;
}
