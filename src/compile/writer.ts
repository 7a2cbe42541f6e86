import { TABLES_ADDRESS } from '../../assembly/layout/tables.js';
import { layoutOf, writeRecord, type RecordClass, type Words } from '../../bindings/records.js';
import type { Note } from '../model/notes.js';

const ASCII = /^[ -~]*$/;
const encoder = new TextEncoder();
const sizes = new Map<unknown, number>();

/** Lays records out at the addresses that they will have in the core, and collects their notes. */
export class TableWriter {
  readonly notes: (Note | null)[] = [null];
  private words = new Uint32Array(4096);
  private view = new Uint8Array(this.words.buffer);
  /** The bytes written so far. */
  size = 0;

  get bytes(): Uint8Array {
    return this.view.subarray(0, this.size);
  }

  /** Room for a record that others must point to before it can be written. */
  reserve<T extends object>(record: RecordClass<T>): number {
    let size = sizes.get(record);
    if (size === undefined) {
      size = Object.keys(layoutOf(record)).length * 4;
      sizes.set(record, size);
    }
    return this.take(size);
  }

  fill<T extends object>(address: number, record: RecordClass<T>, values: Partial<Words<T>>): number {
    writeRecord(this.words, address - TABLES_ADDRESS, record, values);
    return address;
  }

  add<T extends object>(record: RecordClass<T>, values: Partial<Words<T>>): number {
    return this.fill(this.reserve(record), record, values);
  }

  list(items: readonly number[]): number {
    const address = this.take(4 + items.length * 4);
    const index = (address - TABLES_ADDRESS) >>> 2;
    this.words[index] = items.length;
    this.words.set(items, index + 1);
    return address;
  }

  /** Null for no items. */
  optionalList(items: readonly number[]): number {
    return items.length ? this.list(items) : 0;
  }

  /** A list of pairs, sorted for the core's binary search. */
  pairs(pairs: Iterable<readonly [number, number]>): number {
    return this.optionalList([...pairs].sort((a, b) => a[0] - b[0]).flat());
  }

  text(content: string | Uint8Array): number {
    if (typeof content === 'string' && ASCII.test(content)) return this.asciiText(content);
    const bytes = typeof content === 'string' ? encoder.encode(content) : content;
    const address = this.take(4 + bytes.length);
    this.words[(address - TABLES_ADDRESS) >>> 2] = bytes.length;
    this.view.set(bytes, address - TABLES_ADDRESS + 4);
    return address;
  }

  /** The bare items, without a length. */
  array(items: Uint16Array | Uint32Array): number {
    const address = this.take(items.byteLength);
    this.view.set(new Uint8Array(items.buffer, items.byteOffset, items.byteLength), address - TABLES_ADDRESS);
    return address;
  }

  note(note: Note | null): number {
    return this.notes.push(note) - 1;
  }

  /** For a name, a loop is several times faster than a call of the encoder. */
  private asciiText(text: string): number {
    const address = this.take(4 + text.length);
    const start = address - TABLES_ADDRESS + 4;
    const { view } = this;
    this.words[(address - TABLES_ADDRESS) >>> 2] = text.length;
    for (let index = 0; index < text.length; index++) view[start + index] = text.charCodeAt(index);
    return address;
  }

  private take(size: number): number {
    const offset = this.size;
    this.size += (size + 3) & ~3;
    if (this.size > this.view.length) {
      const words = new Uint32Array(Math.max(this.words.length * 2, this.size >>> 2));
      words.set(this.words);
      this.words = words;
      this.view = new Uint8Array(words.buffer);
    }
    return TABLES_ADDRESS + offset;
  }
}
