/** Canonical literals. XSD 1.0 gives none for durations and the `g…` types, so those follow XSD 1.1. */
import { builtInSimpleType } from '../model/builtins.js';
import type { SimpleType } from '../model/components.js';
import { isDerivedFrom } from '../model/derivation.js';
import { canonicalDuration, canonicalMoment } from './canonical-times.js';

/** For a valid, normalised literal of an atomic type. `keyOf` gives the core's key for it. */
export function canonicalAtom(type: SimpleType, text: string, keyOf: () => Uint8Array): string {
  switch (type.primitive) {
    case undefined:
    case 'string':
    case 'anyURI':
    case 'QName':
    case 'NOTATION':
      return text;
    case 'boolean':
      return String(text === 'true' || text === '1');
    case 'decimal':
      return canonicalDecimal(text, isDerivedFrom(type, builtInSimpleType('integer')));
    case 'float':
    case 'double':
      // After its tag, the key is the correctly rounded value as a double.
      return canonicalFloat(
        new DataView(keyOf().slice(1).buffer).getFloat64(0, true),
        type.primitive === 'float',
      );
    case 'hexBinary':
      return text.toUpperCase();
    case 'base64Binary':
      return text.replaceAll(' ', '');
    case 'duration':
      return canonicalDuration(text);
    default:
      return canonicalMoment(type.primitive, text);
  }
}

function canonicalDecimal(text: string, isInteger: boolean): string {
  const [, whole, fraction] = /^[+-]?0*(\d*)\.?(\d*[1-9])?/.exec(text)!;
  const sign = text.startsWith('-') && (whole || fraction) ? '-' : '';
  return `${sign}${whole || '0'}${isInteger ? '' : `.${fraction ?? '0'}`}`;
}

/** The fewest digits that give the value back. */
function canonicalFloat(value: number, isSingle: boolean): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'INF');
  let text = value.toExponential();
  for (let digits = 0; isSingle && digits < 9; digits++) {
    text = value.toExponential(digits);
    if (Math.fround(Number(text)) === value) break;
  }
  const [mantissa, exponent] = text.split('e') as [string, string];
  return `${mantissa.includes('.') ? mantissa : `${mantissa}.0`}E${Number(exponent)}`;
}
