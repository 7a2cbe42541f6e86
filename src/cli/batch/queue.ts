/** What the threads of one run share: the number of the next file, and how many bytes each thread has read. */
export class Queue {
  private readonly next: Int32Array;
  private readonly bytesByThread: Float64Array;

  static forThreads(count: number): Queue {
    return new Queue(new SharedArrayBuffer(8 * (1 + count)), 0);
  }

  constructor(
    readonly memory: SharedArrayBuffer,
    private readonly thread: number,
  ) {
    this.next = new Int32Array(memory, 0, 1);
    this.bytesByThread = new Float64Array(memory, 8);
  }

  /** No two calls get the same number. It may be past the last file. */
  claim(): number {
    return Atomics.add(this.next, 0, 1);
  }

  addBytes(count: number): void {
    this.bytesByThread[this.thread]! += count;
  }

  get bytes(): number {
    return this.bytesByThread.reduce((sum, count) => sum + count, 0);
  }
}
