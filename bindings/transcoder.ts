import type { CoreExports } from './instantiate.js';

/** The most characters that are turned into UTF-8 at once. */
export const WINDOW_UNITS = 32 * 1024;

/** A UTF-16 unit, or a character of one byte, takes at most this many bytes of UTF-8. */
const MAX_GROWTH = 3;
/** How far the input stays ahead of the output, as `assembly/xml/transcode.ts` requires. */
const HEAD_START = 64;

/** The part of Node's `Buffer` that copies a string's units as they are. */
interface UnitWriter {
  readonly length: number;
  write(text: string, offset: number, length: number, encoding: 'utf16le'): number;
}
const { Buffer } = globalThis as {
  Buffer?: { prototype: object; from(memory: ArrayBufferLike): UnitWriter };
};
/** A page's polyfill lacks this method, and would copy the units one by one. */
const NativeBuffer = Buffer && 'ucs2Write' in Buffer.prototype ? Buffer : undefined;
const encoder = new TextEncoder();

interface Window {
  /** All of the core's memory. */
  bytes(): Uint8Array;
  /** Where the next input goes, with room for `size` bytes. Undefined if the memory has run out. */
  reserve(size: number): number | undefined;
}

/**
 * Writes UTF-8 straight into a core's window. The result is a view that lasts until the core is next used, or
 * undefined if some of the input is no character.
 */
export class CoreTranscoder {
  private lastResult: Uint8Array | undefined;
  private unitWriter: UnitWriter | undefined;

  constructor(
    private readonly exports: CoreExports,
    private readonly window: Window,
  ) {}

  /** Whether these bytes lie where the core expects its next input. */
  isInWindow(utf8: Uint8Array): boolean {
    return utf8 === this.lastResult;
  }

  /** `table` is as `fromSingleBytes` in the core describes it. */
  fromSingleBytes(bytes: Uint8Array, table: Uint8Array): Uint8Array | undefined {
    const output = this.reserve(bytes.length, table.length);
    if (output === undefined) return new Uint8Array();
    const input = inputAddress(output, bytes.length, 1);
    const tableAddress = input + bytes.length;
    this.window.bytes().set(bytes, input);
    this.window.bytes().set(table, tableAddress);
    return this.result(output, this.exports.fromSingleBytes(output, input, bytes.length, tableAddress));
  }

  /** `bytes` are whole units. */
  fromUtf16(bytes: Uint8Array, littleEndian: boolean): Uint8Array | undefined {
    const units = bytes.length / 2;
    const output = this.reserve(units);
    if (output === undefined) return new Uint8Array();
    const input = inputAddress(output, units, 2);
    this.window.bytes().set(bytes, input);
    return this.result(output, this.exports.fromUtf16(output, input, bytes.length, !littleEndian));
  }

  /** Where it can, it gives the core the string's units: V8's encoder is slow on text outside ASCII. */
  fromText(text: string): Uint8Array | undefined {
    const output = this.reserve(text.length);
    if (output === undefined) return new Uint8Array();
    if (!NativeBuffer) return this.encodeInto(output, text);
    // Growing the memory empties the old writer.
    if (!this.unitWriter?.length) this.unitWriter = NativeBuffer.from(this.window.bytes().buffer);
    const input = inputAddress(output, text.length, 2);
    const size = this.unitWriter.write(text, input, 2 * text.length, 'utf16le');
    return this.result(output, this.exports.fromUtf16(output, input, size, false));
  }

  private encodeInto(output: number, text: string & { isWellFormed?(): boolean }): Uint8Array | undefined {
    const room = this.window.bytes().subarray(output, output + MAX_GROWTH * text.length);
    const { written } = encoder.encodeInto(text, room);
    // The encoder quietly replaces half of a surrogate pair.
    const isSound = written === text.length || (text.isWellFormed?.() ?? !/\p{Cs}/u.test(text));
    return isSound ? this.result(output, written) : undefined;
  }

  private reserve(characters: number, extra = 0): number | undefined {
    return this.window.reserve(MAX_GROWTH * characters + HEAD_START + extra);
  }

  private result(output: number, size: number): Uint8Array | undefined {
    this.lastResult = size < 0 ? undefined : this.window.bytes().subarray(output, output + size);
    return this.lastResult;
  }
}

/** The input lies at the end of the room for the output, which then cannot catch up with it. It is even. */
function inputAddress(output: number, characters: number, width: number): number {
  const address = output + (MAX_GROWTH - width) * characters + HEAD_START;
  return address - (address % 2);
}
