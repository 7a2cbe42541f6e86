/** Shortcuts through text that is known to be well-formed. */
import { PREDEFINED_ENTITIES, referenceAt } from './references.js';
import { normalizeLineEnds } from './syntax.js';

/** A comment, a CDATA section, a processing instruction or a tag. */
export const MARKUP =
  /<(?:!--[^]*?-->|!\[CDATA\[[^]*?\]\]>|\?[^]*?\?>|[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>)/;
export const MARKUP_OR_REFERENCE = new RegExp(`${MARKUP.source}|&[^;]*;`, 'g');

const MARKUP_HERE = new RegExp(MARKUP, 'y');
const SPACE = /[ \t\n\r]*/y;
const BARE_TAG = /<[\w:/.-]*>/g;
const CDATA_START = '<![CDATA[';

export function endOfMarkup(text: string, start: number): number {
  MARKUP_HERE.lastIndex = start;
  return MARKUP_HERE.test(text) ? MARKUP_HERE.lastIndex : text.length;
}

export function endOfSpace(text: string, start: number): number {
  SPACE.lastIndex = start;
  SPACE.test(text);
  return SPACE.lastIndex;
}

/** The characters in a stretch of content. Entities whose text is known must have been expanded already. */
export function characterData(content: string): string {
  const text = normalizeLineEnds(content);
  if (!text.includes('&')) {
    const stripped = text.replace(BARE_TAG, '');
    if (!stripped.includes('<')) return stripped;
  }
  return text.replace(MARKUP_OR_REFERENCE, (token) => {
    if (token[0] === '<') return token.startsWith(CDATA_START) ? token.slice(CDATA_START.length, -3) : '';
    // Whether the version allows the character has been checked.
    const reference = referenceAt(token, 0, true);
    return 'character' in reference ? reference.character : (PREDEFINED_ENTITIES.get(reference.name) ?? '');
  });
}

const PROLOG_ITEM = /[^<]+|<\?[^]*?\?>|<!--[^]*?-->/y;
const DOCTYPE_TOKEN = /<!--[^]*?-->|<\?[^]*?\?>|"[^"]*"|'[^']*'|[<>]/g;

/** The index of the DOCTYPE if one follows `start`, or else of the root element. */
export function endOfMisc(text: string, start = 0): number {
  let index = start;
  PROLOG_ITEM.lastIndex = start;
  while (PROLOG_ITEM.test(text)) index = PROLOG_ITEM.lastIndex;
  return index;
}

export function endOfDoctype(text: string, start: number): number {
  DOCTYPE_TOKEN.lastIndex = start;
  let depth = 0;
  for (let match = DOCTYPE_TOKEN.exec(text); match; match = DOCTYPE_TOKEN.exec(text)) {
    if (match[0] === '<') depth++;
    if (match[0] === '>') depth--;
    if (depth === 0) return DOCTYPE_TOKEN.lastIndex;
  }
  return text.length;
}
