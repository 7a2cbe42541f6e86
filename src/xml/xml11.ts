/** The line ends and the restricted characters of XML 1.1 (sections 2.2 and 2.11). */
import type { MessageDraft } from '../diagnostics/draft.js';
import { codePointName } from '../diagnostics/faults/xml.js';
import { concatBytes, NO_BYTES } from './transcoder.js';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const DOT = 0x2e;
const ONE = 0x31;
const GREATER_THAN = 0x3e;
const DELETE = 0x7f;
/** In UTF-8, U+0080 to U+00BF are this byte and then their own number. */
const LATIN_LEAD = 0xc2;
const NEXT_LINE = 0x85;
const LAST_RESTRICTED = 0x9f;
const LINE_SEPARATOR = [0xe2, 0x80, 0xa8] as const;
const DECLARATION_START = [0x3c, 0x3f, 0x78, 0x6d, 0x6c];

const enum Stage {
  /** In the byte-order mark or `<?xml`. */
  Opening,
  BeforeDot,
  AfterDot,
  AfterMinorVersion,
  /** In the rest of a declaration of version 1.1, where the new line ends do not count yet. */
  Declaration,
  Xml11,
  Xml10,
}

/**
 * Takes a document as UTF-8, in chunks. If it declares version 1.1, each NEL and LS comes out as a line end that
 * XML 1.0 knows, so that no later step has to know them. Any other document comes out as it is.
 */
export class Xml11Filter {
  /** Set at the first character that XML 1.1 allows only as a reference. The output ends before it. */
  fault: MessageDraft | undefined;
  private stage = Stage.Opening;
  /** How much of `<?xml` has come. */
  private matched = 0;
  private isAfterReturn = false;
  /** The start of a character that the last chunk cut. */
  private pending = NO_BYTES;

  get isXml11(): boolean {
    return this.stage === Stage.Declaration || this.stage === Stage.Xml11;
  }

  /** Returns the chunk itself if nothing in it changes. */
  push(chunk: Uint8Array, last: boolean): Uint8Array {
    if (this.stage === Stage.Xml10) return chunk;
    if (this.fault) return NO_BYTES;
    let start = 0;
    while (start < chunk.length && this.stage < Stage.Xml11) this.stage = this.stageAfter(chunk[start++]!);
    if (this.stage !== Stage.Xml11) return chunk;
    return this.convert(this.pending.length > 0 ? concatBytes([this.pending, chunk]) : chunk, start, last);
  }

  /** The core refuses a malformed declaration, so this need only be right for one that is well-formed. */
  private stageAfter(byte: number): Stage {
    switch (this.stage) {
      case Stage.Opening:
        if (this.matched === DECLARATION_START.length) return byte <= SPACE ? Stage.BeforeDot : Stage.Xml10;
        if (this.matched === 0 && byte > DELETE) return Stage.Opening;
        return byte === DECLARATION_START[this.matched++] ? Stage.Opening : Stage.Xml10;
      case Stage.BeforeDot:
        return byte === DOT ? Stage.AfterDot : Stage.BeforeDot;
      case Stage.AfterDot:
        return byte === ONE ? Stage.AfterMinorVersion : Stage.Xml10;
      case Stage.AfterMinorVersion:
        return byte === 0x22 || byte === 0x27 ? Stage.Declaration : Stage.Xml10;
      default:
        return byte === GREATER_THAN ? Stage.Xml11 : Stage.Declaration;
    }
  }

  private convert(bytes: Uint8Array, start: number, last: boolean): Uint8Array {
    const end = last ? bytes.length : endOfWholeCharacters(bytes);
    this.pending = Uint8Array.from(bytes.subarray(end));
    let index = findSpecial(bytes, start, end);
    const output = index < end ? new Uint8Array(end) : undefined;
    let copied = 0;
    let written = 0;
    while (output && copied < end) {
      output.set(bytes.subarray(copied, index), written);
      written += index - copied;
      if (index === end) break;
      const isSeparator = bytes[index] === LINE_SEPARATOR[0];
      const code = bytes[index] === DELETE ? DELETE : bytes[index + 1]!;
      if (!isSeparator && code !== NEXT_LINE) {
        const character = codePointName(String.fromCharCode(code));
        this.fault = { key: 'xml-character/restricted', params: { character, code } };
        break;
      }
      // A CR and a NEL together are one line end.
      const followsReturn = index > 0 ? bytes[index - 1] === RETURN : this.isAfterReturn;
      if (isSeparator || !followsReturn) output[written++] = RETURN;
      output[written++] = LINE_FEED;
      copied = index + (isSeparator ? LINE_SEPARATOR.length : 2);
      index = findSpecial(bytes, copied, end);
    }
    if (end > 0) this.isAfterReturn = bytes[end - 1] === RETURN;
    if (output) return output.subarray(0, written);
    return end < bytes.length ? bytes.subarray(0, end) : bytes;
  }
}

/** The index of the next LS or character from U+007F to U+009F, or else `end`. */
function findSpecial(bytes: Uint8Array, start: number, end: number): number {
  for (let index = start; index < end; index++) {
    const byte = bytes[index]!;
    if (byte < DELETE) continue;
    if (byte === DELETE) return index;
    const next = bytes[index + 1] ?? 0;
    if (byte === LATIN_LEAD && next > DELETE && next <= LAST_RESTRICTED) return index;
    if (byte === LINE_SEPARATOR[0] && next === LINE_SEPARATOR[1] && bytes[index + 2] === LINE_SEPARATOR[2]) {
      return index;
    }
  }
  return end;
}

/** Leaves out the last bytes if they may be the start of what `findSpecial` looks for. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  const lastByte = bytes.at(-1);
  if (lastByte === LATIN_LEAD || lastByte === LINE_SEPARATOR[0]) return bytes.length - 1;
  const isCutSeparator = lastByte === LINE_SEPARATOR[1] && bytes.at(-2) === LINE_SEPARATOR[0];
  return isCutSeparator ? bytes.length - 2 : bytes.length;
}
