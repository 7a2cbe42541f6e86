/** What to try when a name is not the one that came last time. */
import { byteAt } from '../memory/bytes';
import { AttributeStep, findAttributeStep } from '../state/attribute-steps';
import { findStep, Point, Step } from '../state/steps';
import { Char, isQuote, isSpace } from '../xml/characters';
import { input } from '../xml/input';
import { skipLikelyName } from '../xml/tags';

/** @inline */
function endsName(byte: i32): bool {
  return isSpace(byte) || byte == Char.GreaterThan || byte == Char.Slash;
}

/** @inline */
export function isNameOfStep(step: Step, name: usize): bool {
  return step.isSpelledAt(name) && endsName(byteAt(name + step.length));
}

/**
 * Tries the prediction before the last, and then looks the name up. If that changes the prediction, it returns the
 * length of the name, and else zero. A caller that goes on by this length need not wait for the look-up.
 */
export function predictStep(point: Point, name: usize): usize {
  if (name >= input.end) return 0;
  let step: Step | null = point.alternative;
  let length = step.length;
  if (!isNameOfStep(step, name)) {
    length = skipLikelyName(name) - name;
    step = findStep(point, name, length);
  }
  if (!step || step == point.predicted || !point.predict(step)) return 0;
  return length;
}

/** The same for an attribute, whose template gets the quote that it has here. */
export function predictAttribute(step: Step, prediction: usize, name: usize): usize {
  const length = skipLikelyName(name) - name;
  if (byteAt(name + length) != Char.Equals || !isQuote(byteAt(name + length + 1))) return 0;
  const attribute = findAttributeStep(changetype<usize>(step), name, length);
  if (!attribute) return 0;
  const quote = byteAt(name + length + 1);
  // A store into a template stalls the next load of it.
  if (byteAt(attribute.spelling + length + 1) != quote) store<u8>(attribute.spelling + length + 1, quote);
  store<AttributeStep>(prediction, attribute);
  return length;
}

/**
 * The address of the field that predicts the first attribute of a step.
 * @inline
 */
export function firstPredictionOf(step: Step): usize {
  return changetype<usize>(step) + offsetof<Step>('predictedAttribute');
}

/** @inline */
export function predictionAfter(attribute: AttributeStep): usize {
  return changetype<usize>(attribute) + offsetof<AttributeStep>('predicted');
}
