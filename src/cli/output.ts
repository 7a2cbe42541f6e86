/** Standard output and error. Writes block, so a slow reader holds the command back instead of filling memory. */
import { fstatSync, writeSync } from 'node:fs';

/** What a shell reports for a process that died of a closed pipe. */
const BROKEN_PIPE = 141;

export class Output {
  #isTerminal: boolean | undefined;

  constructor(
    private readonly descriptor: number,
    private readonly name: 'stdout' | 'stderr',
  ) {}

  /** Touching `process.stdout` is slow and makes a pipe non-blocking, so that is done only for a device. */
  get isTerminal(): boolean {
    this.#isTerminal ??= fstatSync(this.descriptor).isCharacterDevice() && Boolean(process[this.name].isTTY);
    return this.#isTerminal;
  }

  get hasColor(): boolean {
    const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
    if (NO_COLOR) return false;
    if (FORCE_COLOR !== undefined) return !['0', 'false'].includes(FORCE_COLOR);
    return this.isTerminal && TERM !== 'dumb';
  }

  write(content: string | Uint8Array): void {
    if (content.length === 0) return;
    // A Windows console takes Unicode only through the stream.
    if (process.platform === 'win32' && this.isTerminal) {
      process[this.name].write(content);
      return;
    }
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    try {
      let written = 0;
      while (written < bytes.length)
        written += retryUntilReady(() => writeSync(this.descriptor, bytes, written));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EPIPE') process.exit(BROKEN_PIPE);
      // There is nowhere to report a failure of standard error.
      if (this.name === 'stdout') throw error;
    }
  }
}

export const stdout = new Output(1, 'stdout');
export const stderr = new Output(2, 'stderr');

/** Waits for a descriptor that another process has left non-blocking. */
export function retryUntilReady(transfer: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(pause * 2, 20)) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
