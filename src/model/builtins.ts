/**
 * The types that every schema has: `xs:anyType`, `xs:anySimpleType`, 19 primitives and 25 derived types. XSD 1.1 adds
 * five. Both versions share these objects, so a primitive's `base` is always `xs:anySimpleType`.
 */
import type {
  ComplexType,
  Derivation,
  ExplicitTimezone,
  Facets,
  PrimitiveName,
  SimpleType,
  TypeDefinition,
  WhiteSpace,
  Wildcard,
  XsdVersion,
} from './components.js';
import { XSD_NAMESPACE, type NamespaceContext } from './names.js';

const NOTHING: ReadonlySet<Derivation> = new Set();
const NO_PREFIXES: NamespaceContext = new Map();

const anything: Wildcard = { kind: 'wildcard', except: true, namespaces: [], processContents: 'lax' };

export const anyType: ComplexType = {
  kind: 'complexType',
  name: { namespace: XSD_NAMESPACE, localName: 'anyType' },
  builtIn: true,
  derivation: 'restriction',
  abstract: false,
  content: {
    kind: 'mixed',
    particle: {
      kind: 'particle',
      minOccurs: 1,
      maxOccurs: 1,
      term: {
        kind: 'sequence',
        particles: [{ kind: 'particle', minOccurs: 0, maxOccurs: Infinity, term: anything }],
      },
    },
  },
  attributeUses: [],
  attributeWildcard: anything,
  final: NOTHING,
  block: NOTHING,
};

interface FacetValues {
  whiteSpace?: WhiteSpace;
  minLength?: number;
  fractionDigits?: number;
  minInclusive?: string;
  maxInclusive?: string;
  pattern?: string;
  explicitTimezone?: ExplicitTimezone;
}

const simpleTypes = new Map<string, SimpleType>();

function define(
  localName: string,
  base: TypeDefinition,
  traits: Partial<SimpleType>,
  values: FacetValues = {},
): SimpleType {
  const { whiteSpace, minLength, fractionDigits, minInclusive, maxInclusive, pattern, explicitTimezone } =
    values;
  const facets: { -readonly [Name in keyof Facets]: Facets[Name] } =
    base.kind === 'simpleType' ? { ...base.facets } : {};
  const owner: SimpleType = {
    kind: 'simpleType',
    name: { namespace: XSD_NAMESPACE, localName },
    builtIn: true,
    base,
    derivation: 'restriction',
    variety: 'atomic',
    facets,
    final: NOTHING,
    ...traits,
  };
  const facet = <Value>(value: Value, fixed = false) => ({ value, fixed, owner });
  const bound = (text: string) => facet({ text, type: base as SimpleType, namespaces: NO_PREFIXES });
  if (whiteSpace) facets.whiteSpace = facet(whiteSpace, owner.primitive !== 'string');
  if (minLength !== undefined) facets.minLength = facet(minLength);
  if (fractionDigits !== undefined) facets.fractionDigits = facet(fractionDigits, true);
  if (minInclusive) facets.minInclusive = bound(minInclusive);
  if (maxInclusive) facets.maxInclusive = bound(maxInclusive);
  if (pattern) facets.pattern = [...(facets.pattern ?? []), facet([pattern])];
  if (explicitTimezone) facets.explicitTimezone = facet(explicitTimezone, true);
  simpleTypes.set(localName, owner);
  return owner;
}

export const anySimpleType = define('anySimpleType', anyType, {});

const PRIMITIVES: readonly PrimitiveName[] = [
  'string',
  'boolean',
  'decimal',
  'float',
  'double',
  'duration',
  'dateTime',
  'time',
  'date',
  'gYearMonth',
  'gYear',
  'gMonthDay',
  'gDay',
  'gMonth',
  'hexBinary',
  'base64Binary',
  'anyURI',
  'QName',
  'NOTATION',
];

const RESTRICTIONS: readonly [name: string, base: string, facets?: FacetValues][] = [
  ['normalizedString', 'string', { whiteSpace: 'replace' }],
  ['token', 'normalizedString', { whiteSpace: 'collapse' }],
  ['language', 'token', { pattern: '[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*' }],
  ['NMTOKEN', 'token', { pattern: '\\c+' }],
  ['Name', 'token', { pattern: '\\i\\c*' }],
  ['NCName', 'Name', { pattern: '[\\i-[:]][\\c-[:]]*' }],
  ['ID', 'NCName'],
  ['IDREF', 'NCName'],
  ['ENTITY', 'NCName'],
  ['integer', 'decimal', { fractionDigits: 0, pattern: '[\\-+]?[0-9]+' }],
  ['nonPositiveInteger', 'integer', { maxInclusive: '0' }],
  ['negativeInteger', 'nonPositiveInteger', { maxInclusive: '-1' }],
  ['long', 'integer', { minInclusive: '-9223372036854775808', maxInclusive: '9223372036854775807' }],
  ['int', 'long', { minInclusive: '-2147483648', maxInclusive: '2147483647' }],
  ['short', 'int', { minInclusive: '-32768', maxInclusive: '32767' }],
  ['byte', 'short', { minInclusive: '-128', maxInclusive: '127' }],
  ['nonNegativeInteger', 'integer', { minInclusive: '0' }],
  ['unsignedLong', 'nonNegativeInteger', { maxInclusive: '18446744073709551615' }],
  ['unsignedInt', 'unsignedLong', { maxInclusive: '4294967295' }],
  ['unsignedShort', 'unsignedInt', { maxInclusive: '65535' }],
  ['unsignedByte', 'unsignedShort', { maxInclusive: '255' }],
  ['positiveInteger', 'nonNegativeInteger', { minInclusive: '1' }],
];

const LISTS = { NMTOKENS: 'NMTOKEN', IDREFS: 'IDREF', ENTITIES: 'ENTITY' };

for (const primitive of PRIMITIVES) {
  const whiteSpace = primitive === 'string' ? 'preserve' : 'collapse';
  define(primitive, anySimpleType, { primitive }, { whiteSpace });
}
for (const [name, baseName, facets] of RESTRICTIONS) defineRestriction(name, baseName, facets);
for (const [name, item] of Object.entries(LISTS)) {
  const traits = { derivation: 'list', variety: 'list', itemType: builtInSimpleType(item) } as const;
  define(name, anySimpleType, traits, { whiteSpace: 'collapse', minLength: 1 });
}

export const anyAtomicType = define('anyAtomicType', anySimpleType, {});

/** No value is valid for it. */
export const errorType = define('error', anySimpleType, {
  derivation: 'union',
  variety: 'union',
  memberTypes: [],
  final: new Set(['extension', 'restriction', 'list', 'union']),
});

const ADDED_IN_1_1: ReadonlySet<TypeDefinition> = new Set([
  anyAtomicType,
  errorType,
  defineRestriction('dateTimeStamp', 'dateTime', { explicitTimezone: 'required' }),
  defineRestriction('yearMonthDuration', 'duration', { pattern: '[^DT]*' }),
  defineRestriction('dayTimeDuration', 'duration', { pattern: '[^YM]*(T.*)?' }),
]);

function defineRestriction(localName: string, baseName: string, facets?: FacetValues): SimpleType {
  const base = builtInSimpleType(baseName);
  return define(localName, base, { primitive: base.primitive }, facets);
}

/** The built-in type of this local name in the XML Schema namespace, if the version has one. */
export function builtInType(localName: string, version: XsdVersion = '1.0'): TypeDefinition | undefined {
  const type = localName === 'anyType' ? anyType : simpleTypes.get(localName);
  return type && isInVersion(type, version) ? type : undefined;
}

/** For names known to exist in either version. */
export function builtInSimpleType(localName: string): SimpleType {
  const type = simpleTypes.get(localName);
  if (!type) throw new RangeError(`xs:${localName} is not a built-in simple type.`);
  return type;
}

export function builtInTypes(version: XsdVersion = '1.0'): TypeDefinition[] {
  return [anyType, ...simpleTypes.values()].filter((type) => isInVersion(type, version));
}

function isInVersion(type: TypeDefinition, version: XsdVersion): boolean {
  return version === '1.1' || !ADDED_IN_1_1.has(type);
}
