/** The compiled schema, and the index of its names. Nothing here changes with the documents. */
import { NameRecord, SchemaRecord, TABLES_ADDRESS, WildcardRecord } from '../layout/tables';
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

const names = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function indexNames(): void {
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
