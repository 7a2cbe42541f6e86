import type { QName } from '../../model/names.js';

export const enum NodeKind {
  Document,
  Element,
  Attribute,
  Text,
  Comment,
  Instruction,
  Namespace,
}

export const KIND_BITS = 3;
export const KIND_MASK = (1 << KIND_BITS) - 1;

/** A kind and a name in one integer, so that a name test is one comparison. */
export const labelOf = (kind: NodeKind, nameNumber: number): number => (nameNumber << KIND_BITS) | kind;

export interface NodeName extends QName {
  readonly prefix: string;
  /** Its number in the `NameTable`, or zero if no expression tests for it. */
  readonly number: number;
}

export const lexicalName = ({ prefix, localName }: Omit<NodeName, 'number'>): string =>
  prefix ? `${prefix}:${localName}` : localName;

/**
 * Numbers the names that expressions test for. Documents add nothing to it, so it does not grow with use.
 * Compile all expressions, or reserve their names, before making the names of any node.
 */
export class NameTable {
  /** By namespace, and then by local name. A key that joined the two would be long to make and to hash. */
  private readonly numbers = new Map<string, Map<string, number>>();
  private count = 0;

  /** One more than the highest number. */
  get size(): number {
    return this.count + 1;
  }

  intern({ namespace, localName }: QName): number {
    if (!this.numbers.has(namespace)) this.numbers.set(namespace, new Map());
    const numbers = this.numbers.get(namespace)!;
    if (!numbers.has(localName)) numbers.set(localName, ++this.count);
    return numbers.get(localName)!;
  }

  /** Makes a new object each time: keep it for the next node of that name. */
  nodeName(prefix: string, namespace: string, localName: string): NodeName {
    const number = this.numbers.get(namespace)?.get(localName) ?? 0;
    return { prefix, namespace, localName, number };
  }
}
