/** Records the attributes that the general path has accepted, for the fast path. */
import { AttributeRecord, Namespace, Role, Shortcut, SimpleRecord } from '../layout/tables';
import { copyVectors, sameBytes } from '../memory/bytes';
import { allocateLearned, canLearn } from '../memory/heap';
import { AttributeStep, MAX_ATTRIBUTE_STEPS, NEVER, noAttributeStep } from '../state/attribute-steps';
import { schema } from '../state/schema';
import { Step, StepFlag } from '../state/steps';
import { Char } from '../xml/characters';
import { internPrefix, Prefix } from '../xml/namespaces';
import { Attribute, AttributeFlag } from '../xml/tag';

export function learnAttribute(step: Step, attribute: Attribute): void {
  if (step.flags & StepFlag.Temporary || !canLearn()) return;
  let declares: Prefix | null = null;
  if (attribute.flags & AttributeFlag.NamespaceDeclaration) {
    declares = internPrefix(attribute.localName, attribute.localOffset ? attribute.localLength : 0);
    if (declares.namespace == Namespace.Xml) return;
  }
  const bit = bitFor(step, attribute);
  if (!bit) return;

  const learned = changetype<AttributeStep>(
    allocateLearned(offsetof<AttributeStep>() + attribute.length + 16),
  );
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
