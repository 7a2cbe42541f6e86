/** The `whiteSpace` facet. */
import { WhiteSpace } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { byteAt, firstLanes, lanesEqual } from '../memory/bytes';
import { Char, isWhiteSpace, whiteSpaceMask } from '../xml/characters';

@unmanaged
class Span {
  start: usize;
  end: usize;
}

/** The result of `normalize`. It is a part of the original text where that is enough. */
export const normalized = changetype<Span>(memory.data(offsetof<Span>(), 8));
export const rewritten = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

export function trim(start: usize, end: usize): void {
  while (start < end && isWhiteSpace(byteAt(start))) start++;
  while (start < end && isWhiteSpace(byteAt(end - 1))) end--;
  normalized.start = start;
  normalized.end = end;
}

export function normalize(mode: WhiteSpace, start: usize, end: usize): void {
  normalized.start = start;
  normalized.end = end;
  if (mode == WhiteSpace.Preserve) return;
  const collapse = mode == WhiteSpace.Collapse;
  if (collapse) trim(start, end);
  if (needsRewriting(normalized.start, normalized.end, collapse)) rewrite(collapse);
}

export function needsRewriting(p: usize, end: usize, collapse: bool): bool {
  for (; p < end; p += 16) {
    const spaces = whiteSpaceMask(p) & firstLanes(end - p);
    if (!spaces) continue;
    if (spaces & ~i8x16.bitmask(lanesEqual(v128.load(p), Char.Space))) return true;
    if (collapse && spaces & whiteSpaceMask(p + 1)) return true;
  }
  return false;
}

function rewrite(collapse: bool): void {
  const end = normalized.end;
  rewritten.length = 0;
  const start = rewritten.extend(end - normalized.start);
  let to = start;
  for (let from = normalized.start; from < end; from++) {
    const code = byteAt(from);
    if (!isWhiteSpace(code)) store<u8>(to++, code);
    else if (!collapse || !isWhiteSpace(byteAt(from - 1))) store<u8>(to++, Char.Space);
  }
  normalized.start = start;
  normalized.end = to;
}

/** The address of the first white space before `end`, or `end`. */
export function findSpace(p: usize, end: usize): usize {
  for (; p < end; p += 16) {
    const spaces = whiteSpaceMask(p);
    if (spaces) return min(p + ctz(spaces), end);
  }
  return end;
}
