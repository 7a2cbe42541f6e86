/** `format-number()` with the default decimal format (XSLT 2.0, section 16.4). */
import { Decimal, integer, type Floating } from '../../xpath/index.js';

/** A prefix, the digits before the point, those after it, and a suffix. */
const SUB_PICTURE = /^([^#0-9.,]*)([#,]*[0-9,]*)(?:\.([0-9,]*[#,]*))?([^#0-9.,]*)$/;

interface SubPicture {
  prefix: string;
  whole: string;
  fraction: string;
  suffix: string;
}

/** Undefined if the picture is not valid. */
export function formatNumber(value: Decimal | Floating | undefined, picture: string): string | undefined {
  const parts = picture.split(';').map(parseSubPicture);
  const [positive, negative] = parts;
  if (!positive || parts.length > 2 || parts.includes(undefined)) return undefined;
  const approximate = value instanceof Decimal ? value.sign : (value?.shortest ?? NaN);
  if (Number.isNaN(approximate)) return 'NaN';

  const isNegative = approximate < 0 || Object.is(approximate, -0);
  const chosen = isNegative ? (negative ?? { ...positive, prefix: `-${positive.prefix}` }) : positive;
  const { prefix, suffix } = chosen;
  if (!Number.isFinite(approximate)) return `${prefix}Infinity${suffix}`;
  const factor = (prefix + suffix).includes('%') ? 100 : (prefix + suffix).includes('‰') ? 1000 : 1;
  const exact = value instanceof Decimal ? value : Decimal.nearest(approximate);
  return prefix + formatDigits(exact.abs().times(integer(factor)), chosen) + suffix;
}

function parseSubPicture(text: string): SubPicture | undefined {
  const [, prefix = '', whole = '', fraction = '', suffix = ''] = SUB_PICTURE.exec(text) ?? [];
  const isValid = /[#0-9]/.test(whole + fraction) && !/,[.,]|\.,|,$/.test(`${whole}.${fraction}`);
  return isValid ? { prefix, whole, fraction, suffix } : undefined;
}

const countOf = (pattern: RegExp, text: string) => text.match(pattern)?.length ?? 0;

function formatDigits(magnitude: Decimal, picture: SubPicture): string {
  const rounded = magnitude.round(countOf(/[#0-9]/g, picture.fraction), 'half-even');
  const [before = '', after = ''] = String(rounded).split('.');
  const fraction = after.padEnd(countOf(/[0-9]/g, picture.fraction), '0');
  const leastWhole = Math.max(countOf(/[0-9]/g, picture.whole), fraction ? 0 : 1);
  const whole = before.replace(/^0/, '').padStart(leastWhole, '0');
  const groupedWhole = reversed(group(reversed(whole), reversed(picture.whole), true));
  return fraction ? `${groupedWhole}.${group(fraction, picture.fraction, false)}` : groupedWhole;
}

const reversed = (text: string) => [...text].reverse().join('');

/** Both texts start at the point. Commas at regular intervals go on beyond the picture, if they may. */
function group(digits: string, picture: string, mayRepeat: boolean): string {
  const positions = [...picture.matchAll(/,/g)].map(({ index }, earlier) => index - earlier);
  const [interval = Infinity] = positions;
  const repeats = mayRepeat && positions.every((position, index) => position === interval * (index + 1));
  const startsGroup = (index: number) => (repeats ? index % interval === 0 : positions.includes(index));
  return [...digits].map((digit, index) => (index > 0 && startsGroup(index) ? `,${digit}` : digit)).join('');
}
