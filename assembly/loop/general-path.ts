/**
 * The general path: it has the scanner find any token, hands that to validation, and gives the fast path a
 * turn after each. A `take…` function returns the address after its token, or `NEED_MORE`.
 */
import { Fault, Mode } from '../layout/session';
import { byteAt, findByte } from '../memory/bytes';
import { settings } from '../settings';
import { FrameFlag, hasSeenRoot, open } from '../state/frames';
import {
  afterFastPath,
  beforeFastPath,
  continueSectionNode,
  openSectionNode,
  writeTextNode,
} from '../tape/nodes';
import { endElement, startElement } from '../validation/elements';
import { heldText } from '../validation/held-text';
import { takeText } from '../validation/text';
import { completeAttributes } from '../xml/attributes';
import { Char, encodeCodePoint, encodedLength, skipSpace } from '../xml/characters';
import { Entity } from '../xml/dtd';
import { input, NEED_MORE, Section } from '../xml/input';
import { scanDeclarationMarkup, scanInstruction, scanSectionEnd, skipSectionText } from '../xml/markup';
import { isByteOrderMark, scanDocumentStart } from '../xml/prolog';
import { enterEntity, leaveEntity, referent, scanContentReference } from '../xml/references';
import { fail, report } from '../xml/report';
import { tag } from '../xml/tag';
import { scanEndTag, scanStartTag } from '../xml/tags';
import { scanText } from '../xml/text';
import { checkSpacesInTag } from '../xml/tokens';
import { canRunFastPath, runFastPath } from './fast-path';

const LINE_FEED = memory.data<u8>([0x0a]);
const encodedCharacter = memory.data(4);

/** Consumes as much of the input as it can, and returns where it stopped. */
export function scan(p: usize): usize {
  if (!input.started) {
    const next = scanDocumentStart(p);
    if (next == NEED_MORE) return p;
    p = next;
  }
  const fast = canRunFastPath(p);
  while (p < input.end) {
    if (fast && input.section == Section.None && !input.mayHaveControls) p = takeKnownTokens(p);
    if (p == input.end) break;
    const next = takeToken(p);
    if (next == NEED_MORE) break;
    assert(next > p && next <= input.end);
    p = next;
  }
  assert(p <= input.end);
  return p;
}

/** @inline */
function takeKnownTokens(start: usize): usize {
  const writesNodes = settings.mode & Mode.Tree;
  if (writesNodes) beforeFastPath(start);
  const end = runFastPath(start);
  if (writesNodes) afterFastPath(end);
  return end;
}

// [43] content ::= CharData? ((element | Reference | CDSect | PI | Comment) CharData?)*
function takeToken(p: usize): usize {
  if (input.section != Section.None) return takeSectionText(p);
  const first = byteAt(p);
  if (first == Char.LessThan) return takeMarkup(p);
  if (open.frame.depth == 0) return takeSpaceOutsideRoot(p);
  return first == Char.Ampersand ? takeReference(p) : takeCharacterData(p);
}

function takeMarkup(p: usize): usize {
  if (p + 1 == input.end) return NEED_MORE;
  switch (byteAt(p + 1)) {
    case Char.Slash:
      return takeEndTag(p);
    case Char.Bang:
      return noteOpenedSection(p, scanDeclarationMarkup(p, hasSeenRoot()));
    case Char.Question:
      return noteOpenedSection(p, scanInstruction(p, hasSeenRoot()));
    default:
      return takeStartTag(p);
  }
}

function noteOpenedSection(start: usize, end: usize): usize {
  if (input.section != Section.None && open.frame.flags & FrameFlag.InTree) openSectionNode(start, end);
  return end;
}

function takeStartTag(start: usize): usize {
  const end = scanStartTag(start);
  if (end == NEED_MORE) return NEED_MORE;
  if (input.mayHaveControls) checkSpacesInTag(start, end);
  if (open.frame.depth == 0 && hasSeenRoot()) fail(Fault.SecondRoot, start);
  completeAttributes();
  startElement(start);
  if (tag.selfClosing) endElement(start, start, 0);
  return end;
}

function takeEndTag(start: usize): usize {
  const end = scanEndTag(start);
  if (end == NEED_MORE) return NEED_MORE;
  if (input.mayHaveControls) checkSpacesInTag(start, end);
  endElement(start, heldText.start, heldText.length);
  return end;
}

function takeSpaceOutsideRoot(start: usize): usize {
  const end = skipSpace(start);
  if (end > start) return end;
  // The mark of a second document tells more than that there is text.
  report.detail = u32(hasSeenRoot() && isByteOrderMark(start));
  fail(Fault.TextOutsideRoot, start);
  return end;
}

function takeCharacterData(start: usize): usize {
  const end = scanText(start);
  if (end != NEED_MORE) takeLines(start, end);
  return end;
}

function takeSectionText(start: usize): usize {
  const section = input.section;
  const textEnd = skipSectionText(start);
  if (section == Section.Cdata) takeLines(start, textEnd);
  const end = scanSectionEnd(textEnd);
  if (section != Section.Cdata && open.frame.flags & FrameFlag.InTree)
    continueSectionNode(section, start, textEnd);
  return end > start ? end : NEED_MORE;
}

/** Passes text on with each CR LF or CR as one LF. In an entity, line ends are normalised already. */
function takeLines(start: usize, end: usize): void {
  while (start < end) {
    if (input.reference) return takePiece(start, end - start, start);
    if (byteAt(start) == Char.LineFeed && byteAt(start - 1) == Char.Return) start++;
    const stop = findByte(start, end, Char.Return);
    if (stop > start) takePiece(start, stop - start, start);
    if (stop < end) takePiece(LINE_FEED, 1, stop);
    start = stop + 1;
  }
}

/** @inline */
function takePiece(text: usize, length: usize, place: usize): void {
  if (open.frame.flags & FrameFlag.InTree) writeTextNode(text, length, place);
  takeText(text, length, place);
}

function takeReference(start: usize): usize {
  const end = scanContentReference(start);
  if (end == NEED_MORE) return NEED_MORE;
  const entity = referent.entity;
  if (entity) {
    takeReplacementText(entity, start);
  } else if (referent.code) {
    encodeCodePoint(encodedCharacter, referent.code);
    takePiece(encodedCharacter, encodedLength(referent.code), start);
  }
  return end;
}

/** An entity's replacement text is content itself (section 4.3.2), so this calls `scan` again. */
function takeReplacementText(entity: Entity, reference: usize): void {
  const outer = enterEntity(entity, reference);
  const end = input.end;
  const final = input.final;
  const enclosingDepth = referent.enclosingDepth;
  input.end = entity.text + entity.textLength;
  input.final = true;
  referent.enclosingDepth = open.frame.depth;

  const stop = scan(entity.text);
  if (stop < input.end || input.section != Section.None || open.frame.depth != referent.enclosingDepth) {
    fail(Fault.UnbalancedEntity, reference);
  }

  referent.enclosingDepth = enclosingDepth;
  input.final = final;
  input.end = end;
  leaveEntity(entity, outer);
}
