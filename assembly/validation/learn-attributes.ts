/** Records the attributes that the general path has accepted, for the fast path. */
import { AttributeRecord, Namespace, Role, Shortcut, SimpleFlag } from '../layout/tables';
import { sameBytes } from '../memory/bytes';
import { canLearn } from '../memory/heap';
import {
  AttributeStep,
  Effect,
  findAttributeStep,
  MAX_FAST_ATTRIBUTES,
  newAttributeStep,
} from '../state/attribute-steps';
import { ANY_PATH, Concern } from '../state/concerns';
import { schema } from '../state/schema';
import { Step, StepFlag } from '../state/steps';
import { internPrefix, Prefix } from '../xml/namespaces';
import { Attribute, AttributeFlag } from '../xml/tag';

/** A wildcard admits names without end. */
const MAX_ATTRIBUTE_STEPS: u32 = 1024;

export function learnAttribute(step: Step, attribute: Attribute): void {
  if (step.flags & StepFlag.Temporary || step.attributeCount == MAX_ATTRIBUTE_STEPS || !canLearn()) return;
  const known = findAttributeStep(changetype<usize>(step), attribute.start, attribute.length);
  if (known && known.isInScope) return;
  let declares: Prefix | null = null;
  if (attribute.flags & AttributeFlag.NamespaceDeclaration) {
    declares = internPrefix(attribute.localName, attribute.localOffset ? attribute.localLength : 0);
    if (declares.namespace == Namespace.Xml) return;
  }
  if (step.requiredCount >= MAX_FAST_ATTRIBUTES) return;
  const bit = bitFor(step, attribute);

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
  learned.concerns = ANY_PATH | (suitsInnerLoop(learned) ? 0 : Concern.Always);
  if (attribute.localOffset && !declares) learned.concerns |= Concern.CloserLook;
  learned.next = step.attributes;
  step.attributes = learned;
  step.attributeCount++;
  if (use && use.required) step.requiredBits |= bit;
}

function suitsInnerLoop(attribute: AttributeStep): bool {
  // A type may list `xsi:type` or `xsi:nil` to fix its value, which choosing a variant does not check.
  if (attribute.effect == Effect.ChoosesVariant && attribute.use!.value) return false;
  return attribute.effect != Effect.Other && attribute.fitsTemplate;
}

/** The bit of the attributes that have the same expanded name, or a new one. The lowest are for required ones. */
function bitFor(step: Step, attribute: Attribute): u64 {
  for (let known = step.attributes; known; known = known!.next) {
    if (known.namespace != attribute.prefix.namespace) continue;
    if (known.length - known.localOffset != attribute.localLength) continue;
    if (sameBytes(known.spelling + known.localOffset, attribute.localName, attribute.localLength))
      return known.bit;
  }
  const use = attribute.use;
  if (use && use.required) return step.requiredBits + 1;
  const optionalCount = step.attributeCount - u32(popcnt(step.requiredBits));
  return u64(1) << u64(step.requiredCount + (optionalCount % (MAX_FAST_ATTRIBUTES - step.requiredCount)));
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
