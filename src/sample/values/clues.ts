/**
 * What the text of an XPath test suggests about the values that would pass it. The test is not understood: every
 * guess is checked. From `@unit = 'kg' and weight gt 10` come the names `unit` and `weight`, and the literals
 * `kg` for the first and `10` for the second.
 */
import { checkPattern, parsePattern } from '../../compile/pattern/index.js';
import { DEFAULT_LIMITS } from '../../xml/limits.js';
import { lengthRange, type Draw } from './draw.js';
import { drawMatch } from './patterns.js';
import { drawNeighbour } from './times.js';

/** Stands for `.` and `$value` among the names. */
export const OWN_VALUE = '.';

export interface Clue {
  /** The last name before the literal. */
  readonly subject: string | undefined;
  readonly text: string;
  /** It is the second argument of `matches`. */
  readonly isPattern: boolean;
}

const COMMENT = /\(:[^]*?:\)/;
const STRING = /'(?:[^']|'')*'|"(?:[^"]|"")*"/;
const NUMBER = /(?:(?<![\w)\]]\s*)-)?\d+(?:\.\d+)?/;
/** With its prefix, and with the parenthesis if it is that of a function. */
const NAME = /\$?[\p{L}_][\p{L}\p{N}_.:-]*(?:\s*\((?!:))?/u;
const ANY_NAME = /(?<=(?:^|[(/@:])\s*)\*/;
const TOKEN = new RegExp(
  [COMMENT, STRING, NUMBER, NAME, ANY_NAME, /\./].map(({ source }) => source).join('|'),
  'gu',
);
const OPERATOR = /^(and|or|eq|ne|lt|le|gt|ge|div|idiv|mod|then|else|in|return|satisfies|some|every|for)$/;
const MAX_GUESSED_LENGTH = 1000;

export class Clues {
  readonly literals: Clue[] = [];
  private readonly names = new Set<string>();

  constructor(test: string) {
    let subject: string | undefined;
    let isPattern = false;
    for (const [token] of test.matchAll(TOKEN)) {
      if (token.startsWith('(:') || OPERATOR.test(token)) continue;
      if (/^['"\d-]/.test(token)) {
        this.literals.push({ subject, text: unquote(token), isPattern });
        isPattern = false;
      } else if (token.endsWith('(')) {
        isPattern ||= /^(fn:)?matches\b/.test(token);
        if (token.startsWith('text')) this.names.add((subject = OWN_VALUE));
      } else if (subject === 'as') {
        // `castable as xs:int` asks a text to look like a value of that type, which is mostly a number.
        this.literals.push({ subject: (subject = undefined), text: '1', isPattern: false });
      } else {
        subject = token === '$value' ? OWN_VALUE : token.split(':').at(-1)!;
        this.names.add(subject);
      }
    }
  }

  mentions(localName: string): boolean {
    return this.names.has(localName) || this.names.has('*');
  }

  /** The literals that follow this name, or else all of them. */
  about(localName: string): readonly Clue[] {
    const own = this.literals.filter(({ subject }) => subject === localName);
    return own.length > 0 ? own : this.literals;
  }
}

function unquote(token: string): string {
  const quote = token[0]!;
  return quote === "'" || quote === '"' ? token.slice(1, -1).replaceAll(quote + quote, quote) : token;
}

/** The literal itself, a value near it, a text that holds it or is that long, or a match if it is a pattern. */
export function guessFrom({ text, isPattern }: Clue, natural: string, draw: Draw): string {
  const { random } = draw;
  if (isPattern) return drawXPathMatch(text, natural, draw) ?? natural;
  if (random.fraction() < 0.4) return text;
  const number = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(number) && random.fraction() < 0.8) {
    const near = number + random.pick([-1, 1, 1, -0.5, 0.5, number, random.between(-9, 9)]);
    if (random.fraction() < (Number.isFinite(Number(natural)) ? 0.9 : 0.5)) return printNumber(near);
    const length = Math.min(Math.max(random.pick([number, near]), 0), MAX_GUESSED_LENGTH);
    return natural.padEnd(length, natural.at(-1)).slice(0, length);
  }
  if (/\d/.test(text) && random.fraction() < 0.5) return drawNeighbour(text, { ...draw, attempt: 9 });
  return random.pick([
    text + natural,
    text + natural.slice(text.length),
    natural + text,
    natural + text + natural,
  ]);
}

/** Sample values have few digits, so this undoes the rounding errors of their sums and products. */
export function printNumber(value: number): string {
  return String(Number(value.toFixed(8)));
}

/** A pattern of XPath is not anchored unless it says so, and a whole match is a match either way. */
function drawXPathMatch(source: string, guide: string, draw: Draw): string | undefined {
  const pattern = source.replace(/^\^|(?<!\\)\$$/g, '').replaceAll('\\$', '$');
  return checkPattern(pattern, DEFAULT_LIMITS)
    ? undefined
    : drawMatch(parsePattern(pattern), lengthRange({}), guide, draw);
}
