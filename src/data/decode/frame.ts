import type { QName } from '../../model/names.js';
import type { Position } from '../../model/position.js';
import { newField, type LinkedElement, type LinkedField, type LinkedType } from '../linked-mapping.js';

export type DataObject = Record<string, unknown>;

/** Where lax decoding puts the elements that have no place. */
export const UNEXPECTED = newField('$unexpected', -1, true);

/** An assignment to `__proto__` would change the object's prototype, and store nothing. */
export function setKey(object: DataObject, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** An open element, and the data that it has so far. */
export class Frame {
  readonly depth: number;
  /** A bare value has none, unless it has something for `$extra`. */
  object: DataObject | undefined = undefined;
  value: unknown = undefined;
  nil = false;
  /** Its content is wanted. If not, each child is dropped as it ends, which keeps memory flat. */
  kept: boolean;
  /** In untyped content: the outermost element of it. */
  untypedRoot: Frame | undefined = undefined;
  position: Position | undefined = undefined;

  /** The furthest field that has been filled. */
  private reached = -1;
  /** How many of the type's arrays exist, and the last of them. */
  private arrayCount = 0;
  private array: unknown[] | undefined = undefined;
  /** The key of each child, where the fields do not give their order. */
  private order: string[] | undefined = undefined;

  constructor(
    readonly parent: Frame | undefined,
    readonly name: QName,
    readonly element: LinkedElement | undefined,
    readonly type: LinkedType,
    /** Its place in the parent. */
    readonly field: LinkedField,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.kept = parent?.kept ?? false;
  }

  /** Whether a field can take one more. Only in an invalid document can it not. */
  hasRoomIn({ key, position, repeats }: LinkedField): boolean {
    return position > this.reached || repeats || !Object.hasOwn(this.object!, key);
  }

  set(key: string, value: unknown): void {
    setKey((this.object ??= {}), key, value);
  }

  /** One of the objects `$attributes`, `$xmlns` and `$extra`. */
  part(key: string): DataObject {
    return ((this.object ??= {})[key] ??= {}) as DataObject;
  }

  /** Arrays are made as their fields are passed, so keys come in the schema's order. */
  add(field: LinkedField, value: unknown): void {
    const { position } = field;
    if (this.type.looseOrder && field !== UNEXPECTED) this.recordOrder(field);
    if (position > this.reached) {
      this.reached = position;
      this.createArraysBefore(position);
      if (field.repeats) {
        this.arrayCount++;
        this.array = [value];
      }
      this.set(field.key, field.repeats ? this.array : value);
    } else if (!field.repeats) {
      this.set(field.key, value);
    } else if (position === this.reached && field !== UNEXPECTED) {
      this.array!.push(value);
    } else {
      this.object ??= {};
      this.object[field.key] ??= [];
      (this.object[field.key] as unknown[]).push(value);
    }
  }

  /** The data gets an `$order` only when a child comes out of the schema's order. */
  private recordOrder({ key, position }: LinkedField): void {
    this.order ??= [];
    this.order.push(key);
    if (position < this.reached) this.set('$order', this.order);
  }

  addText(text: string): void {
    const last = this.reached < 0 ? undefined : this.array!.at(-1);
    if (typeof last === 'string') this.array![this.array!.length - 1] = last + text;
    else this.add(this.type.mixed!, text);
  }

  /** Puts in `$extra` what the last child cannot hold itself, being a bare value, an array or null. */
  addExtra({ key, repeats }: LinkedField, extra: DataObject): void {
    const place = repeats ? `${key}[${(this.object![key] as unknown[]).length - 1}]` : key;
    setKey(this.part('$extra'), place, extra);
  }

  get isEmpty(): boolean {
    return this.reached < 0;
  }

  createArraysBefore(position: number): void {
    const { arrays } = this.type;
    while (this.arrayCount < arrays.length && arrays[this.arrayCount]!.position < position) {
      this.set(arrays[this.arrayCount]!.key, []);
      this.arrayCount++;
    }
  }
}
