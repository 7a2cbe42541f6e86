/** Character data. */
import { Fault } from '../layout/session';
import { byteAt, findByte, lanesAmong, startsWith } from '../memory/bytes';
import { fail } from '../report';
import { takeText } from '../validate/text';
import { Char } from './characters';
import { input, NEED_MORE } from './input';
import { endsInside } from './markup';

const LINE_FEED = memory.data<u8>([0x0a]);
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
  let p = skipPlainText(start);
  while (byteAt(p) == Char.CloseBracket && !startsWith(p, ']]>')) {
    if (!input.final && endsInside(p, ']]>')) break;
    p = skipPlainText(p + 1);
  }
  deliverLines(start, p);
  if (startsWith(p, ']]>')) fail(Fault.CdataEndInText, p);
  return p > start ? p : NEED_MORE;
}

/** Passes text on with each CR LF or CR as one LF. In an entity, line ends are normalised already. */
export function deliverLines(start: usize, end: usize): void {
  while (start < end) {
    if (input.reference) return takeText(start, end - start, start);
    if (byteAt(start) == Char.LineFeed && byteAt(start - 1) == Char.Return) start++;
    const stop = findByte(start, end, Char.Return);
    if (stop > start) takeText(start, stop - start, start);
    if (stop < end) takeText(LINE_FEED, 1, stop);
    start = stop + 1;
  }
}
