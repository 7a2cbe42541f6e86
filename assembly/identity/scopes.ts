/** Scopes: the open elements that declare identity constraints, each with the keys found below it. */
import { Fault } from '../layout/session';
import { ConstraintRecord, ScopeRecord } from '../layout/tables';
import { allocate, release } from '../memory/heap';
import { itemAt } from '../memory/records';
import { report, reportWithPath, setText } from '../xml/report';
import { Key, KEY_SET_SIZE, KeySet, Origin, Reference } from './keys';

/** Its key set follows the fields. */
@unmanaged
export class Scope {
  record: ScopeRecord;
  outer: Scope | null;
  depth: u32;
  /** How many of its keys no keyref further out can want, at most. */
  unwantedCount: u32;

  @inline get set(): KeySet {
    return changetype<KeySet>(changetype<usize>(this) + offsetof<Scope>());
  }

  /** Keys are visible to the keyrefs of enclosing elements. */
  @inline isWantedOutside(constraint: ConstraintRecord): bool {
    return constraint.referrerDepth != 0 && constraint.referrerDepth < this.depth;
  }
}

@unmanaged
class Scopes {
  innermost: Scope | null;
}

export const scopes = changetype<Scopes>(memory.data(offsetof<Scopes>(), 8));

/** Call this before the heap is reset, for the last document may have stopped with scopes open. */
export function resetScopes(): void {
  for (let scope = scopes.innermost; scope; scope = scope!.outer) withdrawKeyRefs(scope);
  scopes.innermost = null;
}

export function openScope(record: ScopeRecord, depth: u32): Scope {
  const scope = changetype<Scope>(allocate(offsetof<Scope>() + KEY_SET_SIZE));
  scope.record = record;
  scope.outer = scopes.innermost;
  scope.depth = depth;
  scope.unwantedCount = 0;
  scope.set.initialize(depth);
  scopes.innermost = scope;
  for (let i: u32 = 0; i < record.referenced.length; i++) {
    const constraint = itemAt<ConstraintRecord>(record.referenced, i);
    if (!constraint.referrerDepth) constraint.referrerDepth = depth;
  }
  return scope;
}

export function closeScope(scope: Scope): void {
  resolveReferences(scope.set);
  const outer = scope.outer;
  scopes.innermost = outer;
  if (withdrawKeyRefs(scope)) scope.unwantedCount = scope.set.keys.count;
  if (outer) passKeysOutward(scope, outer);
  scope.set.dispose();
  release(changetype<usize>(scope), offsetof<Scope>() + KEY_SET_SIZE);
}

/** Returns whether the scope was the last to refer to some constraint. */
function withdrawKeyRefs(scope: Scope): bool {
  let wasLast = false;
  for (let i: u32 = 0; i < scope.record.referenced.length; i++) {
    const constraint = itemAt<ConstraintRecord>(scope.record.referenced, i);
    if (constraint.referrerDepth != scope.depth) continue;
    constraint.referrerDepth = 0;
    wasLast = true;
  }
  return wasLast;
}

/** cvc-identity-constraint.4.3 */
function resolveReferences(set: KeySet): void {
  const end = changetype<Reference>(set.references.end);
  for (
    let reference = changetype<Reference>(set.references.start);
    reference != end;
    reference = reference.next
  ) {
    const constraint = changetype<ConstraintRecord>(reference.constraint);
    const origin = set.originOf(
      changetype<usize>(constraint.referencedKey),
      reference.key,
      reference.keyLength,
    );
    if (origin == Origin.Own || origin == Origin.Inherited) continue;
    report.declaration = constraint.note;
    setText(reference.label, reference.labelLength);
    reportWithPath(Fault.DanglingKeyRef, reference.position, reference.path);
  }
}

/**
 * Copying each key into every enclosing scope would take quadratic time in a deep document. So a table that is
 * the larger by far, and mostly wanted, moves out whole, and the keys of the outer scope are copied into it.
 */
function passKeysOutward(scope: Scope, outer: Scope): void {
  const unwantedCount = scope.unwantedCount;
  if (scope.set.keys.count > unwantedCount + max(outer.set.keys.count, unwantedCount))
    moveTable(scope, outer);
  else copyWantedKeys(scope, outer);
}

function moveTable(scope: Scope, outer: Scope): void {
  const earlierKeys = scope.set.keys;
  earlierKeys.swap(outer.set.keys);
  outer.unwantedCount += scope.unwantedCount;
  for (let i: u32 = 0; i < earlierKeys.slotCount; i++) {
    const key = changetype<Key | null>(earlierKeys.entryInSlot(i));
    const origin = key ? outer.set.originIn(key) : Origin.Absent;
    if (origin != Origin.Absent) outer.set.merge(key!, origin);
  }
}

function copyWantedKeys(scope: Scope, outer: Scope): void {
  const keys = scope.set.keys;
  for (let i: u32 = 0; i < keys.slotCount; i++) {
    const key = changetype<Key | null>(keys.entryInSlot(i));
    if (!key || !scope.isWantedOutside(changetype<ConstraintRecord>(usize(key.owner)))) continue;
    const origin = scope.set.originIn(key);
    if (origin == Origin.Own || origin == Origin.Inherited) outer.set.merge(key, Origin.Inherited);
  }
}
