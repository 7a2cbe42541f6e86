/** The pieces of Java that every file uses. */
import { code, imported, join, raw, type Code, type Import, type Printable } from '../../toolkit.js';

/** A class file holds 65,535 bytes of a string, and a UTF-16 unit may take three. */
const MAX_LITERAL = 20_000;
const MAX_INT = 2 ** 31 - 1;

export const fitsLiteral = (text: string): boolean => text.length <= MAX_LITERAL;

export function chunksOf(text: string): string[] {
  return text.match(new RegExp(`[^]{1,${MAX_LITERAL}}`, 'g')) ?? [''];
}

/** A string of any length. The compiler would fold `+` back into one constant. */
export function literal(text: string): Code {
  if (fitsLiteral(text)) return code`${text}`;
  return code`
    String.join("",
        ${join(chunksOf(text), ',\n    ')})
  `;
}

/** No Java collection or string is larger. */
export const count = (number: number): number => Math.min(number, MAX_INT);

export const fromBind = (name: string): Import => imported('jakarta.xml.bind.annotation', name);
export const fromConstraints = (name: string): Import => imported('jakarta.validation.constraints', name);
export const fromJackson = (name: string): Import => imported('com.fasterxml.jackson.annotation', name);
export const JAXB_ELEMENT = imported('jakarta.xml.bind', 'JAXBElement');
export const LIST = imported('java.util', 'List');
export const QNAME = imported('javax.xml.namespace', 'QName');
export const VALID = imported('jakarta.validation', 'Valid');

export type Arguments = Record<string, Printable>;

/** Arguments that are `undefined` or `false` are left out. */
export function annotation(type: Printable, given: Arguments = {}): Code {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined && value !== false);
  if (entries.length === 0) return code`@${type}`;
  if (entries.length === 1 && entries[0]![0] === 'value') return code`@${type}(${entries[0]![1]})`;
  return code`@${type}(${join(entries.map(([name, value]) => code`${raw(name)} = ${value}`))})`;
}

export const flag = (isSet: boolean): Code | false => isSet && raw('true');

/** An array in an annotation, on one line if it is short. */
export function array(items: readonly Printable[], mostInline = 4): Code {
  if (items.length === 1) return code`${items[0]}`;
  if (items.length <= mostInline) return code`{${join(items)}}`;
  return code`
    {
      ${items.map((item) => code`${item},`)}
    }
  `;
}
