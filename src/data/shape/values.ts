/** The shape of a simple type's values. */
import { builtInSimpleType } from '../../model/builtins.js';
import type { Facet, Literal, PrimitiveName, SimpleType } from '../../model/components.js';
import { isDerivedFrom } from '../../model/derivation.js';
import type { ValueKind } from '../values.js';

export interface AtomShape {
  readonly type: SimpleType;
  readonly kind: ValueKind;
}

/** A value is one of the `atoms`, or an array of the `items`. Only a union has several, or both. */
export interface ValueShape {
  readonly atoms: readonly AtomShape[];
  readonly items: readonly AtomShape[];
}

const KINDS: Partial<Record<PrimitiveName, ValueKind>> = {
  boolean: 'boolean',
  decimal: 'decimal',
  float: 'float',
  double: 'float',
  hexBinary: 'hexBinary',
  base64Binary: 'base64Binary',
  QName: 'QName',
  NOTATION: 'QName',
};
const SAFE_DIGITS = 15;

/** The kind of an atomic type's value space. In data a pattern may overrule it: see `valueShapeOf`. */
export function valueKindOf(type: SimpleType): ValueKind {
  const kind = KINDS[type.primitive ?? 'string'] ?? 'string';
  if (kind !== 'decimal' || !isDerivedFrom(type, builtInSimpleType('integer'))) return kind;
  return holdsOnlySafeIntegers(type) ? 'integer' : 'bigint';
}

function holdsOnlySafeIntegers({ facets }: SimpleType): boolean {
  const isSafe = ({ text }: Literal) => Number.isSafeInteger(Number(text));
  const isBound = (facet?: Facet<Literal>) => facet !== undefined && isSafe(facet.value);
  return (
    (facets.totalDigits?.value ?? Infinity) <= SAFE_DIGITS ||
    (facets.enumeration?.value.every(isSafe) ?? false) ||
    ([facets.minInclusive, facets.minExclusive].some(isBound) &&
      [facets.maxInclusive, facets.maxExclusive].some(isBound))
  );
}

const shapes = new WeakMap<SimpleType, ValueShape>();

export function valueShapeOf(type: SimpleType): ValueShape {
  let shape = shapes.get(type);
  if (!shape) {
    shape = deriveValueShape(type);
    shapes.set(type, shape);
  }
  return shape;
}

function deriveValueShape(type: SimpleType): ValueShape {
  const { atoms, items } = alternativesOf(type);
  // A pattern is about spelling, which a number or bytes would forget: `\d{4}` takes 0012 but not 12.
  const patterned = type.facets.pattern?.some(({ owner }) => !owner.builtIn) ?? false;
  const withDataKinds = (shapes: readonly AtomShape[]) => {
    // Bytes would not say which of the two encodings they came from.
    const has = (kind: ValueKind) => shapes.some((shape) => shape.kind === kind);
    const twoEncodings = has('hexBinary') && has('base64Binary');
    const keepsLiteral = (kind: ValueKind) =>
      patterned
        ? kind !== 'QName' && kind !== 'decimal' && (kind !== 'boolean' || type.variety !== 'atomic')
        : twoEncodings && kind.endsWith('Binary');
    const adjusted = shapes.map((shape): AtomShape =>
      keepsLiteral(shape.kind) ? { ...shape, kind: 'string' } : shape,
    );
    return adjusted.filter((shape, index) => adjusted.findIndex((it) => it.type === shape.type) === index);
  };
  return { atoms: withDataKinds(atoms), items: withDataKinds(items) };
}

function alternativesOf(type: SimpleType): ValueShape {
  if (type.itemType) return { atoms: [], items: valueShapeOf(type.itemType).atoms };
  // `xs:error` is a union of nothing. Its text is left for validation to refuse.
  if (!type.memberTypes?.length) return { atoms: [{ type, kind: valueKindOf(type) }], items: [] };
  const members = type.memberTypes.map(valueShapeOf);
  return { atoms: members.flatMap(({ atoms }) => atoms), items: members.flatMap(({ items }) => items) };
}
