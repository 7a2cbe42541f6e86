/** Strings, names, addresses and binary data that look like what their holder's name suggests. */
import type { SimpleType } from '../../model/components.js';
import { nearestBuiltIn } from '../../model/simple-types.js';
import { clamp, lengthRange, type Draw } from './draw.js';

const WORDS = 'amber birch cedar delta ember fjord grove harbor island juniper lagoon meadow'.split(' ');
const LANGUAGES = ['en', 'de', 'fr', 'sv', 'zh'];
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const word = ({ random }: Draw) => random.pick(WORDS);
const title = (draw: Draw) => word(draw).replace(/^./, (letter) => letter.toUpperCase());
const address = (draw: Draw) => `https://example.com/${word(draw)}`;

/** The first whose expression matches the name, spelt as lower-case words, decides. */
const THEMES: readonly [RegExp, (draw: Draw) => string][] = [
  [/mail( address)?$/, (draw) => `${word(draw)}@example.com`],
  [/(phone|fax)( number)?$/, ({ random }) => `+1-202-555-01${random.between(10, 99)}`],
  [/\b(ur[il]|href|website)$/, address],
  [/\b(currency|ccy)( code| id)?$/, ({ random }) => random.pick(['EUR', 'USD', 'GBP', 'JPY'])],
  [/\b(country|ctry)( code)?$/, ({ random }) => random.pick(['DE', 'FR', 'GB', 'US'])],
  [/\b(lang|language)( code| id)?$/, ({ random }) => random.pick(LANGUAGES)],
  [/\b(city|town)( name)?$/, ({ random }) => random.pick(['Lisbon', 'Oslo', 'Kyoto', 'Toronto'])],
  [/\bstreet( name)?$/, (draw) => `${title(draw)} Street`],
  [/\b(zip|postal|post)( ?code| zone)?$/, ({ random }) => String(random.between(10000, 99999))],
  [/\bmime( code| type)?$/, () => 'text/plain'],
  [/\bversion( id)?$/, ({ random }) => `${random.between(1, 3)}.${random.between(0, 9)}`],
  [/\b(id|ref|key|number|no)$/, (draw) => `${title(draw)[0]}${draw.random.between(1000, 9999)}`],
  [/\b(code|cd)$/, (draw) => word(draw).slice(0, 3).toUpperCase()],
  [/\b(name|nm|title|label)$/, (draw) => `${title(draw)} ${title(draw)}`],
  [/\b(description|note|comment|text)$/, (draw) => `${title(draw)} ${word(draw)} ${word(draw)}.`],
];

export function drawText(type: SimpleType, draw: Draw): string {
  const { attempt, random } = draw;
  const builtIn = nearestBuiltIn(type).name!.localName;
  const range = lengthRange(type.facets);
  if (builtIn === 'language') return drawLanguage(clamp(2, range), draw);

  let text = builtIn === 'anyURI' ? address(draw) : attempt % 2 ? word(draw) : themed(draw);
  if (builtIn === 'ID') text = `${word(draw)}-${random.between(1, 99)}`;
  if (attempt > 3) text += random.between(1, 10 ** Math.min(attempt >> 1, 9));
  if (text.length > range.max) text = attempt ? drawLetters(range.max, draw) : word(draw).slice(0, range.max);
  while (text.length < range.min) text += `-${word(draw)}`.slice(0, range.min - text.length);
  return text;
}

function themed(draw: Draw): string {
  const words = draw.name.replace(/(?<=[a-z])(?=[A-Z])|[-_.]/g, ' ').toLowerCase();
  return (THEMES.find(([names]) => names.test(words))?.[1] ?? word)(draw);
}

function drawLetters(length: number, { random }: Draw, alphabet = BASE64.slice(0, 52)): string {
  return Array.from({ length }, () => random.pick(alphabet)).join('');
}

function drawLanguage(length: number, draw: Draw): string {
  if (length === 2 && draw.attempt < 4) return draw.random.pick(LANGUAGES);
  return drawLetters(length, draw).replace(/(.{4}).(?=.)/g, '$1-');
}

export function drawBinary(type: SimpleType, draw: Draw): string {
  const bytes = clamp(draw.attempt ? draw.random.between(1, 12) : 6, lengthRange(type.facets));
  if (type.primitive === 'hexBinary') return drawLetters(bytes * 2, draw, '0123456789ABCDEF');
  const padded = ['', 'Q==', 'AE='][bytes % 3]!;
  return drawLetters(Math.floor(bytes / 3) * 4 + (padded ? 1 : 0), draw, BASE64) + padded;
}
