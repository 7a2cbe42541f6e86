import { qualify } from '../../print/qualify.js';
import { code, imported, join, print, syntaxes, type Code, type Identifier } from '../../toolkit.js';

/** A type, as the members of a union. */
export type Union = Code[];

const LINE_WIDTH = 100;

const textOf = (type: Code) => print(syntaxes.typescript, type);
const serials = new WeakMap<Identifier, number>();
let lastSerial = 0;

/** Its text, in which the namesakes of different packages differ. */
export function keyOf(type: Code): string {
  const numbered = (name: Identifier) => {
    if (!serials.has(name)) serials.set(name, ++lastSerial);
    return imported('', `#${serials.get(name)}`);
  };
  return print(syntaxes.typescript, qualify(type, numbered));
}

const distinct = (union: Union) => [...new Map(union.map((type) => [keyOf(type), type])).values()];

export const oneOf = (union: Union): Code => join(distinct(union), ' | ') ?? code`never`;

export function arrayOf(union: Union): Code {
  const item = oneOf(union);
  return /[|&]|=>/.test(textOf(item)) ? code`(${item})[]` : code`${item}[]`;
}

export function alias(name: Identifier, union: Union): Code {
  const line = code`export type ${name} = ${oneOf(union)};`;
  if (union.length < 2 || textOf(line).length <= LINE_WIDTH) return line;
  return code`
    export type ${name} =
      ${distinct(union).map((type) => code`| ${type}`)};
  `;
}
