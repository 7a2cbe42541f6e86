/**
 * `xsi:type` and `xsi:nil` change what follows from a name. A variant of a step holds what has been learned for
 * one answer, that is for one type, nil or not. It is found by the way in which a tag spells that answer.
 */
import { TypeRecord } from '../layout/tables';
import { isText } from '../memory/bytes';
import { Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { Prefix } from '../xml/namespaces';
import { newVariantOf, Step } from './steps';

/** What a tag says in `xsi:nil`. */
export const enum Nil {
  Absent,
  False,
  True,
}

/** Owned by a step and a `Nil`, and keyed by the text of `xsi:type`, which is empty if there is none. */
@unmanaged
export class Spelling extends Entry {
  variant: Step;
  /** The prefix in that text, and the namespace that it must have. */
  prefix: Prefix;
  namespace: i32;

  @inline get isInScope(): bool {
    return this.prefix.namespace == this.namespace;
  }
}

/** Owned by a step and a `Nil`, and keyed by the address of its type. */
@unmanaged
class Answer extends Entry {
  variant: Step | null;
}

const spellings = changetype<Table>(memory.data(offsetof<Table>(), 8));
const answers = changetype<Table>(memory.data(offsetof<Table>(), 8));
const typeKey = memory.data(4, 4);

export function initializeVariants(): void {
  spellings.initialize(offsetof<Spelling>(), Lifetime.Learned);
  answers.initialize(offsetof<Answer>(), Lifetime.Learned);
}

/** @inline */
function ownerOf(step: Step, nil: Nil): u64 {
  return (u64(nil) << 32) | changetype<usize>(step);
}

/** `Nil.Absent` stands for any text that is not just a boolean. */
export function readNil(text: usize, length: usize): Nil {
  if (isText(text, length, 'true') || isText(text, length, '1')) return Nil.True;
  return isText(text, length, 'false') || isText(text, length, '0') ? Nil.False : Nil.Absent;
}

export function findSpelling(step: Step, nil: Nil, typeName: usize, length: usize): Spelling | null {
  return changetype<Spelling | null>(spellings.find(ownerOf(step, nil), typeName, length));
}

export function addSpelling(step: Step, nil: Nil, typeName: usize, length: usize): Spelling {
  return changetype<Spelling>(spellings.add(ownerOf(step, nil), typeName, length));
}

/** A new variant has no type yet. */
export function variantFor(step: Step, nil: Nil, type: TypeRecord): Step {
  store<TypeRecord>(typeKey, type);
  const answer = changetype<Answer>(answers.add(ownerOf(step, nil), typeKey, 4));
  if (!answer.variant) answer.variant = newVariantOf(step);
  return answer.variant!;
}
