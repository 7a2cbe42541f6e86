/** What a value is for the operators. The numeric ones are in the order of promotion. */
export const enum Primitive {
  Decimal,
  Float,
  Double,
  Untyped,
  String,
  AnyUri,
  Boolean,
  Duration,
  DateTime,
  Date,
  Time,
  GYearMonth,
  GYear,
  GMonthDay,
  GDay,
  GMonth,
  HexBinary,
  Base64Binary,
  QName,
  Notation,
  /** Of the types that no value has as its own. */
  None,
}

/** A built-in atomic type. */
export class AtomicType {
  constructor(
    /** In the namespace of XML Schema. */
    readonly localName: string,
    readonly primitive: Primitive,
    readonly base: AtomicType | undefined,
  ) {}

  derivesFrom(other: AtomicType): boolean {
    return this === other || (this.base !== undefined && this.base.derivesFrom(other));
  }

  get isNumeric(): boolean {
    return this.primitive <= Primitive.Double;
  }

  toString(): string {
    return `xs:${this.localName}`;
  }
}

const byName = new Map<string, AtomicType>();

export const atomicType = (localName: string): AtomicType | undefined => byName.get(localName);

function define(localName: string, base: AtomicType | undefined, primitive = base!.primitive): AtomicType {
  const type = new AtomicType(localName, primitive, base);
  byName.set(localName, type);
  return type;
}

/** Each type restricts the one before it. */
function defineChain(base: AtomicType, ...localNames: string[]): AtomicType {
  return localNames.reduce((previous, localName) => define(localName, previous), base);
}

export const ANY_ATOMIC = define('anyAtomicType', undefined, Primitive.None);
export const UNTYPED = define('untypedAtomic', ANY_ATOMIC, Primitive.Untyped);
export const STRING = define('string', ANY_ATOMIC, Primitive.String);
export const ANY_URI = define('anyURI', ANY_ATOMIC, Primitive.AnyUri);
export const BOOLEAN = define('boolean', ANY_ATOMIC, Primitive.Boolean);
export const DECIMAL = define('decimal', ANY_ATOMIC, Primitive.Decimal);
export const INTEGER = define('integer', DECIMAL);
export const FLOAT = define('float', ANY_ATOMIC, Primitive.Float);
export const DOUBLE = define('double', ANY_ATOMIC, Primitive.Double);
export const DURATION = define('duration', ANY_ATOMIC, Primitive.Duration);
export const YEAR_MONTH_DURATION = define('yearMonthDuration', DURATION);
export const DAY_TIME_DURATION = define('dayTimeDuration', DURATION);
export const DATE_TIME = define('dateTime', ANY_ATOMIC, Primitive.DateTime);
export const DATE_TIME_STAMP = define('dateTimeStamp', DATE_TIME);
export const DATE = define('date', ANY_ATOMIC, Primitive.Date);
export const TIME = define('time', ANY_ATOMIC, Primitive.Time);
export const HEX_BINARY = define('hexBinary', ANY_ATOMIC, Primitive.HexBinary);
export const BASE64_BINARY = define('base64Binary', ANY_ATOMIC, Primitive.Base64Binary);
export const QNAME = define('QName', ANY_ATOMIC, Primitive.QName);
export const NOTATION = define('NOTATION', ANY_ATOMIC, Primitive.Notation);
export const TOKEN = defineChain(STRING, 'normalizedString', 'token');
export const NCNAME = defineChain(TOKEN, 'Name', 'NCName');

define('error', ANY_ATOMIC);
define('gYearMonth', ANY_ATOMIC, Primitive.GYearMonth);
define('gYear', ANY_ATOMIC, Primitive.GYear);
define('gMonthDay', ANY_ATOMIC, Primitive.GMonthDay);
define('gDay', ANY_ATOMIC, Primitive.GDay);
define('gMonth', ANY_ATOMIC, Primitive.GMonth);
for (const name of ['language', 'NMTOKEN']) define(name, TOKEN);
for (const name of ['ID', 'IDREF', 'ENTITY']) define(name, NCNAME);
defineChain(INTEGER, 'nonPositiveInteger', 'negativeInteger');
defineChain(INTEGER, 'long', 'int', 'short', 'byte');
const NON_NEGATIVE_INTEGER = define('nonNegativeInteger', INTEGER);
define('positiveInteger', NON_NEGATIVE_INTEGER);
defineChain(NON_NEGATIVE_INTEGER, 'unsignedLong', 'unsignedInt', 'unsignedShort', 'unsignedByte');

/** Stands for any of the numeric types in a signature. It has no name that an expression could use. */
export const NUMERIC = new AtomicType('numeric', Primitive.None, ANY_ATOMIC);

export const isSubtype = (type: AtomicType, of: AtomicType): boolean =>
  type.derivesFrom(of) || (of === NUMERIC && type.isNumeric);
