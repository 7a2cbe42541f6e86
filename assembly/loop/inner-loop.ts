/**
 * The heart of the fast path, which most of a document goes through. It takes the elements that no key, tape or
 * assertion is concerned with, and whose tags bind no prefix anew. It has no faults to report, and returns at the
 * first token that it does not take.
 *
 * It is written for the engines' code generators. Conditions stand apart, or are joined by `|`, because `&&` and
 * `||` make slower code. Lengths are taken from what was predicted, so the next load need not wait for this one.
 */
import { takeStep } from '../content/memory';
import { Content, Namespace } from '../layout/tables';
import { byteAt, matchesTemplate, TEMPLATE_SIZE } from '../memory/bytes';
import { Concern, concerns } from '../state/concerns';
import { CONTENT_FLAGS, enterFrame, Frame, FrameFlag, open } from '../state/frames';
import { Step, StepFlag } from '../state/steps';
import { isValidValue } from '../values/shortcuts';
import { Char, countSpaces } from '../xml/characters';
import { unbindDeeperThan } from '../xml/namespaces';
import { EMPTY_TAG_CLOSE, END_TAG_OPEN } from '../xml/tags';
import { skipPlainText, skipValueText } from '../xml/text';
import { skipIgnoredMarkup } from './fast-text';
import { findSpellingInTag } from './fast-variants';
import { scanPlainAttributes } from './inner-attributes';
import { predictStep } from './predictions';
import { REFUSED } from './refused';

/** The children of an element that has one of these are of concern to something else. */
export const WATCHED_CONTENT: u32 =
  FrameFlag.WatchesChildren | FrameFlag.Taped | FrameFlag.InTree | FrameFlag.Asserted;

/** With any of these, an element's end is more than a comparison. */
const ENDS_WITH_WORK: u32 =
  FrameFlag.Watched |
  FrameFlag.PassesOnAttributes |
  FrameFlag.HasPendingIds |
  FrameFlag.HasTemporaryStep |
  FrameFlag.HasContentMemory;

export function runInnerLoop(p: usize): usize {
  let frame = open.frame;
  while (true) {
    const content = frame.flags & (CONTENT_FLAGS | FrameFlag.HoldsText | WATCHED_CONTENT);
    if (content == Content.Elements) {
      if (byteAt(p) != Char.LessThan) p = skipIndent(frame, p);
    } else if (u32(content == Content.Mixed) | u32(content == Content.Simple)) {
      p = skipPlainText(p);
    } else if (content != Content.Empty) {
      break;
    }

    if (load<u16>(p) == END_TAG_OPEN) {
      if (frame.flags & (ENDS_WITH_WORK | FrameFlag.HasLongName)) {
        if (frame.flags & ENDS_WITH_WORK) break;
        if (!frame.step.isSpelledAt(p + 2)) break;
      }
      const length = frame.step.length;
      if (!matchesTemplate(p + 2, frame.step.spelling)) break;
      if (byteAt(p + length + 2) != Char.GreaterThan) break;
      if (!frame.point.canEnd(frame.tally)) break;
      p += length + 3;
      if (frame.flags & FrameFlag.HasBindings) unbindDeeperThan(frame.depth - 1);
      frame = frame.parent;
      continue;
    }

    let step = frame.point.predicted;
    let length = step.length;
    if (u32(byteAt(p) != Char.LessThan) | u32(!matchesTemplate(p + 1, step.spelling))) {
      if (u32(byteAt(p) != Char.LessThan) | u32(byteAt(p + 1) == Char.Bang)) {
        const next = skipIgnoredMarkup(frame, p);
        if (next == REFUSED) break;
        p = next;
        continue;
      }
      length = predictStep(frame.point, p + 1);
      if (!length) break;
      step = frame.point.predicted;
    }
    let close = p + length + 1;
    if (step.concerns & concerns.live) {
      const variant = lookCloser(step, p + 1);
      if (!variant) break;
      step = variant;
    }
    if (!frame.child) break;
    if (!step.isInScope) break;
    if (byteAt(close) == Char.GreaterThan) {
      if (step.requiredCount) break;
    } else {
      close = scanPlainAttributes(frame, step, close);
      if (close == REFUSED) break;
      if (byteAt(close) != Char.GreaterThan) {
        if (load<u16>(close) != EMPTY_TAG_CLOSE) break;
        if (!(step.flags & StepFlag.MayBeEmpty)) break;
        if (!takeStep(frame, step)) break;
        p = close + 2;
        continue;
      }
    }
    if (!step.guard) frame.point = step;
    else if (!takeStep(frame, step)) break;

    // An element that holds only its value needs no frame.
    const type = step.plainValue;
    if (type) {
      const stop = skipValueText(close + 1);
      if (load<u16>(stop) == END_TAG_OPEN) {
        if (length > TEMPLATE_SIZE ? step.isSpelledAt(stop + 2) : matchesTemplate(stop + 2, step.spelling)) {
          const end = stop + length + 3;
          if (byteAt(end - 1) == Char.GreaterThan) {
            if (isValidValue(type, close + 1, stop - close - 1)) {
              p = end;
              continue;
            }
          }
        }
      }
    }
    frame = changetype<Frame>(frame.child);
    enterFrame(frame, step, p);
    p = close + 1;
  }
  open.frame = frame;
  return p;
}

/**
 * Skips up to 64 bytes of white space.
 * @inline
 */
function skipIndent(frame: Frame, p: usize): usize {
  let count = countSpaces(p);
  if (count == 32) count += countSpaces(p + 32);
  if (count == frame.childIndent) return p + frame.childIndent;
  if (count == frame.endIndent) return p + frame.endIndent;
  if (load<u16>(p + count) == END_TAG_OPEN) frame.endIndent = count;
  else frame.childIndent = count;
  return p + count;
}

/** The step or variant by which a tag may be taken, if all that the step needs is a closer look. */
export function lookCloser(step: Step, name: usize): Step | null {
  const others = concerns.live & ~Concern.CloserLook;
  if (step.concerns & others || !step.isSpelledAt(name)) return null;
  const prefix = step.xsiPrefix;
  if (prefix && prefix.namespace != Namespace.Xsi) return null;
  const spelling = findSpellingInTag(step, name + step.length);
  if (spelling && !spelling.isInScope) return null;
  const variant = spelling ? spelling.variant : step;
  return variant.concerns & others || variant.flags & StepFlag.NeedsVariant ? null : variant;
}
