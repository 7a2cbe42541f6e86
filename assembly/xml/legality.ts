/**
 * The first pass over new input: is it UTF-8, and are its characters legal in XML? With that settled, no
 * later scan has to look out for control characters or broken sequences.
 */
import { byteAt, findByte, lanesEqual } from '../memory/bytes';
import { between, Char, codePointAt, encodedLength, isLegalCharacter, sequenceLength } from './characters';

const BLOCK: usize = 64;

/** What the document has had so far. Without these, lines and columns are quicker to count. */
@unmanaged
class Seen {
  nonAscii: bool;
  carriageReturn: bool;
}

export const seen = changetype<Seen>(memory.data(offsetof<Seen>()));

/** By code: the top bit for the legal control characters. A CR alone lacks the lowest bit. */
const LEGAL_CONTROLS = memory.data<u8>([0, 0, 0, 0, 0, 0, 0, 0, 0, 0xff, 0xff, 0, 0, 0xfe, 0, 0], 16);

/**
 * The end of the legal, whole characters from `start` on. The bytes before `start` must end a character,
 * and the `BLOCK` bytes after `end` are overwritten.
 */
export function skipLegalCharacters(start: usize, end: usize): usize {
  for (let i: usize = 0; i < BLOCK; i += 16) v128.store(end + i, i8x16.splat(i8(Char.Space)));
  let p = start;
  while ((p = skipAsciiBlocks(p, end)) < end) {
    seen.nonAscii = true;
    if (findByte(p, p + BLOCK, Char.Return) < p + BLOCK) seen.carriageReturn = true;
    if (hasIllegalSequence(p)) return skipOneByOne(p, end);
    p = startOfCutCharacter(p + BLOCK);
  }
  return end;
}

function skipAsciiBlocks(p: usize, end: usize): usize {
  let common = i8x16.splat(-1);
  for (; p < end; p += BLOCK) {
    const front = v128.and(plainLanes(v128.load(p)), plainLanes(v128.load(p, 16)));
    const back = v128.and(plainLanes(v128.load(p, 32)), plainLanes(v128.load(p, 48)));
    const block = v128.and(front, back);
    if (i8x16.bitmask(block) != 0xffff) break;
    common = v128.and(common, block);
  }
  if (v128.any_true(v128.not(common))) seen.carriageReturn = true;
  return p;
}

/**
 * Lanes that hold legal ASCII have their top bit set.
 * @inline
 */
function plainLanes(bytes: v128): v128 {
  const legalControls = v128.swizzle(v128.load(LEGAL_CONTROLS), bytes);
  return v128.or(i8x16.gt_s(bytes, i8x16.splat(0x1f)), legalControls);
}

/** @inline */
function atLeast(bytes: v128, byte: i32): v128 {
  return i8x16.ge_u(bytes, i8x16.splat(i8(byte)));
}

/** Judges each byte of a block by the three before it. */
function hasIllegalSequence(block: usize): bool {
  let faults = i8x16.splat(0);
  for (let p = block; p < block + BLOCK; p += 16) {
    const bytes = v128.load(p);
    const back1 = v128.load(p - 1);
    const back2 = v128.load(p - 2);
    const back3 = v128.load(p - 3);

    const continues = i8x16.lt_s(bytes, i8x16.splat(-64));
    const mustContinue = v128.or(atLeast(back1, 0xc0), v128.or(atLeast(back2, 0xe0), atLeast(back3, 0xf0)));
    const control = i8x16.ge_s(v128.or(plainLanes(bytes), bytes), i8x16.splat(0));
    const badLead = v128.or(atLeast(bytes, 0xf5), lanesEqual(v128.or(bytes, i8x16.splat(1)), 0xc1));
    const surrogateOrOverlong = v128.bitselect(
      lanesEqual(back1, 0xed),
      lanesEqual(back1, 0xe0),
      atLeast(bytes, 0xa0),
    );
    const tooLargeOrOverlong = v128.bitselect(
      lanesEqual(back1, 0xf4),
      lanesEqual(back1, 0xf0),
      atLeast(bytes, 0x90),
    );
    const nonCharacter = v128.and(
      v128.and(lanesEqual(back2, 0xef), lanesEqual(back1, 0xbf)),
      atLeast(bytes, 0xbe),
    );

    faults = v128.or(faults, v128.or(v128.xor(continues, mustContinue), v128.or(control, badLead)));
    faults = v128.or(faults, v128.or(v128.or(surrogateOrOverlong, tooLargeOrOverlong), nonCharacter));
  }
  return v128.any_true(faults);
}

/** Steps back to the start of a character that `p` would cut in two. */
export function startOfCutCharacter(p: usize): usize {
  if (byteAt(p - 1) >= 0xc0) return p - 1;
  if (byteAt(p - 2) >= 0xe0) return p - 2;
  return byteAt(p - 3) >= 0xf0 ? p - 3 : p;
}

function skipOneByOne(p: usize, end: usize): usize {
  while (p < end && isWellFormedSequence(p) && isLegalCharacter(codePointAt(p))) {
    p += sequenceLength(byteAt(p));
  }
  return p;
}

export function isWellFormedSequence(p: usize): bool {
  const lead = byteAt(p);
  if (lead < 0x80) return true;
  if (!between(lead, 0xc2, 0xf4)) return false;
  const length = sequenceLength(lead);
  for (let i: usize = 1; i < length; i++) if (!between(byteAt(p + i), 0x80, 0xbf)) return false;
  const code = codePointAt(p);
  return encodedLength(code) == length && code <= 0x10ffff;
}

/** Whether more input could still make a character of the bytes from `p` to `end`. */
export function isCutSequence(p: usize, end: usize): bool {
  return between(byteAt(p), 0xc2, 0xf4) && end - p < sequenceLength(byteAt(p));
}
