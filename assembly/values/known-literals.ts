/** A cache of short literals that have passed the full check, for types that have few values. */
import { Want } from '../layout/session';
import { SimpleRecord } from '../layout/tables';
import { paddedWord } from '../memory/bytes';
import { checkValue } from './check';

@unmanaged
class KnownLiteral {
  /** Padded with zeros, which no text holds. */
  low: u64;
  high: u64;
  type: SimpleRecord;
}

const KNOWN_LITERAL_BITS = 10;

const knownLiterals = memory.data(32 << KNOWN_LITERAL_BITS, 32);

/** @inline */
function placeOfLiteral(type: SimpleRecord, low: u64, high: u64): KnownLiteral {
  const hash = ((low + changetype<usize>(type)) ^ rotl<u64>(high, 29)) * 0x9e3779b97f4a7c15;
  return changetype<KnownLiteral>(knownLiterals + (usize(hash >> (64 - KNOWN_LITERAL_BITS)) << 5));
}

/** @inline */
export function isKnownLiteral(type: SimpleRecord, start: usize, length: usize): bool {
  if (length > 16) return false;
  const low = paddedWord(start, length, 0);
  const high = paddedWord(start, length, 8);
  const known = placeOfLiteral(type, low, high);
  return !((known.low ^ low) | (known.high ^ high) | u64(known.type != type));
}

/** Checks a literal of at most 16 bytes in full, and remembers it if it is valid. */
export function learnLiteral(type: SimpleRecord, start: usize, length: usize): bool {
  if (checkValue(type, start, length, Want.Verdict)) return false;
  const low = paddedWord(start, length, 0);
  const high = paddedWord(start, length, 8);
  const known = placeOfLiteral(type, low, high);
  known.low = low;
  known.high = high;
  known.type = type;
  return true;
}
