/** The fast path's reading of comments, references and CDATA sections. Each must be sound, and whole. */
import { Content } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { byteAt, findByte, startsWith } from '../memory/bytes';
import { Frame, FrameFlag } from '../state/frames';
import { Char, encodeCodePoint, encodedLength, isSpace } from '../xml/characters';
import { input } from '../xml/input';
import { readPlainReference, referent } from '../xml/references';
import { END_TAG_OPEN, skipPlainValue } from '../xml/tags';
import { skipValueText } from '../xml/text';
import { REFUSED } from './refused';

/** At `<!--`. */
function skipComment(start: usize): usize {
  let p = findByte(start + 4, input.end, Char.Hyphen);
  while (p < input.end && byteAt(p + 1) != Char.Hyphen) p = findByte(p + 1, input.end, Char.Hyphen);
  return startsWith(p, '-->') ? p + 3 : REFUSED;
}

const CDATA_OPEN = '<![CDATA[';

/** The address of the `]]>` of the CDATA section that starts here, if one does. */
function findCdataEnd(start: usize): usize {
  if (!startsWith(start, CDATA_OPEN)) return REFUSED;
  let p = findByte(start + CDATA_OPEN.length, input.end, Char.CloseBracket);
  while (p < input.end && !startsWith(p, ']]>')) p = findByte(p + 1, input.end, Char.CloseBracket);
  return p < input.end ? p : REFUSED;
}

/** @inline */
export function ignoresText(flags: u32): bool {
  return (
    bool(flags & (Content.Mixed | Content.Simple)) &&
    !(flags & (FrameFlag.HoldsText | FrameFlag.Taped | FrameFlag.Asserted))
  );
}

/** Skips a comment, or what has stopped the scan of text that nothing needs. */
export function skipIgnoredMarkup(frame: Frame, p: usize): usize {
  if (startsWith(p, '<!--')) return skipComment(p);
  if (!ignoresText(frame.flags)) return REFUSED;
  const first = byteAt(p);
  if (first == Char.Ampersand) return readPlainReference(p);
  if (first == Char.CloseBracket)
    return p + 1 < input.end && byteAt(p + 1) != Char.CloseBracket ? p + 1 : REFUSED;
  const end = findCdataEnd(p);
  return end == REFUSED ? REFUSED : end + 3;
}

/** Appends the characters that an element's text stands for, and returns the address of the end tag after it. */
export function copyValueText(to: Buffer, p: usize): usize {
  while (p != REFUSED) {
    const stop = skipValueText(p);
    to.append(p, stop - p);
    if (load<u16>(stop) == END_TAG_OPEN) return stop;
    p = copyMarkupInText(to, stop);
  }
  return REFUSED;
}

function copyMarkupInText(to: Buffer, p: usize): usize {
  const first = byteAt(p);
  if (first == Char.Ampersand) return copyReference(to, p);
  if (first == Char.Return) {
    to.push<u8>(u8(Char.LineFeed));
    return p + 1 + usize(byteAt(p + 1) == Char.LineFeed);
  }
  if (first == Char.GreaterThan) {
    to.push<u8>(u8(first));
    return byteAt(p - 1) == Char.CloseBracket ? REFUSED : p + 1;
  }
  const text = p + CDATA_OPEN.length;
  const end = findCdataEnd(p);
  // An empty section would let the general path go on without text, and this be tried again and again.
  if (end <= text || findByte(text, end, Char.Return) < end) return REFUSED;
  to.append(text, end - text);
  return end + 3;
}

function copyReference(to: Buffer, p: usize): usize {
  const end = readPlainReference(p);
  if (end != REFUSED) encodeCodePoint(to.extend(encodedLength(referent.code)), referent.code);
  return end;
}

/** Appends the normalised value of an attribute, and returns the address of its closing quote. */
export function copyAttributeValue(to: Buffer, p: usize, quote: i32): usize {
  while (p != REFUSED) {
    const stop = skipPlainValue(p);
    to.append(p, stop - p);
    const code = byteAt(stop);
    if (code == quote) return stop;
    if (code == Char.LessThan) return REFUSED;
    if (code == Char.Ampersand) {
      p = copyReference(to, stop);
    } else {
      to.push<u8>(u8(isSpace(code) ? Char.Space : code));
      p = stop + 1 + usize(code == Char.Return && byteAt(stop + 1) == Char.LineFeed);
    }
  }
  return REFUSED;
}
