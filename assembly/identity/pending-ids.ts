/**
 * The IDs and IDREFs that the inner loop has met in attributes. Their table soon outgrows the processor's caches,
 * so they wait here and are looked up together: the waits for memory then overlap.
 */
import { Fault, Position } from '../layout/session';
import { hashBytes } from '../memory/hash';
import { AttributeStep, Effect } from '../state/attribute-steps';
import { Frame, FrameFlag } from '../state/frames';
import { Step } from '../state/steps';
import { Path, pathOf, pathOfChild } from '../xml/paths';
import { locate } from '../xml/position';
import { report, reportWithPath, setAttribute, setText } from '../xml/report';
import { ids } from './ids';
import { hasRoomForEntries, Key } from './keys';

@unmanaged
class PendingName {
  text: usize;
  length: usize;
  attribute: AttributeStep;
  /** Its element, which may have ended, and the parent of that, which has not. */
  step: Step;
  parent: Frame;
  hash: u32;
  /** Loaded only to bring memory into the cache. */
  candidate: usize;
}

const CAPACITY: u32 = 128;

const names = memory.data(i32(CAPACITY * offsetof<PendingName>()), 16);
const count = memory.data(4, 4);
const here = changetype<Position>(memory.data(offsetof<Position>(), 16));

/** @inline */
function nameAt(index: u32): PendingName {
  return changetype<PendingName>(names + index * offsetof<PendingName>());
}

export function resetPendingIds(): void {
  store<u32>(count, 0);
}

/** @inline */
export function hasPendingIds(): bool {
  return load<u32>(count) != 0;
}

/**
 * Returns whether there was room. `settlePendingIds` must come before anything is reported.
 * @inline
 */
export function addPendingId(
  parent: Frame,
  step: Step,
  attribute: AttributeStep,
  text: usize,
  length: usize,
): bool {
  const index = load<u32>(count);
  if (index == CAPACITY || !hasRoomForEntries(CAPACITY)) return false;
  store<u32>(count, index + 1);
  parent.flags |= FrameFlag.HasPendingIds;
  const name = nameAt(index);
  name.text = text;
  name.length = length;
  name.attribute = attribute;
  name.step = step;
  name.parent = parent;
  name.hash = hashBytes(0, text, length);
  return true;
}

/** Those after `end` are in a tag that was refused, and are dropped. Returns whether any were before it. */
export function settlePendingIds(end: usize): bool {
  const total = load<u32>(count);
  store<u32>(count, 0);
  ids.keys.reserve(total);
  for (let i: u32 = 0; i < total; i++)
    nameAt(i).candidate = changetype<usize>(ids.keys.firstCandidate(nameAt(i).hash));
  for (let i: u32 = 0; i < total; i++) {
    const name = nameAt(i);
    name.candidate =
      load<usize>(name.candidate + offsetof<Key>() + offsetof<Position>()) + load<usize>(name.candidate);
    name.parent.flags &= ~FrameFlag.HasPendingIds;
  }
  for (let i: u32 = 0; i < total && nameAt(i).text < end; i++) {
    const name = nameAt(i);
    if (name.attribute.effect == Effect.Id) settleId(name);
    else if (!ids.keys.findHashed(name.hash, 0, name.text, name.length)) deferReference(name);
  }
  return nameAt(0).text < end;
}

/**
 * Its attribute's name, which is followed by `=` and a quote.
 * @inline
 */
function placeOfAttribute(name: PendingName): usize {
  return name.text - 2 - name.attribute.length;
}

/** @inline */
function pathOfElement(name: PendingName): Path {
  return pathOfChild(pathOf(name.parent), name.step.writtenName);
}

/** @inline */
function settleId(name: PendingName): void {
  const key = changetype<Key>(ids.keys.addHashed(name.hash, 0, name.text, name.length));
  if (ids.claim(key)) return locate(placeOfAttribute(name), key.position);
  locate(placeOfAttribute(name), here);
  report.related = key.position;
  setText(name.text, name.length);
  setAttribute(placeOfAttribute(name), name.attribute.length);
  reportWithPath(Fault.DuplicateId, here, pathOfElement(name));
}

function deferReference(name: PendingName): void {
  const place = placeOfAttribute(name);
  locate(place, here);
  ids.defer(0, name.text, name.length, place, name.attribute.length, here, pathOfElement(name));
}
