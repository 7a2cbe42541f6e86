/** Canonical literals, which differ by version. XSD 1.0 gives none for durations and the `g…` types, so those follow 1.1. */
import { builtInSimpleType } from '../model/builtins.js';
import type { SimpleType, XsdVersion } from '../model/components.js';
import { isDerivedFrom } from '../model/derivation.js';
import { canonicalDuration, canonicalMoment } from './canonical-times.js';

/** For a valid, normalised literal of an atomic type. `keyOf` gives the core's key for it. */
export function canonicalAtom(
  type: SimpleType,
  text: string,
  version: XsdVersion,
  keyOf: () => Uint8Array,
): string {
  const derivesFrom = (name: string) => isDerivedFrom(type, builtInSimpleType(name));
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
      return canonicalDecimal(text, version === '1.0' && !derivesFrom('integer'));
    case 'float':
    case 'double': {
      // After its tag, the key is the correctly rounded value as a double. It has only one zero.
      const value = new DataView(keyOf().slice(1).buffer).getFloat64(0, true);
      const sign = value === 0 && version === '1.1' && text.startsWith('-') ? '-' : '';
      return sign + canonicalFloat(value, type.primitive === 'float');
    }
    case 'hexBinary':
      return text.toUpperCase();
    case 'base64Binary':
      return text.replaceAll(' ', '');
    case 'duration':
      return canonicalDuration(text, derivesFrom('yearMonthDuration') ? 'P0M' : 'PT0S');
    default:
      return canonicalMoment(type.primitive, text, version);
  }
}

function canonicalDecimal(text: string, needsPoint: boolean): string {
  const [, whole, fraction] = /^[+-]?0*(\d*)\.?(\d*[1-9])?/.exec(text)!;
  const sign = text.startsWith('-') && (whole || fraction) ? '-' : '';
  return `${sign}${whole || '0'}${fraction ? `.${fraction}` : needsPoint ? '.0' : ''}`;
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
