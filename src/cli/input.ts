/** Reading a file or standard input. Reads are synchronous: that is faster than the thread pool, and simpler. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { isGzip } from '../xml/archives.js';
import { explained, UsageError } from './failure.js';
import { retryUntilReady } from './output.js';

export const STANDARD_INPUT = '-';

/** Large enough to make system calls rare, and small enough to stay in the processor's cache. */
export const READ_SIZE = 256 * 1024;

/** The name that diagnostics show. */
export function inputName(path: string): string {
  return path === STANDARD_INPUT ? '<stdin>' : path;
}

/** What to read when no file is named. Waiting on a keyboard would look like a hang. */
export function defaultInput(): string {
  if (fstatSync(0).isCharacterDevice() && process.stdin.isTTY) {
    throw new UsageError("Name a file to read, or '-' for standard input.");
  }
  return STANDARD_INPUT;
}

/** The input of a command whose operands are `[FILE|-]`. */
export function singleInput(operands: readonly string[]): string {
  if (operands.length > 1) throw new UsageError(`Expected one file, but got ${operands.length}.`);
  return operands[0] ?? defaultInput();
}

export class Input {
  /** Known once `content` has yielded. */
  isPacked = false;
  private readonly descriptor: number;

  constructor(private readonly path: string) {
    this.descriptor = path === STANDARD_INPUT ? 0 : openSync(path, 'r');
  }

  /** The next bytes, in `buffer`. There are none only at the end. */
  read(buffer: Uint8Array, position: number | null = null): Uint8Array {
    try {
      const size = retryUntilReady(() => readSync(this.descriptor, buffer, 0, buffer.length, position));
      return buffer.subarray(0, size);
    } catch (error) {
      // This is how a pipe ends on Windows.
      if ((error as NodeJS.ErrnoException).code === 'EOF') return buffer.subarray(0, 0);
      throw error;
    }
  }

  /** Each chunk lasts until the next is asked for. */
  *chunks(buffer: Uint8Array): Generator<Uint8Array, void> {
    for (let chunk = this.read(buffer); chunk.length > 0; chunk = this.read(buffer)) yield chunk;
  }

  /** Like `chunks`, but unpacked if they are gzip. `onRead` hears of the bytes as they are stored. */
  async *content(buffer: Uint8Array, onRead?: (size: number) => void): AsyncGenerator<Uint8Array, void> {
    let first = this.read(buffer);
    // A pipe may deliver the two bytes that mark gzip one at a time.
    if (first.length === 1) first = buffer.subarray(0, 1 + this.read(buffer.subarray(1)).length);
    this.isPacked = isGzip(first);
    const stored = this.chunksFrom(first, buffer, onRead);
    yield* this.isPacked ? (await import('./gunzip.js')).gunzip(stored, buffer.length) : stored;
  }

  private *chunksFrom(first: Uint8Array, buffer: Uint8Array, onRead?: (size: number) => void) {
    for (let chunk = first; chunk.length > 0; chunk = this.read(buffer)) {
      onRead?.(chunk.length);
      yield chunk;
    }
  }

  close(): void {
    if (this.path !== STANDARD_INPUT) closeSync(this.descriptor);
  }
}

/** The content of a file or of `-`, in chunks. Each lasts until the next is asked for. */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array, void> {
  let input: Input | undefined;
  try {
    input = new Input(path);
    yield* input.content(new Uint8Array(READ_SIZE));
  } catch (error) {
    throw explained(error, `The file '${inputName(path)}' could not be read`);
  } finally {
    input?.close();
  }
}

/** All the content of a file or of `-`. */
export async function readInput(path: string, maxSize: number, advice: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of readChunks(path)) {
    size += chunk.length;
    if (size > maxSize) {
      throw new Error(
        `The file '${inputName(path)}' holds more than the limit of ${maxSize} bytes. ${advice}`,
      );
    }
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}
