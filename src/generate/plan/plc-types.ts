/** The elementary types of IEC 61131-3. They become scalars of the plan, so every language reads and writes them. */
import { valueKindOf } from '../../data/shape/index.js';
import type { SimpleType } from '../../model/components.js';
import type { Planner, PlanSettings } from './planner.js';
import type { Plan, Scalar, ScalarType } from './types.js';

const NAMES: [Scalar, string][] = [
  ['boolean', 'BOOL'],
  ['int8', 'SINT'],
  ['int16', 'INT'],
  ['int32', 'DINT'],
  ['int64', 'LINT'],
  ['uint8', 'USINT BYTE'],
  ['uint16', 'UINT WORD'],
  ['uint32', 'UDINT DWORD'],
  ['uint64', 'ULINT LWORD'],
  ['float', 'REAL'],
  ['double', 'LREAL'],
  ['string', 'STRING WSTRING CHAR WCHAR'],
  ['duration', 'TIME LTIME'],
  ['date', 'DATE LDATE'],
  ['time', 'TIME_OF_DAY TOD LTIME_OF_DAY LTOD'],
  ['dateTime', 'DATE_AND_TIME DT LDATE_AND_TIME LDT'],
];

export const PLC_TYPES: ReadonlyMap<string, Scalar> = new Map(
  NAMES.flatMap(([scalar, names]) => names.split(' ').map((name) => [name, scalar] as const)),
);

export function mapPlcTypes({ plan, settings, warnings }: Planner): void {
  for (const value of settings.plc ? plan.values : []) {
    const scalar = PLC_TYPES.get(value.xmlName?.localName ?? '');
    if (!scalar || value.mapping || (value.kind === 'scalar' && value.scalar === scalar)) continue;
    if (value.kind === 'scalar' && canBecome(value, scalar)) {
      value.mapping = conversionTo(scalar, value, settings.decodedTypeOf);
      value.scalar = scalar;
      value.whiteSpace = 'collapse';
      value.constraints.bounds = value.constraints.bounds.filter((bound) => holds(scalar, bound.value));
    } else {
      warnings.push({ key: 'generate-plc', params: { type: value.label }, position: value.source.position });
    }
  }
}

/** Values that each PLC type holds, for its definition in the schema may allow more, or any text at all. */
export function plcSampleTexts({ values }: Plan): Map<SimpleType, string[]> {
  const smallNumbers = Array.from({ length: 100 }, (_, number) => `${number}`);
  const texts = new Map<SimpleType, string[]>();
  for (const value of values) {
    if (value.kind !== 'scalar' || PLC_TYPES.get(value.xmlName?.localName ?? '') !== value.scalar) continue;
    if (value.scalar === 'boolean') texts.set(value.source, ['true', 'false']);
    else if (/int|float|double/.test(value.scalar)) texts.set(value.source, smallNumbers);
  }
  return texts;
}

/** The mapping that TypeScript needs if `decode` gives another type than the PLC type. */
function conversionTo(to: Scalar, { scalar, source }: ScalarType, typeOf: PlanSettings['decodedTypeOf']) {
  const decoded = valueKindOf(source) === 'integer' ? 'int32' : scalar;
  return typeOf && typeOf(decoded) !== typeOf(to) ? { type: typeOf(to) } : undefined;
}

/** Not if the schema spells its values another way, such as `16#FF`, or has facets that the scalar has not. */
function canBecome({ scalar: from, constraints }: ScalarType, to: Scalar): boolean {
  const { bounds, patterns, enumeration, ...sizes } = constraints;
  if (to === 'string' || patterns.length > 0) return false;
  if (Object.values(sizes).some((size) => size !== undefined)) return false;
  if (from === 'string') return !enumeration && /int|boolean|float|double/.test(to);
  if (/float|double/.test(to)) return /int|decimal|float|double/.test(from);
  if (!from.includes('int') || !to.includes('int')) return false;
  // For a SINT, a minimum of -1000 can be dropped, but one of 1000 would leave no value.
  const isHarmless = ({ facet, value }: (typeof bounds)[number]) =>
    holds(to, value) || facet.startsWith('min') === BigInt(value) < 0n;
  return bounds.every(isHarmless) && (enumeration ?? []).every((value) => holds(to, value));
}

function holds(scalar: Scalar, literal: string): boolean {
  const bits = Number(/\d+/.exec(scalar)?.[0]);
  if (!bits) return true;
  const value = BigInt(literal);
  return value === (scalar.startsWith('u') ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value));
}
