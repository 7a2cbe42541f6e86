/** Python's calls, lists and imports, laid out as its formatters would. */
import { clarkName, type QName } from '../../../model/names.js';
import { isNothing } from '../../print/code.js';
import {
  code,
  imported,
  join,
  print,
  printFile,
  raw,
  syntaxes,
  type Code,
  type Printable,
  type UsedImport,
} from '../../toolkit.js';

const WIDTH = 96;
const STANDARD_MODULES = new Set(
  'collections dataclasses datetime decimal enum fractions functools ipaddress pathlib timeit typing unittest uuid'.split(
    ' ',
  ),
);

export const xsd = imported('.', 'xsd');

export const textOf = (value: Printable): string => print(syntaxes.python, value);
export const nameOf = (name: QName | undefined): Printable => (name ? clarkName(name) : code`None`);

/** On one line if that is short, or else an item on each. */
export function bracketed(open: Printable, items: readonly Printable[], close: string): Code {
  const present = items.filter((item) => !isNothing(item));
  const line = code`${open}${join(present)}${raw(close)}`;
  const text = present.length <= WIDTH / 3 && textOf(line);
  if (text && text.length <= WIDTH && !text.includes('\n')) return line;
  return code`
    ${open}
      ${present.map((item) => code`${item},`)}
    ${raw(close)}
  `;
}

export const call = (callee: Printable, ...args: Printable[]): Code => bracketed(code`${callee}(`, args, ')');
export const list = (items: readonly Printable[]): Code => bracketed(code`[`, items, ']');

/** A keyword argument, left out if it has nothing to say. */
export function keyword(name: string, value: Printable | true): Code | undefined {
  if (value === true) return code`${raw(name)}=True`;
  if (isNothing(value)) return undefined;
  return code`${raw(name)}=${Array.isArray(value) ? list(value) : value}`;
}

/** With two empty lines between them. */
export const definitions = (items: readonly Printable[]): Printable => join(items, '\n\n\n');

export interface ModuleTraits {
  /** Its annotations are not evaluated. */
  isLazy?: boolean;
  /** It is in the package of a namespace, one level below the runtime. */
  isNested?: boolean;
}

export function printModule(
  docstring: string,
  body: Printable,
  { isLazy, isNested }: ModuleTraits = {},
): string {
  const header = code`${raw(`"""${docstring}"""`)}${isLazy && raw('\n\nfrom __future__ import annotations')}`;
  const imports = (used: UsedImport[]) => importsOf(isNested ? used.map(fromBelow) : used);
  const text = printFile(syntaxes.python, {
    header,
    imports,
    body,
    spell: ({ name }) => name.split(' as ').at(-1)!,
  });
  return text.replace(/^((?:from|import) .*\n)\n(?=(?:#.*\n)*(?:class |def |@))/m, '$1\n\n');
}

const outwardsFirst = (a: string, b: string) => +b.startsWith('..') - +a.startsWith('..') || (a < b ? -1 : 1);

function fromBelow(item: UsedImport): UsedImport {
  const isOfMainPackage = /^\.(xsd|_base)/.test(item.module) || (item.module === '.' && item.name === 'xsd');
  return isOfMainPackage ? { ...item, module: `.${item.module}` } : item;
}

/** The standard library, then other packages, then this one. A module of `''` imports the name itself. */
function importsOf(used: UsedImport[]): Printable {
  const sections: Code[][] = [[], [], []];
  const sectionOf = (name: string) =>
    sections[name.startsWith('.') ? 2 : STANDARD_MODULES.has(name.split('.')[0]!) ? 0 : 1]!;
  const isRenamed = (name: string) => name.includes(' as ');
  for (const module of new Set(used.map((it) => it.module).sort(outwardsFirst))) {
    const names = used
      .filter((it) => it.module === module)
      .map(({ name }) => name)
      .sort();
    if (!module) {
      for (const name of names) sectionOf(name).push(code`import ${raw(name)}`);
      continue;
    }
    // As isort has it, each renamed import has a line of its own.
    const lines = [...names.filter(isRenamed), names.filter((it) => !isRenamed(it)).join(', ')];
    for (const line of lines.filter(Boolean).sort())
      sectionOf(module).push(code`from ${raw(module)} import ${raw(line)}`);
  }
  return join(sections, '\n\n');
}
