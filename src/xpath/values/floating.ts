import { Decimal } from './decimal.js';
import { DOUBLE, FLOAT, type AtomicType } from './types.js';

const LEXICAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const SPECIAL_VALUES = new Map([
  ['INF', Infinity],
  ['+INF', Infinity],
  ['-INF', -Infinity],
  ['NaN', NaN],
]);

/** An `xs:double` or an `xs:float`. */
export class Floating {
  constructor(
    readonly type: AtomicType,
    readonly value: number,
  ) {}

  /** The double with the fewest digits that stands for this value in its type. */
  get shortest(): number {
    if (this.type === DOUBLE || !Number.isFinite(this.value)) return this.value;
    for (let digits = 1; ; digits++) {
      const candidate = Number(this.value.toPrecision(digits));
      if (Math.fround(candidate) === this.value) return candidate;
    }
  }

  toString(): string {
    if (this.value === 0) return Object.is(this.value, -0) ? '-0' : '0';
    const value = this.shortest;
    if (!Number.isFinite(value)) return String(value).replace('Infinity', 'INF');
    if (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e6) return String(value);
    const [mantissa = '', exponent] = value.toExponential().split('e');
    return `${mantissa.includes('.') ? mantissa : `${mantissa}.0`}E${Number(exponent)}`;
  }

  /** As XPath 1.0 writes a number: never with an exponent. */
  toPlainString(): string {
    return String(Number.isFinite(this.value) ? Decimal.nearest(this.shortest) : this.value);
  }
}

export const double = (value: number): Floating => new Floating(DOUBLE, value);
export const float = (value: number): Floating => new Floating(FLOAT, Math.fround(value));

/** The text has no white space around it. */
export const parseDouble = (text: string): number | undefined =>
  LEXICAL.test(text) ? Number(text) : SPECIAL_VALUES.get(text);
