/**
 * Lines and columns are counted only on demand, by a cursor that trails the scanner through the window.
 * A CR, an LF or a CR LF ends a line.
 */
import { Position } from '../layout/session';
import { byteAt, countCharacters, firstLanes, lanesEqual } from '../memory/bytes';
import { Char, lineEndLanes } from './characters';
import { seen } from './legality';

@unmanaged
class Cursor {
  line: u64;
  column: u64;
  address: usize;
  /** The first byte of the window, with its column and its offset in the document. */
  origin: usize;
  originColumn: u64;
  originOffset: u64;
}

const cursor = changetype<Cursor>(memory.data(offsetof<Cursor>(), 8));

export function resetPosition(origin: usize): void {
  cursor.address = cursor.origin = origin;
  cursor.line = cursor.column = cursor.originColumn = 1;
  cursor.originOffset = 0;
  seen.nonAscii = seen.carriageReturn = false;
}

/** A byte-order mark takes bytes but no column. */
export function discountByteOrderMark(): void {
  cursor.column = cursor.originColumn = 0;
}

/** The bytes before `from` are leaving the window, and those from there on move to `to`. */
export function moveOrigin(from: usize, to: usize): void {
  advance(from);
  cursor.originOffset += from - cursor.origin;
  cursor.originColumn = cursor.column;
  cursor.address = cursor.origin = to;
}

export function locate(address: usize, position: Position): void {
  if (address >= cursor.address) advance(address);
  let line = cursor.line;
  let column = cursor.column;
  if (address < cursor.address) {
    const lines = countLineEnds(address, cursor.address);
    line -= lines;
    if (endsLine(address, lines)) column = columnAt(address, cursor.origin, cursor.originColumn);
    else column -= columnsBetween(address, cursor.address);
  }
  const words = changetype<usize>(position);
  store<u64>(words, line, offsetof<Position>('lineLow'));
  store<u64>(words, column, offsetof<Position>('columnLow'));
  store<u64>(words, cursor.originOffset + (address - cursor.origin), offsetof<Position>('offsetLow'));
}

/**
 * The low word of the offset in the document of an address in the window.
 * @inline
 */
export function offsetOf(address: usize): u32 {
  return u32(cursor.originOffset) + (address - cursor.origin);
}

/** @inline */
export function copyPosition(to: Position, from: Position): void {
  store<u64>(changetype<usize>(to), load<u64>(changetype<usize>(from)));
  store<u64>(changetype<usize>(to), load<u64>(changetype<usize>(from), 8), 8);
  store<u64>(changetype<usize>(to), load<u64>(changetype<usize>(from), 16), 16);
}

/** @inline */
function advance(address: usize): void {
  if (address - cursor.address < 64 && !seen.carriageReturn && !seen.nonAscii) advanceNearby(address);
  else advanceFar(address);
}

/**
 * Takes no branch, for where each record needs a position.
 * @inline
 */
function advanceNearby(address: usize): void {
  const p = cursor.address;
  const distance = u64(address - p);
  const front = i8x16.bitmask(lineFeedLanes(p)) | (i8x16.bitmask(lineFeedLanes(p + 16)) << 16);
  const back = i8x16.bitmask(lineFeedLanes(p + 32)) | (i8x16.bitmask(lineFeedLanes(p + 48)) << 16);
  const lineFeeds = (u64(u32(front)) | (u64(back) << 32)) & ((u64(1) << distance) - 1);
  cursor.line += popcnt(lineFeeds);
  cursor.column = select(distance + clz(lineFeeds) - 63, cursor.column + distance, lineFeeds != 0);
  cursor.address = address;
}

function advanceFar(address: usize): void {
  const lines = countLineEnds(cursor.address, address);
  cursor.line += lines;
  cursor.column = endsLine(cursor.address, lines)
    ? columnAt(address, cursor.address, cursor.column)
    : cursor.column + columnsBetween(cursor.address, address);
  cursor.address = address;
}

/** Whether a line ends in a run. One that starts with the LF of a CR LF counts no line for that. */
function endsLine(start: usize, lines: u32): bool {
  return lines > 0 || byteAt(start) == Char.LineFeed;
}

function columnsBetween(start: usize, end: usize): u32 {
  return seen.nonAscii ? countCharacters(start, end) : end - start;
}

/** Looks back for the start of the line, but no further than a place whose column is known. */
function columnAt(address: usize, known: usize, knownColumn: u64): u64 {
  for (let p = address; p > known; p -= 16) {
    const ends = i8x16.bitmask(lineEndLanes(v128.load(p - 16)));
    if (!ends) continue;
    const lineStart = p + 16 - clz(ends);
    if (lineStart > known) return 1 + columnsBetween(lineStart, address);
    break;
  }
  return knownColumn + columnsBetween(known, address);
}

/** @inline */
function lineFeedLanes(p: usize): v128 {
  return lanesEqual(v128.load(p), Char.LineFeed);
}

function sumOfLanes(bytes: v128): u32 {
  const words = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes));
  const halves = i64x2.extract_lane(words, 0) + i64x2.extract_lane(words, 1);
  return u32(halves + (halves >> 32));
}

/** @inline */
function newLineLanes(p: usize): v128 {
  return v128.andnot(
    lineEndLanes(v128.load(p)),
    v128.and(lanesEqual(v128.load(p), Char.LineFeed), lanesEqual(v128.load(p - 1), Char.Return)),
  );
}

function countLineEnds(p: usize, end: usize): u32 {
  let count: u32 = 0;
  while (p + 64 <= end) {
    // Each lane counts up to four a round, and must not pass 255.
    const stop = min(end - 63, p + 63 * 64);
    let sums = i8x16.splat(0);
    if (seen.carriageReturn) {
      for (; p < stop; p += 32) sums = i8x16.sub(sums, i8x16.add(newLineLanes(p), newLineLanes(p + 16)));
    } else {
      for (; p < stop; p += 64) {
        const front = i8x16.add(lineFeedLanes(p), lineFeedLanes(p + 16));
        sums = i8x16.sub(sums, i8x16.add(front, i8x16.add(lineFeedLanes(p + 32), lineFeedLanes(p + 48))));
      }
    }
    count += sumOfLanes(sums);
  }
  for (; p + 16 <= end; p += 16) count += popcnt(i8x16.bitmask(newLineLanes(p)));
  return count + popcnt(i8x16.bitmask(newLineLanes(p)) & firstLanes(end - p));
}
