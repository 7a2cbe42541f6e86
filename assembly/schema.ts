/** Access to the compiled tables. */
import { Settings } from './layout/session';
import {
  List,
  NameRecord,
  Namespace,
  SchemaRecord,
  TABLES_ADDRESS,
  Text,
  WildcardRecord,
} from './layout/tables';
import { Entry, Table } from './memory/table';

export const schema = changetype<SchemaRecord>(TABLES_ADDRESS);
export const settings = changetype<Settings>(memory.data(offsetof<Settings>(), 8));

/** @inline */
export function bytesOf(text: Text): usize {
  return changetype<usize>(text) + offsetof<Text>();
}

/** @inline */
export function itemAt<T>(list: List, index: u32): T {
  assert(index < list.length);
  return load<T>(changetype<usize>(list) + (index << 2), offsetof<List>());
}

/** Searches a list of pairs that is sorted by their first words. Returns the second word, or zero. */
export function lookUpPair(pairs: List, key: usize): usize {
  let low: u32 = 0;
  let high = pairs.length >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    const found = itemAt<usize>(pairs, middle << 1);
    if (found == key) return itemAt<usize>(pairs, (middle << 1) + 1);
    if (found < key) low = middle + 1;
    else high = middle;
  }
  return 0;
}

export function contains(list: List, word: u32): bool {
  for (let i: u32 = 0; i < list.length; i++) if (itemAt<u32>(list, i) == word) return true;
  return false;
}

export function allowsNamespace(wildcard: WildcardRecord, namespace: i32): bool {
  return contains(wildcard.namespaces, namespace) != bool(wildcard.except);
}

@unmanaged
class IndexEntry extends Entry {
  value: usize;
}

/** Local names are owned by their namespace's number, and namespace names by this. */
const NAMESPACES: u64 = 1 << 32;
const index = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function indexSchema(): void {
  index.initialize(offsetof<IndexEntry>(), true);
  for (let i: u32 = 0; i < schema.namespaces.length; i++) {
    addToIndex(NAMESPACES, itemAt<Text>(schema.namespaces, i), i);
  }
  for (let i: u32 = 0; i < schema.names.length; i++) {
    const name = itemAt<NameRecord>(schema.names, i);
    addToIndex(name.namespace, name.localName, changetype<usize>(name));
  }
}

function addToIndex(owner: u64, key: Text, value: usize): void {
  changetype<IndexEntry>(index.add(owner, bytesOf(key), key.length)).value = value;
}

export function findNamespace(uri: usize, length: usize): i32 {
  const entry = changetype<IndexEntry | null>(index.find(NAMESPACES, uri, length));
  return entry ? i32(entry.value) : Namespace.Foreign;
}

export function findName(namespace: i32, localName: usize, length: usize): NameRecord | null {
  const entry = changetype<IndexEntry | null>(index.find(namespace, localName, length));
  return entry ? changetype<NameRecord>(entry.value) : null;
}
