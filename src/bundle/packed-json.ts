/**
 * JSON in columns, which gzip shrinks much better than records. Each value becomes one number in the column
 * of its key. Integers, and the indexes of strings, are stored as differences from the one before in that column, so
 *
 *     [{ line: 10, name: 'a' }, { line: 14, name: 'b' }, { line: 18, name: 'c' }]
 *
 * has the columns `line: 10, 4, 4` and `name: 2, 1, 1`. Several documents can share their strings.
 */
import { toZigzag, fromZigzag } from './packed-tables.js';

export interface PackedJson {
  /** The keys of each kind of object, as indexes of columns. */
  shapes: number[][];
  /** Each starts with the index of its key among the strings. The first is for the document itself. */
  columns: number[][];
}

/** An entry is `payload * KINDS + kind`. */
const enum Kind {
  /** Its payload is the index of its JSON text. */
  Other,
  Integer,
  String,
  Array,
  Object,
  /** An object whose keys are numbers. Each key comes before its value. */
  Table,
}

const KINDS = 6;
/** Differences between these still fit in 32 bits. */
const INTEGER_LIMIT = 2 ** 29;

/** Numbers things in the order in which they are first seen. */
export class Numbering extends Map<string, number> {
  indexOf(text: string): number {
    if (!this.has(text)) this.set(text, this.size);
    return this.get(text)!;
  }
}

/** `document` is what `JSON.parse` might return. */
export function packJson(document: unknown, strings: Numbering): PackedJson {
  const packed: PackedJson = { shapes: [], columns: [] };
  const shapes = new Numbering();
  const keys = new Numbering();
  const lastIntegers: number[] = [];
  const lastStrings: number[] = [];

  function columnOf(key: string): number {
    const column = keys.indexOf(key);
    packed.columns[column] ??= [strings.indexOf(key)];
    return column;
  }

  function write(value: unknown, column: number): void {
    const put = (kind: Kind, payload: number) => packed.columns[column]!.push(payload * KINDS + kind);
    const putDifference = (kind: Kind, next: number) => {
      const last = kind === Kind.String ? lastStrings : lastIntegers;
      put(kind, toZigzag(next - (last[column] ?? 0)));
      last[column] = next;
    };
    if (typeof value === 'string') {
      putDifference(Kind.String, strings.indexOf(value));
    } else if (Number.isInteger(value) && Math.abs(value as number) < INTEGER_LIMIT) {
      putDifference(Kind.Integer, value as number);
    } else if (Array.isArray(value)) {
      put(Kind.Array, value.length);
      for (const item of value) write(item, column);
    } else if (typeof value !== 'object' || value === null) {
      put(Kind.Other, strings.indexOf(JSON.stringify(value)));
    } else if (Object.keys(value).every((key) => /^(?:0|[1-9]\d{0,7})$/.test(key))) {
      put(Kind.Table, Object.keys(value).length);
      for (const [key, item] of Object.entries(value)) {
        write(Number(key), column);
        write(item, column);
      }
    } else {
      const fields = Object.keys(value).map(columnOf);
      const shape = shapes.indexOf(fields.join());
      packed.shapes[shape] = fields;
      put(Kind.Object, shape);
      Object.values(value).forEach((field, index) => write(field, fields[index]!));
    }
  }

  write(document, columnOf(''));
  return packed;
}

export function unpackJson({ shapes, columns }: PackedJson, strings: readonly string[]): unknown {
  const keys = columns.map(([key]) => strings[key!]!);
  // Objects start as copies of these, so that assigning to a key `__proto__` sets a field and not the prototype.
  const blanks = shapes.map((fields) => Object.fromEntries(fields.map((column) => [keys[column]!, null])));
  const cursors = new Uint32Array(columns.length);
  const lastIntegers = new Int32Array(columns.length);
  const lastStrings = new Int32Array(columns.length);

  function read(column: number): unknown {
    cursors[column]!++;
    const entry = columns[column]![cursors[column]!]!;
    const kind: Kind = entry % KINDS;
    const payload = (entry - kind) / KINDS;
    switch (kind) {
      case Kind.Integer:
        lastIntegers[column]! += fromZigzag(payload);
        return lastIntegers[column];
      case Kind.String:
        lastStrings[column]! += fromZigzag(payload);
        return strings[lastStrings[column]!];
      case Kind.Array: {
        const items = [];
        while (items.length < payload) items.push(read(column));
        return items;
      }
      case Kind.Object: {
        const object: Record<string, unknown> = { ...blanks[payload] };
        for (const field of shapes[payload]!) object[keys[field]!] = read(field);
        return object;
      }
      case Kind.Table: {
        const table: Record<number, unknown> = {};
        for (let left = payload; left > 0; left--) table[read(column) as number] = read(column);
        return table;
      }
      case Kind.Other:
        return JSON.parse(strings[payload]!);
    }
  }

  return read(0);
}
