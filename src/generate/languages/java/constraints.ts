/** Jakarta Validation annotations, for the facets that they can say exactly. `validate()` checks them all. */
import { isValue } from '../../plan/queries.js';
import { raw, type Code, type Constraints, type Type, type ValueType } from '../../toolkit.js';
import { annotation, count, fitsLiteral, fromConstraints, VALID, type Arguments } from './syntax.js';
import { isList, isText, scalarOf } from './types.js';
import type { Unit } from './unit.js';

export function constraintsOn(unit: Unit, type: Type): Code[] {
  if (!isValue(type)) return type.kind === 'record' ? [annotation(VALID)] : [];
  const scalar = scalarOf(type);
  if (isText(type)) return onText(unit, type);
  if (isList(type) || scalar?.endsWith('Binary')) return size(lengthsOf(type.constraints));
  return scalar === 'decimal' || scalar?.includes('int') ? onNumber(unit, type) : [];
}

export function size({ min = 0, max = Infinity }: Range, type: Code = fromConstraints('Size')): Code[] {
  const limits: Arguments = { min: min > 0 && count(min), max: max < Infinity && count(max) };
  return limits.min === false && limits.max === false ? [] : [annotation(type, limits)];
}

interface Range {
  min?: number;
  max?: number;
}

const lengthsOf = ({ length, minLength, maxLength }: Constraints): Range => ({
  min: length ?? minLength,
  max: length ?? maxLength,
});

function onText(unit: Unit, type: ValueType): Code[] {
  const { constraints } = type;
  const isString = type.kind !== 'list' && !type.keepsText;
  const lengths = isString ? lengthsOf(constraints) : {};
  // `@Size` counts UTF-16 units, which only for "not empty" comes to the same.
  const isUnitSafe = lengths.max === undefined && (lengths.min ?? 0) <= 1;
  return [
    ...size(lengths, isUnitSafe ? undefined : unit.runtime('CodePoints')),
    ...constraints.patterns
      .filter(({ regex }) => fitsLiteral(regex))
      .map((pattern) => annotation(fromConstraints('Pattern'), { regexp: unit.regex(pattern) })),
  ];
}

function onNumber(unit: Unit, type: ValueType): Code[] {
  const { bounds, totalDigits, fractionDigits } = type.constraints;
  const { options, messages } = unit.context;
  const found = bounds
    .filter(({ value }) => fitsLiteral(value))
    .map(({ facet, value }) =>
      annotation(fromConstraints(facet.startsWith('min') ? 'DecimalMin' : 'DecimalMax'), {
        value,
        inclusive: facet.endsWith('Exclusive') && raw('false'),
      }),
    );
  if (totalDigits !== undefined) {
    // `@Digits` counts the trailing zeros of a fraction, so it would refuse a valid 1.500.
    const fraction = scalarOf(type) === 'decimal' ? raw('Integer.MAX_VALUE') : 0;
    found.push(annotation(fromConstraints('Digits'), { integer: count(totalDigits), fraction }));
  }
  if (fractionDigits !== undefined) {
    const message = options.errorLang !== 'en' && messages.fractionDigits.replace('{0}', '{value}');
    found.push(annotation(unit.runtime('FractionDigits'), { value: count(fractionDigits), message }));
  }
  return found;
}
