/**
 * The loop that most of a document goes through. It takes only tokens whose steps it has learned, and
 * changes nothing until a token has passed every check. At anything else it returns, and the general path
 * takes that token from its start.
 */
import { Mode } from '../layout/session';
import { Content } from '../layout/tables';
import { byteAt, commonLength, lanesEqual } from '../memory/bytes';
import { settings } from '../schema';
import { isValidValue } from '../values/shortcuts';
import { Char, isSpace, skipSpace, spaceLanes } from '../xml/characters';
import { declaredAttributes } from '../xml/dtd';
import { input } from '../xml/input';
import { isQuote } from '../xml/prolog';
import { addAttribute, attributeAt, attributeCount, AttributeFlag, attributes } from '../xml/tag';
import { skipPlainValue } from '../xml/tags';
import { skipPlainText, textStopLanes } from '../xml/text';
import { checkAttributeValue } from './attributes';
import { endElement, watchStart } from './elements';
import { enterFrame, Frame, FrameFlag, open } from './frames';
import { AttributeStep, findStep, MAX_ATTRIBUTE_STEPS, Point, Step, StepFlag } from './steps';

const END_TAG_OPEN: u16 = u16(Char.LessThan | (Char.Slash << 8));
const EMPTY_TAG_CLOSE: u16 = u16(Char.Slash | (Char.GreaterThan << 8));
const REFUSED: usize = 0;

/** With any of these, an element's end is more than a comparison. */
const ENDS_WITH_WORK: u32 =
  Content.Simple |
  FrameFlag.HoldsText |
  FrameFlag.Watched |
  FrameFlag.Taped |
  FrameFlag.HasBindings |
  FrameFlag.HasPassingStep |
  FrameFlag.HasContentMemory;

/** The fast path knows nothing of the DTD, and meets the limits by never coming near them. */
export function canRunFastPath(p: usize): bool {
  if (settings.mode & Mode.NoFastPath || input.reference) return false;
  return settings.maxAttributes >= u32(MAX_ATTRIBUTE_STEPS) && input.end - p <= settings.maxTokenSize;
}

export function runFastPath(p: usize): usize {
  if (declaredAttributes.count) return p;
  let frame = open.frame;
  while (true) {
    const flags = frame.flags;
    if (flags & Content.Elements) {
      p = skipSpace(p);
    } else if (flags & Content.Simple) {
      const next = flags & FrameFlag.HasText ? REFUSED : finishSimpleElement(frame, p);
      if (next == REFUSED) break;
      p = next;
      frame = frame.parent;
      continue;
    } else if (flags & FrameFlag.HoldsText || frame.depth == 0) {
      break;
    } else if (flags & Content.Mixed && !(flags & FrameFlag.Taped)) {
      p = skipPlainText(p);
    }

    if (load<u16>(p) == END_TAG_OPEN) {
      const length = frame.step.length;
      if (commonLength(p + 2, frame.step.spelling) <= length) break;
      if (flags & ENDS_WITH_WORK || !frame.point.canEnd(frame.tally)) {
        open.frame = frame;
        endElement(p, p, 0);
      }
      p += length + 3;
      frame = frame.parent;
      continue;
    }
    if (byteAt(p) != Char.LessThan) break;

    // The name
    let step = frame.point.predicted;
    let matched = commonLength(p + 1, step.spelling);
    if (!isNameOf(step, p + 1, matched)) {
      const found = findStepAt(frame.point, p + 1);
      if (!found) break;
      step = found;
      matched = step.length + usize(byteAt(p + 1 + step.length) == Char.GreaterThan);
    }
    const child = frame.child;
    const guard = step.guard;
    if (!child || (guard && !guard.allows(frame.tally))) break;

    // The attributes
    const watched = (flags & (FrameFlag.WatchesChildren | FrameFlag.Taped)) | (step.flags & StepFlag.Watched);
    attributes.length = 0;
    let q = p + 1 + step.length;
    let empty = false;
    if (matched == step.length) {
      if ((q = scanAttributes(step, q, watched)) == REFUSED) break;
      empty = byteAt(q) == Char.Slash;
    } else if (step.requiredCount) {
      break;
    }
    q += 1 + usize(empty);

    if (guard) frame.tally = guard.apply(frame.tally);
    frame.point = step;

    // An element without children or consequences needs no frame.
    const consequential = watched | attributes.length;
    if (!consequential) {
      const type = step.plainValue;
      if (type) {
        const stop = empty ? q : skipValueText(q);
        if ((empty || isEndTagOf(step, stop)) && isValidValue(type, q, stop - q)) {
          p = empty ? q : stop + step.length + 3;
          continue;
        }
      } else if (empty && !(step.frameFlags & ENDS_WITH_WORK) && step.inside.canEnd(0)) {
        p = q;
        continue;
      }
    }

    enterFrame(child, step, p);
    if (consequential | u32(empty)) {
      open.frame = child;
      if (consequential) finishStartTag(child);
      if (empty) endElement(p, p, 0);
    }
    if (!empty) frame = child;
    p = q;
  }
  open.frame = frame;
  return p;
}

/**
 * `matched` bytes at `name` are those of the step's spelling, which ends in `>`.
 * @inline
 */
function isNameOf(step: Step, name: usize, matched: usize): bool {
  if (matched < step.length || !step.isInScope) return false;
  return matched > step.length || isSpace(byteAt(name + matched)) || byteAt(name + matched) == Char.Slash;
}

/** @inline */
function isEndTagOf(step: Step, p: usize): bool {
  return load<u16>(p) == END_TAG_OPEN && commonLength(p + 2, step.spelling) > step.length;
}

/** When the prediction fails: looks the name up, and predicts it for the next time. */
function findStepAt(point: Point, name: usize): Step | null {
  let end = name;
  for (let run = 16; run == 16; end += run) {
    const bytes = v128.load(end);
    const closers = v128.or(lanesEqual(bytes, Char.GreaterThan), lanesEqual(bytes, Char.Slash));
    run = ctz(i8x16.bitmask(v128.or(closers, spaceLanes(bytes))) | 0x10000);
  }
  const step = findStep(point, name, end - name);
  if (!step || step.flags & StepFlag.General) return null;
  return (point.predicted = step);
}

/**
 * Skips the text of a value, up to anything that would have to be rewritten.
 * @inline
 */
function skipValueText(p: usize): usize {
  let stops = 0;
  for (p -= 16; !stops;) {
    const bytes = v128.load((p += 16));
    stops = i8x16.bitmask(v128.or(textStopLanes(bytes), lanesEqual(bytes, Char.Return)));
  }
  return p + ctz(stops);
}

/**
 * Returns the address of the tag's `>` or `/>`. Attributes that need more than a check of their value are
 * recorded for `finishStartTag`, and so are all those of a watched element.
 * @inline
 */
function scanAttributes(step: Step, p: usize, watched: u32): usize {
  let prediction = changetype<usize>(step) + offsetof<Step>('predictedAttribute');
  let seen: u32 = 0;
  let requiredCount: u32 = 0;
  while (true) {
    if (isSpace(byteAt(p))) {
      if (isSpace(byteAt(++p))) p = skipSpace(p);
    } else if (byteAt(p) != Char.GreaterThan && load<u16>(p) != EMPTY_TAG_CLOSE) {
      return REFUSED;
    }
    if (byteAt(p) == Char.GreaterThan || load<u16>(p) == EMPTY_TAG_CLOSE) break;

    let attribute = load<AttributeStep>(prediction);
    if (!isAttributeNameOf(attribute, p)) {
      const found = findAttributeStep(step, p);
      if (!found) return REFUSED;
      store<AttributeStep>(prediction, (attribute = found));
    }
    const quote = byteAt(p + attribute.length + 1);
    if (seen & attribute.bit || !isQuote(quote)) return REFUSED;
    const value = p + attribute.length + 2;
    const stop = skipPlainValue(value, quote);
    const type = attribute.plainValue;
    if (byteAt(stop) != quote || (type && !isValidValue(type, value, stop - value))) return REFUSED;
    if (watched || !type) recordAttribute(attribute, p, stop - value);

    seen |= attribute.bit;
    requiredCount += attribute.required;
    prediction = changetype<usize>(attribute) + offsetof<AttributeStep>('predicted');
    p = stop + 1;
  }
  return requiredCount == step.requiredCount ? p : REFUSED;
}

/** @inline */
function isAttributeNameOf(attribute: AttributeStep, p: usize): bool {
  return commonLength(p, attribute.spelling) > attribute.length && attribute.isInScope;
}

function findAttributeStep(step: Step, p: usize): AttributeStep | null {
  let attribute = step.attributes;
  while (attribute && !isAttributeNameOf(attribute, p)) attribute = attribute.next;
  return attribute;
}

function recordAttribute(step: AttributeStep, name: usize, valueLength: usize): void {
  const flags = step.plainValue ? 0 : AttributeFlag.Unchecked;
  const attribute = addAttribute(flags, name, name + step.length + 2, valueLength);
  attribute.start = name;
  attribute.length = step.length;
  attribute.localOffset = step.localOffset;
  attribute.prefix = step.prefix;
  attribute.name = step.name;
  attribute.use = step.use;
}

function finishStartTag(frame: Frame): void {
  for (let i: u32 = 0, count = attributeCount(); i < count; i++) {
    const attribute = attributeAt(i);
    if (attribute.flags & AttributeFlag.Unchecked) checkAttributeValue(attribute, attribute.use!);
  }
  watchStart(frame);
}

/** Ends an open element of simple content whose value can be checked where it lies. */
function finishSimpleElement(frame: Frame, text: usize): usize {
  const stop = skipValueText(text);
  if (!isEndTagOf(frame.step, stop)) return REFUSED;
  open.frame = frame;
  endElement(stop, text, stop - text);
  return stop + frame.step.length + 3;
}
