/** The general path: it takes any XML, one token at a time, and gives the fast path a turn after each. */
import { Fault, Token } from '../layout/session';
import { finishIds } from '../identity/ids';
import { byteAt } from '../memory/bytes';
import { fail, report } from '../report';
import { settings } from '../schema';
import { canRunFastPath, runFastPath } from '../validate/fast-path';
import { hasSeenRoot, open, positionOf } from '../validate/frames';
import { Char, skipSpace } from './characters';
import { input, NEED_MORE, Section } from './input';
import { continueSection, scanDeclarationMarkup, scanInstruction } from './markup';
import { scanDocumentStart } from './prolog';
import { scanContentReference } from './references';
import { scanEndTag, scanStartTag } from './tags';
import { scanText } from './text';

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
    const next = scanToken(p);
    if (next == NEED_MORE) break;
    assert(next > p && next <= input.end);
    p = next;
  }
  assert(p <= input.end);
  return p;
}

// [43] content ::= CharData? ((element | Reference | CDSect | PI | Comment) CharData?)*
function scanToken(p: usize): usize {
  if (input.section != Section.None) return continueSection(p);
  const first = byteAt(p);
  if (first == Char.LessThan) return scanMarkup(p);
  if (open.frame.depth == 0) return scanSpaceOutsideRoot(p);
  return first == Char.Ampersand ? scanContentReference(p) : scanText(p);
}

function scanMarkup(p: usize): usize {
  if (p + 1 == input.end) return NEED_MORE;
  switch (byteAt(p + 1)) {
    case Char.Slash:
      return scanEndTag(p);
    case Char.Bang:
      return scanDeclarationMarkup(p);
    case Char.Question:
      return scanInstruction(p);
    default:
      return scanStartTag(p);
  }
}

function scanSpaceOutsideRoot(p: usize): usize {
  const next = skipSpace(p);
  if (next == p) fail(Fault.TextOutsideRoot, p);
  return next;
}

/** Holds a finished token to the limit that an unfinished one meets in the window. */
export function checkTokenSize(start: usize, end: usize): void {
  if (end - start > settings.maxTokenSize) fail(Fault.TokenLimit, start);
}

/** The input has ended, and `p` is as far as it could be consumed. */
export function finishDocument(p: usize): void {
  if (p < input.end || input.section != Section.None || open.frame.depth > 0) {
    report.detail = unfinishedToken(p);
    if (open.frame.depth > 0) report.related = positionOf(open.frame);
    fail(Fault.Truncated, input.section == Section.None ? p : input.end);
  }
  if (!hasSeenRoot()) fail(Fault.NoRoot, p);
  finishIds();
}

function unfinishedToken(p: usize): Token {
  if (input.section == Section.Comment) return Token.Comment;
  if (input.section == Section.Cdata) return Token.Cdata;
  if (input.section == Section.Instruction) return Token.Instruction;
  if (p == input.end) return Token.Element;
  if (byteAt(p) == Char.Ampersand) return Token.Reference;
  if (byteAt(p + 1) == Char.Question) return Token.Instruction;
  return byteAt(p + 1) == Char.Bang && byteAt(p + 2) == Char.D ? Token.Doctype : Token.Tag;
}
