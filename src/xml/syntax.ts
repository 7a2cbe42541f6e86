/** Pieces of XML 1.0's grammar that the DOCTYPE and the reader of schema documents share. */
import type { MessageDraft } from '../diagnostics/draft.js';

const NAME_START =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const NAME_CHAR = `\\u0300-\\u036F${NAME_START}\\-.0-9\\xB7\\u203F-\\u2040`;
const NAME_START_CHAR = new RegExp(`^[${NAME_START}]`, 'u');
const NOT_NAME_CHAR = new RegExp(`[^${NAME_CHAR}]`, 'gu');

export const startsName = (text: string): boolean => NAME_START_CHAR.test(text);

/** The name characters from `index` on, if any. */
export function nameTokenAt(text: string, index: number): string {
  NOT_NAME_CHAR.lastIndex = index;
  return text.slice(index, NOT_NAME_CHAR.exec(text)?.index);
}

/** Char ::= #x9 | #xA | #xD | [#x20-#xD7FF] | [#xE000-#xFFFD] | [#x10000-#x10FFFF] */
export function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The further normalisation of an attribute whose declared type is not CDATA. */
export function collapseSpaces(value: string): string {
  return value.replace(/ +/g, ' ').replace(/^ | $/g, '');
}

export function utf8Length(text: string, start = 0, end = text.length): number {
  let length = end - start;
  for (let index = start; index < end; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) length += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}

/** Ends a parse. Whoever catches it knows the position. */
export class XmlFault extends Error {
  readonly draft: MessageDraft;

  constructor(key: MessageDraft['key'], params?: MessageDraft['params']) {
    super(key);
    this.draft = params ? { key, params } : { key };
  }
}
