/** Dates and times as people write them. */
import type { PrimitiveName } from '../../model/components.js';
import type { SimpleTypeNote } from '../../model/notes.js';
import type { MessageDraft } from '../draft.js';

const EXAMPLES: Partial<Record<PrimitiveName, string>> = {
  date: '2026-12-31',
  dateTime: '2026-12-31T23:59:00',
  time: '23:59:00',
  gYearMonth: '2026-12',
  gYear: '2026',
  gMonthDay: '--12-31',
  gMonth: '--12',
  gDay: '---31',
};

const DATE_AND_REST = /^(\d{8}|\d{1,4}[-./]\d{1,2}[-./]\d{1,4})(?:[T ](.+))?$/i;
const TIME =
  /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)? ?(?:(Z|UTC|GMT)|([+-](?:0\d|1[0-3])):?([0-5]\d)?)?$/i;

const ZONE = /(Z|[+-]\d\d:\d\d)?$/;

/** What it suggests has a zone, or has none, if `explicitTimezone` says so. */
export function dateHint(
  value: string,
  { primitive, explicitTimezone }: SimpleTypeNote,
): MessageDraft | undefined {
  const hint = primitive && hintInAnyZone(value, primitive);
  if (!hint || !explicitTimezone || explicitTimezone === 'optional' || hint.key === 'hint/no-such-day')
    return hint;
  const fit = (text: unknown) =>
    String(text).replace(ZONE, (zone) => (explicitTimezone === 'required' ? zone || 'Z' : ''));
  const params = Object.entries(hint.params!).map(([name, text]) => [name, fit(text)] as const);
  return { ...hint, params: Object.fromEntries(params) };
}

function hintInAnyZone(value: string, primitive: PrimitiveName): MessageDraft | undefined {
  const example = EXAMPLES[primitive];
  if (!example) return undefined;
  const time = primitive === 'time' && readTime(value);
  if (time) return { key: 'hint/write', params: { text: time } };
  const hint = primitive === 'date' || primitive === 'dateTime' ? rewriteDate(value, primitive) : undefined;
  return hint ?? { key: 'hint/example', params: { example } };
}

const DURATIONS: Partial<Record<string, string>> = {
  yearMonthDuration: 'P1Y2M',
  dayTimeDuration: 'P3DT4H5M6S',
};

export function durationHint(builtIn: string): MessageDraft {
  return { key: 'hint/example', params: { example: DURATIONS[builtIn] ?? 'P1Y2M3DT4H5M6S' } };
}

function rewriteDate(value: string, primitive: 'date' | 'dateTime'): MessageDraft | undefined {
  const [, written, rest] = DATE_AND_REST.exec(value) ?? [];
  const time = rest === undefined ? '' : readTime(rest);
  if (!written || time === undefined) return undefined;
  const readings = readingsOf(written);
  const dates = [...new Set(readings.filter(exists).map((parts) => parts.map(twoDigits).join('-')))];
  if (dates.length === 0) {
    const isStandard = /^\d{4}-\d\d-\d\d$/.test(written);
    return isStandard ? { key: 'hint/no-such-day', params: { text: written } } : undefined;
  }
  const texts = dates.map((date) => (primitive === 'date' ? date : `${date}T${time || '00:00:00'}`));
  if (texts.length > 1)
    return { key: 'hint/ambiguous-date', params: { first: texts[0]!, second: texts[1]! } };
  const params = { text: texts[0]! };
  if (primitive === 'date') return { key: time ? 'hint/date-only' : 'hint/write', params };
  return { key: time ? 'hint/write' : 'hint/time-needed', params };
}

/** Each reading is a year, a month and a day. `01.02.2026` has one, with the day first; `01/02/2026` has two. */
function readingsOf(written: string): string[][] {
  const [first = '', second = '', third = ''] =
    /^(\d{4})(\d\d)(\d\d)$/.exec(written)?.slice(1) ?? written.split(/\D/);
  if (first.length === 4) return [[first, second, third]];
  if (third.length !== 4) return [];
  const dayFirst = [third, second, first];
  return written.includes('.') ? [dayFirst] : [dayFirst, [third, first, second]];
}

function exists(parts: string[]): boolean {
  const [year = 0, month = 0, day = 0] = parts.map(Number);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return year > 0 && day > 0 && day <= days && parts[2]!.length <= 2;
}

function readTime(written: string): string | undefined {
  const [, hour, minute, second = '00', fraction, utc, zoneHour, zoneMinute = '00'] =
    TIME.exec(written) ?? [];
  if (!hour) return undefined;
  const zone = utc ? 'Z' : zoneHour ? `${zoneHour}:${zoneMinute}` : '';
  return `${twoDigits(hour)}:${minute}:${second}${fraction ? `.${fraction}` : ''}${zone}`;
}

function twoDigits(digits: string): string {
  return digits.padStart(2, '0');
}
