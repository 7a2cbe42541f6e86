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

/** Tries the prediction before the last, and then looks the name up. Returns whether the prediction has changed. */
export function predictStep(point: Point, name: usize): bool {
  if (name >= input.end) return false;
  let step: Step | null = point.alternative;
  if (!isNameOfStep(step, name)) step = findStep(point, name, skipLikelyName(name) - name);
  return step != null && step != point.predicted && point.predict(step);
}

/** Looks an attribute up, and gives its template the quote that it has here. */
export function predictAttribute(step: Step, name: usize): AttributeStep | null {
  const length = skipLikelyName(name) - name;
  if (byteAt(name + length) != Char.Equals || !isQuote(byteAt(name + length + 1))) return null;
  const attribute = findAttributeStep(changetype<usize>(step), name, length);
  const quote = byteAt(name + length + 1);
  // A store into a template stalls the next load of it.
  if (attribute && byteAt(attribute.spelling + length + 1) != quote)
    store<u8>(attribute.spelling + length + 1, quote);
  return attribute;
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
