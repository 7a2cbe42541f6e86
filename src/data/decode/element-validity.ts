import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import type { Frame } from './frame.js';

/**
 * Tells which elements are free of faults. Faults do not travel on the tape, so they are placed by their offset
 * and depth. An end tag has no offset on the tape, so whether an element that has ended was valid is known only
 * at the next start tag, or at the end of the window.
 */
export class ElementValidity {
  /** The latest offset first. */
  private faults: { offset: number; depth: number }[] = [];
  private readonly faulty = new WeakSet<Frame>();
  private readonly waiting: { frame: Frame; callback: (valid: boolean) => void }[] = [];
  private lastStarted: Frame | undefined;

  /** Takes the faults of the window that is about to be read. */
  beginWindow(diagnostics: readonly DiagnosticDraft[]): void {
    this.faults = diagnostics
      .map(({ position, path = '' }) => ({ offset: position.offset, depth: path.split('/').length - 1 }))
      .sort((a, b) => b.offset - a.offset);
  }

  start(frame: Frame): void {
    this.decideBefore(frame.position!.offset);
    this.lastStarted = frame;
  }

  whenKnown(frame: Frame, callback: (valid: boolean) => void): void {
    this.waiting.push({ frame, callback });
  }

  endWindow(): void {
    this.decideBefore(Infinity);
  }

  private decideBefore(limit: number): void {
    while (this.faults.length && this.faults.at(-1)!.offset < limit) {
      const { offset, depth } = this.faults.pop()!;
      for (let frame = this.lastStarted; frame?.position && !this.faulty.has(frame); frame = frame.parent) {
        if (frame.depth <= depth && frame.position.offset <= offset) this.faulty.add(frame);
      }
    }
    if (this.waiting.length === 0) return;
    for (const { frame, callback } of this.waiting.splice(0)) callback(!this.faulty.has(frame));
  }
}
