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
import { capacityFor, enlarge, keep, SLACK } from '../memory/heap';
import { fail, setText } from '../report';
import { settings } from '../schema';
import { locateOpenElements } from '../validate/frames';
import { codePointAt, encodedLength } from './characters';
import { input, SENTINEL } from './input';
import { isCutSequence, isWellFormedSequence, skipLegalCharacters } from './legality';
import { moveOrigin, resetPosition } from './position';
import { finishDocument, scan } from './scanner';

/** Room before `start`, for the scans that look back. Its last byte is the one last dropped. */
const MARGIN: usize = 16;
const FIRST_CAPACITY: usize = 128 << 10;
/** A longer unfinished token is scanned again only when the input has doubled, which keeps time linear. */
const PATIENCE: usize = 1024;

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
  stalled: usize;
}

const window = changetype<Window>(memory.data(offsetof<Window>(), 8));

export function resetWindow(): void {
  if (!window.home) window.home = keep(FIRST_CAPACITY);
  const block = window.home;
  v128.store(block, i8x16.splat(0));
  window.capacity = FIRST_CAPACITY;
  window.start = window.cursor = window.end = window.filled = block + MARGIN;
  window.stalled = 0;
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
  return (window.filled = window.start + held);
}

/**
 * Takes the `size` bytes that were written at the reserved place.
 * `undecodable` says that the input goes on with bytes that the host could not turn into UTF-8.
 */
export function feed(size: usize, last: bool, undecodable: bool): void {
  const filled = (window.filled += size);
  const end = (window.end = skipLegalCharacters(window.end, filled));
  const illegal = end < filled && (last || !isCutSequence(end, filled));
  const broken = illegal || undecodable;
  const waiting = end - window.cursor;
  const patient = window.stalled > PATIENCE && waiting < min(window.stalled << 1, settings.maxTokenSize);
  if (patient && !last && !broken) return;

  const covered = load<u16>(end);
  store<u16>(end, SENTINEL);
  input.end = end;
  input.final = last && !broken;
  window.cursor = scan(window.cursor);
  window.stalled = end - window.cursor;
  if (window.stalled > settings.maxTokenSize) fail(Fault.TokenLimit, window.cursor);
  if (input.final) finishDocument(window.cursor);
  store<u16>(end, covered);

  if (illegal) failAtIllegalBytes(end);
  if (undecodable) fail(Fault.UndecodableInput, end);
}

function failAtIllegalBytes(p: usize): void {
  const wellFormed = isWellFormedSequence(p);
  setText(p, wellFormed ? encodedLength(codePointAt(p)) : 1);
  fail(wellFormed ? Fault.IllegalCharacter : Fault.InvalidUtf8, p);
}
