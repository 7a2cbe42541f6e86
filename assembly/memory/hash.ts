/**
 * The hash of a table's key. A name that was not predicted waits for it, so its multiplications run side by side:
 * each takes the two halves of a word, with a secret added to both (Thorup's pair-multiply-shift). The secrets
 * keep a document from choosing names that collide.
 */
import { paddedWord } from './bytes';

const SECRET_COUNT: usize = 8;
const secrets = memory.data(i32(SECRET_COUNT * 8), 8);

export function seedHash(seed: u64): void {
  for (let i: usize = 0; i < SECRET_COUNT; i++) {
    seed += 0x9e3779b97f4a7c15;
    const mixed = scramble(scramble(seed));
    store<u64>(secrets + (i << 3), mixed ^ (mixed >> 31));
  }
}

/** @inline */
function scramble(word: u64): u64 {
  return (word ^ (word >> 32)) * 0xbf58476d1ce4e5b9;
}

/** @inline */
function product(word: u64, index: usize): u64 {
  const pair = secrets + (index << 4);
  return (load<u64>(pair) + u64(u32(word))) * (load<u64>(pair, 8) + (word >> 32));
}

/**
 * Most keys have at most 16 bytes, and take no branch that depends on their length.
 * @inline
 */
export function hashBytes(owner: u64, bytes: usize, length: usize): u32 {
  let sum = product(owner, 0) + load<u64>(secrets, 48) * length;
  for (; length > 16; length -= 16, bytes += 16)
    sum = product(sum, 0) + product(load<u64>(bytes), 1) + product(load<u64>(bytes, 8), 2);
  sum += product(paddedWord(bytes, length, 0), 1) + product(paddedWord(bytes, length, 8), 2);
  // Without this, numbered names would fall into runs of slots.
  return u32(scramble(sum) >> 32);
}
