import type { CodePoints } from './code-points.js';

/** Numbers the distinct sets of a pattern. */
export class SetTable {
  readonly sets: CodePoints[] = [];
  /** Keyed by the array, which spares a large set from being spelt out at each use, and by its content. */
  private readonly indexes = new Map<CodePoints | string, number>();

  indexOf(set: CodePoints): number {
    let index = this.indexes.get(set);
    if (index === undefined) {
      const content = set.join();
      index = this.indexes.get(content) ?? this.sets.push(set) - 1;
      this.indexes.set(set, index).set(content, index);
    }
    return index;
  }
}
