/** Shares one piece of work among all who ask for it. It forgets failures, and what has gone unused longest. */
export class PromiseCache<T> {
  /** In the order of last use. */
  readonly entries = new Map<string, Promise<T>>();

  constructor(private readonly capacity = 100) {
    if (!(capacity >= 1)) throw new RangeError(`maxSchemas must be at least 1, but it is ${capacity}.`);
  }

  get(key: string, make: () => Promise<T>): Promise<T> {
    const { entries } = this;
    const promise = entries.get(key) ?? this.start(key, make);
    entries.delete(key);
    entries.set(key, promise);
    if (entries.size > this.capacity) entries.delete(entries.keys().next().value!);
    return promise;
  }

  private start(key: string, make: () => Promise<T>): Promise<T> {
    const promise = make();
    promise.catch(() => {
      // It may have been removed, and asked for anew, since it began.
      if (this.entries.get(key) === promise) this.entries.delete(key);
    });
    return promise;
  }
}
