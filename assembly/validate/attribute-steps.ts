/** What the core learns about attributes: for each step, those that its element has been seen with. */
import { AttributeRecord, NameRecord, Namespace, Role, Shortcut, SimpleRecord } from '../layout/tables';
import { copyVectors, sameBytes } from '../memory/bytes';
import { canLearn, keep } from '../memory/heap';
import { schema } from '../schema';
import { Char } from '../xml/characters';
import { internPrefix, noPrefix, Prefix } from '../xml/namespaces';
import { Attribute, AttributeFlag } from '../xml/tag';
import { Step, StepFlag } from './steps';

/** One for each bit of a word. */
export const MAX_ATTRIBUTE_STEPS = 32;

/** A mask that no comparison of one vector satisfies. */
const NEVER: u32 = 1 << 16;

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

/** Records an attribute that the general path has accepted. */
export function learnAttribute(step: Step, attribute: Attribute): void {
  if (step.flags & StepFlag.Passing || !canLearn()) return;
  let declares: Prefix | null = null;
  if (attribute.flags & AttributeFlag.NamespaceDeclaration) {
    declares = internPrefix(attribute.localName, attribute.localOffset ? attribute.localLength : 0);
    if (declares.namespace == Namespace.Xml) return;
  }
  const bit = bitFor(step, attribute);
  if (!bit) return;

  const learned = changetype<AttributeStep>(keep(offsetof<AttributeStep>() + attribute.length + 16));
  const size = attribute.length + 2;
  learned.lanes = size <= 16 ? (u32(1) << size) - 1 : NEVER;
  learned.length = attribute.length;
  learned.prefix = attribute.prefix;
  learned.namespace = attribute.prefix.namespace;
  learned.bit = bit;
  learned.plainValue = declares ? null : plainValueOf(attribute.use);
  learned.predicted = noAttributeStep;
  learned.next = step.attributes;
  learned.localOffset = attribute.localOffset;
  learned.name = attribute.name;
  learned.use = attribute.use;
  learned.declares = declares;
  copyVectors(learned.spelling, attribute.start, attribute.length);
  store<u32>(learned.spelling + attribute.length, Char.Equals | (Char.Quote << 8));

  step.attributes = learned;
  if (isRequired(attribute.use)) step.requiredBits |= bit;
  if (attribute.localOffset && !declares) step.prefixedBits |= bit;
}

/** Zero if the attribute is known already, or cannot be told apart by a bit. */
function bitFor(step: Step, attribute: Attribute): u32 {
  let usedBits: u32 = 0;
  let shared: u32 = 0;
  let count = 0;
  for (let known = step.attributes; known; known = known!.next, count++) {
    usedBits |= known.bit;
    if (known.length - known.localOffset != attribute.localLength) continue;
    if (!sameBytes(known.spelling + known.localOffset, attribute.localName, attribute.localLength)) continue;
    if (known.namespace != attribute.prefix.namespace) continue;
    if (known.prefix == attribute.prefix) return 0;
    shared = known.bit;
  }
  return count == MAX_ATTRIBUTE_STEPS ? 0 : shared ? shared : usedBits + 1;
}

function isRequired(use: AttributeRecord | null): bool {
  return use != null && use.required != 0;
}

function plainValueOf(use: AttributeRecord | null): SimpleRecord | null {
  if (!use) return schema.anyText;
  const type = use.type;
  const fixed = use.value != null && use.value!.fixed != 0;
  return fixed || type.role != Role.None || type.shortcut == Shortcut.Prefixed ? null : type;
}
