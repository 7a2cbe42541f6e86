import type { FoundFile } from '../find-files.js';
import { stderr } from '../output.js';

/** A run that is shorter than this shows no progress. */
const DELAY_MILLISECONDS = 500;
export const REDRAW_MILLISECONDS = 100;
const BAR_COLUMNS = 20;
const CLEAR_LINE = '\r\x1b[K';

/** One line on a terminal, rewritten as the work goes on. It has no words, and so needs no language. */
export class Progress {
  private readonly totalBytes: number;
  private dueAt = Date.now() + DELAY_MILLISECONDS;
  private isShown = false;

  constructor(
    private readonly files: readonly FoundFile[],
    private readonly write = (text: string) => stderr.write(text),
  ) {
    this.totalBytes = files.reduce((sum, { size }) => sum + (size ?? 0), 0);
  }

  update(filesDone: number, bytes: number): void {
    if (Date.now() < this.dueAt) return;
    this.dueAt = Date.now() + REDRAW_MILLISECONDS;
    const parts = [`${(bytes / 1e6).toFixed(0)} MB`];
    if (this.files.length > 1) parts.unshift(`${filesDone}/${this.files.length}`);
    // The size of a pipe is not known.
    if (bytes <= this.totalBytes && this.totalBytes > 0) {
      const share = bytes / this.totalBytes;
      parts.unshift(`[${'='.repeat(share * BAR_COLUMNS).padEnd(BAR_COLUMNS)}] ${Math.floor(share * 100)}%`);
    }
    this.write(CLEAR_LINE + parts.join('  '));
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.write(CLEAR_LINE);
    this.isShown = false;
  }
}
