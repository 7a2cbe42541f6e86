/**
 * A shortcut for patterns. Codes, account numbers and hashes of one length tend to have one shape, such as two
 * letters and then twenty digits. A shape gives, for each place, ranges of characters that all take the pattern's DFA
 * to the same row as a text that has matched. So a text that has the shape matches too, and one vector tests
 * sixteen of its places.
 */
import { PatternRecord } from '../layout/tables';
import { byteAt } from '../memory/bytes';
import { allocateLearned, canLearn } from '../memory/heap';
import { between } from '../xml/characters';
import { matchesPattern, rowAfter } from './pattern';

const LONGEST_TEXT: usize = 128;
/** Enough for hexadecimal digits in both cases. */
const RANGE_COUNT: usize = 3;
/** For sixteen places: a vector with the first character of each range, and one with how many more it has. */
const BLOCK_SIZE: usize = RANGE_COUNT * 32;

/** The word of a length counts the texts that have matched. After this many it becomes the address of a shape. */
const MATCHES_BEFORE_LEARNING: usize = 32;

/** @inline */
export function matchesPatternByShape(pattern: PatternRecord, text: usize, length: usize): bool {
  if (length > LONGEST_TEXT || !pattern.shapes) return matchAndCount(pattern, text, length);
  const shape = load<usize>(pattern.shapes + (length << 2));
  if (shape <= MATCHES_BEFORE_LEARNING) return matchAndCount(pattern, text, length);
  return hasShape(shape, text, length) || matchesPattern(pattern, text, text + length);
}

/** @inline */
function lanesInRange(bytes: v128, range: usize): v128 {
  return i8x16.le_u(i8x16.sub(bytes, v128.load(range)), v128.load(range, 16));
}

/** @inline */
function hasShape(shape: usize, p: usize, length: usize): bool {
  const end = p + length;
  do {
    const bytes = v128.load(p);
    const others = v128.or(lanesInRange(bytes, shape + 32), lanesInRange(bytes, shape + 64));
    if (i8x16.bitmask(v128.or(lanesInRange(bytes, shape), others)) != 0xffff) return false;
    shape += BLOCK_SIZE;
    p += 16;
  } while (p < end);
  return true;
}

function matchAndCount(pattern: PatternRecord, text: usize, length: usize): bool {
  if (!matchesPattern(pattern, text, text + length)) return false;
  if (length == 0 || length > LONGEST_TEXT || !canLearn()) return true;
  if (!pattern.shapes) pattern.shapes = allocateLearned((LONGEST_TEXT + 1) << 2);
  const word = pattern.shapes + (length << 2);
  const count = load<usize>(word);
  store<usize>(word, count < MATCHES_BEFORE_LEARNING ? count + 1 : learnShape(pattern, text, length));
  return true;
}

/** Returns zero for a text that is not ASCII, or whose way through the DFA is not kept. */
function learnShape(pattern: PatternRecord, text: usize, length: usize): usize {
  let row: usize = pattern.startRow;
  for (let i: usize = 0; row && i < length; i++) {
    row = byteAt(text + i) < 0x80 ? rowAfter(pattern, row, byteAt(text + i)) : 0;
  }
  if (!row) return 0;

  const places = (length + 15) & ~15;
  const shape = allocateLearned((places >> 4) * BLOCK_SIZE);
  row = pattern.startRow;
  for (let i: usize = 0; i < places; i++) {
    const ranges = shape + (i >> 4) * BLOCK_SIZE + (i & 15);
    // Anything may follow the text.
    if (i >= length) store<u8>(ranges, 0xff, 16);
    else row = learnPlace(pattern, row, byteAt(text + i), ranges);
  }
  return shape;
}

/** Where there are more ranges than room, those of these characters go first. */
const USUAL_CHARACTERS = '0aA';

/** Returns the next row. A range that is not needed stays at the character zero, which no text has. */
function learnPlace(pattern: PatternRecord, row: usize, code: i32, ranges: usize): usize {
  const next = rowAfter(pattern, row, code);
  let count: usize = 0;
  for (let i = -1; i < USUAL_CHARACTERS.length && count < RANGE_COUNT; i++) {
    const member = i < 0 ? code : USUAL_CHARACTERS.charCodeAt(i);
    if (rowAfter(pattern, row, member) != next) continue;
    let first = member;
    let last = member;
    while (first > 0 && rowAfter(pattern, row, first - 1) == next) first--;
    while (last < 0x7f && rowAfter(pattern, row, last + 1) == next) last++;
    if (i >= 0 && between(code, first, last)) continue;
    store<u8>(ranges + (count << 5), first);
    store<u8>(ranges + (count << 5), last - first, 16);
    count++;
  }
  return next;
}
