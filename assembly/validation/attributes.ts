/** An element's attributes against its type (cvc-complex-type.3 to 5, cvc-attribute, cvc-au). */
import { applyRoles } from '../identity/ids';
import { Fault, Want } from '../layout/session';
import {
  AttributeRecord,
  List,
  NameRecord,
  Namespace,
  Process,
  Role,
  TypeRecord,
  Variety,
} from '../layout/tables';
import { bytesOf, itemAt, lookUpPair } from '../memory/records';
import { Frame } from '../state/frames';
import { allowsName, findName, findUse, schema } from '../state/schema';
import { Step } from '../state/steps';
import { checkValue, describeOutcome, keyEquals } from '../values/check';
import { noPrefix } from '../xml/namespaces';
import { report, reportElement, setReportNamespace, setText } from '../xml/report';
import { addAttribute, Attribute, attributeAt, attributeCount, AttributeFlag } from '../xml/tag';
import { learnAttribute } from './learn-attributes';
import { reportAttribute } from './reports';
import { acceptAtOnce } from './values';

/** `step` learns the attributes, if there is one. */
export function checkAttributes(frame: Frame, step: Step | null): void {
  const type = frame.type;
  let requiredCount: u32 = 0;
  let sawWildcardId = false;
  for (let i: u32 = 0, count = attributeCount(); i < count; i++) {
    const attribute = attributeAt(i);
    if (attribute.flags & AttributeFlag.NamespaceDeclaration) {
      if (step) learnAttribute(step, attribute);
      continue;
    }
    const name = findName(attribute.prefix.namespace, attribute.localName, attribute.localLength);
    attribute.name = name;
    attribute.use = findUse(type.attributes, name);
    if (!attribute.use && schema.childAttributes) attribute.use = findChildAttribute(frame.parent.type, name);
    let learnable = true;
    if (!attribute.use) {
      if (!admitUndeclared(type, attribute)) continue;
      if (!schema.isXsd11 && isId(attribute.use)) {
        if (sawWildcardId || declaresId(type)) reportAttribute(Fault.SecondIdAttribute, attribute);
        sawWildcardId = true;
        learnable = false;
      }
    }
    const use = attribute.use;
    if (use) {
      requiredCount += use.required;
      checkAttributeValue(attribute, use);
    }
    if (step && learnable) learnAttribute(step, attribute);
  }
  if (requiredCount < type.requiredCount) reportMissing(frame);
}

/** A SOAP header block may have `mustUnderstand`, whatever its own type says. */
function findChildAttribute(parent: TypeRecord, name: NameRecord | null): AttributeRecord | null {
  const uses = changetype<List | null>(lookUpPair(schema.childAttributes!, changetype<usize>(parent)));
  return uses ? findUse(uses, name) : null;
}

/** Whether an attribute that the type does not list may stand. Sets its global declaration, if one applies. */
function admitUndeclared(type: TypeRecord, attribute: Attribute): bool {
  if (type == schema.skipType) return true;
  const name = attribute.name;
  const global = name ? name.attribute : null;
  const namespace = attribute.prefix.namespace;
  const wildcard = type.attributeWildcard;
  let fault = Fault.UnexpectedAttribute;
  if (namespace == Namespace.Xsi && global) {
    attribute.use = global;
    return true;
  }
  if (wildcard && allowsName(wildcard, name, namespace, global != null)) {
    if (wildcard.process != Process.Skip) attribute.use = global;
    if (global || wildcard.process != Process.Strict) return true;
    fault = Fault.UndeclaredAttribute;
  }
  report.type = type.note;
  setReportNamespace(attribute.prefix);
  reportAttribute(fault, attribute);
  return false;
}

function isId(use: AttributeRecord | null): bool {
  return use != null && use.type.variety == Variety.Atomic && use.type.role == Role.Id;
}

function declaresId(type: TypeRecord): bool {
  for (let i: u32 = 0; i < type.attributes.length; i++) {
    if (isId(itemAt<AttributeRecord>(type.attributes, i))) return true;
  }
  return false;
}

export function checkAttributeValue(attribute: Attribute, use: AttributeRecord): void {
  const type = use.type;
  const constraint = use.value;
  const fixed = constraint && constraint.fixed ? constraint.key : null;
  if (!fixed && acceptAtOnce(type, attribute.value, attribute.valueLength, attribute)) return;

  let fault = checkValue(type, attribute.value, attribute.valueLength, fixed ? Want.Key : Want.Verdict);
  if (fault) {
    describeOutcome();
  } else if (fixed && !keyEquals(fixed)) {
    fault = Fault.FixedAttributeValue;
    setText(attribute.value, attribute.valueLength);
  } else {
    return applyRoles(attribute);
  }
  report.declaration = use.note;
  reportAttribute(fault, attribute);
}

function isGiven(use: AttributeRecord): bool {
  for (let i: u32 = 0, count = attributeCount(); i < count; i++)
    if (attributeAt(i).name == use.name) return true;
  return false;
}

function reportMissing(frame: Frame): void {
  const uses = frame.type.attributes;
  for (let i: u32 = 0; i < uses.length; i++) {
    const use = itemAt<AttributeRecord>(uses, i);
    if (!use.required || isGiven(use)) continue;
    report.declaration = use.note;
    report.type = frame.type.note;
    reportElement(Fault.MissingAttribute, frame);
  }
}

/** Adds the attributes that the schema supplies to those of the current tag. */
export function addDefaultAttributes(frame: Frame): void {
  const uses = frame.type.attributes;
  for (let i: u32 = 0; i < uses.length; i++) {
    const use = itemAt<AttributeRecord>(uses, i);
    const value = use.value;
    if (!value || use.required || isGiven(use)) continue;
    const attribute = addAttribute(
      AttributeFlag.Defaulted,
      frame.tag,
      bytesOf(value.text),
      value.text.length,
    );
    attribute.start = bytesOf(use.name.localName);
    attribute.length = use.name.localName.length;
    attribute.localOffset = 0;
    attribute.prefix = noPrefix;
    attribute.name = use.name;
    attribute.use = use;
    if (use.type.role != Role.None) checkAttributeValue(attribute, use);
  }
}
