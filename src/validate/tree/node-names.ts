import type { NameTable, NodeName } from '../../xpath/index.js';

/** Documents choose their names, so there is an end to those that are kept. */
const MAX_NAMES = 10_000;
const MAX_NAME_LENGTH = 1000;

/** Gives the same object for the same name in document after document, so that what is known of it can be kept. */
export class NodeNames {
  /** By the name as written. Few are written alike and differ in their namespace. */
  private readonly known = new Map<string, NodeName>();

  constructor(private readonly table: NameTable) {}

  get(written: string, namespace: string): NodeName {
    const usual = this.known.get(written);
    if (usual?.namespace === namespace) return usual;
    const key = usual ? `${written} ${namespace}` : written;
    return this.known.get(key) ?? this.add(key, written, namespace);
  }

  private add(key: string, written: string, namespace: string): NodeName {
    const [prefix, localName] = written.includes(':') ? written.split(':') : ['', written];
    const name = this.table.nodeName(copyOf(prefix!), copyOf(namespace), copyOf(localName!));
    if (this.known.size >= MAX_NAMES) this.known.clear();
    if (key.length + namespace.length <= MAX_NAME_LENGTH) this.known.set(copyOf(key), name);
    return name;
  }
}

/** A slice would keep the text of its whole window in memory. */
function copyOf(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}
