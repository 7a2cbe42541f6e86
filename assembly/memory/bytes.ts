/** Runs of bytes, by the vector or by the word. All of these may read past the end of a run. */

/** @inline */
export function byteAt(address: usize): i32 {
  return load<u8>(address);
}

const SPLATS = memory.data(256 * 16, 16);

export function initializeSplats(): void {
  for (let byte = 0; byte < 256; byte++) v128.store(SPLATS + (byte << 4), i8x16.splat(i8(byte)));
}

/**
 * A byte in every lane. V8 takes three instructions to make a constant vector, and one to load it.
 * @inline
 */
export function splat(byte: i32): v128 {
  return v128.load(SPLATS + ((byte & 0xff) << 4));
}

/** @inline */
export function lanesEqual(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, splat(byte));
}

/** @inline */
export function lanesBetween(bytes: v128, first: i32, last: i32): v128 {
  // Shifts the range to the bottom of the signed bytes, where one comparison covers it.
  return i8x16.lt_s(i8x16.add(bytes, splat(128 - first)), splat(last - first - 127));
}

/**
 * The mask of the bytes that are in a set. No two members may have the same low four bits, which are each
 * one's index in the table; a free place holds any byte that does not belong there.
 * @inline
 */
export function lanesAmong(p: usize, table: usize): i32 {
  const bytes = v128.load(p);
  const candidates = v128.swizzle(v128.load(table), v128.and(bytes, splat(0x0f)));
  return i8x16.bitmask(i8x16.eq(bytes, candidates));
}

/**
 * Skips to the first byte of such a set. One must come, as the sentinel of the input does.
 * @inline
 */
export function skipUntilAmong(p: usize, table: usize): usize {
  let stops = lanesAmong(p, table);
  // Engines check the stack at the head of a loop, which a short run is spared.
  if (!stops) {
    do {
      p += 16;
      stops = lanesAmong(p, table);
    } while (!stops);
  }
  return p + ctz(stops);
}

/**
 * The mask of the first lanes of a vector, or of all 16.
 * @inline
 */
export function firstLanes(count: usize): u32 {
  return (u32(1) << min<u32>(count, 16)) - 1;
}

/** @inline */
export function equalLanes(a: usize, b: usize): u32 {
  return i8x16.bitmask(i8x16.eq(v128.load(a), v128.load(b)));
}

/** A template is this many bytes: the start of some text, and zeros after it. */
export const TEMPLATE_SIZE: usize = 32;

/**
 * Whether the bytes at an address start with those of a template.
 * @inline
 */
export function matchesTemplate(p: usize, template: usize): bool {
  const front = v128.load(template);
  const back = v128.load(template, 16);
  // The minimum is zero where the two are the same, and where the template has ended.
  const frontDifferences = i8x16.min_u(v128.xor(v128.load(p), front), front);
  const backDifferences = i8x16.min_u(v128.xor(v128.load(p, 16), back), back);
  return !v128.any_true(v128.or(frontDifferences, backDifferences));
}

/** @inline */
export function sameBytes(a: usize, b: usize, length: usize): bool {
  for (; length > 16; length -= 16, a += 16, b += 16) if (equalLanes(a, b) != 0xffff) return false;
  return usize(ctz(~equalLanes(a, b))) >= length;
}

/**
 * The first 16 characters of some ASCII text.
 * @inline
 */
export function asVector(text: string): v128 {
  return i8x16.narrow_i16x8_u(v128.load(changetype<usize>(text)), v128.load(changetype<usize>(text), 16));
}

/**
 * Whether the bytes at an address start with some ASCII text of at most 16 characters.
 * @inline
 */
export function startsWith(address: usize, text: string): bool {
  assert(text.length <= 16);
  return ctz(~i8x16.bitmask(i8x16.eq(v128.load(address), asVector(text)))) >= text.length;
}

/** @inline */
export function isText(address: usize, length: usize, text: string): bool {
  return length == usize(text.length) && startsWith(address, text);
}

/** The address of the first such byte before `end`, or `end`. */
export function findByte(start: usize, end: usize, byte: i32): usize {
  for (; start < end; start += 16) {
    const found = i8x16.bitmask(lanesEqual(v128.load(start), byte));
    if (found) return min(start + ctz(found), end);
  }
  return end;
}

/** Copies whole vectors, so the destination needs 16 bytes to spare. */
export function copyVectors(to: usize, from: usize, length: usize): void {
  if (length > 256) memory.copy(to, from, length);
  else for (let i: usize = 0; i < length; i += 16) v128.store(to + i, v128.load(from + i));
}

export function countCharacters(start: usize, end: usize): usize {
  let count = end - start;
  for (; start < end; start += 16) {
    const continuations = i8x16.bitmask(i8x16.lt_s(v128.load(start), splat(0xc0)));
    count -= popcnt(continuations & firstLanes(end - start));
  }
  return count;
}

/** Sixteen bytes of ones and then sixteen of zeros: a load from the right place masks any length. */
const LENGTH_MASKS = memory.data<u64>([u64.MAX_VALUE, u64.MAX_VALUE, 0, 0]);

/**
 * The word at offset 0 or 8 of at most 16 bytes, with zeros after their end.
 * @inline
 */
export function paddedWord(start: usize, length: usize, offset: usize): u64 {
  return load<u64>(start + offset) & load<u64>(LENGTH_MASKS + 16 - length + offset);
}
