/** The line ends and the restricted characters of XML 1.1 (sections 2.2 and 2.11). */
import type { MessageDraft } from '../diagnostics/draft.js';
import { codePointName } from '../diagnostics/faults/xml.js';
import { concatBytes, NO_BYTES } from './transcoder.js';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const DOT = 0x2e;
const ZERO = 0x30;
const ONE = 0x31;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const QUESTION_MARK = 0x3f;
const DELETE = 0x7f;
/** In UTF-8, U+0080 to U+00BF are this byte and then their own number. */
const LATIN_LEAD = 0xc2;
const NEXT_LINE = 0x85;
const LAST_RESTRICTED = 0x9f;
const LINE_SEPARATOR = [0xe2, 0x80, 0xa8] as const;
const DECLARATION_START = '<?xml';
const USUAL_DOT = '<?xml version="1'.length;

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
        return byte === DECLARATION_START.charCodeAt(this.matched++) ? Stage.Opening : Stage.Xml10;
      case Stage.BeforeDot:
        return byte === DOT ? Stage.AfterDot : Stage.BeforeDot;
      case Stage.AfterDot:
        return byte === ONE ? Stage.AfterMinorVersion : Stage.Xml10;
      case Stage.AfterMinorVersion:
        return byte === QUOTE || byte === APOSTROPHE ? Stage.Declaration : Stage.Xml10;
      default:
        return byte === GREATER_THAN ? Stage.Xml11 : Stage.Declaration;
    }
  }

  private convert(bytes: Uint8Array, start: number, last: boolean): Uint8Array {
    const end = last ? bytes.length : endOfWholeCharacters(bytes);
    const whole = end < bytes.length ? bytes.subarray(0, end) : bytes;
    const view = new DataView(whole.buffer, whole.byteOffset, end);
    const first = findSpecial(whole, view, start);
    const output = first < end ? this.rewrite(whole, view, first) : whole;
    this.pending = Uint8Array.from(bytes.subarray(end));
    if (end > 0) this.isAfterReturn = bytes[end - 1] === RETURN;
    return output;
  }

  /** A NEL becomes CR LF, which is as long. So does an LS, since an LF alone would merge with a CR before it. */
  private rewrite(bytes: Uint8Array, view: DataView, first: number): Uint8Array {
    const output = new Uint8Array(bytes.length);
    let read = 0;
    let written = 0;
    for (let special = first; ; special = findSpecial(bytes, view, read)) {
      while (read < special) output[written++] = bytes[read++]!;
      if (read === bytes.length) break;
      const isSeparator = bytes[read] === LINE_SEPARATOR[0];
      const code = bytes[read] === DELETE ? DELETE : bytes[read + 1]!;
      if (!isSeparator && code !== NEXT_LINE) {
        const character = codePointName(String.fromCharCode(code));
        this.fault = { key: 'xml-character/restricted', params: { character, code } };
        break;
      }
      // A CR and a NEL together are one line end.
      const followsReturn = read > 0 ? bytes[read - 1] === RETURN : this.isAfterReturn;
      if (isSeparator || !followsReturn) output[written++] = RETURN;
      output[written++] = LINE_FEED;
      read += isSeparator ? LINE_SEPARATOR.length : 2;
    }
    return output.subarray(0, written);
  }
}

/**
 * Settles nearly every document at a glance, so that it needs no filter: it starts with a tag, or has the `.0` of
 * `<?xml version="1.0"` in the usual place.
 */
export function isPlainlyXml10(start: Uint8Array): boolean {
  if (start.length <= USUAL_DOT + 1 || start[0] !== LESS_THAN) return false;
  return start[1] !== QUESTION_MARK || (start[USUAL_DOT] === DOT && start[USUAL_DOT + 1] === ZERO);
}

/** The index of the next LS or character from U+007F to U+009F, or else the length. */
function findSpecial(bytes: Uint8Array, view: DataView, start: number): number {
  const end = bytes.length;
  for (let index = start; index < end; index++) {
    while (index + 4 < end && isBelowDelete(view.getInt32(index, true))) index += 4;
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

/** Whether each of four bytes is less than 0x7F. Adding one gives 0x7F its top bit. */
function isBelowDelete(word: number): boolean {
  return ((word | (word + 0x01010101)) & 0x80808080) === 0;
}

/** Leaves out the last bytes if they may be the start of what `findSpecial` looks for. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  const lastByte = bytes.at(-1);
  if (lastByte === LATIN_LEAD || lastByte === LINE_SEPARATOR[0]) return bytes.length - 1;
  const isCutSeparator = lastByte === LINE_SEPARATOR[1] && bytes.at(-2) === LINE_SEPARATOR[0];
  return isCutSeparator ? bytes.length - 2 : bytes.length;
}
