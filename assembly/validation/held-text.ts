/**
 * The text of the innermost element, where it comes in pieces. Two kinds of long value are not held whole:
 * base64 is checked and dropped as it comes, and what is already past its `maxLength` is only counted.
 */
import { stop } from '../host';
import { Fault } from '../layout/session';
import { Primitive, SimpleFlag, SimpleRecord, UNBOUNDED, Variety } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { byteAt } from '../memory/bytes';
import { settings } from '../settings';
import { Frame, FrameFlag } from '../state/frames';
import { countBase64Symbols } from '../values/binary';
import { describeOutcome, outcome } from '../values/check';
import { hasLength, LengthMeter } from '../values/length-meter';
import { isWhiteSpace } from '../xml/characters';
import { reportElement } from '../xml/report';

/** A value is held without a thought until it has this many bytes. */
const LONG_TEXT: usize = 256 << 10;
/** The start of base64 is kept for messages, and its end for the padding. */
const BASE64_EDGE: usize = 1024;

export const heldText = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const meter = changetype<LengthMeter>(memory.data(offsetof<LengthMeter>(), 8));

/** @inline */
export function dropHeldText(): void {
  heldText.length = 0;
  outcome.droppedOctets = 0;
}

export function holdText(frame: Frame, text: usize, length: usize): void {
  if (frame.flags & FrameFlag.Overlong) return meter.add(text, text + length);
  if (u64(heldText.length) + length > u64(settings.maxTokenSize)) {
    reportElement(Fault.TokenLimit, frame);
    stop();
  }
  const hasDoubled = clz(heldText.length + length) != clz(heldText.length);
  heldText.append(text, length);
  if (heldText.length < LONG_TEXT || !hasDoubled) return;
  // Lax decoding, keys and assertions want even an invalid value whole.
  if (frame.flags & (FrameFlag.Taped | FrameFlag.Watched | FrameFlag.Asserted)) return;
  const type = frame.type.simple;
  if (!type) return;
  if (needsOnlyBase64Length(frame, type) && dropBase64Middle()) return;
  if (isPastMaxLength(type)) frame.flags |= FrameFlag.Overlong;
}

function needsOnlyBase64Length(frame: Frame, type: SimpleRecord): bool {
  if (frame.valueConstraint) return false;
  const base64 = type.variety == Variety.Atomic && type.primitive == Primitive.Base64Binary;
  return base64 && !type.patterns && !type.enumeration && !(type.flags & SimpleFlag.NeedsXPath);
}

/** Drops whole groups of four symbols, which leaves the rest as valid or invalid as the whole was. */
function dropBase64Middle(): bool {
  const start = heldText.start + BASE64_EDGE;
  let end = heldText.end - BASE64_EDGE;
  let symbols = countBase64Symbols(start, end);
  if (symbols < 0 || countBase64Symbols(heldText.start, start) < 0) return false;
  // The last symbol must stay, for the padding may depend on it.
  const kept = symbols ? ((symbols - 1) & 3) + 1 : 0;
  for (let left = kept; left > 0;) if (!isWhiteSpace(byteAt(--end))) left--;
  symbols -= kept;
  outcome.droppedOctets += u64(symbols >> 2) * 3;
  memory.copy(start, end, heldText.end - end);
  heldText.length -= end - start;
  return true;
}

function isPastMaxLength(type: SimpleRecord): bool {
  if (type.maxLength == UNBOUNDED || !hasLength(type)) return false;
  meter.reset();
  meter.add(heldText.start, heldText.end);
  return meter.lengthAs(type) > type.maxLength;
}

/** Puts the details of an `Overlong` element's value into the report. */
export function describeOverlongText(type: SimpleRecord): void {
  outcome.type = type;
  outcome.start = heldText.start;
  outcome.end = heldText.end;
  outcome.detail = outcome.droppedOctets + meter.lengthAs(type);
  describeOutcome();
}
