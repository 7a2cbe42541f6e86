/** Text to XML. Each function returns undefined for text with a character that XML cannot hold. */
import { findIllegalCharacter } from '../../xml/characters.js';
import { nameTokenAt, startsName } from '../../xml/syntax.js';

/** Markup, white space that a parser would change, and characters that may be illegal. */
const SPECIAL_IN_TEXT = /[^\t\n\x20-\x25\x27-\x3b=\x3f-\ud7ff\ue000-\ufffd]/;
const SPECIAL_IN_ATTRIBUTE = /[^\x20\x21\x23-\x25\x27-\x3b=\x3f-\ud7ff\ue000-\ufffd]/;

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

export function escapeText(text: string): string | undefined {
  return SPECIAL_IN_TEXT.test(text) ? escape(text, /[&<>\r]/g) : text;
}

export function escapeAttribute(text: string): string | undefined {
  return SPECIAL_IN_ATTRIBUTE.test(text) ? escape(text, /[&<>"\t\n\r]/g) : text;
}

function escape(text: string, special: RegExp): string | undefined {
  return findIllegalCharacter(text)
    ? undefined
    : text.replace(special, (character) => REFERENCES[character]!);
}

export function isNcName(text: string): boolean {
  return startsName(text) && !text.includes(':') && nameTokenAt(text, 0) === text;
}
