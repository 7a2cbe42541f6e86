/**
 * What the core learns as it reads. The first time that a written name comes in some state of a content
 * model, the general path works out all that follows from it and records that as a step. From then on,
 * comparing the name's bytes is enough. Each step also remembers the one that came after it last time,
 * so usually the first comparison is the only one.
 */
import {
  ElementRecord,
  NameRecord,
  Namespace,
  ParticleRecord,
  SimpleRecord,
  Text,
  TypeRecord,
} from '../layout/tables';
import { matchesTemplate, sameBytes, TEMPLATE_SIZE } from '../memory/bytes';
import { allocateLearned, allocateZeroed, Lifetime, release } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { Prefix } from '../xml/namespaces';
import { WrittenName } from '../xml/tag';
import { AttributeStep, noAttributeStep } from './attribute-steps';
import { Guard } from './guard';

/** A place in an element's content. */
@unmanaged
export class Point {
  /** Null where only the general path knows the state, and where no child may come. */
  state: ParticleRecord | null;
  /** What the end of the content asks of the tally here. */
  endMask: u32;
  endLeast: u32;
  /** What it asks of a long tally. Where there is such a guard, `canEnd` says no. */
  longEndGuard: Guard | null;
  /** The step that came next last time. */
  predicted: Step;

  @inline canEnd(tally: u32): bool {
    return (tally & this.endMask) >= this.endLeast;
  }

  predictNothing(): void {
    this.predicted = noStep;
  }

  /** Returns whether the fast path may take the step. */
  @inline predict(step: Step): bool {
    if (step.flags & StepFlag.General) return false;
    this.predicted = step;
    return true;
  }
}

export const enum StepFlag {
  /** It is not kept, and belongs to the frame that it was made in. */
  Temporary = 1,
  /** A declaration was required, and there is none. */
  Undeclared = 2,
  /** Only the general path may take it. */
  General = 4,
  /** Its element is valid with no content, and its end has no effects. */
  MayBeEmpty = 8,
  /** Its declared type is abstract, so the fast path may take only its variants. */
  NeedsVariant = 16,
  /** Which of the two attributes its variants have been chosen by. */
  SawXsiType = 32,
  SawXsiNil = 64,
}

/** As a point, a step is where the parent's content is after it. Its name follows it, as a template. */
@unmanaged
export class Step extends Point {
  /** The state that it starts from, if it is kept. */
  from: ParticleRecord | null;
  prefix: Prefix;
  namespace: i32;
  flags: u32;
  concerns: u32;
  guard: Guard | null;
  /** What stands behind a `closedGuard`. */
  longGuard: Guard | null;
  type: TypeRecord;
  frameFlags: u32;
  inside: Point;
  /** The type of its content, if checking the value is all that the element needs. */
  plainValue: SimpleRecord | null;
  requiredCount: u32;
  /** Bits of its attribute steps. */
  requiredBits: u64;
  predictedAttribute: AttributeStep;
  attributes: AttributeStep | null;
  attributeCount: u32;
  /** The prefix of its last `xsi:type` or `xsi:nil`, if it has variants for them. */
  xsiPrefix: Prefix | null;
  name: NameRecord | null;
  element: ElementRecord | null;
  leaf: ParticleRecord | null;
  /** It is the last field, so that with the name that follows it makes a `Text`. */
  length: usize;

  @inline get writtenName(): Text {
    return changetype<Text>(changetype<usize>(this) + offsetof<Step>('length'));
  }

  @inline get spelling(): usize {
    return changetype<usize>(this) + offsetof<Step>();
  }

  @inline get isInScope(): bool {
    return this.prefix.namespace == this.namespace;
  }

  /** Whether the bytes at an address start with its name. */
  @inline isSpelledAt(p: usize): bool {
    if (!matchesTemplate(p, this.spelling)) return false;
    return this.length <= TEMPLATE_SIZE || sameBytes(p, this.spelling, this.length);
  }
}

/** Owned by the state that it starts from, and keyed by its name. */
@unmanaged
class Learned extends Entry {
  step: Step;
}

const learned = changetype<Table>(memory.data(offsetof<Table>(), 8));
/** A prediction that never comes true, so that none has to be null. */
export const noStep = changetype<Step>(memory.data(offsetof<Step>() + i32(TEMPLATE_SIZE), 8));
/** The point of content that is in several configurations. */
export const configurationsPoint = changetype<Point>(memory.data(offsetof<Point>(), 8));
/** The point of content that has no children. */
export const closedPoint = changetype<Point>(memory.data(offsetof<Point>(), 8));

export function initializeSteps(): void {
  learned.initialize(offsetof<Learned>(), Lifetime.Learned);
  // No UTF-8 has this byte.
  store<u8>(noStep.spelling, 0xff);
  noStep.length = 1;
  configurationsPoint.predictNothing();
  closedPoint.predictNothing();
  configurationsPoint.endLeast = 1;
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
  const first = entry.step;
  if (first.isInScope) return first;
  const other = changetype<Learned | null>(
    learned.find(ownerOf(state, first.prefix.namespace), name, length),
  );
  return other ? other.step : first;
}

/** @inline */
function sizeOfStep(length: usize): usize {
  return offsetof<Step>() + max(length, TEMPLATE_SIZE);
}

/** Makes a step, and keeps it for the next time if `from` is given. */
export function newStep(from: ParticleRecord | null, written: WrittenName): Step {
  const size = sizeOfStep(written.length);
  const step = changetype<Step>(from ? allocateLearned(size) : allocateZeroed(size));
  step.flags = from ? 0 : StepFlag.Temporary;
  step.from = from;
  step.predictNothing();
  step.predictedAttribute = noAttributeStep;
  step.prefix = written.prefix;
  step.namespace = written.prefix.namespace;
  step.length = written.length;
  memory.copy(step.spelling, written.start, written.length);
  if (from) {
    const second = learned.find(changetype<usize>(from), written.start, written.length) != null;
    const owner = second ? ownerOf(from, step.namespace) : u64(changetype<usize>(from));
    changetype<Learned>(learned.add(owner, written.start, written.length)).step = step;
  }
  return step;
}

/** The same step under another type. Nothing that depends on the type is set yet. */
export function newVariantOf(step: Step): Step {
  const size = sizeOfStep(step.length);
  const variant = changetype<Step>(allocateLearned(size));
  memory.copy(changetype<usize>(variant), changetype<usize>(step), size);
  variant.flags = variant.concerns = variant.attributeCount = 0;
  variant.requiredBits = 0;
  variant.plainValue = null;
  variant.attributes = null;
  variant.predictedAttribute = noAttributeStep;
  variant.xsiPrefix = null;
  return variant;
}

export function releaseStep(step: Step): void {
  release(changetype<usize>(step), sizeOfStep(step.length));
}
