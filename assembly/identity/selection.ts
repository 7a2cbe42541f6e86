/**
 * Follows all selectors and fields at once, as the document streams by.
 *
 * The paths of a scope's selectors form a trie, and so do those of a constraint's fields. A cursor is a
 * node of a trie that an open element has reached; each child moves its parent's cursors one edge on. A
 * descendant cursor is the root of the paths that start with `.//`, which every descendant may follow. So an
 * element costs one search for each live cursor, however many constraints there are.
 */
import { Fault } from '../layout/session';
import {
  ConstraintKind,
  ConstraintRecord,
  Content,
  ElementFlag,
  List,
  Namespace,
  PathNodeRecord,
  PathsRecord,
  Process,
} from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { bytesOf, itemAt, lookUpPair } from '../memory/records';
import { ALWAYS_LIVE, Concern, concerns } from '../state/concerns';
import { Frame, FrameFlag } from '../state/frames';
import { schema } from '../state/schema';
import { attributeAt, attributeCount, AttributeFlag } from '../xml/tag';
import { resetIds } from './ids';
import { resetKeys } from './keys';
import { resetPendingIds } from './pending-ids';
import { closeScope, openScope, resetScopes, Scope, scopes } from './scopes';
import {
  claimField,
  fillField,
  finishTarget,
  newTarget,
  reportTarget,
  resetTargets,
  Target,
} from './targets';

/** It follows a scope's selectors, or else a target's fields. */
@unmanaged
class Cursor {
  node: PathNodeRecord;
  scope: Scope | null;
  target: Target | null;
}

/** A field that has matched an open element, and waits for its value. */
@unmanaged
class Capture {
  target: Target;
  index: u32;
  depth: u32;
}

@unmanaged
class Selection {
  /** Counts elements, in the upper half of a node's number. */
  node: u64;
  innermostTarget: Target | null;
  /** A field has matched at the last element, or a key has selected it. */
  matched: bool;
  /** The bit that the next `.//` path gets, as a shift of the first. */
  pathCount: u32;
}

const selection = changetype<Selection>(memory.data(offsetof<Selection>(), 8));
const childCursors = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const descendantCursors = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const captures = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
/** The constraints of one scope that have selected the current element, for two paths may. */
const selected = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

export function resetIdentity(): void {
  selection.node = 0;
  concerns.live = ALWAYS_LIVE;
  selection.innermostTarget = null;
  resetScopes();
  childCursors.forget();
  descendantCursors.forget();
  captures.forget();
  selected.forget();
  resetKeys();
  resetIds();
  resetPendingIds();
  resetTargets();
}

export function enterIdentity(frame: Frame): void {
  const childCursorMark = childCursors.length;
  const descendantCursorMark = descendantCursors.length;
  frame.childCursorMark = childCursorMark;
  frame.descendantCursorMark = descendantCursorMark;
  frame.outerConcerns = concerns.live;
  selection.node += u64(1) << 24;
  selection.matched = false;
  selected.length = 0;
  // What a wildcard skips is not assessed, and has no part in any constraint.
  if (frame.type == schema.skipType) return;

  const parent = frame.parent;
  if (parent.flags & FrameFlag.WatchesChildren) {
    for (let i = parent.childCursorMark; i < childCursorMark; i += offsetof<Cursor>()) {
      follow(childCursors.start + i, frame);
    }
  }
  for (let i: usize = 0; i < descendantCursorMark; i += offsetof<Cursor>()) {
    follow(descendantCursors.start + i, frame);
  }
  const element = frame.step.element;
  const record = element ? element.scope : null;
  if (record) {
    frame.flags |= FrameFlag.Watched;
    startPaths(record.selectors, openScope(record, frame.depth), null, frame);
  }
  if (childCursors.length > childCursorMark) frame.flags |= FrameFlag.Watched | FrameFlag.WatchesChildren;
  if (descendantCursors.length > descendantCursorMark) frame.flags |= FrameFlag.Watched;
}

/** Whether the element that was entered last, with the attributes that it has, meant nothing to any path. */
export function wasPassedOver(frame: Frame): bool {
  return !selection.matched && !(frame.flags & FrameFlag.Watched);
}

function pushCursor(stack: Buffer, node: PathNodeRecord, scope: Scope | null, target: Target | null): void {
  const cursor = changetype<Cursor>(stack.extend(offsetof<Cursor>()));
  cursor.node = node;
  cursor.scope = scope;
  cursor.target = target;
}

function startPaths(paths: PathsRecord, scope: Scope | null, target: Target | null, frame: Frame): void {
  const descendant = paths.descendant;
  if (descendant) {
    pushCursor(descendantCursors, descendant, scope, target);
    concerns.live |= concernOf(descendant);
  }
  if (paths.anchored) enterNode(paths.anchored!, scope, target, frame);
}

function concernOf(root: PathNodeRecord): u32 {
  if (!root.concern) {
    root.concern = Concern.FirstPath << selection.pathCount;
    if (root.concern != Concern.OtherPaths) selection.pathCount++;
  }
  return root.concern;
}

function follow(address: usize, frame: Frame): void {
  // Arriving can move the stacks, so the cursor is read first.
  const cursor = changetype<Cursor>(address);
  const byName = cursor.node.byName;
  const byNamespace = cursor.node.byNamespace;
  const scope = cursor.scope;
  const target = cursor.target;

  const named = byName ? lookUpPair(byName, changetype<usize>(frame.step.name)) : 0;
  if (named) enterNode(changetype<PathNodeRecord>(named), scope, target, frame);
  for (let i: u32 = 0; byNamespace && i < byNamespace.length; i += 2) {
    if (passesNamespaceTest(itemAt<i32>(byNamespace, i), frame.step.namespace)) {
      enterNode(itemAt<PathNodeRecord>(byNamespace, i + 1), scope, target, frame);
    }
  }
}

/** @inline */
function passesNamespaceTest(test: i32, namespace: i32): bool {
  return test == Namespace.Any || test == namespace;
}

function enterNode(node: PathNodeRecord, scope: Scope | null, target: Target | null, frame: Frame): void {
  if (node.byName || node.byNamespace) pushCursor(childCursors, node, scope, target);
  const outcomes = node.outcomes;
  for (let i: u32 = 0; outcomes && i < outcomes.length; i++) {
    if (scope) selectElement(itemAt<ConstraintRecord>(outcomes, i), scope, frame);
    else captureElement(target!, itemAt<u32>(outcomes, i), frame);
  }
  if (node.attributes) captureAttributes(target!, node.attributes!, frame);
}

function selectElement(constraint: ConstraintRecord, scope: Scope, frame: Frame): void {
  // Without attributes, a constraint on attributes has something to say only if it demands them.
  if (constraint.attributesOnly && constraint.kind != ConstraintKind.Key && !attributeCount()) return;
  const pair = (u64(changetype<usize>(scope)) << 32) | changetype<usize>(constraint);
  if (constraint.mayOverlap) {
    for (let p = selected.start; p < selected.end; p += 8) if (load<u64>(p) == pair) return;
    selected.push<u64>(pair);
  }

  if (constraint.kind == ConstraintKind.Key) selection.matched = true;
  const target = newTarget(constraint, scope, frame);
  startPaths(constraint.fields, null, target, frame);
  if (constraint.attributesOnly) return finishTarget(target);
  target.outer = selection.innermostTarget;
  selection.innermostTarget = target;
  frame.flags |= FrameFlag.Watched;
}

function captureElement(target: Target, index: u32, frame: Frame): void {
  selection.matched = true;
  if (!claimField(target, index, selection.node)) return;
  const element = frame.step.element;
  if (!frame.type.simple) return reportTarget(target, Fault.ComplexField, index);
  if (target.constraint.kind == ConstraintKind.Key && element && element.flags & ElementFlag.Nillable) {
    return reportTarget(target, Fault.NillableKeyField, index);
  }
  if (!(frame.flags & Content.Simple)) return;
  const capture = changetype<Capture>(captures.extend(offsetof<Capture>()));
  capture.target = target;
  capture.index = index;
  capture.depth = frame.depth;
  frame.flags |= FrameFlag.Watched | FrameFlag.HoldsText;
}

function captureAttributes(target: Target, tests: List, frame: Frame): void {
  const wildcard = frame.type.attributeWildcard;
  const skips = wildcard != null && wildcard.process == Process.Skip;
  for (let a: u32 = 0, count = attributeCount(); a < count; a++) {
    const attribute = attributeAt(a);
    if (attribute.flags & AttributeFlag.NamespaceDeclaration) continue;
    if (skips && !attribute.use) continue;
    const name = attribute.name;
    for (let i: u32 = 0; i < tests.length; i += 3) {
      const wanted = itemAt<usize>(tests, i);
      const matches = wanted
        ? wanted == changetype<usize>(name)
        : passesNamespaceTest(itemAt<i32>(tests, i + 1), name ? name.namespace : attribute.prefix.namespace);
      const index = itemAt<u32>(tests, i + 2);
      if (!matches) continue;
      selection.matched = true;
      if (!claimField(target, index, selection.node + a + 1)) continue;
      const use = attribute.use;
      const defaultValue = attribute.flags & AttributeFlag.Defaulted ? use!.value : null;
      fillField(
        target,
        index,
        use ? use.type : schema.anyText,
        attribute.value,
        attribute.valueLength,
        defaultValue,
      );
    }
  }
}

export function leaveIdentity(frame: Frame, text: usize, length: usize): void {
  while (captures.length) {
    const capture = changetype<Capture>(captures.end - offsetof<Capture>());
    if (capture.depth != frame.depth) break;
    captures.length -= offsetof<Capture>();
    fillCapturedField(capture, frame, text, length);
  }
  for (
    let target = selection.innermostTarget;
    target && target.frame == frame;
    target = selection.innermostTarget
  ) {
    selection.innermostTarget = target.outer;
    finishTarget(target);
  }
  const scope = scopes.innermost;
  if (scope && scope.depth == frame.depth) closeScope(scope);
  childCursors.length = frame.childCursorMark;
  descendantCursors.length = frame.descendantCursorMark;
  concerns.live = frame.outerConcerns;
}

function fillCapturedField(capture: Capture, frame: Frame, text: usize, length: usize): void {
  if (frame.flags & FrameFlag.Faulted) {
    capture.target.faulted = true;
    return;
  }
  const value = length == 0 ? frame.valueConstraint : null;
  if (value) {
    text = bytesOf(value.text);
    length = value.text.length;
  }
  const defaultValue = frame.type == frame.step.type ? value : null;
  fillField(capture.target, capture.index, frame.type.simple!, text, length, defaultValue);
}
