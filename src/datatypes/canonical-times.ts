/** Canonical dates, times and durations, from valid literals. */
import type { PrimitiveName, XsdVersion } from '../model/components.js';

const DAY = 24 * 60;
const ZONE = /(?:Z|([+-])(\d\d):(\d\d))$/;

/** XSD 1.0 moves a time to UTC. XSD 1.1 keeps its zone, and has a year zero. */
export function canonicalMoment(primitive: PrimitiveName, text: string, version: XsdVersion): string {
  const zone = ZONE.exec(text);
  const local = text.slice(0, zone?.index).replace(/^-0000/, '0000');
  const offset = zone?.[1] ? Number(`${zone[1]}1`) * (Number(zone[2]) * 60 + Number(zone[3])) : 0;
  if (primitive === 'date' && version === '1.0') {
    // The same day can be named from two zones, and the one from -11:59 to +12:00 is canonical.
    const days = offset > DAY / 2 ? -1 : offset <= -DAY / 2 ? 1 : 0;
    return addDay(local, days, version) + (zone ? printZone(offset + days * DAY) : '');
  }
  if (primitive !== 'dateTime' && primitive !== 'time') return local + (zone ? printZone(offset) : '');

  const [, date, hour, minute, second, fraction] = /^(?:(.*)T)?(\d\d):(\d\d):(\d\d)(\.\d*[1-9])?/.exec(
    local,
  )!;
  const shift = version === '1.0' ? offset : 0;
  const minutes = Number(hour) * 60 + Number(minute) - shift;
  const days = Math.floor(minutes / DAY);
  const time = `${printMinutes(minutes - days * DAY)}:${second}${fraction ?? ''}${zone ? printZone(offset - shift) : ''}`;
  return date ? `${addDay(date, days, version)}T${time}` : time;
}

/** `step` is -1, 0 or 1. */
function addDay(date: string, step: number, version: XsdVersion): string {
  let year = BigInt(date.slice(0, -6));
  let month = Number(date.slice(-5, -3));
  let day = Number(date.slice(-2)) + step;
  if (day < 1 || day > daysInMonth(year, month)) {
    month += step;
    if (month < 1 || month > 12) {
      year += BigInt(step);
      if (year === 0n && version === '1.0') year += BigInt(step);
      month -= 12 * step;
    }
    day = step > 0 ? 1 : daysInMonth(year, month);
  }
  return `${year < 0n ? '-' : ''}${pad(year < 0n ? -year : year, 4)}-${pad(month)}-${pad(day)}`;
}

function daysInMonth(year: bigint, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4n === 0n && (year % 100n !== 0n || year % 400n === 0n) ? 29 : 28;
}

function printZone(offset: number): string {
  return offset === 0 ? 'Z' : (offset < 0 ? '-' : '+') + printMinutes(Math.abs(offset));
}

function printMinutes(minutes: number): string {
  return `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

function pad(value: number | bigint, width = 2): string {
  return String(value).padStart(width, '0');
}

const DURATION = /P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(\d*)(\.\d*[1-9])?)?/;

export function canonicalDuration(text: string, zero: string): string {
  const match = DURATION.exec(text)!;
  const count = (group: number) => BigInt(match[group] ?? 0);
  const fraction = match[7] ?? '';
  const months = count(1) * 12n + count(2);
  const seconds = ((count(3) * 24n + count(4)) * 60n + count(5)) * 60n + count(6);
  const part = (value: bigint, unit: string) => (value ? `${value}${unit}` : '');
  const date = part(months / 12n, 'Y') + part(months % 12n, 'M') + part(seconds / 86400n, 'D');
  const time =
    part((seconds / 3600n) % 24n, 'H') +
    part((seconds / 60n) % 60n, 'M') +
    (fraction ? `${seconds % 60n}${fraction}S` : part(seconds % 60n, 'S'));
  if (!date && !time) return zero;
  return `${text.startsWith('-') ? '-' : ''}P${date}${time && `T${time}`}`;
}
