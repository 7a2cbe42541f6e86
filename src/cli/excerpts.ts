/** Finds the source text around positions, in bounded memory. Offsets count UTF-8, whatever the encoding is. */
import { statSync } from 'node:fs';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import {
  CONTEXT_BYTES,
  excerptAt,
  type Excerpt,
  type ExcerptFinder,
} from '../diagnostics/formats/excerpt.js';
import type { Position } from '../model/position.js';
import { isGzip } from '../xml/archives.js';
import { sniffEncoding, type Transcoder } from '../xml/encoding.js';
import { concatBytes, NO_BYTES } from '../xml/transcoder.js';
import { Xml11Filter } from '../xml/xml11.js';
import { isSystemError } from './failure.js';
import { Input, READ_SIZE } from './input.js';

/** By offset. */
export type Excerpts = Map<number, Excerpt>;

/** How far back a place may lie when it is asked for. Keys and references can point a long way. */
const HISTORY_BYTES = 4 * 2 ** 20;

export function positionsOf({ position, related = [] }: Diagnostic): Position[] {
  return [position, ...related.map((place) => place.position)];
}

/** Reads each file when its first excerpt is wanted. `known` has the excerpts of files that cannot be read again. */
export function findExcerpts(
  diagnostics: readonly Diagnostic[],
  known: [string, Excerpts][] = [],
): ExcerptFinder {
  const byFile = new Map(known);
  return ({ file, offset }) => {
    if (file === undefined) return undefined;
    if (!byFile.has(file)) {
      const positions = diagnostics.flatMap(positionsOf).filter((position) => position.file === file);
      const offsets = positions.map((position) => position.offset);
      byFile.set(file, readExcerpts(file, offsets));
    }
    return byFile.get(file)!.get(offset);
  };
}

function readExcerpts(path: string, offsets: number[]): Excerpts {
  let input: Input | undefined;
  try {
    if (!statSync(path).isFile()) return new Map();
    input = new Input(path);
    const buffer = Buffer.allocUnsafe(READ_SIZE);
    const head = input.read(buffer.subarray(0, 8192), 0);
    if (isGzip(head)) return new Map();
    if (isReadUnchanged(head))
      return new Map(offsets.map((offset) => [offset, seekExcerpt(input!, buffer, offset)]));
    const recorder = new ExcerptRecorder();
    offsets.forEach((offset) => recorder.want(offset));
    for (const chunk of input.chunks(buffer)) {
      recorder.push(chunk);
      if (!recorder.needsMore()) break;
    }
    return recorder.finish();
  } catch (error) {
    if (!isSystemError(error)) throw error;
    // A URL, or a file that has gone. The diagnostic makes sense without its line.
    return new Map();
  } finally {
    input?.close();
  }
}

/** Whether the core reads the file as it is, so that an offset is also a place in the file. */
export function isReadUnchanged(head: Uint8Array): boolean {
  const xml11 = new Xml11Filter();
  xml11.push(head, false);
  return sniffEncoding(head, true) === 'utf-8' && !xml11.isXml11;
}

function seekExcerpt(input: Input, buffer: Uint8Array, offset: number): Excerpt {
  const start = Math.max(offset - CONTEXT_BYTES, 0);
  return excerptAt(input.read(buffer.subarray(0, 2 * CONTEXT_BYTES), start), offset - start);
}

/** Takes excerpts from input as it goes by. */
export class ExcerptRecorder {
  private excerpts: Excerpts = new Map();
  private readonly wanted = new Set<number>();
  /** The latest UTF-8 is `history[0..length]`, and begins at the offset `start`. */
  private readonly history = Buffer.allocUnsafe(2 * HISTORY_BYTES);
  private length = 0;
  private start = 0;
  private encoding: 'utf-8' | 'more' | Transcoder = 'more';
  private head = NO_BYTES;
  private readonly xml11 = new Xml11Filter();

  want(offset: number): void {
    const earliest = this.start === 0 ? 0 : this.start + CONTEXT_BYTES;
    if (offset >= earliest) this.wanted.add(offset);
  }

  /** A chunk must be far smaller than the history. */
  push(chunk: Uint8Array, last = false): void {
    if (this.encoding === 'more') {
      this.head = concatBytes([this.head, chunk]);
      chunk = this.head;
      this.encoding = sniffEncoding(chunk, last);
      if (this.encoding === 'more') return;
    }
    const utf8 = this.xml11.push(this.encoding === 'utf-8' ? chunk : this.encoding.push(chunk), last);
    if (this.length + utf8.length > this.history.length) {
      this.collect(false);
      this.history.copyWithin(0, this.length - HISTORY_BYTES, this.length);
      this.start += this.length - HISTORY_BYTES;
      this.length = HISTORY_BYTES;
    }
    this.history.set(utf8, this.length);
    this.length += utf8.length;
  }

  /** Whether a wanted line goes on beyond what has been pushed. */
  needsMore(): boolean {
    this.collect(false);
    return this.wanted.size > 0;
  }

  /** How many of the diagnostics, from the first on, have all their lines. */
  countReady(diagnostics: readonly Diagnostic[]): number {
    this.collect(false);
    const index = diagnostics.findIndex((it) =>
      positionsOf(it).some(({ offset }) => this.wanted.has(offset)),
    );
    return index < 0 ? diagnostics.length : index;
  }

  /** Hands over the excerpts so far, and keeps only those that the `remaining` diagnostics need. */
  take(remaining: readonly Diagnostic[]): Excerpts {
    const taken = this.excerpts;
    const needed = new Set(remaining.flatMap(positionsOf).map(({ offset }) => offset));
    this.excerpts = new Map([...taken].filter(([offset]) => needed.has(offset)));
    return taken;
  }

  finish(): Excerpts {
    this.push(NO_BYTES, true);
    this.collect(true);
    return this.excerpts;
  }

  private collect(atEnd: boolean): void {
    const held = this.history.subarray(0, this.length);
    for (const offset of this.wanted) {
      const index = offset - this.start;
      if (index > held.length) continue;
      if (!atEnd && index + CONTEXT_BYTES > held.length && !held.includes('\n', index)) continue;
      this.excerpts.set(offset, excerptAt(held, index));
      this.wanted.delete(offset);
    }
  }
}
