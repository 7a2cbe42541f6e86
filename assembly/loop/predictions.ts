/** What to try when a name is not the one that came last time. */
import { byteAt, matchesTemplate, TEMPLATE_SIZE } from '../memory/bytes';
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

/** Caches in front of the tables of steps. Of two names that share a place, the later one has it. */
const RECENT_BITS = 10;
const recentSteps = memory.data(4 << RECENT_BITS, 4);
const recentAttributes = memory.data(4 << RECENT_BITS, 4);

/**
 * Goes by the last eight bytes of a name, since many start alike.
 * @inline
 */
function placeInCache(cache: usize, owner: usize, name: usize, length: usize): usize {
  const ending = load<u64>(name + length - 8) >> u64(64 - (min<usize>(length, 8) << 3));
  const hash = (ending + ((u64(owner) << 5) | length)) * 0x9e3779b97f4a7c15;
  return cache + (usize(hash >> (64 - RECENT_BITS)) << 2);
}

/**
 * Looks a name up. If that changes the prediction, it returns the length of the name, and else zero. A caller that
 * goes on by this length need not wait for the look-up.
 */
export function predictStep(point: Point, name: usize): usize {
  if (name >= input.end) return 0;
  const length = skipLikelyName(name) - name;
  const place = placeInCache(recentSteps, changetype<usize>(point.state), name, length);
  let step = load<Step | null>(place);
  if (!step || !isStepFor(step, point, name, length)) {
    step = findStep(point, name, length);
    if (!step) return 0;
    store<Step>(place, step);
  }
  if (step == point.predicted || !point.predict(step)) return 0;
  return length;
}

/** @inline */
function isStepFor(step: Step, point: Point, name: usize, length: usize): bool {
  const isAlike = u32(step.from == point.state) & u32(step.length == length) & u32(length <= TEMPLATE_SIZE);
  return bool(isAlike & u32(step.isInScope) & u32(matchesTemplate(name, step.spelling)));
}

/** The same for an attribute, whose template gets the quote that it has here. */
export function predictAttribute(step: Step, prediction: usize, name: usize): usize {
  const length = skipLikelyName(name) - name;
  const place = placeInCache(recentAttributes, changetype<usize>(step), name, length);
  let attribute = load<AttributeStep | null>(place);
  if (!attribute || !isAttributeStepFor(attribute, step, name)) {
    attribute = lookUpAttribute(step, name, length);
    if (!attribute) return 0;
    store<AttributeStep>(place, attribute);
  }
  store<AttributeStep>(prediction, attribute);
  return length;
}

/** @inline */
function isAttributeStepFor(attribute: AttributeStep, step: Step, name: usize): bool {
  const isAlike = u32(attribute.owner == changetype<usize>(step)) & u32(attribute.fitsTemplate);
  return bool(isAlike & u32(attribute.isInScope) & u32(matchesTemplate(name, attribute.spelling)));
}

export function lookUpAttribute(step: Step, name: usize, length: usize): AttributeStep | null {
  const quote = byteAt(name + length + 1);
  if (byteAt(name + length) != Char.Equals || !isQuote(quote)) return null;
  const attribute = findAttributeStep(changetype<usize>(step), name, length);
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
