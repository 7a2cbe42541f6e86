/** Character data. */
import { Fault } from '../layout/session';
import { byteAt, lanesAmong, startsWith } from '../memory/bytes';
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
  let stops = lanesAmong(p, TEXT_STOPS);
  while (!stops) stops = lanesAmong((p += 16), TEXT_STOPS);
  return p + ctz(stops);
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
