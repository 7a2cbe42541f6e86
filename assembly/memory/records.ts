/** The texts and lists that the compiled tables are made of. */
import { List, Text } from '../layout/tables';
import { sameBytes } from './bytes';

/** @inline */
export function bytesOf(text: Text): usize {
  return changetype<usize>(text) + offsetof<Text>();
}

/** @inline */
export function itemAt<T>(list: List, index: u32): T {
  assert(index < list.length);
  return load<T>(changetype<usize>(list) + (index << 2), offsetof<List>());
}

/** Searches a list of pairs that is sorted by their first words. Returns the second word, or zero. */
export function lookUpPair(pairs: List, key: usize): usize {
  let low: u32 = 0;
  let high = pairs.length >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    const found = itemAt<usize>(pairs, middle << 1);
    if (found == key) return itemAt<usize>(pairs, (middle << 1) + 1);
    if (found < key) low = middle + 1;
    else high = middle;
  }
  return 0;
}

export function contains(list: List, word: u32): bool {
  for (let i: u32 = 0; i < list.length; i++) if (itemAt<u32>(list, i) == word) return true;
  return false;
}

/** @inline */
export function equalsText(text: Text, bytes: usize, length: usize): bool {
  return text.length == length && sameBytes(bytesOf(text), bytes, length);
}
