/** Simple types, with the constraints in force. */
import { valueKindOf } from '../../data/shape/index.js';
import type { Literal, SimpleType, ValueConstraint, WhiteSpace } from '../../model/components.js';
import { clarkName } from '../../model/names.js';
import { nearestBuiltIn } from '../../model/simple-types.js';
import { translatePattern } from '../patterns/translate.js';
import { homeOf, namingOf, withLabel, type Planner } from './planner.js';
import type { Constraints, EnumMember, Pattern, Preset, Scalar, ValueType } from './types.js';

const SIZED_INTEGERS: Partial<Record<string, Scalar>> = {
  byte: 'int8',
  short: 'int16',
  int: 'int32',
  long: 'int64',
  unsignedByte: 'uint8',
  unsignedShort: 'uint16',
  unsignedInt: 'uint32',
  unsignedLong: 'uint64',
};
const ZONE_PATTERNS = {
  required: '.*(Z|[+\\-][0-9]{2}:[0-9]{2})',
  prohibited: '[^Z:]*|.*[0-9]{2}:[0-9]{2}:[0-9]{2}(\\.[0-9]+)?',
  optional: undefined,
};
const BOUNDS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'] as const;

export function valueOf(planner: Planner, source: SimpleType): ValueType {
  let value = planner.values.get(source);
  if (value) return value;
  if (addsNothing(source)) return valueOf(planner, source.base as SimpleType);
  value = describe(planner, source);
  planner.values.set(source, value);
  (source.builtIn ? planner.plan.builtIns : planner.plan.values).push(value);
  return value;
}

function addsNothing(type: SimpleType): boolean {
  if (type.name || type.derivation !== 'restriction' || type.base.kind !== 'simpleType') return false;
  const facets = Object.values(type.facets) as (object | undefined)[];
  if (type.assertions?.length !== type.base.assertions?.length) return false;
  return facets.flat().every((facet) => !facet || !('owner' in facet) || facet.owner !== type);
}

function describe(planner: Planner, source: SimpleType): ValueType {
  const { builtIn, facets, itemType, memberTypes } = source;
  const scalar = scalarOf(source);
  const isPatterned = facets.pattern?.some(({ owner }) => !owner.builtIn) ?? false;
  const common = {
    ...namingOf(source),
    ...homeOf(planner, source),
    ...(builtIn && { label: `xsd ${source.name!.localName}` }),
    source,
    builtIn,
    whiteSpace: whiteSpaceOf(source),
    constraints: constraintsOf(planner, source, scalar),
    keepsText:
      isPatterned && (source.variety !== 'atomic' || !['string', 'anyURI', 'QName'].includes(scalar)),
  };
  if (itemType) return { kind: 'list', ...common, item: valueOf(planner, itemType) };
  // `xs:error` is a union of nothing, which few languages can declare. No string has both these lengths.
  if (memberTypes?.length === 0) Object.assign(common.constraints, { minLength: 1, maxLength: 0 });
  else if (memberTypes)
    return { kind: 'union', ...common, members: memberTypes.map((it) => valueOf(planner, it)) };
  if (!facets.enumeration || (scalar !== 'string' && scalar !== 'anyURI')) {
    return { kind: 'scalar', ...common, scalar };
  }
  const members = new Map<string, EnumMember>();
  for (const member of facets.enumeration.value) {
    const value = textOf(member);
    if (!members.has(value)) members.set(value, { ...withLabel(value, member.documentation), value });
  }
  common.constraints.enumeration = undefined;
  return { kind: 'enum', ...common, members: [...members.values()] };
}

export function scalarOf(type: SimpleType): Scalar {
  const { primitive = 'string' } = type;
  if (primitive === 'NOTATION') return 'QName';
  if (primitive !== 'decimal' || valueKindOf(type) === 'decimal') return primitive;
  const sized = SIZED_INTEGERS[nearestBuiltIn(type).name!.localName];
  return sized ?? (valueKindOf(type) === 'integer' ? 'int64' : 'integer');
}

function constraintsOf(planner: Planner, type: SimpleType, scalar: Scalar): Constraints {
  const { facets } = type;
  const isInteger = scalar.includes('int');
  const isSized = nearestBuiltIn(type).name!.localName in SIZED_INTEGERS;
  // Any length is valid for a QName.
  const { length, minLength, maxLength } = scalar === 'QName' ? ({} as typeof facets) : facets;
  return {
    length: length?.value,
    minLength: minLength?.value,
    maxLength: maxLength?.value,
    totalDigits: facets.totalDigits?.value,
    fractionDigits: isInteger ? undefined : facets.fractionDigits?.value,
    bounds: BOUNDS.flatMap((facet) => {
      const bound = facets[facet];
      return !bound || (isSized && bound.owner.builtIn) ? [] : [{ facet, value: textOf(bound.value) }];
    }),
    patterns: [...(facets.pattern ?? []), ...zonePatternsOf(type)]
      .filter(({ owner }) => !(isInteger && owner.builtIn))
      .flatMap(({ value, owner }) => patternOf(planner, value, owner) ?? []),
    enumeration: facets.enumeration?.value.map(textOf),
  };
}

/** `explicitTimezone` is about spelling, so every language can check it as a pattern. */
function zonePatternsOf({ facets: { explicitTimezone } }: SimpleType) {
  const pattern = explicitTimezone && ZONE_PATTERNS[explicitTimezone.value];
  return pattern ? [{ value: [pattern], owner: explicitTimezone.owner }] : [];
}

function patternOf(
  planner: Planner,
  alternatives: readonly string[],
  owner: SimpleType,
): Pattern | undefined {
  const { patterns, plan, settings } = planner;
  const source = alternatives.join('|');
  if (patterns.has(source)) return patterns.get(source);
  const regex = translatePattern(source, settings.dialect);
  const pattern = regex === undefined ? undefined : { index: plan.patterns.length, source, regex };
  patterns.set(source, pattern);
  if (pattern) plan.patterns.push(pattern);
  else
    planner.warnings.push({ key: 'generate-pattern', params: { pattern: source }, position: owner.position });
  return pattern;
}

export function presetOf(constraint: ValueConstraint | undefined): Preset {
  return constraint ? { [constraint.kind]: textOf(constraint) } : {};
}

function whiteSpaceOf({ facets }: SimpleType): WhiteSpace {
  return facets.whiteSpace?.value ?? 'preserve';
}

function textOf({ text, type, namespaces }: Literal): string {
  const whiteSpace = whiteSpaceOf(type);
  if (whiteSpace === 'preserve') return text;
  if (whiteSpace === 'replace') return text.replace(/[\t\n\r]/g, ' ');
  const words = text.split(/[ \t\n\r]+/).filter(Boolean);
  if (scalarOf(type.itemType ?? type) !== 'QName') return words.join(' ');
  const expand = (word: string) => {
    const [localName, prefix = ''] = word.split(':').reverse();
    return clarkName({ namespace: namespaces.get(prefix) ?? '', localName: localName! });
  };
  return words.map(expand).join(' ');
}
