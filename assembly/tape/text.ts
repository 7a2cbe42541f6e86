import { Buffer } from '../memory/buffer';
import { firstLanes } from '../memory/bytes';

/** Appends UTF-8 to a tape's text, and returns its length in UTF-16 units. */
export function appendText(text: Buffer, start: usize, length: usize): u32 {
  const to = text.extend(length);
  let units = length;
  for (let i: usize = 0; i < length; i += 16) {
    const bytes = v128.load(start + i);
    v128.store(to + i, bytes);
    if (!i8x16.bitmask(bytes)) continue;
    const live = firstLanes(length - i);
    units -= popcnt(i8x16.bitmask(i8x16.lt_s(bytes, i8x16.splat(-64))) & live);
    units += popcnt(i8x16.bitmask(i8x16.ge_u(bytes, i8x16.splat(-16))) & live);
  }
  return units;
}
