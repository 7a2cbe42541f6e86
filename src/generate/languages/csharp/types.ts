/** The C# type of each value. */
import {
  code,
  imported,
  raw,
  type Printable,
  type Scalar,
  type Type,
  type ValueType,
} from '../../toolkit.js';
import { collections, internal, runtime, xml } from './syntax.js';

export interface ClrType {
  name: Printable;
  isStruct?: boolean;
  /** XmlSerializer cannot read it, or not without loss. So a class keeps the text, and shows the value beside it. */
  needsText?: boolean;
  /** The built-in type that XmlSerializer takes a struct for. */
  builtInName?: string;
  /** The `DataType` that XmlSerializer needs. */
  dataType?: string;
  /** The primitive that `XsdText` needs, where the type has several spellings. */
  spelling?: Printable;
}

export const STRING: ClrType = { name: code`string` };
export const XML_ELEMENT: ClrType = { name: xml('XmlElement') };

const keyword = (name: string, builtInName = name): ClrType => ({
  name: raw(name),
  isStruct: true,
  builtInName,
});
const converted = (name: Printable): ClrType => ({ name, isStruct: true, needsText: true });
const binary = (scalar: Scalar): ClrType => ({
  name: code`byte[]`,
  dataType: scalar,
  spelling: primitiveOf(scalar),
});

const SIZED: Partial<Record<Scalar, string>> = {
  int8: 'Byte',
  int16: 'Short',
  int32: 'Int',
  int64: 'Long',
  uint8: 'UnsignedByte',
  uint16: 'UnsignedShort',
  uint32: 'UnsignedInt',
  uint64: 'UnsignedLong',
};

/** Any other is a string. */
const SCALARS: Partial<Record<Scalar, ClrType>> = {
  boolean: keyword('bool', 'boolean'),
  int8: keyword('sbyte', 'byte'),
  int16: keyword('short'),
  int32: keyword('int'),
  int64: keyword('long'),
  uint8: keyword('byte', 'unsignedByte'),
  uint16: keyword('ushort', 'unsignedShort'),
  uint32: keyword('uint', 'unsignedInt'),
  uint64: keyword('ulong', 'unsignedLong'),
  float: keyword('float'),
  double: keyword('double'),
  decimal: converted(code`decimal`),
  integer: converted(imported('System.Numerics', 'BigInteger')),
  dateTime: converted(runtime('XsdDateTime')),
  date: converted(runtime('XsdDate')),
  time: converted(runtime('XsdTime')),
  duration: converted(runtime('XsdDuration')),
  hexBinary: binary('hexBinary'),
  base64Binary: binary('base64Binary'),
};

/** Of a mapped type that is not among these, only a `?` can tell that it is a struct. */
const KNOWN_STRUCTS =
  /^(bool|s?byte|u?short|u?int|u?long|float|double|decimal|char|(System\.)?(Guid|DateTime(Offset)?|DateOnly|TimeOnly|TimeSpan|(Numerics\.)?BigInteger))$/;

export function primitiveOf(scalar: Scalar): Printable {
  const name = SIZED[scalar] ?? scalar[0]!.toUpperCase() + scalar.slice(1);
  return scalar !== 'string' && scalar !== 'anyURI' && code`${internal('Primitive')}.${raw(name)}`;
}

/** A pattern may be about the prefix, which an `XmlQualifiedName` has not. */
export const isQualifiedName = (type: Type): boolean =>
  type.kind === 'scalar' &&
  type.scalar === 'QName' &&
  !type.mapping &&
  type.constraints.patterns.length === 0;

export function clrTypeOf(type: Type): ClrType {
  if (type.kind === 'any') return XML_ELEMENT;
  if (type.kind === 'record') return { name: type.name };
  if (type.mapping) return mapped(type);
  if (type.kind === 'enum') return { name: type.name, isStruct: true };
  if (type.kind === 'union') return STRING;
  if (type.kind === 'list') {
    const { name, spelling } = isQualifiedName(type.item) ? STRING : clrTypeOf(type.item);
    return { name: code`${collections('IReadOnlyList')}<${name}>`, needsText: true, spelling };
  }
  if (isQualifiedName(type)) return { name: xml('XmlQualifiedName') };
  const scalar = SCALARS[type.scalar];
  return scalar && type.keepsText ? { ...scalar, needsText: true } : (scalar ?? STRING);
}

function mapped(type: ValueType): ClrType {
  const { type: written, import: module } = type.mapping!;
  if (written === 'string') return STRING;
  const name = written.replace(/\?$/, '');
  return {
    name: code`${module !== undefined && imported(module, '')}${raw(name)}`,
    isStruct: name !== written || KNOWN_STRUCTS.test(name),
    needsText: true,
    spelling: type.kind === 'scalar' && primitiveOf(type.scalar),
  };
}
