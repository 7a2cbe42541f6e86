// Whether a document that generated code wrote back is valid, and has the content of the original.
import { differenceBetween, leewayOf } from '../../data/round-trip/compare.js';

/** Returns a function that gives the first fault of a copy, if it has one. */
export function judgeOf(schema) {
  const leeway = leewayOf(schema.model);
  return (original: Buffer, copy: Buffer): string | undefined => {
    const { valid, errors } = schema.validate(copy);
    if (!valid) return `the copy is invalid: ${errors[0].message}`;
    // A SOAP-encoded array may leave its count open, and writers state it.
    const written = /:arrayType="[^"]*\[\]"/.test(original.toString('latin1')) ? withoutCounts(copy) : copy;
    return differenceBetween(essenceOf(original), essenceOf(written), leeway);
  };
}

const withoutCounts = (bytes: Buffer) =>
  Buffer.from(bytes.toString('latin1').replace(/(:arrayType="[^"]*\[)\d+\]"/g, '$1]"'), 'latin1');

/** Without location hints, and with one spelling for UTC and for fractions of a second. */
function essenceOf(bytes: Buffer): Buffer {
  const text = bytes
    .toString('latin1')
    .replace(/\s[\w.-]+:(schemaLocation|noNamespaceSchemaLocation)\s*=\s*("[^"]*"|'[^']*')/g, '')
    .replace(/(\d\d:\d\d:\d\d)(\.\d+)/g, (_, time, fraction) => time + fraction.replace(/\.?0*$/, ''))
    .replace(/(\d)[-+]00:00/g, '$1Z');
  return Buffer.from(isSoap(text) ? soapEssenceOf(text) : text, 'latin1');
}

const isSoap = (text: string) => text.includes(':arrayType=');

/** With the prefix in each `arrayType` resolved. The name of an item, and its type said again, mean nothing. */
function soapEssenceOf(text: string): string {
  return text
    .replace(/:arrayType=["'](?:([\w.-]+):)?(.*?)["']/g, (_, prefix, rest, offset) => {
      const declarations = new RegExp(`xmlns${prefix ? `:${prefix}` : ''}=["'](.*?)["']`, 'g');
      const namespace = [...text.slice(0, text.indexOf('>', offset)).matchAll(declarations)].at(-1)?.[1];
      return `:arrayType="{${namespace}}${rest}"`;
    })
    .replace(/(<\/?)entry\b/g, '$1item')
    .replace(/(<item\b[^>]*?)\s[\w.-]+:type=["'].*?["']/g, '$1');
}
