/** Reading a file or standard input. Reads are synchronous: that is faster than the thread pool, and simpler. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { explained, UsageError } from './failure.js';
import { blocking } from './output.js';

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
  private readonly descriptor: number;

  constructor(private readonly path: string) {
    this.descriptor = path === STANDARD_INPUT ? 0 : openSync(path, 'r');
  }

  /** The next bytes, in `buffer`. There are none only at the end. */
  read(buffer: Uint8Array, position: number | null = null): Uint8Array {
    try {
      const size = blocking(() => readSync(this.descriptor, buffer, 0, buffer.length, position));
      return buffer.subarray(0, size);
    } catch (error) {
      // This is how a pipe ends on Windows.
      if ((error as NodeJS.ErrnoException).code === 'EOF') return buffer.subarray(0, 0);
      throw error;
    }
  }

  /** Each chunk lasts until the next is asked for. */
  *chunks(buffer: Uint8Array): Generator<Uint8Array, void> {
    for (let chunk; (chunk = this.read(buffer)).length;) yield chunk;
  }

  close(): void {
    if (this.path !== STANDARD_INPUT) closeSync(this.descriptor);
  }
}

/** The chunks of a file or of `-`. Each lasts until the next is asked for. */
export function* readChunks(path: string): Generator<Uint8Array, void> {
  let input: Input | undefined;
  try {
    input = new Input(path);
    yield* input.chunks(new Uint8Array(READ_SIZE));
  } catch (error) {
    throw explained(error, `The file '${inputName(path)}' could not be read`);
  } finally {
    input?.close();
  }
}

/** All of a file or of `-`. */
export function readInput(path: string): Uint8Array {
  return Buffer.concat(Array.from(readChunks(path), (chunk) => chunk.slice()));
}
