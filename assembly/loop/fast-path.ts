/**
 * The fast path takes only tokens whose steps it has learned, and changes nothing until a token has passed every
 * check. At anything else it returns, and the general path takes that token from its start. In an element that
 * is `InTree` it may pass only tags and plain text, from which `tape/nodes.ts` makes the text nodes.
 *
 * The inner loop takes the commonest tokens, and the functions here take one at a time of those that it leaves.
 * They return the address after the token, or `REFUSED`.
 */
import { hasPendingIds, settlePendingIds } from '../identity/pending-ids';
import { Mode } from '../layout/session';
import { Content } from '../layout/tables';
import { byteAt } from '../memory/bytes';
import { settings } from '../settings';
import { MAX_FAST_ATTRIBUTES } from '../state/attribute-steps';
import { Frame, FrameFlag, open } from '../state/frames';
import { endElement } from '../validation/elements';
import { heldText } from '../validation/held-text';
import { Char, skipSpace } from '../xml/characters';
import { declaredAttributes } from '../xml/dtd';
import { input } from '../xml/input';
import { END_TAG_OPEN } from '../xml/tags';
import { skipPlainText, skipValueText } from '../xml/text';
import { endOfEndTag, takeKnownStartTag } from './fast-tags';
import { copyValueText, ignoresText, skipIgnoredMarkup } from './fast-text';
import { runInnerLoop, WATCHED_CONTENT } from './inner-loop';
import { REFUSED } from './refused';

/** The fast path knows nothing of entities, and meets the limits by never coming near them. */
export function canRunFastPath(p: usize): bool {
  if (settings.mode & Mode.NoFastPath || input.reference) return false;
  return settings.maxAttributes >= MAX_FAST_ATTRIBUTES && input.end - p <= settings.maxTokenSize;
}

export function runFastPath(p: usize): usize {
  if (declaredAttributes.count || (open.frame.depth == 0 && hasChosenRoot())) return p;
  while (true) {
    if (!(open.frame.flags & (WATCHED_CONTENT | FrameFlag.HoldsText))) p = runInnerLoop(p);
    if (hasPendingIds() && settlePendingIds(p)) continue;
    const frame = open.frame;
    const flags = frame.flags;
    let next = REFUSED;
    if (flags & Content.Simple) {
      next = takeValueAndEndTag(frame, p);
    } else if (!(flags & FrameFlag.HoldsText)) {
      if (flags & Content.Elements) p = skipSpace(p);
      else if (ignoresText(flags)) p = skipPlainText(p);
      next = takeKnownMarkup(frame, p);
    }
    if (next == REFUSED) return p;
    p = next;
  }
}

/** @inline */
function hasChosenRoot(): bool {
  return settings.root != 0 || bool(open.document.flags & FrameFlag.OutsidePart);
}

/** @inline */
function takeKnownMarkup(frame: Frame, p: usize): usize {
  if (load<u16>(p) == END_TAG_OPEN) return takeKnownEndTag(frame, p, p, 0);
  if (byteAt(p) == Char.LessThan && byteAt(p + 1) != Char.Bang) return takeKnownStartTag(frame, p);
  return frame.flags & FrameFlag.InTree ? REFUSED : skipIgnoredMarkup(frame, p);
}

/** @inline */
function takeKnownEndTag(frame: Frame, tag: usize, text: usize, length: usize): usize {
  const end = endOfEndTag(frame.step, tag);
  if (end != REFUSED) endElement(tag, text, length);
  return end;
}

function takeValueAndEndTag(frame: Frame, text: usize): usize {
  if (frame.flags & FrameFlag.HasText) return REFUSED;
  const stop = skipValueText(text);
  if (load<u16>(stop) == END_TAG_OPEN) return takeKnownEndTag(frame, stop, text, stop - text);
  if (frame.flags & FrameFlag.InTree) return REFUSED;

  const tag = copyValueText(heldText, text);
  const end = tag == REFUSED ? REFUSED : takeKnownEndTag(frame, tag, heldText.start, heldText.length);
  heldText.length = 0;
  return end;
}
