/** Reads and writes the records that `assembly/layout` declares. */
import { Position } from '../assembly/layout/session.js';

export type RecordClass<T> = new () => T;

/** A record as words: each field is a number or an address. */
export type Words<T> = Record<keyof T, number>;

const layouts = new Map<unknown, Record<string, number>>();

/** The index of each field's word. */
export function layoutOf<T extends object>(record: RecordClass<T>): Words<T> {
  let layout = layouts.get(record);
  if (!layout) {
    layout = Object.fromEntries(Object.keys(new record()).map((field, index) => [field, index]));
    layouts.set(record, layout);
  }
  return layout as Words<T>;
}

export function readRecord<T extends object>(
  words: Uint32Array,
  address: number,
  record: RecordClass<T>,
): Words<T> {
  const layout = layoutOf(record);
  const values = {} as Words<T>;
  for (const field in layout) values[field] = words[(address >>> 2) + layout[field]]!;
  return values;
}

export function writeRecord<T extends object>(
  words: Uint32Array,
  address: number,
  record: RecordClass<T>,
  values: Partial<Words<T>>,
): void {
  const layout = layoutOf(record);
  for (const field in values) words[(address >>> 2) + layout[field]] = values[field] ?? 0;
}

export const POSITION_WORDS = Object.keys(new Position()).length;

/** Reads a `Position` of the core, from the index of its first word. */
export function readPosition(
  words: Int32Array | Uint32Array,
  index: number,
): { line: number; column: number; offset: number } {
  const count = (at: number) => (words[at]! >>> 0) + words[at + 1]! * 2 ** 32;
  // A byte-order mark stands before the first column.
  return { line: count(index), column: Math.max(count(index + 2), 1), offset: count(index + 4) };
}
