/** Tokens that are too long, or that the input ends inside of. */
import { Fault, Token } from '../layout/session';
import { byteAt } from '../memory/bytes';
import { settings } from '../settings';
import { Char } from './characters';
import { input, Section } from './input';
import { openElements, positionOf } from './open-elements';
import { fail, report } from './report';

/** Holds a finished token to the limit that an unfinished one meets in the window. */
export function checkTokenSize(start: usize, end: usize): void {
  if (end - start > settings.maxTokenSize) fail(Fault.TokenLimit, start);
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
