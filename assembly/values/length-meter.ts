/** Measures a value as the length facets do, piece by piece, without holding it. */
import { Primitive, SimpleRecord, Variety, WhiteSpace } from '../layout/tables';
import { countCharacters, firstLanes, lanesEqual } from '../memory/bytes';
import { Char, whiteSpaceMask } from '../xml/characters';

/** The length facets say nothing of a QName or a NOTATION. */
export function hasLength(type: SimpleRecord): bool {
  if (type.variety != Variety.Atomic) return type.variety == Variety.List;
  return type.primitive != Primitive.QName && type.primitive != Primitive.Notation;
}

@unmanaged
export class LengthMeter {
  private characters: u64;
  private spaces: u64;
  private equalsSigns: u64;
  /** Runs of characters other than white space. */
  private words: u64;
  private afterSpace: u32;

  reset(): void {
    this.characters = this.spaces = this.equalsSigns = this.words = 0;
    this.afterSpace = 1;
  }

  add(p: usize, end: usize): void {
    this.characters += countCharacters(p, end);
    for (; p < end; p += 16) {
      const bytes = v128.load(p);
      const live = firstLanes(end - p);
      const spaces = live & whiteSpaceMask(p);
      this.spaces += popcnt(spaces);
      this.equalsSigns += popcnt(live & i8x16.bitmask(lanesEqual(bytes, Char.Equals)));
      this.words += popcnt(live & ~spaces & ((spaces << 1) | this.afterSpace));
      this.afterSpace = spaces >> (popcnt(live) - 1);
    }
  }

  lengthAs(type: SimpleRecord): u64 {
    if (type.variety == Variety.List) return this.words;
    const visible = this.characters - this.spaces;
    if (type.primitive == Primitive.HexBinary) return visible >> 1;
    if (type.primitive == Primitive.Base64Binary) return ((visible - this.equalsSigns) * 3) >> 2;
    if (type.whiteSpace != WhiteSpace.Collapse) return this.characters;
    // Collapsing leaves one space between each word and the next.
    return this.words ? visible + this.words - 1 : 0;
  }
}
