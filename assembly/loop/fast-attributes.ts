/** The fast path's reading of attributes that it has seen before on the same step. */
import { Namespace } from '../layout/tables';
import { byteAt, commonLength, equalLanes, isText, sameBytes } from '../memory/bytes';
import { bytesOf } from '../memory/records';
import { AttributeStep } from '../state/attribute-steps';
import { Frame, FrameFlag, open } from '../state/frames';
import { Step } from '../state/steps';
import { checkAttributeValue } from '../validation/attributes';
import { applyStartEffects } from '../validation/elements';
import { isValidValue } from '../values/shortcuts';
import { Char, isQuote, isSpace, skipSpace } from '../xml/characters';
import { findNamespace, namespaceName } from '../xml/namespace-numbers';
import { bind, hasBindingsAt, XMLNS_URI } from '../xml/namespaces';
import { addAttribute, attributeAt, attributeCount, AttributeFlag } from '../xml/tag';
import { skipPlainValue } from '../xml/tags';

export const REFUSED: usize = 0;

const EMPTY_TAG_CLOSE: u16 = u16(Char.Slash | (Char.GreaterThan << 8));

/**
 * Starts after the element's name, and returns the address of the tag's `>` or `/>`. Attributes that need
 * more than a check of their value are recorded for `finishStartTag`, as are all those of a watched element.
 * @inline
 */
export function scanKnownAttributes(step: Step, p: usize, parent: Frame, watched: u32): usize {
  let prediction = changetype<usize>(step) + offsetof<Step>('predictedAttribute');
  let seen: u32 = 0;
  while (isSpace(byteAt(p))) {
    let attribute = load<AttributeStep>(prediction);
    const lanes = attribute.lanes;
    if ((equalLanes(p + 1, attribute.spelling) & lanes) != lanes) {
      p = skipSpace(p);
      if (u32(byteAt(p) == Char.GreaterThan) | u32(byteAt(p) == Char.Slash)) break;
      const found = findAttributeStep(step, attribute, p);
      if (!found) return REFUSED;
      p--;
      attribute = found;
      store<AttributeStep>(prediction, attribute);
    }
    if ((seen & attribute.bit) | u32(!attribute.isInScope)) return REFUSED;

    const value = p + attribute.length + 3;
    p = skipPlainValue(value);
    if (byteAt(p) != byteAt(value - 1)) return REFUSED;
    const type = attribute.plainValue;
    if (type) {
      if (!isValidValue(type, value, p - value)) return REFUSED;
      if (watched) recordAttribute(attribute, value, p - value, 0);
    } else if (
      !takeSpecialAttribute(attribute, value, p - value, parent, watched, seen & step.prefixedBits)
    ) {
      return REFUSED;
    }
    seen |= attribute.bit;
    prediction = changetype<usize>(attribute) + offsetof<AttributeStep>('predicted');
    p++;
  }
  if (popcnt(seen & step.requiredBits) != step.requiredCount) return REFUSED;
  if (byteAt(p) == Char.GreaterThan) return p;
  return load<u16>(p) == EMPTY_TAG_CLOSE ? p : REFUSED;
}

/** For a name that is too long for one vector, or is not the predicted one, or has the other quote. */
export function findAttributeStep(step: Step, predicted: AttributeStep, name: usize): AttributeStep | null {
  let attribute: AttributeStep | null = predicted;
  if (!isNameOf(predicted, name)) {
    attribute = step.attributes;
    while (attribute && !isNameOf(attribute, name)) attribute = attribute.next;
  }
  if (!attribute || !isQuote(byteAt(name + attribute.length + 1))) return null;
  store<u8>(attribute.spelling + attribute.length + 1, byteAt(name + attribute.length + 1));
  return attribute;
}

/** @inline */
function isNameOf(attribute: AttributeStep, name: usize): bool {
  return commonLength(name, attribute.spelling) > attribute.length && attribute.isInScope;
}

/** `afterPrefixed` says that an earlier attribute of this tag has a prefix, which must keep its meaning. */
export function takeSpecialAttribute(
  attribute: AttributeStep,
  value: usize,
  length: usize,
  parent: Frame,
  watched: u32,
  afterPrefixed: u32,
): bool {
  const prefix = attribute.declares;
  if (!prefix) {
    recordAttribute(attribute, value, length, AttributeFlag.Unchecked);
    return true;
  }
  const namespace = namespaceNamed(attribute, value, length);
  const unchanged = namespace == prefix.namespace && namespace != Namespace.Foreign;
  if (unchanged && !watched) return true;
  if (afterPrefixed && !unchanged) return false;
  if (namespace == Namespace.Xml || isText(value, length, XMLNS_URI)) return false;
  if (namespace == Namespace.None && attribute.localOffset) return false;
  bind(prefix, namespace, value, length, parent.depth + 1);
  recordAttribute(attribute, value, length, AttributeFlag.NamespaceDeclaration);
  return true;
}

function namespaceNamed(declaration: AttributeStep, uri: usize, length: usize): i32 {
  const last = namespaceName(declaration.lastNamespace);
  if (last.length == length && sameBytes(bytesOf(last), uri, length)) return declaration.lastNamespace;
  const namespace = findNamespace(uri, length);
  if (namespace != Namespace.Foreign) declaration.lastNamespace = namespace;
  return namespace;
}

export function recordAttribute(step: AttributeStep, value: usize, length: usize, flags: u32): void {
  const name = value - 2 - step.length;
  const attribute = addAttribute(flags, name, value, length);
  attribute.start = name;
  attribute.length = step.length;
  attribute.localOffset = step.localOffset;
  attribute.prefix = step.prefix;
  attribute.name = step.name;
  attribute.use = step.use;
}

/** Does for an element that has just been opened what had to wait until its tag was accepted. */
export function finishStartTag(frame: Frame): void {
  open.frame = frame;
  if (hasBindingsAt(frame.depth)) frame.flags |= FrameFlag.HasBindings;
  for (let i: u32 = 0, count = attributeCount(); i < count; i++) {
    const attribute = attributeAt(i);
    if (attribute.flags & AttributeFlag.Unchecked) checkAttributeValue(attribute, attribute.use!);
  }
  applyStartEffects(frame);
}
