/** Character data. */
import { Fault } from '../layout/session';
import { byteAt, findByte, lanesEqual, startsWith } from '../memory/bytes';
import { fail } from '../report';
import { takeText } from '../validate/text';
import { Char } from './characters';
import { input, NEED_MORE } from './input';
import { endsInside } from './markup';

const LINE_FEED = memory.data<u8>([0x0a]);

/** @inline */
export function textStopLanes(bytes: v128): v128 {
  const markup = v128.or(lanesEqual(bytes, Char.LessThan), lanesEqual(bytes, Char.Ampersand));
  return v128.or(markup, lanesEqual(bytes, Char.CloseBracket));
}

/**
 * Skips to the next `<`, `&` or `]`.
 * @inline
 */
export function skipPlainText(p: usize): usize {
  let stops = i8x16.bitmask(textStopLanes(v128.load(p)));
  while (!stops) stops = i8x16.bitmask(textStopLanes(v128.load((p += 16))));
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
