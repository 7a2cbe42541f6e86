/** Namespace names that are known beforehand have numbers, so that comparing two is comparing words. */
import { List, Namespace, Text } from '../layout/tables';
import { Lifetime } from '../memory/heap';
import { bytesOf, itemAt } from '../memory/records';
import { Entry, Table } from '../memory/table';

@unmanaged
class NumberedName extends Entry {
  namespace: i32;
}

@unmanaged
class Known {
  /** Of `Text`. */
  names: List;
}

const known = changetype<Known>(memory.data(offsetof<Known>(), 8));
const numbers = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function numberNamespaces(names: List): void {
  known.names = names;
  numbers.initialize(offsetof<NumberedName>(), Lifetime.Fixed);
  for (let i: u32 = 0; i < names.length; i++) {
    const name = itemAt<Text>(names, i);
    changetype<NumberedName>(numbers.add(0, bytesOf(name), name.length)).namespace = i;
  }
}

export function findNamespace(uri: usize, length: usize): i32 {
  const entry = changetype<NumberedName | null>(numbers.find(0, uri, length));
  return entry ? entry.namespace : Namespace.Foreign;
}

/** @inline */
export function namespaceName(namespace: i32): Text {
  return itemAt<Text>(known.names, namespace);
}
