/** Targets: the elements that a selector has picked, while their fields are being found. */
import { Fault, Want } from '../layout/session';
import { ConstraintKind, ConstraintRecord, Primitive, SimpleRecord, ValueRecord } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { byteAt, copyVectors } from '../memory/bytes';
import { allocate, allocateZeroed, release } from '../memory/heap';
import { bytesOf } from '../memory/records';
import { Frame, open } from '../state/frames';
import { schema } from '../state/schema';
import { checkValue } from '../values/check';
import { key, LIST_TAG } from '../values/key';
import { positionOf } from '../xml/open-elements';
import { pathOf } from '../xml/paths';
import { report, reportElement, setText } from '../xml/report';
import { Origin } from './keys';
import { Scope } from './scopes';

@unmanaged
export class Field {
  /** The node that it matched, or zero: an element's serial number, with an attribute's index. */
  node: u64;
  /** Its key and then its text, or zero if it has no value. */
  value: usize;
  keyLength: usize;
  textLength: usize;

  @inline get size(): usize {
    return this.keyLength + this.textLength + 16;
  }
}

/** Its fields follow it. */
@unmanaged
export class Target {
  constraint: ConstraintRecord;
  scope: Scope;
  frame: Frame;
  outer: Target | null;
  /** A fault in one of its fields has been reported, so it has no key. */
  faulted: bool;
  /** A field's value is invalid, so that it cannot be expected to match a key. */
  hasInvalidValue: bool;

  @inline field(index: u32): Field {
    return changetype<Field>(changetype<usize>(this) + offsetof<Target>() + index * offsetof<Field>());
  }
}

const tuple = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const label = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

export function resetTargets(): void {
  tuple.forget();
  label.forget();
}

/** @inline */
function sizeOfTarget(constraint: ConstraintRecord): usize {
  return offsetof<Target>() + constraint.fieldCount * offsetof<Field>();
}

export function newTarget(constraint: ConstraintRecord, scope: Scope, frame: Frame): Target {
  const target = changetype<Target>(allocateZeroed(sizeOfTarget(constraint)));
  target.constraint = constraint;
  target.scope = scope;
  target.frame = frame;
  return target;
}

/** Reports a fault at the innermost open element, once for each target. */
export function reportTarget(target: Target, fault: Fault, index: u32): void {
  if (target.faulted) return;
  target.faulted = true;
  report.declaration = target.constraint.note;
  report.detail = index;
  reportElement(fault, open.frame);
}

/** Notes that a field has matched a node, and returns whether that is its first (cvc-identity-constraint.3). */
export function claimField(target: Target, index: u32, node: u64): bool {
  const field = target.field(index);
  if (field.node) {
    if (field.node != node) reportTarget(target, Fault.AmbiguousField, index);
    return false;
  }
  field.node = node;
  return true;
}

/** `defaultValue` is the default that supplied the text, if one did. */
export function fillField(
  target: Target,
  index: u32,
  type: SimpleRecord,
  text: usize,
  length: usize,
  defaultValue: ValueRecord | null,
): void {
  if (defaultValue) {
    key.length = 0;
    key.append(bytesOf(defaultValue.key), defaultValue.key.length);
  } else {
    const fault = checkValue(type, text, length, Want.Key);
    if (fault == Fault.ValueTooLarge) return reportTooLarge(target, text, length);
    if (fault) {
      target.hasInvalidValue = true;
      key.length = 0;
      key.push<u8>(u8(Primitive.String));
      key.append(text, length);
    }
  }
  if (schema.isXsd11) unwrapSingleItem();
  const field = target.field(index);
  field.keyLength = key.length;
  field.textLength = length;
  field.value = allocate(field.size);
  copyVectors(field.value, key.start, key.length);
  copyVectors(field.value + key.length, text, length);
}

/** In XSD 1.1 a list of one item equals that item. A list's key is a tag, and each item's key and length. */
function unwrapSingleItem(): void {
  if (byteAt(key.start) != i32(LIST_TAG) || key.length < 5 || load<u32>(key.end - 4) != key.length - 5)
    return;
  key.length -= 5;
  memory.copy(key.start, key.start + 1, key.length);
}

function reportTooLarge(target: Target, text: usize, length: usize): void {
  if (!target.faulted) setText(text, length);
  reportTarget(target, Fault.ValueTooLarge, 0);
}

/** All of the target's fields that can be found have been. Its element is the innermost open one. */
export function finishTarget(target: Target): void {
  const constraint = target.constraint;
  let complete = true;
  for (let i: u32 = 0; i < constraint.fieldCount; i++) {
    if (target.field(i).value) continue;
    complete = false;
    if (constraint.kind == ConstraintKind.Key) reportTarget(target, Fault.MissingKeyField, i);
  }
  if (complete && !target.faulted) {
    joinKeys(target);
    if (constraint.kind == ConstraintKind.KeyRef) addReference(target);
    else addKey(target);
  }
  for (let i: u32 = 0; i < constraint.fieldCount; i++) {
    const field = target.field(i);
    if (field.value) release(field.value, field.size);
  }
  release(changetype<usize>(target), sizeOfTarget(constraint));
}

/** Each key but the last is preceded by its length. */
function joinKeys(target: Target): void {
  tuple.length = 0;
  for (let i: u32 = 0, last = target.constraint.fieldCount - 1; i <= last; i++) {
    const field = target.field(i);
    if (i < last) tuple.push<u32>(field.keyLength);
    tuple.append(field.value, field.keyLength);
  }
}

/** The fields' texts for a message, with zeros between them. */
function joinTexts(target: Target): void {
  label.length = 0;
  for (let i: u32 = 0; i < target.constraint.fieldCount; i++) {
    const field = target.field(i);
    if (i > 0) label.push<u8>(0);
    label.append(field.value + field.keyLength, field.textLength);
  }
}

/** cvc-identity-constraint.4.1 and 4.2.2 */
function addKey(target: Target): void {
  const owner = changetype<usize>(target.constraint);
  const earlier = target.scope.set.add(owner, tuple.start, tuple.length, positionOf(target.frame));
  if (!target.scope.isWantedOutside(target.constraint)) target.scope.unwantedCount++;
  if (!earlier) return;
  joinTexts(target);
  setText(label.start, label.length);
  report.related = earlier.position;
  reportTarget(target, Fault.DuplicateKey, 0);
}

function addReference(target: Target): void {
  const set = target.scope.set;
  const referenced = changetype<usize>(target.constraint.referencedKey);
  if (target.hasInvalidValue || set.originOf(referenced, tuple.start, tuple.length) == Origin.Own) return;
  joinTexts(target);
  const position = positionOf(target.frame);
  set.defer(
    changetype<usize>(target.constraint),
    tuple.start,
    tuple.length,
    label.start,
    label.length,
    position,
    pathOf(open.frame),
  );
}
