/** Literals that have passed the full check, for types that have few values: a cache of short ones, and a table. */
import { Want } from '../layout/session';
import { SimpleRecord } from '../layout/tables';
import { paddedWord } from '../memory/bytes';
import { Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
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

const LONGEST_LITERAL: usize = 128;
const MAX_LONG_LITERALS: u32 = 4096;

/** Owned by their types. */
const longLiterals = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function initializeLiterals(): void {
  longLiterals.initialize(offsetof<Entry>(), Lifetime.Learned);
}

/** For the values of an enumeration that are too long for the cache, as URIs are. */
export function isValidLongLiteral(type: SimpleRecord, start: usize, length: usize): bool {
  if (longLiterals.find(changetype<usize>(type), start, length)) return true;
  if (checkValue(type, start, length, Want.Verdict)) return false;
  if (length <= LONGEST_LITERAL && longLiterals.count < MAX_LONG_LITERALS)
    longLiterals.add(changetype<usize>(type), start, length);
  return true;
}
