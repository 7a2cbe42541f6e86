import type { MessageDraft } from '../diagnostics/draft.js';

/**
 * Turns a file into UTF-8, chunk by chunk. A byte-order mark comes out as that of UTF-8.
 * At the first undecodable bytes it returns what came before them and sets `fault`; after that it returns
 * nothing. Neither the output nor the fault depends on where the chunks were cut.
 */
export interface Transcoder {
  /** `bytes` is not held on to. The result is the caller's to keep, unless it is that of `bulk`. */
  push(bytes: Uint8Array, bulk?: BulkTranscoder): Uint8Array;
  end(): Uint8Array;
  readonly fault?: MessageDraft;
}

/** The core's vector code. It takes whole characters, and gives up on all of them if one is undecodable. */
export interface BulkTranscoder {
  fromSingleBytes(bytes: Uint8Array, table: Uint8Array): Uint8Array | undefined;
  fromUtf16(bytes: Uint8Array, littleEndian: boolean): Uint8Array | undefined;
}

export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** For a file that cannot be read at all. */
export function unreadableInput(fault: MessageDraft): Transcoder {
  return { push: () => NO_BYTES, end: () => NO_BYTES, fault };
}

/** Returns the offset after the character. */
export function writeUtf8(output: Uint8Array, offset: number, codePoint: number): number {
  if (codePoint < 0x80) {
    output[offset++] = codePoint;
    return offset;
  }
  if (codePoint < 0x800) {
    output[offset++] = 0xc0 | (codePoint >> 6);
  } else {
    if (codePoint < 0x10000) {
      output[offset++] = 0xe0 | (codePoint >> 12);
    } else {
      output[offset++] = 0xf0 | (codePoint >> 18);
      output[offset++] = 0x80 | ((codePoint >> 12) & 0x3f);
    }
    output[offset++] = 0x80 | ((codePoint >> 6) & 0x3f);
  }
  output[offset++] = 0x80 | (codePoint & 0x3f);
  return offset;
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}
