// Whether a document that generated code wrote back is valid, and has the content of the original.
import { differenceBetween, leewayOf } from '../../bind/round-trip/compare.js';

/** Returns a function that gives the first fault of a copy, if it has one. */
export function judgeOf(schema) {
  const leeway = leewayOf(schema.model);
  return (original: Buffer, copy: Buffer): string | undefined => {
    const { valid, errors } = schema.validate(copy);
    if (!valid) return `the copy is invalid: ${errors[0].message}`;
    return differenceBetween(essenceOf(original), essenceOf(copy), leeway);
  };
}

/** Without location hints, and with one spelling for UTC and for fractions of a second. */
function essenceOf(bytes: Buffer): Buffer {
  const text = bytes
    .toString('latin1')
    .replace(/\s[\w.-]+:(schemaLocation|noNamespaceSchemaLocation)\s*=\s*("[^"]*"|'[^']*')/g, '')
    .replace(/(\d\d:\d\d:\d\d)(\.\d+)/g, (_, time, fraction) => time + fraction.replace(/\.?0*$/, ''))
    .replace(/(\d)[-+]00:00/g, '$1Z');
  return Buffer.from(text, 'latin1');
}
