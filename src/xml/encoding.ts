/** Finds a file's encoding as appendix F of XML 1.0 describes: by its first bytes, then by its declaration. */
import type { MessageDraft } from '../diagnostics/draft.js';
import { isGzip, isZip } from './archives.js';
import { findLoneSurrogate } from './characters.js';
import { legacyTranscoder } from './legacy-transcoders.js';
import { concatBytes, unreadableInput, type Transcoder } from './transcoder.js';
import {
  UnicodeTranscoder,
  UTF_16BE,
  UTF_16LE,
  UTF_32BE,
  UTF_32LE,
  type UnicodeForm,
} from './unicode-transcoder.js';
import { Xml11Filter } from './xml11.js';

export type { Transcoder };

/** How many characters of an XML declaration are searched for the encoding. */
const MAX_DECLARATION_LENGTH = 4096;
const MAX_DECLARATION_BYTES = 4 * (MAX_DECLARATION_LENGTH + 2);
/** Enough to see whether `<?xml ` stands there, in any encoding. */
const SHORTEST_DECLARATION_BYTES = 32;

/**
 * `head` is the start of a file, and `complete` says that it is all of it. The answer is one of:
 * - `'utf-8'`: use the bytes as they are;
 * - `'more'`: ask again with a longer head (never when `complete`);
 * - a transcoder, to push the whole file through, head included. If the encoding is unknown or contradicts
 *   the declaration, its `fault` is already set.
 *
 * `charset` is what the file's transport says of it.
 */
export function sniffEncoding(head: Uint8Array, complete: boolean, charset?: string): Sniffed {
  if (!charset && isPlainlyUtf8(head)) return 'utf-8';
  if (head.length < 4 && !complete) return 'more';
  if (isGzip(head)) return unreadableInput({ key: 'xml-root/gzip' });
  if (isZip(head)) return unreadableInput({ key: 'xml-root/zip' });
  return charset ? followCharset(head, charset) : followDeclaration(head, complete);
}

type Sniffed = 'utf-8' | 'more' | Transcoder;

/** Where the name stands in `<?xml version="1.0" encoding="UTF-8"`. No declaration has it sooner. */
const USUAL_NAME_START = 30;

/** Settles nearly every document in a few comparisons: it has no declaration, or the usual one. */
function isPlainlyUtf8(head: Uint8Array): boolean {
  const name = USUAL_NAME_START;
  const nameEnd = name + UTF_8.length;
  if (head.length <= nameEnd || head[0] !== LESS_THAN) return false;
  if (head[1] !== QUESTION_MARK) return head[1] !== 0;
  const letters = head[name]! | (head[name + 1]! << 8) | (head[name + 2]! << 16);
  const isUtf = (letters | (LOWER_CASE_BIT * 0x010101)) === LETTERS_UTF;
  return isUtf && head[name + 3] === HYPHEN && head[name + 4] === DIGIT_8 && head[nameEnd] === head[name - 1];
}

/** RFC 7303, section 3.2: a byte-order mark comes first, then the charset. The declaration does not count. */
function followCharset(head: Uint8Array, charset: string): 'utf-8' | Transcoder {
  const form = unicodeForm(head);
  if (hasUtf8Mark(head)) return 'utf-8';
  const hasWideMark = form && head.subarray(0, form.width).includes(0xfe);
  if (hasWideMark) return new UnicodeTranscoder(form);
  if (NAMES_OF_UTF_8.test(charset)) return 'utf-8';
  for (const [big, little] of [
    [UTF_16BE, UTF_16LE],
    [UTF_32BE, UTF_32LE],
  ] as const) {
    const match = NAMES_OF_WIDTH[big.width].exec(charset);
    if (!match) continue;
    const isLittle = match[1] ? match[1].toLowerCase() === 'le' : form?.littleEndian;
    return new UnicodeTranscoder(isLittle ? little : big);
  }
  return (
    legacyTranscoder(charset) ??
    unreadableInput({ key: 'xml-encoding/unknown-charset', params: { encoding: charset } })
  );
}

function followDeclaration(head: Uint8Array, complete: boolean): Sniffed {
  const form = unicodeForm(head);
  if (form) return sniffUnicode(head, complete, form);
  if (matches(head, 0, EBCDIC_START)) return unreadableInput({ key: 'xml-encoding/ebcdic' });

  const hasMark = hasUtf8Mark(head);
  const encoding = declaredEncoding(head, hasMark ? 3 : 0);
  if (encoding === CUT_OFF) return complete ? 'utf-8' : 'more';
  if (encoding === undefined || NAMES_OF_UTF_8.test(encoding)) return 'utf-8';
  if (hasMark)
    return unreadableInput({ key: 'xml-encoding/mismatch', params: { encoding, actual: 'UTF-8' } });
  if (NAMES_OF_WIDTH[2].test(encoding) || NAMES_OF_WIDTH[4].test(encoding)) {
    return unreadableInput({ key: 'xml-encoding/not-wide', params: { encoding } });
  }
  return legacyTranscoder(encoding) ?? unreadableInput({ key: 'xml-encoding/unknown', params: { encoding } });
}

/** With a `fault`, `utf8` is what came before it. */
interface Decoded {
  utf8: Uint8Array;
  fault?: MessageDraft;
}

/** A whole file at once, as the core gets to see it. Offsets count these bytes. */
export function toUtf8(content: string | Uint8Array, charset?: string): Decoded {
  const { utf8, fault } = typeof content === 'string' ? encodeText(content) : transcode(content, charset);
  const xml11 = new Xml11Filter();
  const filtered = xml11.push(utf8, true);
  return { utf8: filtered, fault: xml11.fault ?? fault };
}

/** An encoder alone would quietly replace half of a surrogate pair. */
function encodeText(text: string): Decoded {
  const index = findLoneSurrogate(text);
  if (index < 0) return { utf8: new TextEncoder().encode(text) };
  return { utf8: new TextEncoder().encode(text.slice(0, index)), fault: { key: 'xml-encoding/surrogate' } };
}

function transcode(bytes: Uint8Array, charset?: string): Decoded {
  const transcoder = sniffEncoding(bytes, true, charset);
  if (typeof transcoder === 'string') return { utf8: bytes };
  const utf8 = concatBytes([transcoder.push(bytes), transcoder.end()]);
  return { utf8, fault: transcoder.fault };
}

export function hasUtf8Mark(head: Uint8Array): boolean {
  return head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
}

/** Without a byte-order mark a document starts with an ASCII character, so its zero bytes tell. */
function unicodeForm(head: Uint8Array): UnicodeForm | undefined {
  if (head.length < 2) return undefined;
  const first = head[0]!;
  const second = head[1]!;
  if (first === 0 && second === 0) return head[2] === 0xfe || startsMarkup(head[3]) ? UTF_32BE : undefined;
  if ((first === 0xfe && second === 0xff) || (first === 0 && startsMarkup(second))) return UTF_16BE;
  if ((first === 0xff && second === 0xfe) || (second === 0 && startsMarkup(first))) {
    return head[2] === 0 && head[3] === 0 ? UTF_32LE : UTF_16LE;
  }
  return undefined;
}

const NAMES_OF_UTF_8 = /^utf[-_]?8$/i;
const NAMES_OF_WIDTH = {
  2: /^(?:utf[-_]?16(?:[-_]?([bl]e))?|(?:iso-10646-)?ucs-?2|unicode)$/i,
  4: /^(?:utf[-_]?32(?:[-_]?([bl]e))?|(?:iso-10646-)?ucs-?4)$/i,
};

function sniffUnicode(head: Uint8Array, complete: boolean, form: UnicodeForm): 'more' | Transcoder {
  const probe = new UnicodeTranscoder(form);
  // A declaration ends at its first ">", and nothing that follows need be decoded here.
  const close = head.subarray(0, MAX_DECLARATION_BYTES).indexOf(GREATER_THAN);
  const start = probe.push(
    head.subarray(0, close < 0 ? MAX_DECLARATION_BYTES : close + SHORTEST_DECLARATION_BYTES),
  );
  const encoding = declaredEncoding(start, start[0] === 0xef ? 3 : 0);
  const mayGoOn =
    !complete && !probe.fault && (close < 0 || close + SHORTEST_DECLARATION_BYTES >= head.length);
  if (encoding === CUT_OFF && mayGoOn) return 'more';
  if (typeof encoding === 'string') {
    const match = NAMES_OF_WIDTH[form.width].exec(encoding);
    if (!match || !form.name.endsWith(match[1]?.toUpperCase() ?? '')) {
      return unreadableInput({ key: 'xml-encoding/mismatch', params: { encoding, actual: form.name } });
    }
  }
  return new UnicodeTranscoder(form);
}

const CUT_OFF = Symbol('cut off');
const ascii = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const DECLARATION_START = ascii('<?xml');
/** `<?xm` in EBCDIC. */
const EBCDIC_START = Uint8Array.of(0x4c, 0x6f, 0xa7, 0x94);
const ENCODING = ascii('encoding');
const UTF_8 = ascii('utf-8');
/** `utf`, with the first letter in the lowest byte. */
const LETTERS_UTF = 0x667475;
const LOWER_CASE_BIT = 0x20;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const HYPHEN = 0x2d;
const DIGIT_8 = 0x38;
const LESS_THAN = 0x3c;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
const QUESTION_MARK = 0x3f;
const LETTER_G = 0x67;

/**
 * EncodingDecl ::= S 'encoding' Eq ('"' EncName '"' | "'" EncName "'")
 *
 * Undefined if there is none, or if it is malformed, which the core reports. It allocates
 * nothing unless it finds a name other than UTF-8.
 */
function declaredEncoding(bytes: Uint8Array, start: number): string | undefined | typeof CUT_OFF {
  const end = Math.min(bytes.length, start + MAX_DECLARATION_LENGTH);
  // A declaration that is still open at the greatest length is not waited for.
  const atEnd = end < start + MAX_DECLARATION_LENGTH ? CUT_OFF : undefined;
  if (start + DECLARATION_START.length >= end) return atEnd;
  let index = start + DECLARATION_START.length;
  if (!matches(bytes, start, DECLARATION_START) || !isSpace(bytes[index]!)) return undefined;

  // No other part of a declaration has a "g" in it.
  for (; index < end && bytes[index] !== LETTER_G; index++) {
    if (bytes[index] === GREATER_THAN) return undefined;
  }
  if (index === end) return atEnd;
  index++;
  if (!matches(bytes, index - ENCODING.length, ENCODING)) return undefined;
  while (index < end && (bytes[index] === EQUALS || isSpace(bytes[index]!))) index++;
  if (index === end) return atEnd;
  const quote = bytes[index++];
  if (quote !== QUOTE && quote !== APOSTROPHE) return undefined;

  const nameStart = index;
  while (index < end && bytes[index] !== quote) index++;
  if (index === end) return atEnd;
  if (index - nameStart === UTF_8.length && matches(bytes, nameStart, UTF_8, LOWER_CASE_BIT)) return 'UTF-8';
  const name = String.fromCharCode(...bytes.subarray(nameStart, index));
  return /^[A-Za-z][\w.-]*$/.test(name) ? name : undefined;
}

function matches(bytes: Uint8Array, start: number, expected: Uint8Array, ignoredBits = 0): boolean {
  for (let index = 0; index < expected.length; index++) {
    if ((bytes[start + index]! | ignoredBits) !== expected[index]) return false;
  }
  return true;
}

function isSpace(byte: number): boolean {
  return byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

function startsMarkup(byte: number | undefined): boolean {
  return byte !== undefined && (byte === LESS_THAN || isSpace(byte));
}
