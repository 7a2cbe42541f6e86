/** Questions about simple types and their facets. */
import { builtInSimpleType } from './builtins.js';
import type { FacetName, PrimitiveName, SimpleType, XsdVersion } from './components.js';

const OF_UNIONS: readonly FacetName[] = ['pattern', 'enumeration'];
const OF_MEASURED: readonly FacetName[] = [...OF_UNIONS, 'whiteSpace', 'length', 'minLength', 'maxLength'];
const OF_ORDERED: readonly FacetName[] = [
  ...OF_UNIONS,
  'whiteSpace',
  'minInclusive',
  'minExclusive',
  'maxInclusive',
  'maxExclusive',
];

const OF_PRIMITIVES: Partial<Record<PrimitiveName, readonly FacetName[]>> = {
  string: OF_MEASURED,
  hexBinary: OF_MEASURED,
  base64Binary: OF_MEASURED,
  anyURI: OF_MEASURED,
  QName: OF_MEASURED,
  NOTATION: OF_MEASURED,
  boolean: ['pattern', 'whiteSpace'],
  decimal: [...OF_ORDERED, 'totalDigits', 'fractionDigits'],
};

const WITH_TIMEZONE: readonly PrimitiveName[] = [
  'dateTime',
  'time',
  'date',
  'gYearMonth',
  'gYear',
  'gMonthDay',
  'gDay',
  'gMonth',
];

/** The facets that a restriction of this type may set, apart from assertions. */
export function applicableFacets(
  { variety, primitive }: SimpleType,
  version: XsdVersion = '1.0',
): readonly FacetName[] {
  if (version === '1.1' && primitive && WITH_TIMEZONE.includes(primitive))
    return [...OF_ORDERED, 'explicitTimezone'];
  if (variety === 'union') return OF_UNIONS;
  if (variety === 'list') return OF_MEASURED;
  return primitive ? (OF_PRIMITIVES[primitive] ?? OF_ORDERED) : [];
}

const nearestBuiltIns = new WeakMap<SimpleType, SimpleType>();

/** The type itself if it is built in, or else its closest ancestor that is. */
export function nearestBuiltIn(type: SimpleType): SimpleType {
  if (type.builtIn) return type;
  let found = nearestBuiltIns.get(type);
  if (!found) {
    found = nearestBuiltIn(type.base as SimpleType);
    nearestBuiltIns.set(type, found);
  }
  return found;
}

/** True where no facet can refuse a text. A pattern or an assertion counts as able to, whatever it says. */
export function acceptsAnyString(type: SimpleType): boolean {
  const { length, minLength, maxLength, pattern, enumeration } = type.facets;
  if (length || minLength?.value || maxLength || pattern || enumeration || type.assertions) return false;
  if (type.memberTypes) return type.memberTypes.some(acceptsAnyString);
  if (type.itemType) return acceptsAnyString(type.itemType);
  return type.primitive === undefined || type.primitive === 'string';
}

export function isIdType(type: SimpleType): boolean {
  return nearestBuiltIn(type) === builtInSimpleType('ID');
}
