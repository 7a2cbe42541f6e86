/** What each built-in language calls the plan's scalars, for people to read. A test holds it to the real output. */
import type { Scalar } from './plan/types.js';

type Names = Partial<Record<Scalar, string>>;

const all = (type: string, ...scalars: Scalar[]): Names =>
  Object.fromEntries(scalars.map((it) => [it, type]));
const each = (scalars: Scalar[], typeOf: (scalar: Scalar) => string): Names =>
  Object.fromEntries(scalars.map((it) => [it, typeOf(it)]));
const capitalized = (word: string) => word[0]!.toUpperCase() + word.slice(1);

const TEXTS: Scalar[] = ['string', 'anyURI'];
const BINARIES: Scalar[] = ['hexBinary', 'base64Binary'];
const MOMENTS: Scalar[] = ['dateTime', 'date', 'time', 'gYearMonth', 'gYear', 'gMonthDay', 'gMonth', 'gDay'];
const SIZED: Scalar[] = ['int8', 'int16', 'int32', 'int64', 'uint8', 'uint16', 'uint32', 'uint64'];

const NATIVE_TYPES: Partial<Record<string, Names>> = {
  csharp: {
    ...all('string', ...TEXTS, ...MOMENTS),
    ...all('byte[]', ...BINARIES),
    ...each(['dateTime', 'date', 'time', 'duration'], (it) => `Xsd${capitalized(it)}`),
    boolean: 'bool',
    int8: 'sbyte',
    int16: 'short',
    int32: 'int',
    int64: 'long',
    uint8: 'byte',
    uint16: 'ushort',
    uint32: 'uint',
    uint64: 'ulong',
    integer: 'BigInteger',
    QName: 'XmlQualifiedName',
  },
  go: {
    ...all('string', ...TEXTS),
    ...all('[]byte', ...BINARIES),
    ...each([...MOMENTS, 'duration', 'decimal', 'integer'], (it) => `XSD${capitalized(it)}`),
    QName: 'xml.Name',
    boolean: 'bool',
    float: 'float32',
    double: 'float64',
  },
  java: {
    ...all('String', ...TEXTS),
    ...all('byte[]', ...BINARIES),
    ...all('XMLGregorianCalendar', ...MOMENTS),
    ...all('Short', 'int16', 'uint8'),
    ...all('Integer', 'int32', 'uint16'),
    ...all('Long', 'int64', 'uint32'),
    ...all('BigInteger', 'integer', 'uint64'),
    ...each(['boolean', 'float', 'double', 'duration', 'QName'], capitalized),
    int8: 'Byte',
    decimal: 'BigDecimal',
  },
  'json-schema': {
    ...all('string', ...TEXTS, ...MOMENTS, ...BINARIES, 'duration', 'QName', 'decimal'),
    ...all('integer', ...SIZED),
    ...all('string', 'integer', 'int64', 'uint64'),
    ...all('number', 'float', 'double'),
  },
  python: {
    ...all('str', ...TEXTS),
    ...all('bytes', ...BINARIES),
    ...all('int', 'integer', ...SIZED),
    ...all('float', 'float', 'double'),
    ...each([...MOMENTS, 'duration', 'QName'], (it) => `xsd.${capitalized(it)}`),
    boolean: 'bool',
    decimal: 'Decimal',
  },
  rust: {
    ...all('String', ...TEXTS),
    ...each(SIZED, (it) => it.replace(/u?int/, it[0]!)),
    ...each(
      [...MOMENTS, ...BINARIES, 'duration', 'QName', 'decimal', 'integer'],
      (it) => `xsd::${capitalized(it)}`,
    ),
    boolean: 'bool',
    float: 'f32',
    double: 'f64',
  },
  typescript: {
    ...all('string', ...TEXTS, ...MOMENTS, 'duration', 'QName', 'decimal'),
    ...all('Uint8Array', ...BINARIES),
    ...all('number', ...SIZED, 'float', 'double'),
    ...all('bigint', 'integer', 'int64', 'uint64'),
  },
};

/** For any other language, the plan's own word. */
export const nativeTypesOf =
  (language: string) =>
  (scalar: Scalar): string =>
    NATIVE_TYPES[language]?.[scalar] ?? scalar;
