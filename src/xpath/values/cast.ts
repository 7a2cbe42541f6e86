// Casting: Functions and Operators, section 17. Lexical forms are those of XSD 1.1.
import type { NamespaceContext } from '../../model/names.js';
import { fail } from '../error.js';
import { DateTime } from './date-time.js';
import { Decimal, integer } from './decimal.js';
import { Duration } from './duration.js';
import { double, float, Floating, parseDouble } from './floating.js';
import { Binary, QualifiedName, Textual, typeOf, untyped, type Atomic, type Numeric } from './items.js';
import { isNcName, NCNAME_CHARACTERS, normalizeSpace, splitQName } from './text.js';
import {
  DATE_TIME_STAMP,
  DECIMAL,
  DOUBLE,
  FLOAT,
  INTEGER,
  NCNAME,
  Primitive,
  STRING,
  TOKEN,
} from './types.js';
import type { AtomicType } from './types.js';

const INTEGER_RANGES: Partial<Record<string, [min: number | bigint, max: number | bigint]>> = {
  nonPositiveInteger: [-Infinity, 0],
  negativeInteger: [-Infinity, -1],
  nonNegativeInteger: [0, Infinity],
  positiveInteger: [1, Infinity],
  long: [-(2n ** 63n), 2n ** 63n - 1n],
  int: [-(2 ** 31), 2 ** 31 - 1],
  short: [-32_768, 32_767],
  byte: [-128, 127],
  unsignedLong: [0, 2n ** 64n - 1n],
  unsignedInt: [0, 2 ** 32 - 1],
  unsignedShort: [0, 65_535],
  unsignedByte: [0, 255],
};

const NMTOKEN = new RegExp(`^[${NCNAME_CHARACTERS}:]+$`, 'u');
const LANGUAGE = /^[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*$/;
const HEX = /^[0-9a-fA-F]*$/;
const BASE64 = /^[A-Za-z0-9+/]*(?:[AEIMQUYcgkosw048]=|[AQgw]==)?$/;

/** Throws FORG0001 for a value that the type lacks, and XPTY0004 if no value of its type could be cast. */
export function cast(value: Atomic, target: AtomicType): Atomic {
  const source = typeOf(value);
  if (source === target) return value;
  if (target.primitive === Primitive.Untyped) return untyped(String(value));
  if (source.primitive === Primitive.Untyped || source.primitive === Primitive.String) {
    if (target.primitive === Primitive.QName) cannotCast(source, target);
    return parseAs(String(value), target) ?? invalidValue(value, target);
  }
  if (target.primitive === Primitive.String) {
    return parseAs(String(value), target) ?? invalidValue(value, target);
  }
  return convert(value, target) ?? cannotCast(source, target);
}

function cannotCast(from: AtomicType, to: AtomicType): never {
  fail('XPTY0004', 'cannot-cast', { from: String(from), to: String(to) });
}

export function invalidValue(value: Atomic, type: AtomicType, code = 'FORG0001'): never {
  fail(code, 'invalid-value', { value: String(value), type: String(type) });
}

/** The value of a lexical form, if it has one. A QName needs `parseQName`. */
export function parseAs(text: string, type: AtomicType): Atomic | undefined {
  if (type.primitive === Primitive.String) return parseString(text, type);
  // Most numbers have no white space around them, and looking for it costs as much as reading them.
  if (type.primitive === Primitive.Decimal) {
    const base = type === DECIMAL ? DECIMAL : INTEGER;
    const value = Decimal.parse(text, base) ?? Decimal.parse(normalizeSpace(text), base);
    return value && restrictInteger(value, type);
  }
  const short = type === DOUBLE && text.length <= 15 ? Decimal.parse(text) : undefined;
  // A decimal has no negative zero.
  if (short && short.units !== 0) return double(short.toNumber());
  text = normalizeSpace(text);
  switch (type.primitive) {
    case Primitive.Float:
    case Primitive.Double: {
      const value = parseDouble(text);
      return value === undefined ? undefined : type === FLOAT ? float(value) : double(value);
    }
    case Primitive.Boolean:
      return text === 'true' || text === '1' ? true : text === 'false' || text === '0' ? false : undefined;
    case Primitive.AnyUri:
      return new Textual(type, text);
    case Primitive.Duration:
      return Duration.parse(text, type);
    case Primitive.HexBinary:
      if (text.length % 2 !== 0 || !HEX.test(text)) return undefined;
      return new Binary(
        type,
        text.replace(/../g, (hex) => String.fromCharCode(parseInt(hex, 16))),
      );
    case Primitive.Base64Binary:
      text = text.replaceAll(' ', '');
      return text.length % 4 === 0 && BASE64.test(text) ? new Binary(type, atob(text)) : undefined;
    default: {
      if (type.primitive < Primitive.DateTime || type.primitive > Primitive.GMonth) return undefined;
      const value = DateTime.parse(text, type);
      return type === DATE_TIME_STAMP && value?.timezone === undefined ? undefined : value;
    }
  }
}

/** The empty prefix of `namespaces` holds the namespace of a name without a prefix. */
export function parseQName(text: string, type: AtomicType, namespaces: NamespaceContext, code = 'FORG0001') {
  const [prefix, localName] = splitQName(normalizeSpace(text)) ?? invalidValue(text, type, code);
  const namespace = namespaces.get(prefix) ?? '';
  if (prefix && !namespace) fail('FONS0004', 'unknown-prefix', { prefix });
  return new QualifiedName(type, prefix, namespace, localName);
}

function parseString(text: string, type: AtomicType): Atomic | undefined {
  if (type === STRING) return text;
  if (!type.derivesFrom(TOKEN)) return new Textual(type, text.replace(/[\t\n\r]/g, ' '));
  text = normalizeSpace(text);
  if (type.derivesFrom(NCNAME) && !isNcName(text)) return undefined;
  if (type.localName === 'Name' && !isNcName(text.replaceAll(':', '_'))) return undefined;
  if (type.localName === 'NMTOKEN' && !NMTOKEN.test(text)) return undefined;
  if (type.localName === 'language' && !LANGUAGE.test(text)) return undefined;
  return new Textual(type, text);
}

function restrictInteger(value: Decimal, type: AtomicType): Decimal | undefined {
  if (type === value.type) return value;
  const range = INTEGER_RANGES[type.localName];
  return range && (value.units < range[0] || value.units > range[1]) ? undefined : value.as(type);
}

/** Between types that are not strings. */
function convert(value: Atomic, target: AtomicType): Atomic | undefined {
  if (typeof value === 'boolean') return convertNumber(integer(Number(value)), target);
  if (value instanceof Decimal || value instanceof Floating) return convertNumber(value, target);
  if (value instanceof Duration)
    return target.primitive === Primitive.Duration ? value.as(target) : undefined;
  if (value instanceof DateTime) return convertDateTime(value, target);
  const isBinary = target.primitive === Primitive.HexBinary || target.primitive === Primitive.Base64Binary;
  return value instanceof Binary && isBinary ? new Binary(target, value.octets) : undefined;
}

export const toNumber = (value: Numeric): number =>
  value instanceof Decimal ? value.toNumber() : value.value;

function convertNumber(value: Numeric, target: AtomicType): Atomic | undefined {
  switch (target.primitive) {
    case Primitive.Boolean:
      return value instanceof Decimal ? value.sign !== 0 : Boolean(value.value);
    case Primitive.Double:
      return double(toNumber(value));
    case Primitive.Float:
      return float(toNumber(value));
    case Primitive.Decimal: {
      if (value instanceof Floating && !Number.isFinite(value.value)) invalidValue(value, target, 'FOCA0002');
      const exact = value instanceof Decimal ? value : Decimal.exactly(value.value);
      if (target === DECIMAL) return exact.as(DECIMAL);
      return restrictInteger(exact.round(0, 'truncate').as(INTEGER), target) ?? invalidValue(value, target);
    }
    default:
      return undefined;
  }
}

function convertDateTime(value: DateTime, target: AtomicType): Atomic | undefined {
  const from = value.type.primitive;
  const to = target.primitive;
  if (to < Primitive.DateTime || to > Primitive.GMonth) return undefined;
  if (from !== Primitive.DateTime && (from !== Primitive.Date || to === Primitive.Time)) return undefined;
  if (target === DATE_TIME_STAMP && value.timezone === undefined) invalidValue(value, target);
  return value.as(target);
}

/** What `fn:number` gives. */
export function numberOf(value: Atomic | undefined): number {
  if (typeof value === 'boolean') return Number(value);
  if (value instanceof Decimal || value instanceof Floating) return toNumber(value);
  const isText =
    typeof value === 'string' || (value instanceof Textual && value.type.primitive !== Primitive.AnyUri);
  return (isText ? parseDouble(normalizeSpace(String(value))) : undefined) ?? NaN;
}
