/** The fast path's reading of any attributes that it has seen before on the same step. */
import { Namespace, Shortcut } from '../layout/tables';
import { byteAt, matchesTemplate } from '../memory/bytes';
import { equalsText } from '../memory/records';
import { AttributeStep, Effect, MAX_FAST_ATTRIBUTES } from '../state/attribute-steps';
import { Frame } from '../state/frames';
import { schema } from '../state/schema';
import { Step } from '../state/steps';
import { isValidValue } from '../values/shortcuts';
import { Char, isSpace, skipSpace } from '../xml/characters';
import { findNamespace, namespaceName } from '../xml/namespace-numbers';
import { bind, isXmlnsUri } from '../xml/namespaces';
import { addAttribute, AttributeFlag, attributes, normalizedValues } from '../xml/tag';
import { EMPTY_TAG_CLOSE, skipPlainValue } from '../xml/tags';
import { copyAttributeValue } from './fast-text';
import { choice, hasChosenVariant } from './fast-variants';
import { firstPredictionOf, predictAttribute, predictionAfter } from './predictions';
import { REFUSED } from './refused';

@unmanaged
class ScannedTag {
  /** Of its attributes. */
  count: u32;
}

export const scannedTag = changetype<ScannedTag>(memory.data(offsetof<ScannedTag>()));
const scannedAttributes = memory.data(MAX_FAST_ATTRIBUTES * 4, 4);

/** @inline */
export function scannedAttributeAt(index: u32): AttributeStep {
  return load<AttributeStep>(scannedAttributes + (index << 2));
}

/**
 * Starts after the element's name, and returns the address of the tag's `>` or `/>`. Attributes that need
 * more than a check of their value are recorded, as are all those of a watched element. A tag that is refused
 * may have declared some namespaces already.
 * @inline
 */
export function scanKnownAttributes(step: Step, p: usize, parent: Frame, watched: bool): usize {
  attributes.length = scannedTag.count = 0;
  if (byteAt(p) == Char.GreaterThan) return step.requiredCount ? REFUSED : p;
  return scanAttributeList(step, p, parent, watched);
}

function scanAttributeList(step: Step, p: usize, parent: Frame, watched: bool): usize {
  normalizedValues.length = 0;
  let prediction = firstPredictionOf(step);
  let seen: u64 = 0;
  let count: u32 = 0;
  let variantChoosers = u32(choice.typeValue != 0) + u32(choice.nilValue != 0);
  while (isSpace(byteAt(p))) {
    p = isSpace(byteAt(p + 1)) ? skipSpace(p) : p + 1;
    if (byteAt(p) == Char.GreaterThan || byteAt(p) == Char.Slash) break;
    let attribute = load<AttributeStep>(prediction);
    if (!matchesTemplate(p, attribute.spelling) || !attribute.fitsTemplate || !attribute.isInScope) {
      if (!predictAttribute(step, prediction, p)) return REFUSED;
      attribute = load<AttributeStep>(prediction);
    }
    if (seen & attribute.bit) return REFUSED;
    seen |= attribute.bit;
    prediction = predictionAfter(attribute);
    store<AttributeStep>(scannedAttributes + (count << 2), attribute);
    count++;

    const value = p + attribute.length + 2;
    if (attribute.effect == Effect.ChoosesVariant) {
      if (!hasChosenVariant(attribute, value)) return REFUSED;
      variantChoosers--;
    }
    p = takeAttributeValue(attribute, value, parent, watched);
    if (p == REFUSED) return REFUSED;
  }
  scannedTag.count = count;
  if (variantChoosers || u32(popcnt(seen & step.requiredBits)) != step.requiredCount) return REFUSED;
  for (let i: u32 = 0; i < count; i++) if (!scannedAttributeAt(i).isInScope) return REFUSED;
  return byteAt(p) == Char.GreaterThan || load<u16>(p) == EMPTY_TAG_CLOSE ? p : REFUSED;
}

/**
 * Returns the address after the closing quote.
 * @inline
 */
function takeAttributeValue(attribute: AttributeStep, start: usize, parent: Frame, watched: bool): usize {
  const quote = byteAt(start - 1);
  let end = skipPlainValue(start);
  let text = start;
  let length = end - start;
  let flags: u32 = 0;
  if (byteAt(end) != quote) {
    const offset = normalizedValues.length;
    end = attribute.declares ? REFUSED : copyAttributeValue(normalizedValues, start, quote);
    if (end == REFUSED) return REFUSED;
    text = normalizedValues.start + offset;
    length = normalizedValues.length - offset;
    flags = AttributeFlag.Copied;
  }

  const type = attribute.plainValue;
  if (attribute.declares) {
    return takeDeclaration(attribute, text, length, parent, watched) ? end + 1 : REFUSED;
  } else if (type && type.shortcut != Shortcut.Prefixed) {
    if (!isValidValue(type, text, length)) return REFUSED;
  } else if (attribute.use != schema.xsiType && attribute.use != schema.xsiNil) {
    flags |= AttributeFlag.Unchecked;
  }
  if (watched || flags & AttributeFlag.Unchecked) recordAttribute(attribute, start, text, length, flags);
  return end + 1;
}

function takeDeclaration(
  attribute: AttributeStep,
  uri: usize,
  length: usize,
  parent: Frame,
  watched: bool,
): bool {
  const prefix = attribute.declares!;
  if (!watched && prefix.isBoundTo(uri, length)) return true;
  const namespace = namespaceNamed(attribute, uri, length);
  if (namespace == Namespace.Xml || isXmlnsUri(uri, length)) return false;
  if (namespace == Namespace.None && attribute.localOffset) return false;
  bind(prefix, namespace, uri, length, parent.depth + 1);
  if (watched) recordAttribute(attribute, uri, uri, length, AttributeFlag.NamespaceDeclaration);
  return true;
}

function namespaceNamed(declaration: AttributeStep, uri: usize, length: usize): i32 {
  if (equalsText(namespaceName(declaration.lastNamespace), uri, length)) return declaration.lastNamespace;
  const namespace = findNamespace(uri, length);
  if (namespace != Namespace.Foreign) declaration.lastNamespace = namespace;
  return namespace;
}

/** `written` is where the value stands in the tag. */
function recordAttribute(step: AttributeStep, written: usize, text: usize, length: usize, flags: u32): void {
  const name = written - 2 - step.length;
  const value = flags & AttributeFlag.Copied ? text - normalizedValues.start : text;
  const attribute = addAttribute(flags, name, value, length);
  attribute.start = name;
  attribute.length = step.length;
  attribute.localOffset = step.localOffset;
  attribute.prefix = step.prefix;
  attribute.name = step.name;
  attribute.use = step.use;
}
