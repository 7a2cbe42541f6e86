/** IDs, IDREFs (cvc-id) and ENTITY values. */
import { EntityKind, Fault, Position } from '../layout/session';
import { Atom, Role } from '../layout/tables';
import { Frame, FrameFlag, open } from '../state/frames';
import { schema } from '../state/schema';
import { atoms } from '../values/check';
import { findEntity } from '../xml/dtd';
import { placeOf } from '../xml/input';
import { positionOf } from '../xml/open-elements';
import { pathOf } from '../xml/paths';
import { copyPosition, locate } from '../xml/position';
import { report, reportWithPath, setAttribute, setText } from '../xml/report';
import { Attribute } from '../xml/tag';
import { Key, KEY_SET_SIZE, KeySet, Reference } from './keys';

export const ids = changetype<KeySet>(memory.data(i32(KEY_SET_SIZE), 8));
const here = changetype<Position>(memory.data(offsetof<Position>(), 16));

const ownerCount = memory.data(4, 4);

export function resetIds(): void {
  ids.initialize(0, schema.isXsd11 ? 4 : 0);
  store<u32>(ownerCount, 0);
}

/** Each part of a document has IDs of its own. */
export function restartIds(): void {
  finishIds();
  ids.dispose();
  resetIds();
}

/** Acts on the value that was last checked: an attribute's, or else the innermost element's. */
export function applyRoles(attribute: Attribute | null): void {
  for (let p = atoms.start; p < atoms.end; p += offsetof<Atom>()) {
    const atom = changetype<Atom>(p);
    if (atom.type.role != Role.None) applyRole(atom.type.role, atom.start, atom.end - atom.start, attribute);
  }
}

export function applyRole(role: Role, name: usize, length: usize, attribute: Attribute | null): void {
  if (role == Role.IdRef && ids.originOf(0, name, length)) return;
  if (attribute) locate(placeOf(attribute.place), here);
  else copyPosition(here, positionOf(open.frame));
  const label = attribute ? attribute.start : 0;
  const labelLength = attribute ? attribute.length : 0;

  if (role == Role.IdRef) return ids.defer(0, name, length, label, labelLength, here, pathOf(open.frame));
  if (role == Role.Id) {
    const owner = attribute ? open.frame : open.frame.parent;
    // In XSD 1.1 an ID in content identifies the parent element, which the root lacks.
    if (schema.isXsd11 && owner.depth == 0) return;
    const earlier = ids.add(0, name, length, here);
    if (!earlier) {
      if (schema.isXsd11)
        store<u32>(ownerNumberIn(changetype<Key>(ids.keys.find(0, name, length))), numberOf(owner));
      return;
    }
    // In XSD 1.1 one element may have the same ID several times.
    if (schema.isXsd11 && load<u32>(ownerNumberIn(earlier)) == numberOf(owner)) return;
    report.related = earlier.position;
  } else {
    const entity = findEntity(name, length);
    if (entity && entity.kind == EntityKind.Unparsed) return;
  }
  setText(name, length);
  setAttribute(label, labelLength);
  reportWithPath(role == Role.Id ? Fault.DuplicateId : Fault.UnknownEntityValue, here, pathOf(open.frame));
}

/** @inline */
function ownerNumberIn(id: Key): usize {
  return changetype<usize>(id.position) + offsetof<Position>();
}

function numberOf(owner: Frame): u32 {
  if (!(owner.flags & FrameFlag.HasIdOwnerNumber)) {
    owner.flags |= FrameFlag.HasIdOwnerNumber;
    owner.idOwnerNumber = load<u32>(ownerCount);
    store<u32>(ownerCount, owner.idOwnerNumber + 1);
  }
  return owner.idOwnerNumber;
}

export function finishIds(): void {
  const end = changetype<Reference>(ids.references.end);
  for (
    let reference = changetype<Reference>(ids.references.start);
    reference != end;
    reference = reference.next
  ) {
    if (ids.originOf(0, reference.key, reference.keyLength)) continue;
    setText(reference.key, reference.keyLength);
    setAttribute(reference.label, reference.labelLength);
    reportWithPath(Fault.DanglingIdRef, reference.position, reference.path);
  }
}
