/** IDs, IDREFs (cvc-id) and ENTITY values. */
import { EntityKind, Fault, Position } from '../layout/session';
import { Role } from '../layout/tables';
import { open } from '../state/frames';
import { Atom, atoms } from '../values/check';
import { findEntity } from '../xml/dtd';
import { placeOf } from '../xml/input';
import { positionOf } from '../xml/open-elements';
import { pathOf } from '../xml/paths';
import { copyPosition, locate } from '../xml/position';
import { report, reportWithPath, setAttribute, setText } from '../xml/report';
import { Attribute } from '../xml/tag';
import { KEY_SET_SIZE, KeySet, Reference } from './keys';

const ids = changetype<KeySet>(memory.data(i32(KEY_SET_SIZE), 8));
const here = changetype<Position>(memory.data(offsetof<Position>(), 16));

export function resetIds(): void {
  ids.initialize();
}

/** Acts on the value that was last checked: an attribute's, or else the innermost element's. */
export function applyRoles(attribute: Attribute | null): void {
  for (let p = atoms.start; p < atoms.end; p += offsetof<Atom>()) {
    const atom = changetype<Atom>(p);
    if (atom.type.role != Role.None) applyRole(atom.type.role, atom.start, atom.end - atom.start, attribute);
  }
}

function applyRole(role: Role, name: usize, length: usize, attribute: Attribute | null): void {
  if (role == Role.IdRef && ids.originOf(0, name, length)) return;
  if (attribute) locate(placeOf(attribute.place), here);
  else copyPosition(here, positionOf(open.frame));
  const label = attribute ? attribute.start : 0;
  const labelLength = attribute ? attribute.length : 0;

  if (role == Role.IdRef) return ids.defer(0, name, length, label, labelLength, here);
  if (role == Role.Id) {
    const earlier = ids.add(0, name, length, here);
    if (!earlier) return;
    report.related = earlier.position;
  } else {
    const entity = findEntity(name, length);
    if (entity && entity.kind == EntityKind.Unparsed) return;
  }
  setText(name, length);
  setAttribute(label, labelLength);
  reportWithPath(role == Role.Id ? Fault.DuplicateId : Fault.UnknownEntityValue, here, pathOf(open.frame));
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
