/** The properties of a value space, by the rules of Part 2, section 4.2. */
import type { PrimitiveName, SimpleType } from './components.js';

export interface FundamentalFacets {
  readonly ordered: 'false' | 'partial' | 'total';
  readonly bounded: boolean;
  readonly cardinality: 'finite' | 'countably infinite';
  readonly numeric: boolean;
}

type Primitives = readonly (PrimitiveName | undefined)[];

const FLOATS: Primitives = ['float', 'double'];
/** Between two bounds these have only so many values. */
const DISCRETE: Primitives = ['date', 'gYearMonth', 'gYear', 'gMonthDay', 'gDay', 'gMonth'];
const PARTLY_ORDERED: Primitives = [...FLOATS, ...DISCRETE, 'duration', 'dateTime', 'time'];

export function fundamentalFacets(type: SimpleType): FundamentalFacets {
  if (type.variety === 'union') return ofUnion(type);
  return type.variety === 'list' ? ofList(type) : ofAtomic(type);
}

function ofAtomic({ primitive, facets }: SimpleType): FundamentalFacets {
  const isFloat = FLOATS.includes(primitive);
  const bounded =
    isFloat ||
    Boolean((facets.minInclusive ?? facets.minExclusive) && (facets.maxInclusive ?? facets.maxExclusive));
  const isFinite =
    isFloat ||
    primitive === 'boolean' ||
    Boolean(facets.length ?? facets.maxLength ?? facets.totalDigits) ||
    (bounded && (facets.fractionDigits !== undefined || DISCRETE.includes(primitive)));
  return {
    ordered: primitive === 'decimal' ? 'total' : PARTLY_ORDERED.includes(primitive) ? 'partial' : 'false',
    bounded,
    cardinality: cardinality(isFinite),
    numeric: isFloat || primitive === 'decimal',
  };
}

function ofList({ facets }: SimpleType): FundamentalFacets {
  const bounded = Boolean(facets.length ?? (facets.minLength && facets.maxLength));
  return { ordered: 'false', bounded, cardinality: cardinality(bounded), numeric: false };
}

function ofUnion(type: SimpleType): FundamentalFacets {
  const members = basicMembers(type);
  const parts = members.map(fundamentalFacets);
  const isOneFamily =
    members.length > 0 && members.every(({ primitive }) => primitive && primitive === members[0]!.primitive);
  const isUnordered = parts.every(({ ordered }) => ordered === 'false');
  return {
    ordered: isOneFamily || isUnordered ? (parts[0]?.ordered ?? 'false') : 'partial',
    bounded: isOneFamily && parts.every(({ bounded }) => bounded),
    cardinality: cardinality(parts.every((part) => part.cardinality === 'finite')),
    numeric: parts.length > 0 && parts.every(({ numeric }) => numeric),
  };
}

function basicMembers(type: SimpleType): SimpleType[] {
  return type.memberTypes?.flatMap(basicMembers) ?? [type];
}

function cardinality(isFinite: boolean): FundamentalFacets['cardinality'] {
  return isFinite ? 'finite' : 'countably infinite';
}
