// Productions 4 and 4a of XML 1.0, fifth edition, without the colon.
const NAME_START = String.raw`A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}`;
export const NCNAME_CHARACTERS = String.raw`\u0300-\u036F${NAME_START}\-.0-9\xB7\u203F-\u2040`;

/** For a regular expression with the `u` flag. */
export const NCNAME_SOURCE = `[${NAME_START}][${NCNAME_CHARACTERS}]*`;

const NCNAME = new RegExp(`^${NCNAME_SOURCE}$`, 'u');
const NEEDS_COLLAPSING = /[\t\n\r]|^ | $| {2}/;
const SURROGATE = /[\uD800-\uDFFF]/;

export const isNcName = (text: string): boolean => NCNAME.test(text);

/** Codes and numbers are looked through faster than a regular expression starts. */
function isShortWord(text: string): boolean {
  if (text.length > 16) return false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= 0x20 || code >= 0xd800) return false;
  }
  return true;
}

export const hasSurrogates = (text: string): boolean => !isShortWord(text) && SURROGATE.test(text);

export function normalizeSpace(text: string): string {
  if (isShortWord(text) || !NEEDS_COLLAPSING.test(text)) return text;
  return text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
}

/** The prefix and the local name of a lexical QName. */
export function splitQName(text: string): [prefix: string, localName: string] | undefined {
  const colon = text.indexOf(':');
  const prefix = text.slice(0, Math.max(colon, 0));
  const localName = text.slice(colon + 1);
  return (colon < 0 || isNcName(prefix)) && isNcName(localName) ? [prefix, localName] : undefined;
}

/** Orders by code point, where `<` orders by UTF-16 unit. */
export function compareStrings(a: string, b: string): number {
  if (a === b) return 0;
  let index = 0;
  while (a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) < (b.codePointAt(index) ?? -1) ? -1 : 1;
}
