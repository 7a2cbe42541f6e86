/** The fast path's reading of any tag that it has learned, whatever else is concerned with the element. */
import { takeStep } from '../content/memory';
import { wasPassedOver } from '../identity/selection';
import { byteAt } from '../memory/bytes';
import { concerns } from '../state/concerns';
import { enterFrame, Frame, FrameFlag, open } from '../state/frames';
import { Step, StepFlag } from '../state/steps';
import { checkAttributeValue } from '../validation/attributes';
import { applyStartEffects, endElement } from '../validation/elements';
import { isValidValue } from '../values/shortcuts';
import { Char } from '../xml/characters';
import { hasBindingsAt, unbindDeeperThan } from '../xml/namespaces';
import { attributeAt, attributeCount, AttributeFlag, attributes, normalizedValues } from '../xml/tag';
import { END_TAG_OPEN } from '../xml/tags';
import { skipValueText } from '../xml/text';
import { scanKnownAttributes, scannedAttributeAt, scannedTag } from './fast-attributes';
import { findSpellingInTag } from './fast-variants';
import { WATCHED_CONTENT } from './inner-loop';
import { isNameOfStep, predictStep } from './predictions';
import { REFUSED } from './refused';

/**
 * At `</`.
 * @inline
 */
export function endOfEndTag(step: Step, tag: usize): usize {
  const close = tag + 2 + step.length;
  return step.isSpelledAt(tag + 2) && byteAt(close) == Char.GreaterThan ? close + 1 : REFUSED;
}

export function takeKnownStartTag(parent: Frame, tag: usize): usize {
  const point = parent.point;
  if (!isNameOfStep(point.predicted, tag + 1) && !predictStep(point, tag + 1)) return REFUSED;
  const step = point.predicted;
  const child = parent.child;
  if (!child) return REFUSED;

  const afterName = tag + 1 + step.length;
  const spelling = findSpellingInTag(step, afterName);
  const variant = spelling ? spelling.variant : step;
  if (variant.flags & StepFlag.NeedsVariant) return REFUSED;
  const underPaths = concerns.hasLivePaths;
  const watched = bool(
    (parent.flags & WATCHED_CONTENT) | (variant.frameFlags & FrameFlag.StartsWithWork) | u32(underPaths),
  );
  const close = scanKnownAttributes(variant, afterName, parent, watched);

  // Only now are the tag's own declarations in force.
  if (close == REFUSED || !step.isInScope || (spelling && !spelling.isInScope) || !takeStep(parent, step)) {
    unbindDeeperThan(parent.depth);
    return REFUSED;
  }

  const empty = byteAt(close) == Char.Slash;
  const content = close + 1 + usize(empty);
  const hasBindings = hasBindingsAt(child.depth);
  if (!watched && !attributes.length) {
    const end = skipPlainContent(variant, content, empty);
    if (end != REFUSED) {
      if (hasBindings) unbindDeeperThan(parent.depth);
      return end;
    }
  }
  enterFrame(child, variant, tag);
  child.step = step;
  if (hasBindings) child.flags |= FrameFlag.HasBindings;
  open.frame = child;
  if (attributes.length) finishAttributes();
  if (watched) applyStartEffects(child);
  if (underPaths && !spelling && wasPassedOver(child)) dropLivePaths(step);
  if (empty) endElement(tag, tag, 0);
  return content;
}

/**
 * Skips the valid content and the end tag of an element that has no children.
 * @inline
 */
function skipPlainContent(step: Step, content: usize, empty: bool): usize {
  if (empty) return step.flags & StepFlag.MayBeEmpty ? content : REFUSED;
  const type = step.plainValue;
  if (!type) return REFUSED;
  const stop = skipValueText(content);
  if (load<u16>(stop) != END_TAG_OPEN) return REFUSED;
  const end = endOfEndTag(step, stop);
  return end != REFUSED && isValidValue(type, content, stop - content) ? end : REFUSED;
}

/** Does for the attributes of an element that is now open what had to wait until its tag was accepted. */
function finishAttributes(): void {
  for (let i: u32 = 0, count = attributeCount(); i < count; i++) {
    const attribute = attributeAt(i);
    if (attribute.flags & AttributeFlag.Copied) attribute.value += normalizedValues.start;
    if (attribute.flags & AttributeFlag.Unchecked) checkAttributeValue(attribute, attribute.use!);
  }
}

/** From now on the inner loop may take this element, with these attributes, under the paths that are live. */
function dropLivePaths(step: Step): void {
  step.concerns = concerns.withoutLivePaths(step.concerns);
  for (let i: u32 = 0; i < scannedTag.count; i++) {
    const attribute = scannedAttributeAt(i);
    attribute.concerns = concerns.withoutLivePaths(attribute.concerns);
  }
}
