/** The schemas of simple values, with the facets that JSON Schema can say. */
import { valueShapeOf, type AtomShape } from '../../../data/shape/index.js';
import type { Literal, PrimitiveName, SimpleType, ValueConstraint } from '../../../model/components.js';
import { constantOf } from '../../decoded/literals.js';
import type { Names } from '../../decoded/names.js';
import { translatePattern } from '../../patterns/translate.js';
import { dialects } from '../../toolkit.js';
import { anyOf, reference, type JsonSchema } from './keywords.js';

const YEAR = String.raw`-?\d{4,}`;
const TIME = String.raw`\d\d:\d\d:\d\d(\.\d+)?`;
const zoned = (pattern: string) => String.raw`${pattern}(Z|[+-]\d\d:\d\d)?`;

/** No `format` fits, since in XML Schema a zone is optional and a date may have one. */
const SPELLINGS: Partial<Record<PrimitiveName, string>> = {
  decimal: String.raw`[+-]?(\d+(\.\d*)?|\.\d+)`,
  dateTime: zoned(String.raw`${YEAR}-\d\d-\d\dT${TIME}`),
  date: zoned(String.raw`${YEAR}-\d\d-\d\d`),
  time: zoned(TIME),
  gYearMonth: zoned(String.raw`${YEAR}-\d\d`),
  gYear: zoned(YEAR),
  gMonthDay: zoned(String.raw`--\d\d-\d\d`),
  gMonth: zoned(String.raw`--\d\d`),
  gDay: zoned(String.raw`---\d\d`),
  duration: String.raw`-?P(\d+Y)?(\d+M)?(\d+D)?(T(\d+H)?(\d+M)?([\d.]+S)?)?`,
  hexBinary: '([0-9A-Fa-f]{2})*',
  base64Binary: '[A-Za-z0-9+/= ]*',
};

export class Values {
  constructor(
    private readonly names: Names,
    private readonly hasFacets: boolean,
  ) {}

  reference(type: SimpleType): JsonSchema {
    const name = this.names.declared.get(type);
    return name ? reference(name) : this.definition(type);
  }

  /** With the default or the fixed value of its element or attribute. */
  constrained(type: SimpleType, constraint: ValueConstraint | undefined): JsonSchema {
    const value = constraint && constantOf(type, constraint);
    return {
      ...this.reference(type),
      const: constraint?.kind === 'fixed' ? value : undefined,
      default: value,
    };
  }

  definition(type: SimpleType): JsonSchema {
    const { atoms, items } = valueShapeOf(type);
    const part = (atom: AtomShape) => {
      const isAsDeclared = atom.type !== type && valueShapeOf(atom.type).atoms[0]!.kind === atom.kind;
      return isAsDeclared ? this.reference(atom.type) : this.atom(atom);
    };
    const { length, minLength = length, maxLength = length } = this.facetsOf(type);
    const list = {
      type: 'array',
      items: anyOf(items.map(part)),
      minItems: minLength?.value,
      maxItems: maxLength?.value,
    };
    return anyOf([...atoms.map(part), ...(items.length > 0 ? [list] : [])]);
  }

  private atom({ type, kind }: AtomShape): JsonSchema {
    if (kind === 'boolean') return { type: 'boolean' };
    if (kind === 'integer') return { type: 'integer', ...this.bounds(type), enum: this.enumeration(type) };
    if (kind === 'float') {
      // A float is compared after it has been rounded to 32 bits, and the data has it as it was written.
      const bounds = type.primitive === 'double' && this.bounds(type);
      return anyOf([{ type: 'number', ...bounds }, { enum: ['INF', '-INF', 'NaN', '-0'] }]);
    }
    if (kind === 'QName') return { type: 'string' };
    const isText = type.primitive === 'string' || type.primitive === 'anyURI';
    const { length, minLength = length, maxLength = length } = isText ? this.facetsOf(type) : {};
    const [pattern, ...more] = this.patterns(type, kind === 'bigint');
    return {
      type: 'string',
      enum: isText ? this.enumeration(type) : undefined,
      minLength: minLength?.value,
      maxLength: maxLength?.value,
      contentEncoding: kind === 'base64Binary' ? 'base64' : undefined,
      pattern,
      allOf: more.length > 0 ? more.map((it) => ({ pattern: it })) : undefined,
    };
  }

  private patterns(type: SimpleType, isInteger: boolean): string[] {
    const { pattern = [], fractionDigits } = this.facetsOf(type);
    const spelling = isInteger ? String.raw`[+-]?\d+` : SPELLINGS[type.primitive ?? 'string'];
    const own = pattern.filter(({ owner }) => !owner.builtIn);
    return [
      ...own.flatMap(({ value }) => translatePattern(value.join('|'), dialects.javascript) ?? []),
      ...(spelling ? [`^${spelling}$`] : []),
      ...(fractionDigits && !isInteger ? [String.raw`^[^.]*(\.\d{0,${fractionDigits.value}}0*)?$`] : []),
    ];
  }

  private bounds(type: SimpleType): JsonSchema {
    const { minInclusive, minExclusive, maxInclusive, maxExclusive, totalDigits } = this.facetsOf(type);
    const numberOf = (facet?: { value: Literal }) => {
      const number = Number(facet?.value.text);
      return Number.isFinite(number) ? number : undefined;
    };
    const largest = totalDigits ? 10 ** totalDigits.value - 1 : Infinity;
    const finite = (number: number) => (Number.isFinite(number) ? number : undefined);
    return {
      minimum: finite(Math.max(numberOf(minInclusive) ?? -Infinity, -largest)),
      exclusiveMinimum: numberOf(minExclusive),
      maximum: finite(Math.min(numberOf(maxInclusive) ?? Infinity, largest)),
      exclusiveMaximum: numberOf(maxExclusive),
    };
  }

  private enumeration(type: SimpleType): unknown[] | undefined {
    const values = this.facetsOf(type).enumeration?.value.map((literal) => constantOf(type, literal));
    return !values || values.includes(undefined) ? undefined : [...new Set(values)];
  }

  private facetsOf({ facets }: SimpleType): SimpleType['facets'] {
    return this.hasFacets ? facets : {};
  }
}
