/**
 * The general path: it has the scanner find any token, hands that to validation, and gives the fast path a
 * turn after each. A `take…` function returns the address after its token, or `NEED_MORE`.
 */
import { Fault } from '../layout/session';
import { byteAt, findByte } from '../memory/bytes';
import { hasSeenRoot, open } from '../state/frames';
import { endElement, startElement } from '../validation/elements';
import { heldText, takeText } from '../validation/text';
import { completeAttributes } from '../xml/attributes';
import { Char, encodeCodePoint, encodedLength, skipSpace } from '../xml/characters';
import { Entity } from '../xml/dtd';
import { input, NEED_MORE, Section } from '../xml/input';
import { scanDeclarationMarkup, scanInstruction, scanSectionEnd, skipSectionText } from '../xml/markup';
import { scanDocumentStart } from '../xml/prolog';
import { enterEntity, leaveEntity, referent, scanContentReference } from '../xml/references';
import { fail } from '../xml/report';
import { tag } from '../xml/tag';
import { scanEndTag, scanStartTag } from '../xml/tags';
import { scanText } from '../xml/text';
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
    if (fast && input.section == Section.None) p = runFastPath(p);
    if (p == input.end) break;
    const next = takeToken(p);
    if (next == NEED_MORE) break;
    assert(next > p && next <= input.end);
    p = next;
  }
  assert(p <= input.end);
  return p;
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
      return scanDeclarationMarkup(p, hasSeenRoot());
    case Char.Question:
      return scanInstruction(p);
    default:
      return takeStartTag(p);
  }
}

function takeStartTag(start: usize): usize {
  const end = scanStartTag(start);
  if (end == NEED_MORE) return NEED_MORE;
  if (open.frame.depth == 0 && hasSeenRoot()) fail(Fault.SecondRoot, start);
  completeAttributes();
  startElement(start);
  if (tag.selfClosing) endElement(start, start, 0);
  return end;
}

function takeEndTag(start: usize): usize {
  const end = scanEndTag(start);
  if (end != NEED_MORE) endElement(start, heldText.start, heldText.length);
  return end;
}

function takeSpaceOutsideRoot(start: usize): usize {
  const end = skipSpace(start);
  if (end == start) fail(Fault.TextOutsideRoot, start);
  return end;
}

function takeCharacterData(start: usize): usize {
  const end = scanText(start);
  if (end != NEED_MORE) takeLines(start, end);
  return end;
}

function takeSectionText(start: usize): usize {
  const textEnd = skipSectionText(start);
  if (input.section == Section.Cdata) takeLines(start, textEnd);
  const end = scanSectionEnd(textEnd);
  return end > start ? end : NEED_MORE;
}

/** Passes text on with each CR LF or CR as one LF. In an entity, line ends are normalised already. */
function takeLines(start: usize, end: usize): void {
  while (start < end) {
    if (input.reference) return takeText(start, end - start, start);
    if (byteAt(start) == Char.LineFeed && byteAt(start - 1) == Char.Return) start++;
    const stop = findByte(start, end, Char.Return);
    if (stop > start) takeText(start, stop - start, start);
    if (stop < end) takeText(LINE_FEED, 1, stop);
    start = stop + 1;
  }
}

function takeReference(start: usize): usize {
  const end = scanContentReference(start);
  if (end == NEED_MORE) return NEED_MORE;
  const entity = referent.entity;
  if (entity) {
    takeReplacementText(entity, start);
  } else if (referent.code) {
    encodeCodePoint(encodedCharacter, referent.code);
    takeText(encodedCharacter, encodedLength(referent.code), start);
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
