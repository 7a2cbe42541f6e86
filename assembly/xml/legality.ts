/**
 * The first pass over new input: is it UTF-8, and are its characters legal in XML? With that settled, no
 * later scan has to look out for control characters or broken sequences.
 */
import { byteAt, lanesEqual, splat } from '../memory/bytes';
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
    // The block with `end` in it shows whether the last character is whole.
    do {
      if (isDoubtful(p)) {
        const stop = min(p + BLOCK, end);
        p = skipOneByOne(startOfCutCharacter(p), stop);
        if (p < stop) return p;
        break;
      }
      p += BLOCK;
    } while (p <= end && i8x16.bitmask(v128.load(p - 16)));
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

/**
 * Some lead bytes allow only a part of the continuation bytes, 80 to BF, after them. With these added, the others
 * lose their top bit. So does the BF after EF, which two illegal characters and some rare ones start with.
 */
const AFTER_E0_TO_EF = memory.data<i8>([-0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x60, 0, 0x41], 16);
const AFTER_F0_TO_FF = memory.data<i8>(
  [-0x10, 0, 0, 0, 0x70, -128, -128, -128, -128, -128, -128, -128, -128, -128, -128, -128],
  16,
);

/**
 * The top bit is set in the lanes that hold this byte or a greater one, which must be at least 0x80.
 * @inline
 */
function atLeast(bytes: v128, byte: i32): v128 {
  return i8x16.sub_sat_u(bytes, splat(byte - 0x80));
}

/**
 * Judges each byte by the three before it, and sets the top bit of those that may break UTF-8.
 * @inline
 */
function doubtfulLanes(p: usize): v128 {
  const bytes = v128.load(p);
  const before = v128.load(p - 1);
  const continues = i8x16.lt_s(bytes, splat(0xc0));
  const farLeads = v128.or(atLeast(v128.load(p - 2), 0xe0), atLeast(v128.load(p - 3), 0xf0));
  const mustContinue = v128.or(atLeast(before, 0xc0), farLeads);

  const addend = v128.or(
    v128.swizzle(v128.load(AFTER_E0_TO_EF), i8x16.sub(before, splat(0xe0))),
    v128.swizzle(v128.load(AFTER_F0_TO_FF), i8x16.sub(before, splat(0xf0))),
  );
  const outOfRange = v128.andnot(continues, i8x16.add(bytes, addend));
  const overlongPair = lanesEqual(v128.or(before, splat(1)), 0xc1);
  return v128.or(v128.xor(continues, mustContinue), v128.or(outOfRange, overlongPair));
}

/** @inline */
function isDoubtful(block: usize): bool {
  let doubts = splat(0);
  let common = splat(0xff);
  for (let p = block; p < block + BLOCK; p += 16) {
    const bytes = v128.load(p);
    const legalControls = v128.swizzle(v128.load(LEGAL_CONTROLS), bytes);
    common = v128.and(common, v128.or(i8x16.ge_u(bytes, splat(Char.Space)), legalControls));
    doubts = v128.or(doubts, doubtfulLanes(p));
  }
  if (v128.any_true(v128.not(common))) seen.carriageReturn = true;
  return i8x16.bitmask(v128.or(doubts, v128.not(common))) != 0;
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
