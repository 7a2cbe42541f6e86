/** Words from any text, and identifiers from words. */

// prettier-ignore
const SYMBOLS: Partial<Record<string, string>> = {
  '+': 'plus', '-': 'minus', '*': 'star', '/': 'slash', '\\': 'backslash', '<': 'less', '>': 'greater',
  '=': 'equal', '!': 'not', '%': 'percent', '#': 'hash', '&': 'and', '|': 'bar', '@': 'at', '?': 'question',
  '.': 'dot', ',': 'comma', ':': 'colon', ';': 'semicolon', '$': 'dollar', '^': 'caret', '~': 'tilde',
  '_': 'underscore', ' ': 'space',
};

/** Letters that every language's compiler knows: Latin, Greek, Cyrillic, Hebrew, Arabic, kana, Han, Hangul. */
const WORD = /[0-9A-Za-zÀ-ÖØ-öø-ĮΆΈ-ΊΌΎ-ΏΑ-ΡΣ-Ϋά-ία-ώЀ-џא-תء-غف-يぁ-ゖァ-ヺー一-龥가-힣]+/g;
const BOUNDARY = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;

/** `XMLHttp-request2` has the words `XML`, `Http` and `request2`. */
export function wordsOf(text: string): string[] {
  return (text.normalize('NFKC').match(WORD) ?? []).flatMap((run) => run.split(BOUNDARY));
}

/** Words for any text, never none: `-1` is `minus 1`, `C++` is `C plus plus`, and `<=` is `less equal`. */
export function spellOut(text: string): string {
  if (text === '') return 'empty';
  const say = (symbol: string) => ` ${SYMBOLS[symbol] ?? `u${symbol.codePointAt(0)!.toString(16)}`} `;
  const spoken = wordsOf(text).length
    ? text.replace(/^-(?=\d)|[+*<>=%#]|(?<=\d)\.(?=\d)/g, say)
    : [...text].map(say).join('');
  return wordsOf(spoken).join(' ');
}

const capitalized = (word: string) => word[0]!.toUpperCase() + word.slice(1);

/** Keeps the capitals within words: `IssuerID`. */
export const pascalCase = (text: string): string => wordsOf(text).map(capitalized).join('');

/** Has one capital in each word: `IssuerId`. */
export const strictPascalCase = (text: string): string =>
  wordsOf(text)
    .map((word) => capitalized(word.toLowerCase()))
    .join('');

/** Starts in lower case: `issuerID`. */
export const camelCase = (text: string): string =>
  wordsOf(text)
    .map((word, index) => (index === 0 ? word.toLowerCase() : capitalized(word)))
    .join('');

/** `issuer_id` */
export const snakeCase = (text: string): string => wordsOf(text).join('_').toLowerCase();
/** `ISSUER_ID` */
export const constantCase = (text: string): string => wordsOf(text).join('_').toUpperCase();
/** `issuer-id` */
export const kebabCase = (text: string): string => wordsOf(text).join('-').toLowerCase();
