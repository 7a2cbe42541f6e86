/** The Java type of each value, and how Jakarta XML Binding converts it. */
import { isValue } from '../../plan/queries.js';
import {
  code,
  imported,
  raw,
  type Code,
  type Element,
  type RecordType,
  type Scalar,
  type Type,
  type TypeMapping,
  type ValueType,
} from '../../toolkit.js';
import { annotation, fromBind, LIST, QNAME } from './syntax.js';

/** An enum sets up all its constants in one method, which may have 64 kB of code. */
const MAX_ENUM_CONSTANTS = 2500;

const STRING = raw('String');
const BYTES = raw('byte[]');
const BIG_DECIMAL = imported('java.math', 'BigDecimal');
const BIG_INTEGER = imported('java.math', 'BigInteger');
const CALENDAR = imported('javax.xml.datatype', 'XMLGregorianCalendar');
const [SHORT, INTEGER, LONG] = [raw('Short'), raw('Integer'), raw('Long')];
const fromAdapters = (name: string) => imported('jakarta.xml.bind.annotation.adapters', name);

/** Boxed, so that a missing value is null and not a zero that would pass for one. */
const SCALARS: Record<Scalar, Code> = {
  string: STRING,
  anyURI: STRING,
  boolean: raw('Boolean'),
  decimal: BIG_DECIMAL,
  integer: BIG_INTEGER,
  int8: raw('Byte'),
  int16: SHORT,
  int32: INTEGER,
  int64: LONG,
  uint8: SHORT,
  uint16: INTEGER,
  uint32: LONG,
  uint64: BIG_INTEGER,
  float: raw('Float'),
  double: raw('Double'),
  duration: imported('javax.xml.datatype', 'Duration'),
  dateTime: CALENDAR,
  date: CALENDAR,
  time: CALENDAR,
  gYearMonth: CALENDAR,
  gYear: CALENDAR,
  gMonthDay: CALENDAR,
  gMonth: CALENDAR,
  gDay: CALENDAR,
  hexBinary: BYTES,
  base64Binary: BYTES,
  QName: QNAME,
};

export function isEnum(type: Type): boolean {
  return type.kind === 'enum' && !type.mapping && type.members.length <= MAX_ENUM_CONSTANTS;
}

export function isList(type: Type): boolean {
  return type.kind === 'list' && !type.mapping && !type.keepsText;
}

export function isText(type: ValueType): boolean {
  if (type.mapping || isEnum(type) || isList(type)) return false;
  return type.kind !== 'scalar' || type.keepsText || SCALARS[type.scalar] === STRING;
}

/** The scalar that the Java value has, unless that is text or a type of the user's. */
export function scalarOf(type: ValueType): Scalar | undefined {
  return type.kind === 'scalar' && !type.mapping && !isText(type) ? type.scalar : undefined;
}

/** An adapter applies to a whole list or to each item, depending on its place, so such items stay text. */
export const needsAdapter = (type: ValueType): boolean =>
  type.mapping !== undefined || scalarOf(type) === 'hexBinary';

export function javaType(type: Type): Code {
  if (type.kind === 'any') return raw('Object');
  if (type.kind === 'record' || isEnum(type)) return type.name;
  if (type.mapping) return mappedType(type.mapping);
  if (type.kind === 'list' && isList(type)) {
    return code`${LIST}<${needsAdapter(type.item) ? STRING : javaType(type.item)}>`;
  }
  return SCALARS[scalarOf(type) ?? 'string'];
}

const BOXES: Partial<Record<string, string>> = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
};

const mappedType = ({ type, import: path }: TypeMapping): Code => importedClass(BOXES[type] ?? type, path);

/** The path is the class in full, or its package. */
export function importedClass(name: string, path: string | undefined): Code {
  if (!path || name.includes('.')) return raw(name);
  return imported(path.endsWith(`.${name}`) ? path.slice(0, -name.length - 1) : path, name);
}

export function adapterOf(type: Type): Code | undefined {
  const adapter = isValue(type) && adapterClassOf(type);
  return adapter
    ? annotation(fromAdapters('XmlJavaTypeAdapter'), { value: code`${adapter}.class` })
    : undefined;
}

/** A calendar may have more fields than its type, and the marshaller writes them all unless it is told. */
export function schemaTypeOf(type: Type): Code | undefined {
  const scalar = isValue(type) && scalarOf(type.kind === 'list' && isList(type) ? type.item : type);
  return scalar && SCALARS[scalar] === CALENDAR
    ? annotation(fromBind('XmlSchemaType'), { name: scalar })
    : undefined;
}

function adapterClassOf(type: ValueType): Code | undefined {
  if (type.mapping) return code`${type.name}.Adapter`;
  if (scalarOf(type) === 'hexBinary') return fromAdapters('HexBinaryAdapter');
  if (!isText(type) || type.whiteSpace === 'preserve') return undefined;
  return fromAdapters(type.whiteSpace === 'collapse' ? 'CollapsedStringAdapter' : 'NormalizedStringAdapter');
}

/** The nearest common superclass of the elements' values, unless that is `Object`. */
export function commonRecord(elements: readonly Element[]): RecordType | undefined {
  const lineageOf = (type: Type | undefined): RecordType[] =>
    type?.kind === 'record' ? [type, ...lineageOf(type.base)] : [];
  const lineages = elements.map(({ type }) => lineageOf(type));
  return lineages[0]?.find((record) => lineages.every((lineage) => lineage.includes(record)));
}
