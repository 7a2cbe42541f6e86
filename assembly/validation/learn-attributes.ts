/** Records the attributes that the general path has accepted, for the fast path. */
import { AttributeRecord, Namespace, Role, Shortcut, SimpleFlag } from '../layout/tables';
import { sameBytes } from '../memory/bytes';
import { canLearn } from '../memory/heap';
import { Effect, findAttributeStep, MAX_ATTRIBUTE_STEPS, newAttributeStep } from '../state/attribute-steps';
import { ANY_PATH, Concern } from '../state/concerns';
import { schema } from '../state/schema';
import { Step, StepFlag } from '../state/steps';
import { internPrefix, Prefix } from '../xml/namespaces';
import { Attribute, AttributeFlag } from '../xml/tag';

export function learnAttribute(step: Step, attribute: Attribute): void {
  if (step.flags & StepFlag.Temporary || !canLearn()) return;
  const known = findAttributeStep(changetype<usize>(step), attribute.start, attribute.length);
  if (known && known.isInScope) return;
  let declares: Prefix | null = null;
  if (attribute.flags & AttributeFlag.NamespaceDeclaration) {
    declares = internPrefix(attribute.localName, attribute.localOffset ? attribute.localLength : 0);
    if (declares.namespace == Namespace.Xml) return;
  }
  const bit = bitFor(step, attribute);
  if (!bit) return;

  const learned = newAttributeStep(changetype<usize>(step), attribute);
  const use = attribute.use;
  learned.bit = bit;
  learned.name = attribute.name;
  learned.use = use;
  learned.declares = declares;
  learned.effect = declares ? Effect.Declaration : effectOf(use);
  if (learned.effect == Effect.None) {
    learned.plainValue = use ? use.type : schema.anyText;
    learned.shortcut = learned.plainValue!.shortcut;
  }
  learned.concerns = ANY_PATH | (learned.effect != Effect.Other && learned.fitsTemplate ? 0 : Concern.Always);
  learned.next = step.attributes;
  step.attributes = learned;
  if (use && use.required) step.requiredBits |= bit;
}

/** The bit of the attributes that have the same expanded name, or a new one. Zero if the step has too many. */
function bitFor(step: Step, attribute: Attribute): u64 {
  let usedBits: u64 = 0;
  let shared: u64 = 0;
  let count: u32 = 0;
  for (let known = step.attributes; known; known = known!.next, count++) {
    usedBits |= known.bit;
    if (known.namespace != attribute.prefix.namespace) continue;
    if (known.length - known.localOffset != attribute.localLength) continue;
    if (sameBytes(known.spelling + known.localOffset, attribute.localName, attribute.localLength))
      shared = known.bit;
  }
  if (count == MAX_ATTRIBUTE_STEPS) return 0;
  return shared ? shared : usedBits + 1;
}

function effectOf(use: AttributeRecord | null): Effect {
  if (!use) return Effect.None;
  if (use.name == schema.xsiType.name || use.name == schema.xsiNil.name) return Effect.ChoosesVariant;
  const type = use.type;
  if (use.value && use.value!.fixed) {
    const dependsOnlyOnText = type.shortcut != Shortcut.Prefixed && !(type.flags & SimpleFlag.NeedsXPath);
    return type.role == Role.None && dependsOnlyOnText ? Effect.Fixed : Effect.Other;
  }
  if (type.role == Role.None) return Effect.None;
  if (type.shortcut != Shortcut.Text) return Effect.Other;
  if (type.role == Role.IdRef) return Effect.IdRef;
  // In XSD 1.1 it matters which element an ID belongs to.
  return type.role == Role.Id && !schema.isXsd11 ? Effect.Id : Effect.Other;
}
