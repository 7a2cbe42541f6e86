/**
 * The window through which a document passes.
 *
 *     start         cursor                  end      filled
 *       | consumed    | an unfinished token  | part of a character
 *
 * Before more input comes, what is consumed is dropped and the rest moves to the front. The window grows
 * only for a token that is larger than itself.
 */
import { Fault } from '../layout/session';
import { allocateFixed, capacityFor, enlarge, SLACK } from '../memory/heap';
import { codePointAt, encodedLength } from './characters';
import { isWellFormedSequence } from './legality';
import { locateOpenElements } from './open-elements';
import { moveOrigin, resetPosition } from './position';
import { fail, setText } from './report';

/** Room before `start`, for the scans that look back. Its last byte is the one last dropped. */
const MARGIN: usize = 16;
const FIRST_CAPACITY: usize = 128 << 10;

@unmanaged
class Window {
  /** The block that every document starts in. */
  home: usize;
  start: usize;
  capacity: usize;
  cursor: usize;
  end: usize;
  filled: usize;
  /** The length of the unfinished token when it was last scanned. */
  unfinishedLength: usize;
}

export const window = changetype<Window>(memory.data(offsetof<Window>(), 8));

export function resetWindow(): void {
  if (!window.home) window.home = allocateFixed(FIRST_CAPACITY);
  const block = window.home;
  v128.store(block, i8x16.splat(0));
  window.capacity = FIRST_CAPACITY;
  window.start = window.cursor = window.end = window.filled = block + MARGIN;
  window.unfinishedLength = 0;
  resetPosition(window.start);
}

/** Makes room for `size` bytes of input, and returns where to write them. */
export function reserve(size: usize): usize {
  const held = window.filled - window.cursor;
  const needed = MARGIN + held + size + SLACK;
  if (window.cursor == window.start && needed <= window.capacity) return window.filled;

  locateOpenElements();
  moveOrigin(window.cursor, window.start);
  const lastDropped = load<u8>(window.cursor - 1);
  memory.copy(window.start, window.cursor, held);
  store<u8>(window.start - 1, lastDropped);
  if (needed > window.capacity) {
    const capacity = capacityFor(needed);
    const start = enlarge(window.start - MARGIN, window.capacity, MARGIN + held, capacity) + MARGIN;
    moveOrigin(window.start, start);
    window.start = start;
    window.capacity = capacity;
  }
  window.end = window.start + (window.end - window.cursor);
  window.cursor = window.start;
  window.filled = window.start + held;
  return window.filled;
}

export function failAtIllegalBytes(p: usize): void {
  const wellFormed = isWellFormedSequence(p);
  setText(p, wellFormed ? encodedLength(codePointAt(p)) : 1);
  fail(wellFormed ? Fault.IllegalCharacter : Fault.InvalidUtf8, p);
}
