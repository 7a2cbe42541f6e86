/** Data that does not have the schema's shape, and so cannot be written at all. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import { isBytes } from '../values.js';
import type { Place } from './places.js';

export type DataObject = Readonly<Record<string, unknown>>;

/** The encoder catches it, and goes on with the next key or item. */
export class ShapeError extends Error {
  /** If it is thrown without a place, the encoder fills in the one that it was writing. */
  place: Place | undefined;

  constructor(
    readonly draft: MessageDraft,
    place?: Place,
  ) {
    super(draft.key);
    this.place = place;
  }
}

export function wrongType(expected: MessageDraft['key'], value: unknown, place?: Place): ShapeError {
  return new ShapeError(
    { key: 'data-type', params: { expected: { key: expected }, actual: describe(value) } },
    place,
  );
}

/** A `Map` or a `Date` has no keys of its own, and would be written as an empty element. */
export function isObject(value: unknown): value is DataObject {
  if (typeof value !== 'object' || value === null) return false;
  return Object.getPrototypeOf(value) === Object.prototype || tagOf(value) === 'Object';
}

export function isPrimitive(value: unknown): value is string | number | bigint | boolean {
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
}

export function objectAt(value: unknown, place?: Place): DataObject {
  if (isObject(value)) return value;
  throw wrongType('phrase/data-object', value, place);
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** In JavaScript's notation, which needs no translation. */
function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 200));
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return '[…]';
  if (isObject(value)) return '{…}';
  if (isBytes(value) || typeof value === 'function') return tagOf(value);
  return typeof value === 'object' && value !== null ? tagOf(value) : String(value);
}
