/**
 * Tables in a form that gzip shrinks twice as well. Most of their words are addresses, which never repeat,
 * but the distances between them do. So each word becomes a tag byte, and what does not fit in a tag goes to
 * one of two other runs. Nothing here knows the records: a word that only looks like an address survives too.
 *
 *     word count, size of the differences │ tags │ differences, in LEB128 │ verbatim words
 */
import { TABLES_ADDRESS } from '../../assembly/layout/tables.js';

/** A tag below all of these is the word itself. */
const enum Tag {
  /** Three tags for a word below the tables: a difference from the first, second or third of the recent ones. */
  Number = 96,
  /** The same for an address. */
  FarAddress = 99,
  Verbatim = 102,
  /** From here up: the address of a word that is `tag - Here` words away. */
  NearAddress,
  Here = 179,
}

const HEADER_SIZE = 8;
const BASE = TABLES_ADDRESS / 4;

/** Several rising series run through the tables side by side, so each kind of word has a few to go on from. */
const RECENT_COUNT = 3;
/** A word that is this far from all the recent ones starts a new series, in the place of the oldest. */
const FAR = 64;

/** The index of the recent word that another is best written as a difference from. */
function nearestOf(recent: Int32Array, word: number): number {
  let nearest = RECENT_COUNT - 1;
  for (let index = 0, least = FAR; index < RECENT_COUNT; index++) {
    const distance = Math.abs(word - recent[index]!);
    if (distance < least) [nearest, least] = [index, distance];
  }
  return nearest;
}

/** Puts a word first, and drops the one that it went on from. */
function replaceRecent(recent: Int32Array, index: number, word: number): void {
  for (; index > 0; index--) recent[index] = recent[index - 1]!;
  recent[0] = word;
}

/** Zigzag encoding: 0, -1, 1, -2 become 0, 1, 2, 3, so that small differences of either sign stay small. */
export const toZigzag = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);
export const fromZigzag = (zigzag: number): number => (zigzag >>> 1) ^ -(zigzag & 1);

export function pushLeb128(bytes: number[], value: number): void {
  for (; value > 0x7f; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
}

export function packTables(tables: Uint8Array): Uint8Array {
  const words = new Uint32Array(Uint8Array.from(tables).buffer);
  const differences: number[] = [];
  const verbatim: number[] = [];
  const numbers = new Int32Array(RECENT_COUNT);
  const addresses = new Int32Array(RECENT_COUNT);
  const pushDifference = (recent: Int32Array, word: number) => {
    const index = nearestOf(recent, word);
    pushLeb128(differences, toZigzag(word - recent[index]!));
    replaceRecent(recent, index, word);
    return index;
  };
  const tags = Uint8Array.from(words, (word, index) => {
    if (word < Number(Tag.Number)) return word;
    if (word < TABLES_ADDRESS) return Tag.Number + pushDifference(numbers, word);
    const target = word / 4 - BASE;
    if (!Number.isInteger(target) || target >= words.length) {
      verbatim.push(word);
      return Tag.Verbatim;
    }
    if (Math.abs(target - index) <= Tag.Here - Tag.NearAddress) return Tag.Here + target - index;
    return Tag.FarAddress + pushDifference(addresses, target);
  });

  const verbatimStart = alignedEnd(tags.length, differences.length);
  const packed = new Uint8Array(verbatimStart + verbatim.length * 4);
  new Uint32Array(packed.buffer).set([tags.length, differences.length]);
  packed.set(tags, HEADER_SIZE);
  packed.set(differences, HEADER_SIZE + tags.length);
  new Uint32Array(packed.buffer, verbatimStart).set(verbatim);
  return packed;
}

/** This runs once, before any of it is optimised, so it is one plain loop. */
export function unpackTables(packed: ArrayBuffer): Uint8Array {
  const [count = 0, differencesSize = 0] = new Uint32Array(packed, 0, 2);
  const bytes = new Uint8Array(packed, HEADER_SIZE);
  const verbatim = new Uint32Array(packed, alignedEnd(count, differencesSize));
  const words = new Uint32Array(count);
  words.set(bytes.subarray(0, count));
  let nextDifference = count;
  let nextVerbatim = 0;
  const numbers = new Int32Array(RECENT_COUNT);
  const addresses = new Int32Array(RECENT_COUNT);
  for (let index = 0; index < count; index++) {
    const tag: Tag = bytes[index]!;
    if (tag < Tag.Number) continue;
    if (tag >= Tag.NearAddress) {
      words[index] = (BASE + index + tag - Tag.Here) * 4;
    } else if (tag === Tag.Verbatim) {
      words[index] = verbatim[nextVerbatim++]!;
    } else {
      let difference = 0;
      for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
        byte = bytes[nextDifference++]!;
        difference |= (byte & 0x7f) << shift;
      }
      const isNumber = tag < Tag.FarAddress;
      const recent = isNumber ? numbers : addresses;
      const from = tag - (isNumber ? Tag.Number : Tag.FarAddress);
      const word = recent[from]! + fromZigzag(difference);
      replaceRecent(recent, from, word);
      words[index] = isNumber ? word : (BASE + word) * 4;
    }
  }
  return new Uint8Array(words.buffer);
}

function alignedEnd(count: number, differencesSize: number): number {
  return (HEADER_SIZE + count + differencesSize + 3) & ~3;
}
