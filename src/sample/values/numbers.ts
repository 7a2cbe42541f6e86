/** Numbers within their bounds and digit counts. */
import type { Facets } from '../../model/components.js';
import type { Draw } from './draw.js';

/** Works in whole multiples of a power of ten, so that bounds of any size are exact. */
export function drawDecimal(facets: Facets, draw: Draw): string {
  const scale = drawScale(facets, draw);
  const { minInclusive, minExclusive, maxInclusive, maxExclusive, totalDigits } = facets;
  const largest = totalDigits && totalDigits.value < 1000 ? 10n ** BigInt(totalDigits.value) - 1n : undefined;
  const lows = [
    minInclusive && ceiling(minInclusive.value.text, scale),
    minExclusive && floor(minExclusive.value.text, scale) + 1n,
    largest && -largest,
  ].filter((low) => low !== undefined);
  const highs = [
    maxInclusive && floor(maxInclusive.value.text, scale),
    maxExclusive && ceiling(maxExclusive.value.text, scale) - 1n,
    largest,
  ].filter((high) => high !== undefined);

  // A window of small positive numbers, moved and then cut to lie within the bounds.
  const unit = 10n ** BigInt(scale);
  const width = unit * 10n ** BigInt(Math.min(2 + (draw.attempt >> 2), 2 + (draw.attempt % 19))) - unit;
  const raise = (value: bigint) => lows.reduce((a, b) => (a > b ? a : b), value);
  const lower = (value: bigint) => highs.reduce((a, b) => (a < b ? a : b), value);
  const high = lower(raise(unit) + width - 1n);
  const low = raise(high >= unit && draw.attempt < 4 ? unit : high - width);
  const offset = ((high - low + 1n) * BigInt(draw.random.fraction() * 2 ** 32)) >> 32n;
  return printScaled(low + offset, scale);
}

/** Two decimals at first; then any count up to one more than a bound has. */
function drawScale(facets: Facets, { attempt, random }: Draw): number {
  const most = Math.min(facets.fractionDigits?.value ?? Infinity, facets.totalDigits?.value ?? Infinity);
  if (attempt === 0) return Math.min(2, most);
  const finest = Math.max(1, ...boundTexts(facets).map((text) => text.split('.')[1]?.length ?? 0)) + 1;
  return Math.min(attempt % 2 ? random.between(0, finest) : finest, most);
}

function floor(decimal: string, scale: number): bigint {
  const [, sign, whole, fraction] = /([+-]?)(\d*)\.?(\d*)/.exec(decimal.trim())!;
  const magnitude = BigInt(whole! + fraction!.slice(0, scale).padEnd(scale, '0'));
  return sign === '-' ? -magnitude - (/[1-9]/.test(fraction!.slice(scale)) ? 1n : 0n) : magnitude;
}

function ceiling(decimal: string, scale: number): bigint {
  return -floor(
    decimal.includes('-') ? decimal.replace('-', '') : `-${decimal.trim().replace('+', '')}`,
    scale,
  );
}

function printScaled(value: bigint, scale: number): string {
  const digits = String(value < 0n ? -value : value).padStart(scale + 1, '0');
  return (value < 0n ? '-' : '') + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
}

export function drawFloat(facets: Facets, { attempt, random }: Draw): string {
  const bounds = boundTexts(facets);
  if (bounds.length && attempt % 4 === 3) return random.pick([...bounds, '0', 'INF', '-INF']);
  const numbers = (...sides: Facets['minInclusive'][]) =>
    sides.map((side) => Number(side?.value.text)).filter(Number.isFinite);
  const min = Math.max(...numbers(facets.minInclusive, facets.minExclusive));
  const max = Math.min(...numbers(facets.maxInclusive, facets.maxExclusive));
  const reach = (from: number) => Math.max(100 * (1 + attempt), Math.abs(from) / 2);
  const low = max > 0 ? Math.max(min, 0) : Math.max(min, max - reach(max));
  const value = low + (Math.min(max, low + reach(low)) - low) * random.fraction();
  return String(Number(value.toPrecision(Math.min(3 + attempt, 17))));
}

export function boundTexts({ minInclusive, minExclusive, maxInclusive, maxExclusive }: Facets): string[] {
  return [minInclusive, minExclusive, maxInclusive, maxExclusive].flatMap((bound) =>
    bound ? [bound.value.text.trim()] : [],
  );
}
