/** What the core learns about attributes: for each step, those that its element has been seen with. */
import { AttributeRecord, NameRecord, SimpleRecord } from '../layout/tables';
import { TEMPLATE_SIZE } from '../memory/bytes';
import { allocateLearned, Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { Char } from '../xml/characters';
import { Prefix } from '../xml/namespaces';
import { WrittenName } from '../xml/tag';

/** The fast path takes a tag only if each of its attributes has a bit of a double word to itself. */
export const MAX_FAST_ATTRIBUTES: u32 = 64;

/** What the inner loop must do about an attribute, where that is not just to check its value. */
export const enum Effect {
  None,
  Id,
  IdRef,
  Fixed,
  Declaration,
  /** `xsi:type` or `xsi:nil`. */
  ChoosesVariant,
  /** It must leave the tag to others. */
  Other,
}

/** Its name, a `=` and the quote that it last had follow it, as a template. */
@unmanaged
export class AttributeStep {
  /** Shared by attributes that could be duplicates of each other, and by optional ones when bits run out. */
  bit: u64;
  length: usize;
  concerns: u32;
  prefix: Prefix;
  namespace: i32;
  /** Its type, if checking the value is all that the attribute needs. */
  plainValue: SimpleRecord | null;
  /** The `Shortcut` of that type, or none. */
  shortcut: u32;
  effect: Effect;
  predicted: AttributeStep;
  /** The next of its step, and the next that has the same written name. */
  next: AttributeStep | null;
  namesake: AttributeStep | null;
  /** The step that it belongs to. */
  owner: usize;
  localOffset: usize;
  name: NameRecord | null;
  use: AttributeRecord | null;
  /** For a namespace declaration: its prefix, and what it bound that to last time. */
  declares: Prefix | null;
  lastNamespace: i32;

  @inline get spelling(): usize {
    return changetype<usize>(this) + offsetof<AttributeStep>();
  }

  @inline get isInScope(): bool {
    return this.prefix.namespace == this.namespace;
  }

  @inline get fitsTemplate(): bool {
    return this.length + 2 <= TEMPLATE_SIZE;
  }
}

/** Owned by a step, and keyed by a written name. */
@unmanaged
class Namesakes extends Entry {
  first: AttributeStep | null;
}

const byName = changetype<Table>(memory.data(offsetof<Table>(), 8));
/** A prediction that never comes true, so that none has to be null. */
export const noAttributeStep = changetype<AttributeStep>(
  memory.data(offsetof<AttributeStep>() + i32(TEMPLATE_SIZE), 8),
);

export function initializeAttributeSteps(): void {
  byName.initialize(offsetof<Namesakes>(), Lifetime.Learned);
  // No UTF-8 has this byte.
  store<u8>(noAttributeStep.spelling, 0xff);
}

/** It may be out of scope, which the tag's own declarations can still change. */
export function findAttributeStep(step: usize, name: usize, length: usize): AttributeStep | null {
  const entry = changetype<Namesakes | null>(byName.find(step, name, length));
  if (!entry) return null;
  for (let attribute = entry.first; attribute; attribute = attribute!.namesake) {
    if (attribute.isInScope) return attribute;
  }
  return entry.first;
}

export function newAttributeStep(step: usize, written: WrittenName): AttributeStep {
  const size = offsetof<AttributeStep>() + max(written.length + 2, TEMPLATE_SIZE);
  const attribute = changetype<AttributeStep>(allocateLearned(size));
  attribute.owner = step;
  attribute.length = written.length;
  attribute.localOffset = written.localOffset;
  attribute.prefix = written.prefix;
  attribute.namespace = written.prefix.namespace;
  attribute.predicted = noAttributeStep;
  memory.copy(attribute.spelling, written.start, written.length);
  store<u16>(attribute.spelling + written.length, Char.Equals | (Char.Quote << 8));

  const entry = changetype<Namesakes>(byName.add(step, written.start, written.length));
  attribute.namesake = entry.first;
  entry.first = attribute;
  return attribute;
}
