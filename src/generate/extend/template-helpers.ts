/** The filters that templates have beside Liquid's own. As in `code`, a string is text until it is made code. */
import { camelCase, constantCase, kebabCase, pascalCase, snakeCase } from '../print/cases.js';
import { comment, docComment, raw, type Verbatim } from '../print/code.js';
import { print } from '../print/printer.js';
import type { Syntax } from '../print/syntax.js';
import { escapeMarkup } from './file-syntax.js';

const isCode = (value: unknown) =>
  ['identifier', 'verbatim'].includes((value as Verbatim | undefined)?.form ?? '');

function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return Array.isArray(value) ? value.map(textOf).join('') : (value as string | Verbatim).toString();
}

/** What `{{ value }}` prints. */
export function printValue(syntax: Syntax, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => printValue(syntax, item)).join(', ');
  const isText = typeof value === 'string' || (typeof value === 'object' && value !== null && !isCode(value));
  return isText ? syntax.quote(textOf(value)) : textOf(value);
}

export function helpersFor(
  syntax: Syntax,
  inflector: Record<'plural' | 'singular', (word: string) => string>,
) {
  /** These keep only letters and digits, so any text comes out as code. */
  const cased = (convert: (text: string) => string) => (value: unknown) => raw(convert(textOf(value)));
  /** Code stays code, and text stays text. */
  const edited = (value: unknown, edit: (text: string) => string) =>
    isCode(value) ? raw(edit(textOf(value))) : edit(textOf(value));
  return {
    pascal_case: cased(pascalCase),
    camel_case: cased(camelCase),
    snake_case: cased(snakeCase),
    constant_case: cased(constantCase),
    kebab_case: cased(kebabCase),
    plural: (value: unknown) => edited(value, (text) => onLastWord(text, (word) => inflector.plural(word))),
    singular: (value: unknown) =>
      edited(value, (text) => onLastWord(text, (word) => inflector.singular(word))),
    indent: (value: unknown, levels = 1) =>
      edited(value, (text) => text.replace(/^(?=.)/gm, syntax.indent.repeat(levels))),
    comment: (value: unknown) => raw(print(syntax, comment(textOf(value)))),
    doc_comment: (value: unknown) => raw(print(syntax, docComment(textOf(value)))),
    quote: (value: unknown) => raw(syntax.quote(textOf(value))),
    escape_xml: (value: unknown) => raw(escapeMarkup(textOf(value))),
    code: (value: unknown) => raw(textOf(value)),
  };
}

/** `SalesPerson` gives `SalesPeople`. */
const onLastWord = (text: string, inflect: (word: string) => string) =>
  text.replace(/(\p{Lu}?\p{Ll}+|\p{Lu}+)$/u, inflect);
