/** What the host found in the internal subset: entities, and the types and defaults of attributes. */
import { EntityKind, Fault } from '../layout/session';
import { Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { settings } from '../settings';
import { SENTINEL } from './input';
import { fail } from './report';

@unmanaged
export class Entity extends Entry {
  kind: EntityKind;
  text: usize;
  textLength: usize;
  /** It is being expanded. */
  active: bool;
}

/** The first of an element's is owned by zero and keyed by the element's name; the rest by that one. */
@unmanaged
export class DeclaredAttribute extends Entry {
  cdata: bool;
  /** Zero when there is no default. */
  value: usize;
  valueLength: usize;
  /** Links the defaults of one element. */
  next: DeclaredAttribute | null;
  /** The start tag that last gave it a value. */
  givenIn: u64;
}

@unmanaged
class Dtd {
  /** Declarations may stand in a part that was not read. */
  incomplete: bool;
  expanded: u64;
  depth: u32;
}

export const dtd = changetype<Dtd>(memory.data(offsetof<Dtd>(), 8));
export const declaredAttributes = changetype<Table>(memory.data(offsetof<Table>(), 8));
const entities = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function resetDtd(): void {
  dtd.incomplete = false;
  dtd.expanded = dtd.depth = 0;
  entities.initialize(offsetof<Entity>(), Lifetime.Document);
  declaredAttributes.initialize(offsetof<DeclaredAttribute>(), Lifetime.Document);
}

export function declareIncomplete(): void {
  dtd.incomplete = true;
}

/** The text must have two bytes to spare, and stay where it is. */
export function declareEntity(
  name: usize,
  nameLength: usize,
  kind: EntityKind,
  text: usize,
  textLength: usize,
): void {
  const entity = changetype<Entity>(entities.add(0, name, nameLength));
  entity.kind = kind;
  entity.text = text;
  entity.textLength = textLength;
  store<u16>(text + textLength, SENTINEL);
}

export function findEntity(name: usize, length: usize): Entity | null {
  return changetype<Entity | null>(entities.find(0, name, length));
}

/** Defaults come to be listed in the reverse of the order in which they are declared. */
export function declareAttribute(
  element: usize,
  elementLength: usize,
  name: usize,
  nameLength: usize,
  cdata: bool,
  value: usize,
  valueLength: usize,
): void {
  const list = changetype<DeclaredAttribute>(declaredAttributes.add(0, element, elementLength));
  const attribute = changetype<DeclaredAttribute>(
    declaredAttributes.add(changetype<usize>(list), name, nameLength),
  );
  attribute.cdata = cdata;
  attribute.value = value;
  attribute.valueLength = valueLength;
  if (value) {
    attribute.next = list.next;
    list.next = attribute;
  }
}

/** Counts bytes that the DTD adds to the document. */
export function chargeExpansion(size: usize, place: usize): void {
  dtd.expanded += size;
  if (dtd.expanded > u64(settings.maxEntityExpansion)) fail(Fault.ExpansionLimit, place);
}
