/** What the core learns about attributes: for each step, those that its element has been seen with. */
import { AttributeRecord, NameRecord, SimpleRecord } from '../layout/tables';
import { noPrefix, Prefix } from '../xml/namespaces';

/** One for each bit of a word. */
export const MAX_ATTRIBUTE_STEPS = 32;

/** A mask that no comparison of one vector satisfies. */
export const NEVER: u32 = 1 << 16;

/** Its name, a `=` and the quote that it last had follow it in memory. */
@unmanaged
export class AttributeStep {
  /** The lanes of its spelling, if that fits one vector. */
  lanes: u32;
  length: usize;
  prefix: Prefix;
  namespace: i32;
  /** Shared by attributes that could be duplicates of each other. */
  bit: u32;
  /** Its type, if checking the value there and then is all that the attribute needs. */
  plainValue: SimpleRecord | null;
  predicted: AttributeStep;
  next: AttributeStep | null;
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
}

/** A prediction that never comes true, so that none has to be null. */
export const noAttributeStep = changetype<AttributeStep>(memory.data(offsetof<AttributeStep>() + 32, 8));

export function initializeAttributeSteps(): void {
  noAttributeStep.lanes = NEVER;
  noAttributeStep.prefix = noPrefix;
}
