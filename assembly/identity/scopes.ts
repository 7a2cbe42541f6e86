/** Scopes: the open elements that declare identity constraints, each with the keys found below it. */
import { Fault } from '../layout/session';
import { ConstraintRecord, ScopeRecord } from '../layout/tables';
import { allocate, release } from '../memory/heap';
import { contains } from '../memory/records';
import { report, reportWithPath, setText } from '../xml/report';
import { Key, KEY_SET_SIZE, KeySet, Origin, Reference } from './keys';

/** Its key set follows the fields. */
@unmanaged
export class Scope {
  record: ScopeRecord;
  outer: Scope | null;
  depth: u32;

  @inline get set(): KeySet {
    return changetype<KeySet>(changetype<usize>(this) + offsetof<Scope>());
  }
}

@unmanaged
class Scopes {
  innermost: Scope | null;
}

export const scopes = changetype<Scopes>(memory.data(offsetof<Scopes>(), 8));

export function openScope(record: ScopeRecord, depth: u32): Scope {
  const scope = changetype<Scope>(allocate(offsetof<Scope>() + KEY_SET_SIZE));
  scope.record = record;
  scope.outer = scopes.innermost;
  scope.depth = depth;
  scope.set.initialize();
  scopes.innermost = scope;
  return scope;
}

export function closeScope(scope: Scope): void {
  resolveReferences(scope.set);
  const outer = scope.outer;
  scopes.innermost = outer;
  if (outer) passKeysOutward(scope.set, outer);
  scope.set.dispose();
  release(changetype<usize>(scope), offsetof<Scope>() + KEY_SET_SIZE);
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

/** Keys are visible to the keyrefs of enclosing elements. Those that none can want are let go. */
function passKeysOutward(set: KeySet, outer: Scope): void {
  const keys = set.keys;
  let constraint: usize = 0;
  let wanted = false;
  for (let i: u32 = 0; i < keys.slotCount; i++) {
    const key = changetype<Key | null>(keys.entryInSlot(i));
    if (!key || key.origin == Origin.Conflicting) continue;
    if (usize(key.owner) != constraint) wanted = isReferenced((constraint = usize(key.owner)), outer);
    if (wanted) outer.set.inherit(constraint, keys.keyOf(key), key.length);
  }
}

function isReferenced(constraint: usize, innermost: Scope): bool {
  for (let scope: Scope | null = innermost; scope; scope = scope.outer) {
    if (contains(scope.record.referenced, constraint)) return true;
  }
  return false;
}
