/** With `javaTime`, dates and times are mapped to the classes of `java.time`. */
import type { Plan, Scalar, TypeMapping, ValueType } from '../../toolkit.js';

const mappingTo = (type: string): TypeMapping => ({ type, import: 'java.time' });

const LOCAL_DATE_TIME = mappingTo('LocalDateTime');
const MAPPINGS = new Map<Scalar, TypeMapping>([
  ['dateTime', mappingTo('OffsetDateTime')],
  ['date', mappingTo('LocalDate')],
  ['time', mappingTo('LocalTime')],
  ['gYearMonth', mappingTo('YearMonth')],
  ['gYear', mappingTo('Year')],
  ['gMonthDay', mappingTo('MonthDay')],
]);
const OWN = new Set<TypeMapping | undefined>([LOCAL_DATE_TIME, ...MAPPINGS.values()]);

/** A type keeps the user's own mapping, and stays text if it has a pattern. */
export function mapToJavaTime({ builtIns, values }: Plan): void {
  for (const value of [...builtIns, ...values]) {
    if (value.kind !== 'scalar' || value.mapping || value.keepsText) continue;
    const zone = value.source.facets.explicitTimezone?.value;
    if (value.scalar === 'dateTime')
      value.mapping = zone === 'prohibited' ? LOCAL_DATE_TIME : MAPPINGS.get('dateTime');
    // The other classes have no zone.
    else if (zone !== 'required') value.mapping = MAPPINGS.get(value.scalar);
  }
}

export const isJavaTime = ({ mapping }: ValueType): boolean => OWN.has(mapping);
