/** Text files that declare no encoding: JSON, YAML and templates. */
import { readFileSync } from 'node:fs';
import type { Position } from '../model/position.js';
import { utf8Length } from '../xml/syntax.js';
import {
  UnicodeTranscoder,
  UTF_16BE,
  UTF_16LE,
  UTF_32BE,
  UTF_32LE,
  type UnicodeForm,
} from '../xml/unicode-transcoder.js';
import { explained } from './failure.js';

export interface DecodedText {
  /** Without its byte-order mark. With a `fault`, it is what came before that. */
  text: string;
  /** The offset of the text: the length of the mark in UTF-8, if there is one. */
  start: number;
  fault?: { encoding: string; byte: string };
}

const MARK = '\ufeff';
const REPLACEMENT = '\ufffd';

/** Takes UTF-8, UTF-16 and UTF-32, told apart as in section 5.2 of YAML 1.2. PowerShell redirects to UTF-16. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const form = unicodeFormOf(bytes);
  const { text, badOffset } = form ? decodeWide(bytes, form) : decodeUtf8(bytes);
  const decoded = text.startsWith(MARK) ? { text: text.slice(1), start: 3 } : { text, start: 0 };
  if (badOffset === undefined) return decoded;
  const byte = `0x${bytes[badOffset]!.toString(16).toUpperCase().padStart(2, '0')}`;
  return { ...decoded, fault: { encoding: form?.name ?? 'UTF-8', byte } };
}

/** Without a mark, the first character is taken to be ASCII, so its zero bytes tell. */
function unicodeFormOf([first, second, third, fourth]: Uint8Array): UnicodeForm | undefined {
  if (first === 0 && second === 0) return UTF_32BE;
  if (first === 0 || (first === 0xfe && second === 0xff)) return UTF_16BE;
  if (second === 0 || (first === 0xff && second === 0xfe))
    return third === 0 && fourth === 0 ? UTF_32LE : UTF_16LE;
  return undefined;
}

function decodeWide(bytes: Uint8Array, form: UnicodeForm): { text: string; badOffset?: number } {
  const transcoder = new UnicodeTranscoder(form);
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(transcoder.push(bytes));
  transcoder.end();
  if (!transcoder.fault) return { text };
  const units = form.width === 2 ? text.length : text.replace(/[\udc00-\udfff]/g, '').length;
  return { text, badOffset: units * form.width };
}

/** A decoder does not say where it fails. It leaves U+FFFD there, which the file may also really hold. */
function decodeUtf8(bytes: Uint8Array): { text: string; badOffset?: number } {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  let counted = 0;
  let offset = 0;
  for (let index = text.indexOf(REPLACEMENT); index >= 0; index = text.indexOf(REPLACEMENT, index + 1)) {
    offset += utf8Length(text, counted, index);
    counted = index;
    const isInFile = bytes[offset] === 0xef && bytes[offset + 1] === 0xbf && bytes[offset + 2] === 0xbd;
    if (!isInFile) return { text: text.slice(0, index), badOffset: offset };
  }
  return { text };
}

/** Goes through the text once, however many indexes there are. */
export function positionsAt({ text, start }: DecodedText, indexes: readonly number[]): Position[] {
  const found = new Map<number, Position>();
  let line = 1;
  let column = 1;
  let offset = start;
  let reached = 0;
  for (const index of indexes.toSorted((a, b) => a - b)) {
    offset += utf8Length(text, reached, index);
    for (; reached < index; reached++) {
      const isLowSurrogate = (text.charCodeAt(reached) & 0xfc00) === 0xdc00;
      if (text[reached] === '\n') {
        line++;
        column = 1;
      } else if (!isLowSurrogate) {
        column++;
      }
    }
    found.set(index, { line, column, offset });
  }
  return indexes.map((index) => found.get(index)!);
}

export function readTextFile(path: string): string {
  const failure = `The file '${path}' could not be read`;
  let decoded: DecodedText;
  try {
    decoded = decodeText(readFileSync(path));
  } catch (error) {
    throw explained(error, failure);
  }
  const { text, fault } = decoded;
  if (!fault) return text;
  const { line, column } = positionsAt(decoded, [text.length])[0]!;
  throw new Error(
    `${failure}: the byte ${fault.byte} at line ${line}, column ${column} is not valid ${fault.encoding}. ` +
      'If the file is in another encoding, such as windows-1252, save it as UTF-8.',
  );
}
