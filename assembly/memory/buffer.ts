import { copyVectors } from './bytes';
import { capacityFor, enlarge, release } from './heap';

/** Bytes that grow at the end, for the length of one document. Growing may move them. */
@unmanaged
export class Buffer {
  start: usize;
  length: usize;
  capacity: usize;

  @inline get end(): usize {
    return this.start + this.length;
  }

  /** Drops the storage without releasing it, for when the heap has been reset. */
  @inline forget(): void {
    this.start = this.length = this.capacity = 0;
  }

  dispose(): void {
    if (this.start) release(this.start, this.capacity);
    this.forget();
  }

  /** Adds `size` unwritten bytes, with a vector to spare after them, and returns their address. */
  @inline extend(size: usize): usize {
    const length = this.length;
    if (length + size + 16 > this.capacity) this.grow(length + size + 16);
    this.length = length + size;
    return this.start + length;
  }

  append(bytes: usize, length: usize): void {
    copyVectors(this.extend(length), bytes, length);
  }

  @inline push<T>(value: T): void {
    store<T>(this.extend(sizeof<T>()), value);
  }

  private grow(needed: usize): void {
    const capacity = capacityFor(max<usize>(needed, 256));
    this.start = enlarge(this.start, this.capacity, this.length, capacity);
    this.capacity = capacity;
  }
}
