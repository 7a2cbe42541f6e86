/** The inner loop's reading of attributes. It is written in the same way as that loop. */
import { addPendingId } from '../identity/pending-ids';
import { SimpleRecord } from '../layout/tables';
import { byteAt, matchesTemplate } from '../memory/bytes';
import { equalsText } from '../memory/records';
import { AttributeStep, Effect } from '../state/attribute-steps';
import { Concern, concerns } from '../state/concerns';
import { Frame } from '../state/frames';
import { Step } from '../state/steps';
import { isPlainName, isValidOtherValue, passesCommonShortcut } from '../values/shortcuts';
import { Char, isSpace, skipSpace } from '../xml/characters';
import { skipPlainValue } from '../xml/tags';
import { hasChosenVariant } from './fast-variants';
import { firstPredictionOf, predictAttribute, predictionAfter } from './predictions';
import { REFUSED } from './refused';

/**
 * Starts after the element's name, and returns where the tag should have its `>` or `/>`.
 * @inline
 */
export function scanPlainAttributes(parent: Frame, step: Step, p: usize): usize {
  let prediction = firstPredictionOf(step);
  let seen: u64 = 0;
  while (isSpace(byteAt(p))) {
    let attribute = load<AttributeStep>(prediction);
    let length = attribute.length;
    if (!matchesTemplate(p + 1, attribute.spelling)) {
      p = skipSpace(p);
      if (u32(byteAt(p) == Char.GreaterThan) | u32(byteAt(p) == Char.Slash)) break;
      if (!matchesTemplate(p, attribute.spelling)) {
        length = predictAttribute(step, prediction, p);
        if (!length) return REFUSED;
        attribute = load<AttributeStep>(prediction);
      }
      p--;
    }
    if (attribute.concerns & concerns.live) {
      if (attribute.concerns & concerns.live & ~Concern.CloserLook) return REFUSED;
      if (!attribute.isInScope) return REFUSED;
    }
    if (seen & attribute.bit) return REFUSED;
    seen |= attribute.bit;
    prediction = predictionAfter(attribute);

    const value = p + length + 3;
    p = skipPlainValue(value);
    if (byteAt(p) != byteAt(value - 1)) return REFUSED;
    const type = changetype<SimpleRecord>(attribute.plainValue);
    if (!passesCommonShortcut(attribute.shortcut, type, value, p - value)) {
      if (!takeOtherAttribute(parent, step, attribute, value, p - value)) return REFUSED;
    }
    p++;
  }
  return u32(popcnt(seen & step.requiredBits)) == step.requiredCount ? p : REFUSED;
}

/** For a value that none of the commonest shortcuts has passed. */
export function takeOtherAttribute(
  parent: Frame,
  step: Step,
  attribute: AttributeStep,
  text: usize,
  length: usize,
): bool {
  const effect = attribute.effect;
  if (effect == Effect.None) return isValidOtherValue(attribute.plainValue!, text, length);
  if (effect == Effect.Declaration) return attribute.declares!.isBoundTo(text, length);
  if (effect == Effect.ChoosesVariant) return hasChosenVariant(attribute, text);
  const use = attribute.use!;
  if (effect == Effect.Fixed) return equalsText(use.value!.text, text, length);
  return isPlainName(use.type, text, length) && addPendingId(parent, step, attribute, text, length);
}
