/** Character data. */
import { Fault } from '../layout/session';
import { byteAt, skipUntilAmong, startsWith } from '../memory/bytes';
import { Char } from './characters';
import { endsInside, input, NEED_MORE } from './input';
import { fail } from './report';

/** Each at the index of its low four bits. */
const TEXT_STOPS = memory.data<u8>([1, 0, 0, 0, 0, 0, 0x26, 0, 0, 0, 0, 0, 0x3c, 0x5d, 0, 0], 16);

/**
 * Skips to the next `<`, `&` or `]`.
 * @inline
 */
export function skipPlainText(p: usize): usize {
  return skipUntilAmong(p, TEXT_STOPS);
}

// [14] CharData ::= [^<&]* - ([^<&]* ']]>' [^<&]*)
export function scanText(start: usize): usize {
  // The text before this has been a token of its own, so its faults come first.
  if (startsWith(start, ']]>')) fail(Fault.CdataEndInText, start);
  let p = skipPlainText(start);
  while (byteAt(p) == Char.CloseBracket && !startsWith(p, ']]>')) {
    if (!input.final && endsInside(p, ']]>')) break;
    p = skipPlainText(p + 1);
  }
  return p > start ? p : NEED_MORE;
}

/** `<`, `&`, `>` (which may end `]]>`) and CR, each at the index of its low four bits. */
const VALUE_TEXT_STOPS = memory.data<u8>([1, 0, 0, 0, 0, 0, 0x26, 0, 0, 0, 0, 0, 0x3c, 0x0d, 0x3e, 0], 16);

/**
 * Skips the text of a value, up to anything that might not stand for itself.
 * @inline
 */
export function skipValueText(p: usize): usize {
  return skipUntilAmong(p, VALUE_TEXT_STOPS);
}
