/** `format-date()`, `format-time()` and `format-dateTime()` in English (XSLT 2.0, section 16.5). */
import type { DateTime } from '../../xpath/index.js';
import { dayNumber } from '../../xpath/values/date-time.js';

const PICTURE_PART = /\[\[|\]\]|\[([^[\]]*)\]|[[\]]|[^[\]]+/g;
/** A component, a presentation, `o` for ordinals, and the least and the greatest width. */
const MARKER = /^([YMDdFWwHhPmsfZzCE])(.*?)([oct]?)(?:,(\d{1,3}|\*)(?:-(\d{1,3}|\*))?)?$/;

const DATE_COMPONENTS = 'YMDdFWwE';
const TIME_COMPONENTS = 'HhPmsf';
const DEFAULT_PRESENTATIONS: Record<string, string> = { F: 'Nn', P: 'n', C: 'N', E: 'N', m: '01', s: '01' };
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const ROMAN_DIGITS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

interface Format {
  presentation: string;
  modifier: string;
  least: number;
  most: number;
}

/** Undefined if the picture is not valid, or asks for a component that the value's type lacks. */
export function formatDate(value: DateTime, picture: string): string | undefined {
  const parts = [...picture.matchAll(PICTURE_PART)].map(([part, marker]) => {
    if (marker !== undefined) return formatMarker(value, marker.replace(/\s/g, ''));
    if (part === '[' || part === ']') return undefined;
    return part === '[[' || part === ']]' ? part[0] : part;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

function formatMarker(value: DateTime, marker: string): string | undefined {
  const [, component, written, modifier = '', least, most] = MARKER.exec(marker) ?? [];
  const lacking = { date: TIME_COMPONENTS, time: DATE_COMPONENTS }[value.type.localName] ?? '';
  if (component === undefined || lacking.includes(component)) return undefined;

  const presentation = written || (DEFAULT_PRESENTATIONS[component] ?? '1');
  const digits = presentation.replace(/\D/g, '').length;
  const format: Format = {
    presentation,
    modifier,
    least: least === undefined ? digits : Number(least) || 0,
    most: Number(most) || (least === undefined && digits > 1 ? digits : Infinity),
  };
  if (component === 'Z' || component === 'z') return formatTimezone(value.timezone, component, format);
  if (component === 'f') {
    const fraction = String(value.second).split('.')[1] ?? '0';
    return fraction.slice(0, format.most).padEnd(format.least, '0');
  }
  const name = nameOf(value, component);
  const number = numberOf(value, component);
  if (name !== undefined && (number === undefined || /^[Nn]/.test(presentation)))
    return formatName(name, format);
  // Of the numbers, only the year is cut to its width.
  return formatInteger(component === 'Y' ? number! % 10 ** format.most : number!, format);
}

/** From 0 for Monday. */
const weekdayOf = (days: number) => (((days + 3) % 7) + 7) % 7;

function nameOf({ year, month, day, hour }: DateTime, component: string): string | undefined {
  const names: Record<string, string | undefined> = {
    M: MONTHS[month - 1],
    F: DAYS[weekdayOf(dayNumber(year, month, day))],
    P: hour < 12 ? 'a.m.' : 'p.m.',
    E: year > 0 ? 'AD' : 'BC',
    C: 'AD',
  };
  return names[component];
}

function numberOf(
  { year, month, day, hour, minute, second }: DateTime,
  component: string,
): number | undefined {
  const days = dayNumber(year, month, day);
  // A week belongs to the year and the month that its Thursday is in.
  const thursday = days - weekdayOf(days) + 3;
  const weekAfter = (...starts: number[]) =>
    Math.floor((thursday - starts.findLast((start) => start <= thursday)!) / 7) + 1;
  const startOfMonth = (month: number) =>
    dayNumber(year + Math.floor((month - 1) / 12), ((month + 11) % 12) + 1, 1);
  const numbers: Record<string, number | undefined> = {
    Y: Math.abs(year),
    M: month,
    D: day,
    d: days - startOfMonth(1) + 1,
    F: weekdayOf(days) + 1,
    W: weekAfter(startOfMonth(-11), startOfMonth(1), startOfMonth(13)),
    w: weekAfter(startOfMonth(month - 1), startOfMonth(month), startOfMonth(month + 1)),
    H: hour,
    h: hour % 12 || 12,
    m: minute,
    s: Math.floor(second.toNumber()),
  };
  return numbers[component];
}

function formatName(name: string, { presentation, least, most }: Format): string {
  const fitted = (most < name.length ? name.replaceAll('.', '').slice(0, most) : name).padEnd(least);
  if (presentation === 'Nn') return fitted[0]!.toUpperCase() + fitted.slice(1);
  return presentation === 'N' ? fitted.toUpperCase() : fitted.toLowerCase();
}

/** Any numbering but the Roman one gives digits, which is the spec's fallback. */
function formatInteger(number: number, { presentation, modifier, least }: Format): string {
  if (/^[Ii]$/.test(presentation) && number > 0 && number < 4000) {
    let roman = '';
    for (const [digit, worth] of ROMAN_DIGITS) {
      roman += digit.repeat(Math.floor(number / worth));
      number %= worth;
    }
    return presentation === 'I' ? roman : roman.toLowerCase();
  }
  const isTeen = Math.floor(number / 10) % 10 === 1;
  const ending = (isTeen ? undefined : ['th', 'st', 'nd', 'rd'][number % 10]) ?? 'th';
  return String(number).padStart(least, '0') + (modifier === 'o' ? ending : '');
}

function formatTimezone(
  minutes: number | undefined,
  component: string,
  { presentation, modifier }: Format,
): string {
  if (minutes === undefined) return '';
  if (minutes === 0 && modifier === 't') return 'Z';
  const pad = (number: number) => String(Math.floor(number)).padStart(2, '0');
  const separator = /^\d{3,4}$/.test(presentation) ? '' : ':';
  const offset = pad(Math.abs(minutes) / 60) + separator + pad(Math.abs(minutes) % 60);
  return (component === 'z' ? 'GMT' : '') + (minutes < 0 ? '-' : '+') + offset;
}
