/** How simple types and their values are spelled. */
import { code, imported, join, raw } from '../../toolkit.js';
import type { Printable, Scalar, TypeMapping, ValueType } from '../../toolkit.js';
import { xml } from './gofmt.js';
import { inRuntime } from './support.js';

/** The scalars that Go has a type for, and the built-in type that is no more than that. */
const PRIMITIVES: Partial<Record<Scalar, [go: string, xsd: string]>> = {
  string: ['string', 'string'],
  boolean: ['bool', 'boolean'],
  float: ['float32', 'float'],
  double: ['float64', 'double'],
  int8: ['int8', 'byte'],
  int16: ['int16', 'short'],
  int32: ['int32', 'int'],
  int64: ['int64', 'long'],
  uint8: ['uint8', 'unsignedByte'],
  uint16: ['uint16', 'unsignedShort'],
  uint32: ['uint32', 'unsignedInt'],
  uint64: ['uint64', 'unsignedLong'],
};

/** What a value is kept in. An `exact` one is a string type of the runtime, with conversions. */
export type Storage =
  | { kind: 'text' | 'bytes' | 'name' }
  | { kind: 'primitive'; name: string }
  | { kind: 'exact'; name: string; scalar: Scalar }
  | { kind: 'list'; item: ValueType };

export function storageOf(type: ValueType): Storage {
  if (type.kind === 'list' && !type.keepsText) return { kind: 'list', item: type.item };
  if (type.kind !== 'scalar') return { kind: 'text' };
  const scalar = type.keepsText && type.scalar.includes('int') ? 'integer' : type.scalar;
  if (scalar === 'string' || scalar === 'anyURI') return { kind: 'text' };
  if (scalar === 'QName') return { kind: 'name' };
  if (scalar.endsWith('Binary')) return { kind: type.keepsText ? 'text' : 'bytes' };
  const [name] = PRIMITIVES[scalar] ?? [];
  if (name) return type.keepsText ? { kind: 'text' } : { kind: 'primitive', name };
  return { kind: 'exact', name: `XSD${scalar[0]!.toUpperCase()}${scalar.slice(1)}`, scalar };
}

/** Strings and slices can. */
export const canBeEmpty = (type: ValueType): boolean =>
  type.mapping
    ? /^(string$|\[\])/.test(type.mapping.type)
    : !['primitive', 'name'].includes(storageOf(type).kind);

/** Such a type needs no pointer to be absent. */
export const canBeNil = (type: ValueType): boolean =>
  type.mapping ? /^(\*|\[\])/.test(type.mapping.type) : ['bytes', 'list'].includes(storageOf(type).kind);

export function underlyingType(type: ValueType): Printable {
  const storage = storageOf(type);
  switch (storage.kind) {
    case 'text':
      return code`string`;
    case 'bytes':
      return code`[]byte`;
    case 'name':
      return code`${xml}.Name`;
    case 'list':
      return code`[]${valueType(storage.item)}`;
    case 'exact':
      return inRuntime(storage.name);
    default:
      return raw(storage.name);
  }
}

export function valueType(type: ValueType): Printable {
  if (type.mapping) return mappedType(type.mapping);
  return type.builtIn ? underlyingType(type) : type.name;
}

/** The import is of the first package that the type names, as in `*big.Int`. */
export function mappedType({ type, import: path }: TypeMapping): Printable {
  const qualifier = /[\p{L}_][\p{L}\p{N}_]*(?=\.)/u.exec(type);
  if (!path || !qualifier) return raw(type);
  const [before, after] = [type.slice(0, qualifier.index), type.slice(qualifier.index + qualifier[0].length)];
  return code`${raw(before)}${imported(path, qualifier[0])}${raw(after)}`;
}

const qualifiedKeys = new WeakMap<ValueType, string>();

/** Packages share one runtime, which then calls their simple types as `reflect` does. */
export function qualifyKeys(packageName: string, types: ValueType[]): void {
  for (const type of types) qualifiedKeys.set(type, `${packageName}.${type.name.text}`);
}

/** What the runtime calls a simple type. If that is the name of the Go type, fields need no tag for it. */
export function keyOf(type: ValueType): { key: string; isImplied: boolean } {
  if (!type.builtIn) return { key: qualifiedKeys.get(type) ?? type.name.text, isImplied: !type.mapping };
  const name = type.xmlName?.localName ?? type.name.text;
  if (type.kind === 'scalar' && !type.mapping) {
    const storage = storageOf(type);
    const [go, xsd] =
      storage.kind === 'exact' ? [storage.name, type.scalar] : (PRIMITIVES[type.scalar] ?? []);
    if (xsd === name) return { key: go!, isImplied: true };
  }
  return { key: `xs:${name}`, isImplied: false };
}

/** A value as the plan spells it, as a Go expression. There is none where a mapped type is involved. */
export function literal(type: ValueType, text: string): Printable {
  if (type.mapping) return undefined;
  if (type.kind === 'enum') return type.members.find(({ value }) => value === text)?.name ?? text;
  const storage = storageOf(type);
  switch (storage.kind) {
    case 'primitive':
      return primitiveLiteral(type, storage.name, text);
    case 'name': {
      const [, namespace = '', localName] = /^(?:\{([^]*)\})?([^]*)$/.exec(text)!;
      return code`${valueType(type)}{Space: ${namespace}, Local: ${localName}}`;
    }
    case 'bytes':
      return code`${valueType(type)}{${join(bytesOf(type, text).map((pair) => raw(`0x${pair}`)))}}`;
    case 'list': {
      const items = (text.match(/[^ ]+/g) ?? []).map((word) => literal(storage.item, word));
      return items.includes(undefined) ? undefined : code`${valueType(type)}{${join(items)}}`;
    }
    default:
      return text;
  }
}

function primitiveLiteral(type: ValueType, primitive: string, text: string): Printable {
  if (primitive === 'bool') return raw(String(text === 'true' || text === '1'));
  if (primitive.includes('int')) return BigInt(text);
  const number = Number(text.replace('INF', 'Infinity'));
  const rounded = primitive === 'float32' ? Math.fround(number) : number;
  if (Number.isFinite(rounded) && !Object.is(rounded, -0)) return number;
  // Go has no constant for these.
  const call = Number.isNaN(rounded) ? 'NaN()' : rounded ? `Inf(${Math.sign(rounded)})` : 'Copysign(0, -1)';
  return code`${valueType(type)}(${imported('math', 'math')}.${raw(call)})`;
}

/** In pairs of hexadecimal digits. */
function bytesOf(type: ValueType, text: string): string[] {
  if (type.kind === 'scalar' && type.scalar === 'hexBinary') return text.toLowerCase().match(/../g) ?? [];
  return [...atob(text)].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'));
}
