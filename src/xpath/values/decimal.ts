import { exceed } from '../error.js';
import { DECIMAL, INTEGER, type AtomicType } from './types.js';

/** A safe integer is always a `number`, and any other a `bigint`. */
type Units = number | bigint;

export type Rounding = 'floor' | 'ceiling' | 'truncate' | 'half-up' | 'half-even' | 'half-toward-zero';

/** The digits after the point that a quotient has at least. */
const QUOTIENT_SCALE = 18;
/** Products double their digits, so a short expression could otherwise fill the memory. */
const MAX_DIGITS = 100_000;
const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** Those that a double holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
let tooManyUnits: bigint | undefined;

const narrow = (units: bigint): Units => (units >= -MAX_SAFE && units <= MAX_SAFE ? Number(units) : units);

function add(a: Units, b: Units): Units {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return narrow(BigInt(a) + BigInt(b));
}

function multiply(a: Units, b: Units): Units {
  // Adding zero turns -0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) return a * b + 0;
  const product = BigInt(a) * BigInt(b);
  if (product > 1e300 || product < -1e300) {
    tooManyUnits ??= 1n << BigInt(Math.ceil(MAX_DIGITS * Math.log2(10)));
    if (product > tooManyUnits || -product > tooManyUnits) exceed('limit-xpath-size/digits', MAX_DIGITS);
  }
  return narrow(product);
}

function powerOfTen(exponent: number): Units {
  if (exponent > MAX_DIGITS) exceed('limit-xpath-size/digits', MAX_DIGITS);
  return exponent <= 15 ? POWERS_OF_TEN[exponent]! : 10n ** BigInt(exponent);
}

const shift = (units: Units, places: number) => (places === 0 ? units : multiply(units, powerOfTen(places)));
const signOf = (units: Units) => (units > 0 ? 1 : units < 0 ? -1 : 0);
const magnitude = (units: Units) => (units < 0 ? -units : units);

function remainder(a: Units, b: Units): Units {
  return typeof a === 'number' && typeof b === 'number' ? (a % b) + 0 : narrow(BigInt(a) % BigInt(b));
}

function divide(a: Units, b: Units, rounding: Rounding): Units {
  const rest = remainder(a, b);
  const isSmall = typeof a === 'number' && typeof b === 'number';
  const truncated = isSmall ? (a - Number(rest)) / b + 0 : narrow(BigInt(a) / BigInt(b));
  if (rest === 0 || rounding === 'truncate') return truncated;
  const sign = signOf(a) * signOf(b);
  const pastHalf = signOf(add(multiply(magnitude(rest), 2), -magnitude(b)));
  let movesOutward: boolean;
  if (rounding === 'floor') movesOutward = sign < 0;
  else if (rounding === 'ceiling') movesOutward = sign > 0;
  else if (pastHalf !== 0) movesOutward = pastHalf > 0;
  else if (rounding === 'half-even') movesOutward = remainder(truncated, 2) !== 0;
  else movesOutward = rounding === 'half-up' && sign > 0;
  return movesOutward ? add(truncated, sign) : truncated;
}

/** An exact `xs:decimal` or integer: `units` × 10^-`scale`. An integer type has the scale zero. */
export class Decimal {
  constructor(
    readonly type: AtomicType,
    readonly units: Units,
    readonly scale: number,
  ) {}

  /** Reads `[+-]digits[.digits]`, with no white space. */
  static parse(text: string, type = DECIMAL): Decimal | undefined {
    const isNegative = text[0] === '-';
    const start = isNegative || text[0] === '+' ? 1 : 0;
    let units = 0;
    let point = -1;
    for (let index = start; index < text.length; index++) {
      const digit = text.charCodeAt(index) - 0x30;
      if (digit >= 0 && digit <= 9) units = units * 10 + digit;
      else if (text[index] === '.' && point < 0 && type === DECIMAL) point = index;
      else return undefined;
    }
    const digitCount = text.length - start - (point < 0 ? 0 : 1);
    if (digitCount === 0) return undefined;
    const scale = point < 0 ? 0 : text.length - point - 1;
    if (digitCount <= 15) return new Decimal(type, isNegative ? 0 - units : units, scale);
    if (digitCount > MAX_DIGITS) exceed('limit-xpath-size/digits', MAX_DIGITS);
    return new Decimal(type, narrow(BigInt(text.replace('.', ''))), scale);
  }

  /** The exact value of a finite double. */
  static exactly(value: number): Decimal {
    let scale = 0;
    for (; !Number.isInteger(value); scale++) value *= 2;
    return new Decimal(DECIMAL, narrow(BigInt(value) * 5n ** BigInt(scale)), scale);
  }

  /** The shortest decimal that reads back as this finite double. */
  static nearest(value: number): Decimal {
    const [mantissa, exponent] = value.toExponential().split('e');
    const { units, scale } = Decimal.parse(mantissa!)!;
    const places = scale - Number(exponent);
    return new Decimal(DECIMAL, shift(units, Math.max(0, -places)), Math.max(0, places));
  }

  get sign(): number {
    return signOf(this.units);
  }

  as(type: AtomicType): Decimal {
    return type === this.type ? this : new Decimal(type, this.units, this.scale);
  }

  /** `xs:integer` or `xs:decimal`. */
  get baseType(): AtomicType {
    return this.type === DECIMAL ? DECIMAL : INTEGER;
  }

  negate(): Decimal {
    return new Decimal(this.baseType, this.units === 0 ? 0 : -this.units, this.scale);
  }

  abs(): Decimal {
    return this.units < 0 ? this.negate() : this.as(this.baseType);
  }

  plus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.typeWith(other), add(this.unitsAt(scale), other.unitsAt(scale)), scale);
  }

  minus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.typeWith(other), add(this.unitsAt(scale), -other.unitsAt(scale)), scale);
  }

  times(other: Decimal): Decimal {
    const scale = this.scale + other.scale;
    if (scale > MAX_DIGITS) exceed('limit-xpath-size/digits', MAX_DIGITS);
    return new Decimal(this.typeWith(other), multiply(this.units, other.units), scale);
  }

  /** The divisor of this and the next two methods must not be zero. */
  dividedBy(other: Decimal): Decimal {
    return this.shortQuotient(other) ?? this.trimmed().longQuotient(other.trimmed());
  }

  integerQuotient(other: Decimal, rounding: Rounding = 'truncate'): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(INTEGER, divide(this.unitsAt(scale), other.unitsAt(scale), rounding), 0);
  }

  modulo(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.typeWith(other), remainder(this.unitsAt(scale), other.unitsAt(scale)), scale);
  }

  /** To so many digits after the point; if negative, before it. */
  round(places: number, rounding: Rounding): Decimal {
    if (places >= this.scale) return this.as(this.baseType);
    // Any coarser rounding gives zero too.
    if (places < -20) places = Math.max(places, -String(this.units).length - 1);
    const units = divide(this.units, powerOfTen(this.scale - places), rounding);
    return new Decimal(this.baseType, shift(units, Math.max(0, -places)), Math.max(0, places));
  }

  compare(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    const a = this.unitsAt(scale);
    const b = other.unitsAt(scale);
    return a < b ? -1 : a > b ? 1 : 0;
  }

  /** The nearest double. */
  toNumber(): number {
    const { units, scale } = this;
    if (typeof units === 'number' && scale < POWERS_OF_TEN.length) return units / POWERS_OF_TEN[scale]!;
    return Number(`${units}e-${scale}`);
  }

  toString(): string {
    if (this.scale === 0) return String(this.units);
    const digits = String(magnitude(this.units)).padStart(this.scale + 1, '0');
    const point = digits.length - this.scale;
    let end = digits.length;
    while (end > point && digits[end - 1] === '0') end--;
    const fraction = end > point ? `.${digits.slice(point, end)}` : '';
    return (this.units < 0 ? '-' : '') + digits.slice(0, point) + fraction;
  }

  /** A quotient that is exact within a safe integer, as in most sums of money. */
  private shortQuotient({ units: divisor, scale: divisorScale }: Decimal): Decimal | undefined {
    if (typeof this.units !== 'number' || typeof divisor !== 'number') return undefined;
    let scale = this.scale - divisorScale;
    for (let units = this.units; Number.isSafeInteger(units); units *= 10, scale++) {
      if (scale >= 0 && units % divisor === 0) return new Decimal(DECIMAL, units / divisor + 0, scale);
    }
    return undefined;
  }

  private longQuotient(other: Decimal): Decimal {
    const scale = QUOTIENT_SCALE + Math.max(0, this.scale - other.scale + other.trailingZeros());
    const dividend = shift(this.units, scale - this.scale + other.scale);
    return new Decimal(DECIMAL, divide(dividend, other.units, 'half-toward-zero'), scale).trimmed();
  }

  private trailingZeros(): number {
    const digits = String(this.units);
    let count = 0;
    while (digits[digits.length - 1 - count] === '0') count++;
    return count;
  }

  /** Without zeros at the end of the fraction. */
  private trimmed(): Decimal {
    const zeros = this.units === 0 ? this.scale : this.trailingZeros();
    return this.round(Math.max(0, this.scale - zeros), 'truncate');
  }

  private unitsAt(scale: number): Units {
    return scale === this.scale ? this.units : shift(this.units, scale - this.scale);
  }

  private typeWith(other: Decimal): AtomicType {
    return this.type === DECIMAL ? DECIMAL : other.baseType;
  }
}

const SMALL_INTEGERS = Array.from({ length: 256 }, (_, value) => new Decimal(INTEGER, value, 0));

/** An `xs:integer` from a safe integer. */
export const integer = (value: number): Decimal =>
  value >= 0 && value < SMALL_INTEGERS.length ? SMALL_INTEGERS[value]! : new Decimal(INTEGER, value, 0);

export const ZERO = integer(0);
