// Functions and Operators, sections 5.2, 10.5, 10.7 and 16.
import { ON_CONTEXT } from '../compile/dependencies.js';
import { one, optional } from '../compile/sequence-types.js';
import { fail } from '../error.js';
import { DateTime, IMPLICIT_TIMEZONE } from '../values/date-time.js';
import { Decimal, integer } from '../values/decimal.js';
import { dayTimeDuration, MINUTE, type Duration } from '../values/duration.js';
import type { Atomic } from '../values/items.js';
import {
  DATE,
  DATE_TIME,
  DATE_TIME_STAMP,
  DAY_TIME_DURATION,
  DECIMAL,
  DURATION,
  INTEGER,
  TIME,
  type AtomicType,
} from '../values/types.js';
import { define, mapped, omissible, optionalOf, type Builtin, type Library } from './builtin.js';

const MAX_TIMEZONE = 14 * 60;

const asDuration = (timezone: number) => dayTimeDuration(integer(timezone * 60));

type Component = [name: string, result: AtomicType, read: (value: DateTime) => Atomic | undefined];

const DATE_COMPONENTS: Component[] = [
  ['year', INTEGER, ({ year }) => integer(year)],
  ['month', INTEGER, ({ month }) => integer(month)],
  ['day', INTEGER, ({ day }) => integer(day)],
];
const TIME_COMPONENTS: Component[] = [
  ['hours', INTEGER, ({ hour }) => integer(hour)],
  ['minutes', INTEGER, ({ minute }) => integer(minute)],
  ['seconds', DECIMAL, ({ second }) => second.as(DECIMAL)],
];
const TIMEZONE: Component = [
  'timezone',
  DAY_TIME_DURATION,
  ({ timezone }) => (timezone === undefined ? undefined : asDuration(timezone)),
];

function minutesOf(timezone: Duration): number {
  const minutes = timezone.seconds.integerQuotient(MINUTE).toNumber();
  const isValid = timezone.seconds.modulo(MINUTE).sign === 0 && Math.abs(minutes) <= MAX_TIMEZONE;
  return isValid ? minutes : fail('FODT0003', 'invalid-timezone', { value: String(timezone) });
}

/** An empty argument removes the timezone, so it differs from one that is left out. */
const targetTimezone = mapped(optionalOf<Duration>(DAY_TIME_DURATION), (value) => ({
  minutes: value && minutesOf(value),
}));

function adjust(value: DateTime, timezone: number | undefined): DateTime {
  if (timezone === undefined || value.timezone === undefined) return value.withTimezone(timezone);
  return value.plusSeconds(integer((timezone - value.timezone) * 60)).withTimezone(timezone);
}

function functionsOn(type: AtomicType, components: Component[]): [string, Builtin][] {
  const parameter = optionalOf<DateTime>(type);
  const adjuster = define(
    [parameter, omissible(targetTimezone)],
    optional(type),
    (_, value, target) => value && adjust(value.as(type), target ? target.minutes : IMPLICIT_TIMEZONE),
    { omissible: 1 },
  );
  const nowType = type === DATE_TIME ? DATE_TIME_STAMP : type;
  const current = define(
    [],
    one(nowType),
    ({ now }) => DateTime.fromLocalSeconds(nowType, new Decimal(DECIMAL, now, 3), 0),
    { depends: ON_CONTEXT },
  );
  return [
    [`adjust-${type.localName}-to-timezone`, adjuster],
    [`current-${type.localName}`, current],
    ...[...components, TIMEZONE].map(([name, result, read]): [string, Builtin] => [
      `${name}-from-${type.localName}`,
      define([parameter], optional(result), (_, value) => value && read(value)),
    ]),
  ];
}

function durationFunction(name: keyof Duration['components']): [string, Builtin] {
  const result = optional(name === 'seconds' ? DECIMAL : INTEGER);
  return [
    `${name}-from-duration`,
    define([optionalOf<Duration>(DURATION)], result, (_, value) => value?.components[name]),
  ];
}

function combine(date: DateTime, { hour, minute, second, timezone = date.timezone }: DateTime): DateTime {
  if (timezone !== (date.timezone ?? timezone)) fail('FORG0008', 'different-timezones');
  return new DateTime(DATE_TIME, date.year, date.month, date.day, hour, minute, second, timezone);
}

export const DATE_FUNCTIONS: Library = {
  ...Object.fromEntries([
    ...functionsOn(DATE_TIME, [...DATE_COMPONENTS, ...TIME_COMPONENTS]),
    ...functionsOn(DATE, DATE_COMPONENTS),
    ...functionsOn(TIME, TIME_COMPONENTS),
    ...(['years', 'months', 'days', 'hours', 'minutes', 'seconds'] as const).map(durationFunction),
  ]),
  dateTime: define(
    [optionalOf<DateTime>(DATE), optionalOf<DateTime>(TIME)],
    optional(DATE_TIME),
    (_, date, time) => date && time && combine(date, time),
  ),
  'implicit-timezone': define([], one(DAY_TIME_DURATION), () => asDuration(IMPLICIT_TIMEZONE)),
};
