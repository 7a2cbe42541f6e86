import { lexicalName } from '../tree/names.js';
import type { DateTime } from './date-time.js';
import { Decimal } from './decimal.js';
import type { Duration } from './duration.js';
import { Floating } from './floating.js';
import { BOOLEAN, HEX_BINARY, STRING, UNTYPED, type AtomicType } from './types.js';

/** An `xs:untypedAtomic`, an `xs:anyURI`, or a value of a type derived from `xs:string`. */
export class Textual {
  constructor(
    readonly type: AtomicType,
    readonly text: string,
  ) {}

  toString(): string {
    return this.text;
  }
}

/** An `xs:QName` or an `xs:NOTATION`. */
export class QualifiedName {
  constructor(
    readonly type: AtomicType,
    readonly prefix: string,
    readonly namespace: string,
    readonly localName: string,
  ) {}

  toString(): string {
    return lexicalName(this);
  }
}

/** An `xs:hexBinary` or an `xs:base64Binary`. */
export class Binary {
  constructor(
    readonly type: AtomicType,
    /** One character for each octet. */
    readonly octets: string,
  ) {}

  toString(): string {
    if (this.type !== HEX_BINARY) return btoa(this.octets);
    const hex = (octet: string) => octet.charCodeAt(0).toString(16).padStart(2, '0');
    return this.octets.replace(/./gs, hex).toUpperCase();
  }
}

export type Numeric = Decimal | Floating;

/** A `string` is an `xs:string`. `String(value)` is the cast of any atomic value to `xs:string`. */
export type Atomic = string | boolean | Textual | Numeric | DateTime | Duration | QualifiedName | Binary;

/** A `number` is a node of the tree, never a numeric value. */
export type Item = number | Atomic;

/** Sequences are shared, so nothing may change one. */
export type Sequence = readonly Item[];

export const EMPTY: readonly never[] = [];

export const isNode = (item: Item | undefined): item is number => typeof item === 'number';

export const isNumeric = (item: Item | undefined): item is Numeric =>
  item instanceof Decimal || item instanceof Floating;

export const untyped = (text: string): Textual => new Textual(UNTYPED, text);

export function typeOf(value: Atomic): AtomicType {
  if (typeof value === 'object') return value.type;
  return typeof value === 'string' ? STRING : BOOLEAN;
}
