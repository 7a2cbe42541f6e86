/** Atomic values: a valid, normalised literal to its JavaScript value and back. Checking is the core's job. */
import { clarkName, parseClarkName } from '../model/names.js';
import { fromBase64, fromHex, toBase64, toHex } from './binary.js';

/** What each kind of value is in JavaScript. `valueKindOf` gives the kind of a type. */
export interface ValueOfKind {
  /** Also dates, times and durations. */
  string: string;
  /** Its digits as written. */
  decimal: string;
  boolean: boolean;
  /** An integer that its type keeps within ±(2^53 - 1). */
  integer: number;
  bigint: bigint;
  float: number;
  hexBinary: Uint8Array;
  base64Binary: Uint8Array;
  /** `{namespace}name`, or `name` in no namespace. */
  QName: string;
}

export type ValueKind = keyof ValueOfKind;
export type AtomicValue = ValueOfKind[ValueKind];

/** The namespace of each prefix. A `NamespaceContext` will do. */
export interface Prefixes {
  get(prefix: string): string | undefined;
}

/** A double holds any decimal of this many digits, so a number with no more has lost none. */
const EXACT_DIGITS = 15;

export function parseValue(kind: ValueKind, literal: string, prefixes: Prefixes): AtomicValue {
  switch (kind) {
    case 'string':
    case 'decimal':
      return literal;
    case 'boolean':
      return literal === 'true' || literal === '1';
    case 'integer':
      // Integers have no negative zero.
      return Number(literal) + 0;
    case 'bigint':
      return BigInt(literal);
    case 'float':
      if (!literal.endsWith('INF')) return Number(literal);
      return literal === '-INF' ? -Infinity : Infinity;
    case 'hexBinary':
      return fromHex(literal);
    case 'base64Binary':
      return fromBase64(literal);
    case 'QName': {
      const colon = literal.indexOf(':');
      const namespace = prefixes.get(colon < 0 ? '' : literal.slice(0, colon)) ?? '';
      return clarkName({ namespace, localName: literal.slice(colon + 1) });
    }
  }
}

/** As `parseValue`, but what JSON cannot hold stays a literal, which `printValue` also takes. */
export function parseJsonValue(kind: ValueKind, literal: string, prefixes: Prefixes): AtomicValue {
  if (kind === 'hexBinary' || kind === 'base64Binary') return literal;
  const value = parseValue(kind, literal, prefixes);
  if (typeof value === 'bigint') return String(value);
  return typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0))
    ? printFloat(value)
    : value;
}

/**
 * The literal for a value, or undefined if it is not of this kind. A string is taken as the literal itself,
 * except that a QName is resolved: `prefixOf` gives the prefix to write, or '' for none.
 */
export function printValue(
  kind: ValueKind,
  value: unknown,
  prefixOf: (namespace: string) => string,
): string | undefined {
  switch (typeof value) {
    case 'string':
      return kind === 'QName' ? printQName(value, prefixOf) : value;
    case 'boolean':
      return kind === 'boolean' ? String(value) : undefined;
    case 'bigint':
      return kind === 'bigint' || kind === 'integer' || kind === 'decimal' ? String(value) : undefined;
    case 'number':
      if (kind === 'float') return printFloat(value);
      if (kind !== 'integer' && kind !== 'bigint' && kind !== 'decimal') return undefined;
      if (Number.isSafeInteger(value)) return String(value);
      return kind === 'decimal' ? printFraction(value) : undefined;
    default:
      if (!isBytes(value)) return undefined;
      return kind === 'hexBinary' ? toHex(value) : kind === 'base64Binary' ? toBase64(value) : undefined;
  }
}

/** Also true for those of another realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

function printQName(value: string, prefixOf: (namespace: string) => string): string {
  const { namespace, localName } = parseClarkName(value);
  const prefix = prefixOf(namespace);
  return prefix ? `${prefix}:${localName}` : localName;
}

function printFloat(value: number): string {
  if (value === Infinity) return 'INF';
  if (value === -Infinity) return '-INF';
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Without an exponent. A number that may have been rounded is refused. */
function printFraction(value: number): string | undefined {
  if (!Number.isFinite(value) || Number.isInteger(value)) return undefined;
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e') as [string, string];
  const digits = mantissa.replace('.', '');
  if (digits.length > EXACT_DIGITS) return undefined;
  if (Number(exponent) >= 0) return String(value);
  return `${value < 0 ? '-' : ''}0.${'0'.repeat(-Number(exponent) - 1)}${digits}`;
}
