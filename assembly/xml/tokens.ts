/** Tokens that are too long, that have control characters for spaces, or that the input ends inside of. */
import { Fault, Token } from '../layout/session';
import { byteAt, findByte } from '../memory/bytes';
import { settings } from '../settings';
import { Char, isControl, isQuote } from './characters';
import { input, Section } from './input';
import { openElements, positionOf } from './open-elements';
import { fail, failAtCharacter, report } from './report';

/** Holds a finished token to the limit that an unfinished one meets in the window. */
export function checkTokenSize(start: usize, end: usize): void {
  if (end - start > settings.maxTokenSize) fail(Fault.TokenLimit, start);
}

/** In XML 1.1 an entity can put a control character into a tag, where the scanner has taken it for a space. */
export function checkSpacesInTag(p: usize, end: usize): void {
  for (; p < end; p++) {
    const code = byteAt(p);
    if (isQuote(code)) p = findByte(p + 1, end, code);
    else if (isControl(code)) failAtCharacter(Fault.ExpectedSpace, p);
  }
}

/** The input has ended, and `p` is as far as it could be consumed. */
export function checkNothingIsOpen(p: usize): void {
  const element = openElements.innermost;
  if (p == input.end && input.section == Section.None && element.depth == 0) return;
  report.detail = unfinishedToken(p);
  if (element.depth > 0) report.related = positionOf(element);
  fail(Fault.Truncated, input.section == Section.None ? p : input.end);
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
