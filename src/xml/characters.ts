// [2] Char. With the `u` flag, the surrogates that remain are those without a partner.
const ILLEGAL = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const LONE_SURROGATE = /\p{Cs}/u;

/** The first character that XML cannot hold. */
export function findIllegalCharacter(text: string): string | undefined {
  return ILLEGAL.exec(text)?.[0];
}

/** The index of the first surrogate without a partner, which UTF-8 cannot express, or -1. */
export function findLoneSurrogate(text: string & { isWellFormed?(): boolean }): number {
  return text.isWellFormed?.() ? -1 : text.search(LONE_SURROGATE);
}
