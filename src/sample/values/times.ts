/** Dates, times and durations: recent ones, or else neighbours of the bounds. */
import type { PrimitiveName, SimpleType } from '../../model/components.js';
import type { Draw } from './draw.js';
import { boundTexts } from './numbers.js';

const LAYOUTS: Partial<Record<PrimitiveName, string>> = {
  dateTime: 'Y-M-DTh:m:s',
  date: 'Y-M-D',
  time: 'h:m:s',
  gYearMonth: 'Y-M',
  gYear: 'Y',
  gMonthDay: '--M-D',
  gMonth: '--M',
  gDay: '---D',
};

const FIELDS = { Y: [2020, 2026], M: [1, 12], D: [1, 28], h: [0, 23], m: [0, 59], s: [0, 59] } as const;

const ZONE = /(Z|[+-]\d\d:\d\d)$/;

export function drawTime(type: SimpleType, draw: Draw): string {
  const text = drawInAnyZone(type, draw);
  const zone = type.facets.explicitTimezone?.value;
  if (zone === 'prohibited') return text.replace(ZONE, '');
  return zone === 'required' && !ZONE.test(text) ? `${text}Z` : text;
}

function drawInAnyZone(type: SimpleType, draw: Draw): string {
  const bounds = boundTexts(type.facets);
  if (bounds.length && draw.attempt % 3 !== 0) return drawNeighbour(draw.random.pick(bounds), draw);
  const layout = LAYOUTS[type.primitive!];
  return layout ? drawMoment(layout, draw) : drawDuration(draw);
}

function drawMoment(layout: string, { attempt, random }: Draw): string {
  const text = layout.replace(/[YMDhms]/g, (field) => {
    const [low, high] = FIELDS[field as keyof typeof FIELDS];
    return String(random.between(field === 'Y' ? low - attempt : low, high)).padStart(2, '0');
  });
  if (attempt === 0) return layout.includes('T') ? `${text}Z` : text;
  const fraction = layout.endsWith('s') ? random.pick(['', '', '.125']) : '';
  return text + fraction + random.pick(['', '', 'Z', '+01:00']);
}

function drawDuration({ attempt, random }: Draw): string {
  const layout = random.pick(
    attempt ? ['P#Y', 'P#Y#M', 'P#DT#H', 'PT#S', '-P#D', 'P#Y#M#DT#H#M#S'] : ['P#D', 'PT#M'],
  );
  return layout.replace(/#/g, () => String(random.between(1, 11 + attempt)));
}

/** The bound itself, or it with one field changed, or a little more than it. */
export function drawNeighbour(bound: string, { attempt, random }: Draw): string {
  const way = random.between(0, 7);
  if (way === 0) return bound;
  if (way === 1) {
    if (!bound.includes('P'))
      return bound.replace(/:\d\d:\d\d(\.\d+)?/, (time) => time + (time.includes('.') ? '5' : '.5'));
    if (!bound.endsWith('S')) return bound + (bound.includes('T') ? '1S' : 'T1S');
    return bound.replace('S', bound.includes('.') ? '5S' : '.5S');
  }
  const { 0: digits, index } = random.pick([...bound.matchAll(/\d+/g)]);
  const step = random.pick([-1, 1]) * (way < 5 ? 1 : random.between(1, attempt));
  const changed = String(BigInt(digits) + BigInt(step)).padStart(digits.length, '0');
  return bound.slice(0, index) + changed + bound.slice(index + digits.length);
}
