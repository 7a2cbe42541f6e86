/** `xs:float` and `xs:double`. The key is the value as a double, with one zero and one NaN. */
import { roundNumeral } from '../host';
import { Order } from '../layout/tables';
import { byteAt, isText } from '../memory/bytes';
import { Char, LOWER_CASE, skipDigits } from '../xml/characters';
import { numeral, scanNumeral } from './decimal';
import { key, orderOf } from './key';

/** Up to these, the digits and the power of ten are exact doubles, so one operation rounds correctly. */
const EXACT_DIGITS: usize = 15;
const EXACT_POWER = 22;

export function readFloat(start: usize, end: usize, single: bool, wantKey: bool): bool {
  const mantissaEnd = scanNumeral(start, end);
  if (!mantissaEnd) return readSpecialValue(start, end - start, wantKey);

  let exponent = 0;
  if (mantissaEnd < end) {
    if ((byteAt(mantissaEnd) & ~LOWER_CASE) != Char.E) return false;
    const sign = byteAt(mantissaEnd + 1);
    const digits = mantissaEnd + (sign == Char.Hyphen || sign == Char.Plus ? 2 : 1);
    if (digits >= end || skipDigits(digits, end) != end) return false;
    for (let p = digits; p < end; p++) exponent = min(exponent * 10 + byteAt(p) - Char.Zero, 100_000);
    if (sign == Char.Hyphen) exponent = -exponent;
  }
  if (wantKey) {
    const value = round(start, end, exponent - i32(numeral.fractionLength), single);
    key.push<f64>(value == 0 ? 0 : value);
  }
  return true;
}

function readSpecialValue(start: usize, length: usize, wantKey: bool): bool {
  let value = NaN;
  if (isText(start, length, 'INF')) value = Infinity;
  else if (isText(start, length, '-INF')) value = -Infinity;
  else if (!isText(start, length, 'NaN')) return false;
  if (wantKey) key.push<f64>(value);
  return true;
}

function round(start: usize, end: usize, power: i32, single: bool): f64 {
  if (numeral.wholeLength + numeral.fractionLength <= EXACT_DIGITS && abs(power) <= EXACT_POWER) {
    const whole = appendDigits(0, numeral.whole, numeral.wholeLength);
    const digits = f64(appendDigits(whole, numeral.fraction, numeral.fractionLength));
    let scale: f64 = 1;
    for (let i = abs(power); i > 0; i--) scale *= 10;
    const magnitude = power < 0 ? digits / scale : digits * scale;
    const value = numeral.negative ? -magnitude : magnitude;
    if (!single) return value;
    // Rounding twice is safe unless the double lies halfway between two floats.
    if ((reinterpret<u64>(value) & 0x1fffffff) != 0x10000000) return f32(value);
  }
  return roundNumeral(start, end - start, single);
}

export function appendDigits(value: i64, digits: usize, count: usize): i64 {
  for (let i: usize = 0; i < count; i++) value = value * 10 + (byteAt(digits + i) - Char.Zero);
  return value;
}

export function compareFloats(a: usize, b: usize): Order {
  return load<u64>(a) == load<u64>(b) ? Order.Equal : orderOf(load<f64>(a), load<f64>(b));
}
