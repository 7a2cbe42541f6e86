import { NameRecord } from '../../assembly/layout/tables.js';
import type { Words } from '../../bindings/records.js';
import { XML_NAMESPACE, XSI_NAMESPACE, type QName } from '../model/names.js';
import type { TableWriter } from './writer.js';

/** Numbers namespaces, and gives each expanded name one record, so that the core compares names as words. */
export class NameTable {
  private readonly namespaces = new Map<string, { id: number; names: Map<string, number> }>();

  constructor(private readonly writer: TableWriter) {
    // In the order of the layout's `Namespace`.
    for (const uri of ['', XML_NAMESPACE, XSI_NAMESPACE]) this.namespace(uri);
  }

  namespace(uri: string): number {
    return this.entryFor(uri).id;
  }

  name({ namespace, localName }: QName): number {
    const { id, names } = this.entryFor(namespace);
    let address = names.get(localName);
    if (!address) {
      address = this.writer.add(NameRecord, { namespace: id, localName: this.writer.text(localName) });
      names.set(localName, address);
    }
    return address;
  }

  declareGlobal(name: QName, components: Partial<Words<NameRecord>>): number {
    return this.writer.fill(this.name(name), NameRecord, components);
  }

  finish(): { namespaces: number; names: number } {
    const { writer } = this;
    return {
      namespaces: writer.list([...this.namespaces.keys()].map((uri) => writer.text(uri))),
      names: writer.list([...this.namespaces.values()].flatMap(({ names }) => [...names.values()])),
    };
  }

  private entryFor(uri: string) {
    let entry = this.namespaces.get(uri);
    if (!entry) {
      entry = { id: this.namespaces.size, names: new Map() };
      this.namespaces.set(uri, entry);
    }
    return entry;
  }
}
