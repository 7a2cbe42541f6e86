/** Making text safe for a terminal, and measuring it there. */

/** Controls, bidirectional and invisible marks, line separators, and halves of characters. */
const UNPRINTABLE =
  // eslint-disable-next-line no-control-regex
  /[\0-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\ufeff\ufff9-\uffff\ud800-\udfff\u{e0000}-\u{e007f}]/gu;

const ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\ufffd': '\ufffd' };

/** Shows what a terminal would obey or hide as an escape, such as `\u{1b}`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (found) => ESCAPES[found] ?? `\\u{${found.codePointAt(0)!.toString(16)}}`);
}

/** JSON that is as safe to show. `JSON.stringify` itself escapes only the controls below a space. */
export function printableJson(value: unknown): string {
  const escapeUnit = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(UNPRINTABLE, (found) => found.split('').map(escapeUnit).join(''));
}

/** The blocks that Unicode Standard Annex 11 calls wide or fullwidth. */
const EAST_ASIAN_WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]/u;

let segmenter: Intl.Segmenter | undefined;

/** The pieces that a terminal draws as one: a letter with its accents, a joined emoji. */
export function graphemes(text: string): string[] {
  if (/^[^\u0300-\uffff]*$/.test(text) || !('Segmenter' in Intl)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** How many columns a printable grapheme takes. */
export function columnsOf(grapheme: string): number {
  if (grapheme < '\u0300' && grapheme.length === 1) return 1;
  if (/^[\p{Mn}\p{Me}\p{Cf}]+$/u.test(grapheme)) return 0;
  return EAST_ASIAN_WIDE.test(grapheme) || /\p{Emoji_Presentation}|\ufe0f/u.test(grapheme) ? 2 : 1;
}

const COLORS = { error: '1;31', warning: '1;33', valid: '1;32', margin: '1;34', note: '1;36', strong: '1' };

export type Color = keyof typeof COLORS;
export type Paint = (color: Color, text: string) => string;

export function painter(hasColor: boolean): Paint {
  return hasColor ? (color, text) => `\x1b[${COLORS[color]}m${text}\x1b[0m` : (_, text) => text;
}
