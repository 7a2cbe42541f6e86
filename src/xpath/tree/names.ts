import { clarkName, type QName } from '../../model/names.js';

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
  private readonly numbers = new Map<string, number>();

  /** One more than the highest number. */
  get size(): number {
    return this.numbers.size + 1;
  }

  intern(name: QName): number {
    const key = clarkName(name);
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.size;
      this.numbers.set(key, number);
    }
    return number;
  }

  /** Makes a new object each time: keep it for the next node of that name. */
  nodeName(prefix: string, namespace: string, localName: string): NodeName {
    const number = this.numbers.get(clarkName({ namespace, localName })) ?? 0;
    return { prefix, namespace, localName, number };
  }
}
