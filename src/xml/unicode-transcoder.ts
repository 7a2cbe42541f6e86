import type { MessageDraft } from '../diagnostics/draft.js';
import { concatBytes, NO_BYTES, writeUtf8, type BulkTranscoder, type Transcoder } from './transcoder.js';

export interface UnicodeForm {
  readonly name: string;
  /** Bytes in a code unit. */
  readonly width: 2 | 4;
  readonly littleEndian: boolean;
}

export const UTF_16BE: UnicodeForm = { name: 'UTF-16BE', width: 2, littleEndian: false };
export const UTF_16LE: UnicodeForm = { name: 'UTF-16LE', width: 2, littleEndian: true };
export const UTF_32BE: UnicodeForm = { name: 'UTF-32BE', width: 4, littleEndian: false };
export const UTF_32LE: UnicodeForm = { name: 'UTF-32LE', width: 4, littleEndian: true };

export class UnicodeTranscoder implements Transcoder {
  fault?: MessageDraft;
  /** The start of a character that the last chunk cut. */
  private pending = NO_BYTES;

  constructor(private readonly form: UnicodeForm) {}

  push(chunk: Uint8Array, bulk?: BulkTranscoder): Uint8Array {
    if (this.fault) return NO_BYTES;
    const bytes = this.pending.length > 0 ? concatBytes([this.pending, chunk]) : chunk;
    const utf8 = bulk && this.form.width === 2 ? this.convertInBulk(bytes, bulk) : undefined;
    return utf8 ?? this.convert(bytes);
  }

  private convertInBulk(bytes: Uint8Array, bulk: BulkTranscoder): Uint8Array | undefined {
    const { littleEndian } = this.form;
    let end = bytes.length - (bytes.length % 2);
    const lastHighByte = bytes[littleEndian ? end - 1 : end - 2] ?? 0;
    const endsInHighSurrogate = (lastHighByte & 0xfc) === 0xd8;
    if (endsInHighSurrogate) end -= 2;
    this.pending = end < bytes.length ? Uint8Array.from(bytes.subarray(end)) : NO_BYTES;
    return bulk.fromUtf16(bytes.subarray(0, end), littleEndian);
  }

  private convert(bytes: Uint8Array): Uint8Array {
    const { name, width, littleEndian } = this.form;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const output = new Uint8Array((bytes.length >>> 1) * 3);
    let read = 0;
    let written = 0;
    for (; read + width <= bytes.length; read += width) {
      let codePoint = width === 2 ? view.getUint16(read, littleEndian) : view.getUint32(read, littleEndian);
      if (codePoint >= 0xd800) {
        if (width === 2 && codePoint < 0xdc00) {
          if (read + 4 > bytes.length) break;
          const low = view.getUint16(read + 2, littleEndian) - 0xdc00;
          if (low >= 0 && low < 0x400) {
            codePoint = 0x10000 + ((codePoint - 0xd800) << 10) + low;
            read += 2;
          }
        }
        if (codePoint < 0xe000 || codePoint > 0x10ffff) {
          this.fault = { key: 'xml-encoding/bytes', params: { encoding: name } };
          return output.subarray(0, written);
        }
      }
      written = writeUtf8(output, written, codePoint);
    }
    this.pending = Uint8Array.from(bytes.subarray(read));
    return output.subarray(0, written);
  }

  end(): Uint8Array {
    if (this.pending.length > 0) {
      this.fault ??= { key: 'xml-encoding/cut-off', params: { encoding: this.form.name } };
    }
    return NO_BYTES;
  }
}
