/** The nearest `float` or `double` to a numeral of any length. */
export function roundNumeral(text: string, single: boolean): number {
  const double = Number(text);
  if (!single) return double;
  const float = Math.fround(double);
  if (float === double || !Number.isFinite(double)) return float;

  // Rounding twice goes wrong only when the first rounding lands halfway between two floats.
  const below = Math.fround(double * (1 - Number.EPSILON));
  const above = Math.fround(double * (1 + Number.EPSILON));
  if (below === above) return float;
  const halfway = (Math.abs(below) + Math.min(Math.abs(above), 2 ** 128)) / 2;
  const excess = compareMagnitudes(text, halfway);
  if (excess === 0) return float;
  return excess > 0 ? above : below;
}

/** Compares a numeral's absolute value exactly with `value`, which must be a whole multiple of 2^-150. Gives -1, 0 or 1. */
function compareMagnitudes(text: string, value: number): number {
  const [, whole = '', fraction = '', exponent = '0'] = /^[+-]?(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text)!;
  const digits = (whole + fraction).replace(/^0+/, '');
  // No halfway point has this many digits, so of the rest it only matters whether any is not zero.
  const kept = digits.slice(0, 200) + (/[1-9]/.test(digits.slice(200)) ? '1' : '0');
  const power = Number(exponent) - fraction.length + digits.length - kept.length;
  const left = (BigInt(kept) << 150n) * 10n ** BigInt(Math.max(power, 0));
  const right = BigInt(value * 2 ** 150) * 10n ** BigInt(Math.max(-power, 0));
  return left === right ? 0 : left > right ? 1 : -1;
}
