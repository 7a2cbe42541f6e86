// The calendar is that of XSD 1.1: proleptic Gregorian, with a year 0000.
import { fail } from '../error.js';
import { Decimal, integer, ZERO } from './decimal.js';
import { DAY, MINUTE } from './duration.js';
import { Primitive, type AtomicType } from './types.js';

/** UTC and not the machine's timezone, so that verdicts are the same everywhere. */
export const IMPLICIT_TIMEZONE = 0;

/** Counts of days stay safe integers up to here. */
const MAX_YEAR = 999_999_999_999;
const DAYS_IN_400_YEARS = 146_097;
/** From 0000-03-01 to 1970-01-01. */
const EPOCH_DAY = 719_468;

/** Y, M and D stand for the parts of a date, and `t` for a time. */
const LAYOUTS: Partial<Record<Primitive, string>> = {
  [Primitive.DateTime]: 'Y-M-DTt',
  [Primitive.Date]: 'Y-M-D',
  [Primitive.Time]: 't',
  [Primitive.GYearMonth]: 'Y-M',
  [Primitive.GYear]: 'Y',
  [Primitive.GMonthDay]: '--M-D',
  [Primitive.GDay]: '---D',
  [Primitive.GMonth]: '--M',
};
const FIELD = /[YMDt]/g;
const FIELD_PATTERNS: Record<string, string> = {
  Y: String.raw`(?<year>-?(?:[1-9]\d{4,}|\d{4}))`,
  M: '(?<month>0[1-9]|1[0-2])',
  D: String.raw`(?<day>0[1-9]|[12]\d|3[01])`,
  t: String.raw`(?<hour>[01]\d|2[0-4]):(?<minute>[0-5]\d):(?<second>[0-5]\d(?:\.\d+)?)`,
};
const ZONE_PATTERN = String.raw`(?<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`;
const patterns: Partial<Record<Primitive, RegExp>> = {};

function patternOf(primitive: Primitive): RegExp {
  const source = () => LAYOUTS[primitive]!.replace(FIELD, (field) => FIELD_PATTERNS[field]!);
  return (patterns[primitive] ??= new RegExp(`^${source()}${ZONE_PATTERN}$`));
}

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Days since 1970-01-01. Counting years from March puts the leap day last. */
export function dayNumber(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysBeforeMonth = Math.floor((153 * ((month + 9) % 12) + 2) / 5);
  return years * 365 + leapDays + daysBeforeMonth + day - 1 - EPOCH_DAY;
}

function dateOf(days: number): [year: number, month: number, day: number] {
  let year = Math.floor((days * 400) / DAYS_IN_400_YEARS) + 1971;
  if (!(Math.abs(year) <= MAX_YEAR)) fail('FODT0001', 'overflow', { type: 'xs:date' });
  while (dayNumber(year, 1, 1) > days) year--;
  let month = 12;
  while (dayNumber(year, month, 1) > days) month--;
  return [year, month, days - dayNumber(year, month, 1) + 1];
}

function parseZone(zone: string | undefined): number | undefined {
  if (zone === undefined) return undefined;
  const minutes = zone === 'Z' ? 0 : Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  return zone[0] === '-' ? 0 - minutes : minutes;
}

const pad = (value: number, width = 2) => String(Math.abs(value)).padStart(width, '0');

function printZone(zone: number | undefined): string {
  if (zone === undefined) return '';
  return zone === 0 ? 'Z' : `${zone < 0 ? '-' : '+'}${pad(Math.trunc(zone / 60))}:${pad(zone % 60)}`;
}

/** A value of any date or time type. The fields that its type lacks are those of 1972-01-01T00:00:00. */
export class DateTime {
  constructor(
    readonly type: AtomicType,
    readonly year: number,
    readonly month: number,
    readonly day: number,
    readonly hour: number,
    readonly minute: number,
    readonly second: Decimal,
    /** In minutes east of UTC. */
    readonly timezone: number | undefined,
  ) {
    if (Math.abs(year) > MAX_YEAR) fail('FODT0001', 'overflow', { type: String(type) });
  }

  static parse(text: string, type: AtomicType): DateTime | undefined {
    const fields = patternOf(type.primitive).exec(text)?.groups;
    if (!fields) return undefined;
    const value = new DateTime(
      type,
      Number(fields.year ?? 1972) + 0,
      Number(fields.month ?? 1),
      Number(fields.day ?? 1),
      Number(fields.hour ?? 0),
      Number(fields.minute ?? 0),
      fields.second ? Decimal.parse(fields.second)! : ZERO,
      parseZone(fields.zone),
    );
    if (value.day > 28 && value.day > daysInMonth(value.year, value.month)) return undefined;
    if (value.hour < 24) return value;
    return value.minute === 0 && value.second.sign === 0 ? value.plusSeconds(ZERO) : undefined;
  }

  /** From the seconds since 1970 on the clocks of that timezone. */
  static fromLocalSeconds(type: AtomicType, seconds: Decimal, timezone: number | undefined): DateTime {
    const days = seconds.integerQuotient(DAY, 'floor');
    const inDay = seconds.minus(days.times(DAY));
    const minutes = inDay.integerQuotient(MINUTE).toNumber();
    const date = dateOf(type.primitive === Primitive.Time ? 0 : days.toNumber());
    const time = [Math.floor(minutes / 60), minutes % 60, inDay.modulo(MINUTE)] as const;
    return new DateTime(type, ...date, ...time, timezone).as(type);
  }

  /** Seconds since 1970 in UTC, where a value without a timezone has the implicit one. */
  instant(): Decimal {
    const minutes = this.hour * 60 + this.minute - (this.timezone ?? IMPLICIT_TIMEZONE);
    const days = integer(dayNumber(this.year, this.month, this.day));
    return days
      .times(DAY)
      .plus(integer(minutes * 60))
      .plus(this.second);
  }

  /** Drops the fields that the type lacks. */
  as(type: AtomicType): DateTime {
    const has = (field: string) => LAYOUTS[type.primitive]!.includes(field);
    const date = [has('Y') ? this.year : 1972, has('M') ? this.month : 1, has('D') ? this.day : 1] as const;
    if (!has('t')) return new DateTime(type, ...date, 0, 0, ZERO, this.timezone);
    return new DateTime(type, ...date, this.hour, this.minute, this.second, this.timezone);
  }

  /** The same fields in another timezone, or in none. */
  withTimezone(timezone: number | undefined): DateTime {
    const { type, year, month, day, hour, minute, second } = this;
    return new DateTime(type, year, month, day, hour, minute, second, timezone);
  }

  plusSeconds(seconds: Decimal): DateTime {
    const local = this.withTimezone(0).instant();
    return DateTime.fromLocalSeconds(this.type, local.plus(seconds), this.timezone);
  }

  plusMonths(months: number): DateTime {
    const total = this.year * 12 + this.month - 1 + months;
    const year = Math.floor(total / 12);
    const month = total - year * 12 + 1;
    const day = Math.min(this.day, daysInMonth(year, month));
    return new DateTime(this.type, year, month, day, this.hour, this.minute, this.second, this.timezone);
  }

  toString(): string {
    const second = (this.second.compare(integer(10)) < 0 ? '0' : '') + String(this.second);
    const fields: Record<string, string> = {
      Y: (this.year < 0 ? '-' : '') + pad(this.year, 4),
      M: pad(this.month),
      D: pad(this.day),
      t: `${pad(this.hour)}:${pad(this.minute)}:${second}`,
    };
    return LAYOUTS[this.type.primitive]!.replace(FIELD, (field) => fields[field]!) + printZone(this.timezone);
  }
}
