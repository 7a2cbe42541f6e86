/**
 * The one place that decides the type of an element: that of its declaration or of the first of its alternatives
 * that applies, unless `xsi:type` names another (cvc-elt.4), and with no content if `xsi:nil` says so (cvc-elt.3).
 * The syntax of those two is checked with that of the other attributes.
 */
import { declarationAt } from '../content/particles';
import { startPointOf } from '../content/start-points';
import { Fault, Want } from '../layout/session';
import {
  AlternativeRecord,
  AttributeRecord,
  Content,
  Derivation,
  ElementFlag,
  ElementRecord,
  NameRecord,
  Namespace,
  ParticleRecord,
  Process,
  Term,
  TypeRecord,
  WildcardRecord,
} from '../layout/tables';
import { byteAt, sameBytes } from '../memory/bytes';
import { canLearn } from '../memory/heap';
import { bytesOf, itemAt, lookUpPair } from '../memory/records';
import { Concern } from '../state/concerns';
import { CONTENT_FLAGS, Frame, FrameFlag } from '../state/frames';
import { findName, schema } from '../state/schema';
import { closedPoint, Step, StepFlag } from '../state/steps';
import { addSpelling, Nil, readNil, variantFor } from '../state/variants';
import { checkValue, outcome } from '../values/check';
import { key } from '../values/key';
import { localNameOfQName, prefixOfQName } from '../values/strings';
import { findSpace } from '../values/whitespace';
import { noPrefix } from '../xml/namespaces';
import { report, reportElement, setReportNamespace, setText } from '../xml/report';
import { Attribute, attributeAt, attributeCount } from '../xml/tag';
import { testAlternatives } from './assertions';
import { assignType, assignVariant, frameFlagsFor } from './learn-elements';
import { describeDeclaration, reportAttribute, reportDeclared } from './reports';

/** An element that has no leaf is assessed laxly. */
export function assignDeclaredType(step: Step, name: NameRecord | null, leaf: ParticleRecord | null): Step {
  let process = Process.Lax;
  let element = name ? name.element : null;
  if (leaf && leaf.term == Term.Element) element = declarationAt(leaf, name);
  else if (leaf) process = changetype<WildcardRecord>(leaf.target).process;

  step.name = name;
  step.leaf = leaf;
  if (process == Process.Strict && !element) step.flags |= StepFlag.Undeclared;
  if (localElementOf(step)) step.flags |= StepFlag.General;
  if (process == Process.Skip) assignType(step, null, schema.skipType);
  else assignType(step, element, element ? element.type : schema.anyType);
  return step;
}

/** For an element that a wildcard has matched: the declaration of that name elsewhere in the content model. */
function localElementOf(step: Step): ElementRecord | null {
  const leaf = step.leaf;
  const locals =
    leaf && leaf.term == Term.Wildcard ? changetype<WildcardRecord>(leaf.target).localElements : null;
  return locals ? changetype<ElementRecord | null>(lookUpPair(locals, changetype<usize>(step.name))) : null;
}

/** cvc-complex-type.5 of XSD 1.1: within one content model, the types of one name must agree. */
export function checkDeclarationsConsistent(frame: Frame): void {
  const local = localElementOf(frame.step);
  if (!local || isDerived(frame.type, local.type, 0)) return;
  report.declaration = local.note;
  reportElement(Fault.InconsistentWildcardMatch, frame);
}

/** What `chooseType` found in the last tag. */
@unmanaged
class XsiAttributes {
  type: Attribute | null;
  nil: Attribute | null;
  faulted: bool;
}

const xsi = changetype<XsiAttributes>(memory.data(offsetof<XsiAttributes>()));

/** Returns whether the element has an `xsi:type`. */
export function chooseType(frame: Frame): bool {
  const type = findXsiAttribute(schema.xsiType);
  const nil = findXsiAttribute(schema.xsiNil);
  xsi.type = type;
  xsi.nil = nil;
  xsi.faulted = false;
  const blocked = applyAlternatives(frame);
  if (type && !applyType(frame, type, blocked)) assessLaxly(frame);
  if (nil) applyNil(frame, nil);
  return type != null;
}

/**
 * The step that stands for the answer of `chooseType`: the frame's own, or a variant of that. It is null
 * if nothing may be learned from this tag.
 */
export function learnVariant(frame: Frame): Step | null {
  const step = frame.step;
  const type = xsi.type;
  const nilAttribute = xsi.nil;
  if (xsi.faulted || (step.element && step.element!.alternatives)) return null;
  if (!type && !nilAttribute) return step;
  if (step.flags & (StepFlag.Temporary | StepFlag.General) || !canLearn()) return null;

  const nil = nilAttribute ? readNil(nilAttribute.value, nilAttribute.valueLength) : Nil.Absent;
  if (nilAttribute && nil == Nil.Absent) return null;
  const text = type ? type.value : 0;
  const length = type ? type.valueLength : 0;
  if (findSpace(text, text + length) < text + length) return null;

  const variant = variantFor(step, nil, frame.type);
  if (!variant.concerns) assignVariant(variant, frame);
  if (variant.flags & StepFlag.General) return null;
  const spelling = addSpelling(step, nil, text, length);
  spelling.variant = variant;
  spelling.prefix = type ? prefixOfQName(text, text + length)! : noPrefix;
  spelling.namespace = spelling.prefix.namespace;
  step.xsiPrefix = type ? type.prefix : nilAttribute!.prefix;
  step.flags |= (type ? StepFlag.SawXsiType : 0) | (nilAttribute ? StepFlag.SawXsiNil : 0);
  step.concerns |= Concern.CloserLook;
  return variant;
}

function findXsiAttribute(declaration: AttributeRecord): Attribute | null {
  const name = declaration.name.localName;
  for (let i: u32 = 0, count = attributeCount(); i < count; i++) {
    const attribute = attributeAt(i);
    if (attribute.prefix.namespace != Namespace.Xsi || attribute.localLength != name.length) continue;
    if (sameBytes(attribute.localName, bytesOf(name), name.length)) return attribute;
  }
  return null;
}

function setContent(frame: Frame, flags: u32): void {
  frame.flags = (frame.flags & ~(CONTENT_FLAGS | FrameFlag.HoldsText)) | flags;
}

/** When an element's true type is unknown, holding it to the declared one would only add errors. */
export function assessLaxly(frame: Frame): void {
  xsi.faulted = true;
  frame.type = schema.anyType;
  frame.point = startPointOf(schema.anyType);
  setContent(frame, Content.Mixed);
}

/** Returns the `Derivation`s by which `xsi:type` may not depart from the type that the frame then has. */
function applyAlternatives(frame: Frame): u32 {
  const element = frame.step.element;
  if (!element) return 0;
  const alternatives = element.alternatives;
  if (!alternatives) return element.blocked;
  const index = testAlternatives(frame, element);
  if (index == alternatives.length) return element.blocked;
  const alternative = itemAt<AlternativeRecord>(alternatives, index);
  const type = alternative.type;
  if (type) {
    setType(frame, type);
  } else {
    reportDeclared(Fault.ErrorAlternative, frame);
    assessLaxly(frame);
  }
  return alternative.blocked;
}

function setType(frame: Frame, type: TypeRecord): void {
  frame.type = type;
  frame.point = startPointOf(type);
  setContent(frame, frameFlagsFor(type, frame.step.element));
}

function applyType(frame: Frame, attribute: Attribute, blocked: u32): bool {
  if (checkValue(schema.xsiType.type, attribute.value, attribute.valueLength, Want.Verdict)) return false;
  const start = outcome.start;
  const end = outcome.end;
  const prefix = prefixOfQName(start, end)!;
  const local = localNameOfQName(start, end);
  const name = findName(prefix.namespace, local, end - local);
  const type = name ? name.type : null;

  let fault = Fault.None;
  if (!type) fault = Fault.UnknownXsiType;
  else if (!isDerived(type, frame.type, 0)) fault = Fault.UnrelatedXsiType;
  else if (!isDerived(type, frame.type, blocked)) fault = Fault.BlockedXsiType;
  if (fault) {
    xsi.faulted = true;
    setText(start, end - start);
    setReportNamespace(prefix);
    describeDeclaration(frame);
    reportAttribute(fault, attribute);
  }
  if (!type) return false;
  setType(frame, type);
  return true;
}

/** cos-ct-derived-ok and cos-st-derived-ok. */
function isDerived(type: TypeRecord, base: TypeRecord, blocked: u32): bool {
  for (let ancestor: TypeRecord | null = type; ancestor; ancestor = ancestor.base) {
    if (ancestor == base) return true;
    if (ancestor.derivation & blocked) break;
  }
  const members = base.members;
  for (let i: u32 = 0; members && !(blocked & Derivation.Restriction) && i < members.length; i++) {
    if (isDerived(type, itemAt<TypeRecord>(members, i), blocked)) return true;
  }
  return false;
}

function applyNil(frame: Frame, attribute: Attribute): void {
  const element = frame.step.element;
  if (!element || checkValue(schema.xsiNil.type, attribute.value, attribute.valueLength, Want.Key)) return;
  const nil = byteAt(key.start + 1) != 0;
  const value = element.value;
  let fault = Fault.None;
  if (!(element.flags & ElementFlag.Nillable)) fault = Fault.NotNillable;
  else if (nil && value && value.fixed) fault = Fault.NilWithFixedValue;
  if (fault) {
    xsi.faulted = true;
    report.declaration = element.note;
    reportAttribute(fault, attribute);
  }
  if (!nil) return;
  frame.point = closedPoint;
  setContent(frame, Content.Empty | FrameFlag.Nil | (fault ? FrameFlag.Faulted : 0));
}
