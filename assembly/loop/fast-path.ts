/**
 * The loop that most of a document goes through. It takes only tokens whose steps it has learned, and
 * changes nothing until a token has passed every check. At anything else it returns, and the general path
 * takes that token from its start. In an element that is `InTree` it may pass only tags and plain text, from
 * which `tape/nodes.ts` makes the text nodes.
 *
 * Conditions are written apart, or joined by `|`: engines turn `&&` and `||` into slower code.
 */
import { Mode } from '../layout/session';
import { Content } from '../layout/tables';
import { byteAt, commonLength, lanesAmong, lanesEqual } from '../memory/bytes';
import { settings } from '../settings';
import { MAX_ATTRIBUTE_STEPS } from '../state/attribute-steps';
import { enterFrame, Frame, FrameFlag, open } from '../state/frames';
import { findStep, Point, Step, StepFlag } from '../state/steps';
import { endElement } from '../validation/elements';
import { isValidValue } from '../values/shortcuts';
import { Char, isSpace, skipSpace, spaceLanes } from '../xml/characters';
import { declaredAttributes } from '../xml/dtd';
import { input } from '../xml/input';
import { unbindDeeperThan } from '../xml/namespaces';
import { attributes } from '../xml/tag';
import { skipPlainText } from '../xml/text';
import { finishStartTag, REFUSED, scanKnownAttributes } from './fast-attributes';

const END_TAG_OPEN: u16 = u16(Char.LessThan | (Char.Slash << 8));

/** With any of these, an element's end is more than a comparison. */
const ENDS_WITH_WORK: u32 =
  Content.Simple |
  FrameFlag.HoldsText |
  FrameFlag.Watched |
  FrameFlag.Taped |
  FrameFlag.InTree |
  FrameFlag.HasBindings |
  FrameFlag.HasTemporaryStep |
  FrameFlag.HasContentMemory;

/** The fast path knows nothing of entities, and meets the limits by never coming near them. */
export function canRunFastPath(p: usize): bool {
  if (settings.mode & Mode.NoFastPath || input.reference) return false;
  return settings.maxAttributes >= u32(MAX_ATTRIBUTE_STEPS) && input.end - p <= settings.maxTokenSize;
}

export function runFastPath(p: usize): usize {
  let frame = open.frame;
  if (declaredAttributes.count || (settings.root && frame.depth == 0)) return p;
  while (true) {
    const flags = frame.flags;
    if (flags & Content.Elements) {
      if (byteAt(p) != Char.LessThan) p = skipSpace(p);
    } else if (flags & Content.Simple) {
      const next = finishSimpleElement(frame, p);
      if (next == REFUSED) break;
      p = next;
      frame = frame.parent;
      continue;
    } else if (flags & FrameFlag.HoldsText) {
      break;
    } else if ((flags & (Content.Mixed | FrameFlag.Taped)) == Content.Mixed) {
      p = skipPlainText(p);
    }

    if (load<u16>(p) == END_TAG_OPEN) {
      const length = frame.step.length;
      if (commonLength(p + 2, frame.step.spelling) <= length) break;
      if ((flags & ENDS_WITH_WORK) | u32(!frame.point.canEnd(frame.tally))) endOpenElement(frame, p, p);
      p += length + 3;
      frame = frame.parent;
      continue;
    }
    if (byteAt(p) != Char.LessThan) break;

    // A step's spelling ends in `>`, so one comparison also tells a tag that has no attributes.
    const step = frame.point.predicted;
    const length = step.length;
    const matched = commonLength(p + 1, step.spelling);
    const watched =
      (flags & (FrameFlag.WatchesChildren | FrameFlag.Taped | FrameFlag.InTree)) |
      (step.frameFlags & FrameFlag.StartsWithWork);
    let close = p + 1 + length;
    let empty: u32 = 0;
    attributes.length = 0;
    if (matched > length) {
      if (step.requiredCount) break;
    } else if (u32(matched == length) & (u32(isSpace(byteAt(close))) | u32(byteAt(close) == Char.Slash))) {
      close = scanKnownAttributes(step, close, frame, watched);
      if (close == REFUSED) break;
      if (byteAt(close) == Char.Slash) {
        empty = 1;
        close++;
      }
    } else {
      if (predictAgain(frame.point, p + 1)) continue;
      break;
    }

    const child = frame.child;
    if (!child) break;
    if (!step.isInScope) break;
    const guard = step.guard;
    if (guard) {
      if (!guard.allows(frame.tally)) break;
      frame.tally = guard.apply(frame.tally);
    }
    frame.point = step;

    const content = close + 1;
    if (watched | attributes.length) {
      enterFrame(child, step, p);
      finishStartTag(child);
    } else {
      // An element without children or consequences needs no frame.
      const type = step.plainValue;
      if (empty) {
        if (step.flags & StepFlag.MayBeEmpty) {
          p = content;
          continue;
        }
      } else if (type) {
        const stop = skipValueText(content);
        if (isEndTagOf(step, stop)) {
          if (isValidValue(type, content, stop - content)) {
            p = stop + length + 3;
            continue;
          }
        }
      }
      enterFrame(child, step, p);
    }
    if (empty) endOpenElement(child, p, p);
    else frame = child;
    p = content;
  }
  open.frame = frame;
  // A refused tag may have declared some namespaces already.
  unbindDeeperThan(frame.depth);
  return p;
}

/** @inline */
function isEndTagOf(step: Step, p: usize): u32 {
  return u32(load<u16>(p) == END_TAG_OPEN) & u32(commonLength(p + 2, step.spelling) > step.length);
}

/** @inline */
function endsName(byte: i32): bool {
  return isSpace(byte) || byte == Char.GreaterThan || byte == Char.Slash;
}

/** When a prediction fails: tries the one before it, and then looks the name up. */
export function predictAgain(point: Point, name: usize): bool {
  let step: Step | null = point.alternative;
  if (commonLength(name, step.spelling) < step.length || !endsName(byteAt(name + step.length))) {
    let end = name;
    for (let run = 16; run == 16; end += run) {
      const bytes = v128.load(end);
      const closers = v128.or(lanesEqual(bytes, Char.GreaterThan), lanesEqual(bytes, Char.Slash));
      run = ctz(i8x16.bitmask(v128.or(closers, spaceLanes(bytes))) | 0x10000);
    }
    step = findStep(point, name, end - name);
  }
  return step != null && point.predict(step);
}

/** `<`, `&`, `>` (which may end `]]>`) and CR, each at the index of its low four bits. */
const VALUE_TEXT_STOPS = memory.data<u8>([1, 0, 0, 0, 0, 0, 0x26, 0, 0, 0, 0, 0, 0x3c, 0x0d, 0x3e, 0], 16);

/**
 * Skips the text of a value, up to anything that might not stand for itself.
 * @inline
 */
function skipValueText(p: usize): usize {
  let stops = lanesAmong(p, VALUE_TEXT_STOPS);
  while (!stops) stops = lanesAmong((p += 16), VALUE_TEXT_STOPS);
  return p + ctz(stops);
}

/** Ends an open element of simple content whose value can be checked where it lies. */
export function finishSimpleElement(frame: Frame, text: usize): usize {
  const stop = skipValueText(text);
  if (frame.flags & FrameFlag.HasText || !isEndTagOf(frame.step, stop)) return REFUSED;
  endOpenElement(frame, text, stop);
  return stop + frame.step.length + 3;
}

/** @inline */
function endOpenElement(frame: Frame, text: usize, endTag: usize): void {
  open.frame = frame;
  endElement(endTag, text, endTag - text);
}
