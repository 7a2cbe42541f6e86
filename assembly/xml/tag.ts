/** The start tag that is being processed. */
import { AttributeRecord, NameRecord } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { Prefix } from './namespaces';

/** A qualified name as written. */
@unmanaged
export class WrittenName {
  start: usize;
  length: usize;
  /** Zero, or the length of the prefix and its colon. */
  localOffset: usize;
  prefix: Prefix;

  @inline get localName(): usize {
    return this.start + this.localOffset;
  }

  @inline get localLength(): usize {
    return this.length - this.localOffset;
  }
}

export const enum AttributeFlag {
  /** Its value has references or white space to normalise. */
  Raw = 1,
  /** Its value lies among the normalised ones, and `value` is an offset until they are all written. */
  Copied = 2,
  NamespaceDeclaration = 4,
  /** The schema supplies it. */
  Defaulted = 8,
  /** The fast path has left its value to the general one. */
  Unchecked = 16,
}

@unmanaged
export class Attribute extends WrittenName {
  flags: u32;
  /** Where its faults are placed. */
  place: usize;
  value: usize;
  valueLength: usize;
  name: NameRecord | null;
  /** What governs it, once that is known. */
  use: AttributeRecord | null;
}

@unmanaged
class Tag extends WrittenName {
  selfClosing: bool;
  /** Counts start tags. */
  serial: u64;
}

export const tag = changetype<Tag>(memory.data(offsetof<Tag>(), 8));
export const attributes = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
export const normalizedValues = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

export function resetTag(): void {
  tag.serial = 0;
  attributes.forget();
  normalizedValues.forget();
}

/** @inline */
export function attributeCount(): u32 {
  return attributes.length / offsetof<Attribute>();
}

/** @inline */
export function attributeAt(index: u32): Attribute {
  assert(index < attributeCount());
  return changetype<Attribute>(attributes.start + index * offsetof<Attribute>());
}

/** @inline */
export function addAttribute(flags: u32, place: usize, value: usize, valueLength: usize): Attribute {
  const attribute = changetype<Attribute>(attributes.extend(offsetof<Attribute>()));
  attribute.flags = flags;
  attribute.place = place;
  attribute.value = value;
  attribute.valueLength = valueLength;
  attribute.name = null;
  attribute.use = null;
  return attribute;
}
