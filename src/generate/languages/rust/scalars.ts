import { holdsNames } from '../../plan/queries.js';
import type { Scalar, ValueType } from '../../toolkit.js';

const calendar = (name: string) => [`xsd::${name}`, `Calendar(xsd::${name}::LAYOUT)`] as const;
const bounded = (type: string) => [type, type.toUpperCase()] as const;

/** Each scalar's Rust type, and its `Variety` in the runtime. */
export const SCALARS: Record<Scalar, readonly [type: string, variety: string]> = {
  string: ['String', 'String'],
  anyURI: ['String', 'String'],
  boolean: ['bool', 'Boolean'],
  decimal: ['xsd::Decimal', 'Decimal'],
  integer: ['xsd::Integer', 'Integer'],
  float: ['f32', 'Float'],
  double: ['f64', 'Double'],
  duration: ['xsd::Duration', 'Duration'],
  hexBinary: ['xsd::HexBinary', 'HexBinary'],
  base64Binary: ['xsd::Base64Binary', 'Base64Binary'],
  QName: ['xsd::QName', 'QName'],
  dateTime: calendar('DateTime'),
  date: calendar('Date'),
  time: calendar('Time'),
  gYearMonth: calendar('GYearMonth'),
  gYear: calendar('GYear'),
  gMonthDay: calendar('GMonthDay'),
  gMonth: calendar('GMonth'),
  gDay: calendar('GDay'),
  int8: bounded('i8'),
  int16: bounded('i16'),
  int32: bounded('i32'),
  int64: bounded('i64'),
  uint8: bounded('u8'),
  uint16: bounded('u16'),
  uint32: bounded('u32'),
  uint64: bounded('u64'),
};

/** Text would lose the namespaces of QNames, and they keep their spelling anyway. */
export const isStoredAsText = (value: ValueType): boolean => value.keepsText && !holdsNames(value);

/** Whether it becomes an enum of its own, and not an alias. */
export const isDeclared = (value: ValueType): boolean =>
  (value.kind === 'enum' || value.kind === 'union') && !value.mapping && !isStoredAsText(value);
