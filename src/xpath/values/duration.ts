import { fail } from '../error.js';
import { Decimal, integer, ZERO } from './decimal.js';
import { DAY_TIME_DURATION, DECIMAL, YEAR_MONTH_DURATION, type AtomicType } from './types.js';

const LEXICAL =
  /^(-)?P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

export const MINUTE = integer(60);
export const HOUR = integer(3600);
export const DAY = integer(86_400);

/** Its months and seconds never have opposite signs. */
export class Duration {
  constructor(
    readonly type: AtomicType,
    readonly months: number,
    readonly seconds: Decimal,
  ) {
    if (!Number.isSafeInteger(months)) fail('FODT0002', 'overflow', { type: String(type) });
  }

  static parse(text: string, type: AtomicType): Duration | undefined {
    const match = LEXICAL.exec(text);
    if (!match) return undefined;
    const [, minus, years, months, days, hours, minutes, seconds] = match;
    if (type === DAY_TIME_DURATION && (years ?? months)) return undefined;
    if (type === YEAR_MONTH_DURATION && (days ?? hours ?? minutes ?? seconds)) return undefined;
    const inSeconds = (count = '0', unit = integer(1)) => Decimal.parse(count)!.times(unit);
    const allMonths = Number(years ?? 0) * 12 + Number(months ?? 0);
    const allSeconds = inSeconds(days, DAY)
      .plus(inSeconds(hours, HOUR))
      .plus(inSeconds(minutes, MINUTE))
      .plus(inSeconds(seconds));
    return new Duration(type, minus ? 0 - allMonths : allMonths, minus ? allSeconds.negate() : allSeconds);
  }

  /** Each has the sign of the whole. */
  get components() {
    return {
      years: integer(Math.trunc(this.months / 12) + 0),
      months: integer((this.months % 12) + 0),
      days: this.seconds.integerQuotient(DAY),
      hours: this.seconds.modulo(DAY).integerQuotient(HOUR),
      minutes: this.seconds.modulo(HOUR).integerQuotient(MINUTE),
      seconds: this.seconds.modulo(MINUTE).as(DECIMAL),
    };
  }

  as(type: AtomicType): Duration {
    const months = type === DAY_TIME_DURATION ? 0 : this.months;
    return new Duration(type, months, type === YEAR_MONTH_DURATION ? ZERO : this.seconds);
  }

  toString(): string {
    const { years, months, days, hours, minutes, seconds } = this.components;
    const part = (count: Decimal, unit: string) => (count.sign === 0 ? '' : String(count.abs()) + unit);
    const date = part(years, 'Y') + part(months, 'M') + part(days, 'D');
    const time = part(hours, 'H') + part(minutes, 'M') + part(seconds, 'S');
    if (!date && !time) return this.type === YEAR_MONTH_DURATION ? 'P0M' : 'PT0S';
    return `${this.months < 0 || this.seconds.sign < 0 ? '-' : ''}P${date}${time && `T${time}`}`;
  }
}

export const yearMonthDuration = (months: number): Duration =>
  new Duration(YEAR_MONTH_DURATION, months + 0, ZERO);

export const dayTimeDuration = (seconds: Decimal): Duration => new Duration(DAY_TIME_DURATION, 0, seconds);
