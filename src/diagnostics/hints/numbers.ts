/** Numbers as people write them. */
import type { SimpleTypeNote } from '../../model/notes.js';
import type { MessageDraft } from '../draft.js';

/** Digits in groups of three, and the mark between the groups. */
const GROUPED = /^[1-9]\d{0,2}([.,\s'’_])\d{3}(?:\1\d{3})*$/;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const MAX_EXPONENT = 40;

export function numberHint(
  written: string,
  { primitive, builtIn }: SimpleTypeNote,
): MessageDraft | undefined {
  const isInteger = primitive === 'decimal' && builtIn !== 'decimal';
  const value = written.replace(FULL_WIDTH, (character) => character.normalize('NFKC')).replace(/^[−–]/, '-');
  const [, sign = '', digits = ''] = /^([+-]?)(.*)$/s.exec(value)!;

  if (primitive !== 'decimal') {
    if (/^(inf|infinity|∞)$/i.test(digits)) return write(sign === '-' ? '-INF' : 'INF');
    if (/^nan$/i.test(value)) return write('NaN');
  } else if (/^\d+(\.\d*)?e[+-]?\d+$/i.test(digits)) {
    const plain = withoutExponent(digits);
    if (!plain || (isInteger && plain.includes('.'))) return { key: 'hint/no-exponent' };
    return write(sign + plain, 'hint/exponent');
  }

  // '1,234' can be read in two ways: with groups, or with a fraction.
  const grouped = GROUPED.test(digits) ? sign + digits.replace(/\D/g, '') : undefined;
  const [, whole = '', mark = '', fraction = ''] = /^(.*)([.,])(\d+)$/.exec(digits) ?? [];
  const hasFraction = mark !== '' && (/^\d*$/.test(whole) || (GROUPED.test(whole) && !whole.includes(mark)));
  if (hasFraction) {
    const integer = sign + (whole.replace(/\D/g, '') || '0');
    const decimal = `${integer}.${fraction}`;
    if (!isInteger && grouped) return { key: 'hint/ambiguous-number', params: { decimal, grouped } };
    if (!isInteger) return write(decimal, mark === ',' ? 'hint/decimal-comma' : 'hint/digit-groups');
    if (grouped) return { key: 'hint/ambiguous-integer', params: { grouped } };
    return /^0+$/.test(fraction) ? write(integer, 'hint/zero-fraction') : { key: 'hint/whole-number' };
  }
  if (grouped) return write(grouped, 'hint/digit-groups');
  if (/^\d+$/.test(digits) && value !== written) return write(value);
  const hasUnit = /^(\p{Sc} ?\d[\d.,]*|\d[\d.,]*( ?[\p{Sc}%]| \p{L}+))$/u.test(digits);
  return hasUnit ? { key: 'hint/unit' } : undefined;
}

function write(text: string, key: MessageDraft['key'] = 'hint/write'): MessageDraft {
  return { key, params: { text } };
}

function withoutExponent(numeral: string): string | undefined {
  const [mantissa = '', exponent] = numeral.split(/e/i);
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) return undefined;
  const [whole = '', fraction = ''] = mantissa.split('.');
  const padding = '0'.repeat(MAX_EXPONENT);
  const digits = padding + whole + fraction + padding;
  const point = MAX_EXPONENT + whole.length + Number(exponent);
  return `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/^0+(?=\d)|\.?0*$/g, '');
}
