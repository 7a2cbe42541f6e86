/** DataAnnotations and JSON attributes. An annotation never refuses a valid value; `Validate` checks the rest. */
import { code, raw, type Field, type Printable, type ScalarType, type ValueType } from '../../toolkit.js';
import { attribute, contracts, dataAnnotations, flag, json, runtime, MAX_INT } from './syntax.js';
import type { Unit } from './unit.js';

/** A longer one, with its classes spelt out, would bury the property. */
const MAX_REGEX_LENGTH = 120;

export const required = (allowsEmpty: boolean): Printable =>
  attribute(dataAnnotations('Required'), [], { AllowEmptyStrings: flag(allowsEmpty) });

export function occurs(field: Field): Printable {
  const { minOccurs, maxOccurs } = field;
  const isMixed = field.kind === 'choice' && field.choice.mixed;
  if (isMixed || (minOccurs === 0 && maxOccurs > MAX_INT)) return undefined;
  return attribute(runtime('Occurs'), [Math.min(minOccurs, MAX_INT), maxOccurs <= MAX_INT && maxOccurs]);
}

export function facetAnnotations(type: ValueType): Printable {
  if (type.kind !== 'scalar' || type.mapping) return undefined;
  return type.scalar === 'string' || type.scalar === 'anyURI'
    ? [codePoints(type), pattern(type)]
    : range(type);
}

function codePoints({
  constraints: { length, minLength = length, maxLength = length },
  whiteSpace,
}: ScalarType) {
  if (!minLength && maxLength === undefined) return undefined;
  return attribute(
    runtime('CodePoints'),
    [maxLength === undefined || maxLength > MAX_INT ? code`int.MaxValue` : maxLength],
    {
      MinimumLength: minLength ? Math.min(minLength, MAX_INT) : undefined,
      Collapse: flag(whiteSpace === 'collapse'),
    },
  );
}

/** A property may have only one, and it sees the text as it is. */
function pattern({ constraints, whiteSpace }: ScalarType): Printable {
  const regex = constraints.patterns.at(-1)?.regex;
  if (regex === undefined || regex.length > MAX_REGEX_LENGTH || whiteSpace !== 'preserve') return undefined;
  return attribute(dataAnnotations('RegularExpression'), [verbatim(regex)]);
}

/** A translated pattern is printable ASCII. */
export const verbatim = (regex: string): Printable => raw(`@"${regex.replaceAll('"', '""')}"`);

/** `Range` has no exclusive ends before .NET 8, so those of a fraction count as inclusive. */
function range({ scalar, constraints: { bounds } }: ScalarType): Printable {
  if (!/^(u?int\d+|decimal|double)$/.test(scalar) || bounds.length === 0) return undefined;
  const step = scalar.includes('int') ? 1 : 0;
  const ends = (side: string, inward: number) =>
    bounds
      .filter(({ facet }) => facet.startsWith(side))
      .map(
        ({ facet, value }) =>
          Number(value.replace('INF', 'Infinity')) + (facet.endsWith('Exclusive') ? inward : 0),
      );
  const [least, greatest] = [Math.max(...ends('min', step)), Math.min(...ends('max', -step))];
  if (!(least <= greatest)) return undefined;
  const fitsInt = /^(u?int(8|16)|int32)$/.test(scalar);
  const literal = (end: number) => {
    if (Number.isFinite(end)) return fitsInt ? end : raw(`${end}d`);
    if (fitsInt) return end < 0 ? code`int.MinValue` : code`int.MaxValue`;
    return end < 0 ? code`double.NegativeInfinity` : code`double.PositiveInfinity`;
  };
  return attribute(dataAnnotations('Range'), [literal(least), literal(greatest)]);
}

/** For System.Text.Json, and for Json.NET and DataContractJsonSerializer, which skip what is not a `DataMember`. */
export function jsonAttributes({ context }: Unit, key: string | undefined): Printable {
  if (!context.options.json) return undefined;
  if (key === undefined) return attribute(json('JsonIgnore'));
  return code`[${json('JsonPropertyName')}(${key}), ${contracts('DataMember')}(Name = ${key})]`;
}
