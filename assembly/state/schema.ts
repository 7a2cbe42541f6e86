/** The compiled schema, and the indexes of its names and attributes. Nothing here changes with the documents. */
import {
  AttributeRecord,
  List,
  NameRecord,
  SchemaRecord,
  TABLES_ADDRESS,
  WildcardRecord,
} from '../layout/tables';
import { Lifetime } from '../memory/heap';
import { bytesOf, contains, itemAt, lookUpPair } from '../memory/records';
import { Entry, Table } from '../memory/table';

export const schema = changetype<SchemaRecord>(TABLES_ADDRESS);

/** `isDefined` says that a global declaration of the right kind has this name. */
export function allowsName(
  wildcard: WildcardRecord,
  name: NameRecord | null,
  namespace: i32,
  isDefined: bool,
): bool {
  if (contains(wildcard.namespaces, namespace) == bool(wildcard.except)) return false;
  if (isDefined && wildcard.disallowsDefined) return false;
  const disallowed = wildcard.disallowedNames;
  return !disallowed || !lookUpPair(disallowed, changetype<usize>(name));
}

/** Owned by its namespace's number, and keyed by its local name. */
@unmanaged
class IndexedName extends Entry {
  name: NameRecord;
}

/** Owned by its list and its name. An entry without a name says that the list has been indexed. */
@unmanaged
class IndexedUse extends Entry {
  use: AttributeRecord | null;
}

/** A list of more attributes than this is indexed. */
const LONGEST_SEARCH: u32 = 32;

const indexedUses = changetype<Table>(memory.data(offsetof<Table>(), 8));
const names = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function indexNames(): void {
  indexedUses.initialize(offsetof<IndexedUse>(), Lifetime.Fixed);
  names.initialize(offsetof<IndexedName>(), Lifetime.Fixed);
  for (let i: u32 = 0; i < schema.names.length; i++) {
    const name = itemAt<NameRecord>(schema.names, i);
    const entry = names.add(name.namespace, bytesOf(name.localName), name.localName.length);
    changetype<IndexedName>(entry).name = name;
  }
}

export function findName(namespace: i32, localName: usize, length: usize): NameRecord | null {
  const entry = changetype<IndexedName | null>(names.find(namespace, localName, length));
  return entry ? entry.name : null;
}

/** @inline */
function ownerOfUse(uses: List, name: NameRecord | null): u64 {
  return (u64(changetype<usize>(uses)) << 32) | changetype<usize>(name);
}

export function findUse(uses: List, name: NameRecord | null): AttributeRecord | null {
  if (uses.length > LONGEST_SEARCH) return findIndexedUse(uses, name);
  for (let i: u32 = 0; i < uses.length; i++) {
    const use = itemAt<AttributeRecord>(uses, i);
    if (use.name == name) return use;
  }
  return null;
}

function findIndexedUse(uses: List, name: NameRecord | null): AttributeRecord | null {
  if (!indexedUses.find(ownerOfUse(uses, null), 0, 0)) {
    for (let i: u32 = 0; i < uses.length; i++) {
      const use = itemAt<AttributeRecord>(uses, i);
      changetype<IndexedUse>(indexedUses.add(ownerOfUse(uses, use.name), 0, 0)).use = use;
    }
    indexedUses.add(ownerOfUse(uses, null), 0, 0);
  }
  const entry = changetype<IndexedUse | null>(indexedUses.find(ownerOfUse(uses, name), 0, 0));
  return entry ? entry.use : null;
}
