import type { CodePoints } from './code-points.js';

/** The sets of escapes such as `\w` have over a thousand numbers, and many patterns use the same arrays. */
const spellings = new WeakMap<CodePoints, string>();

/** Numbers the distinct sets of a pattern. */
export class SetTable {
  readonly sets: CodePoints[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(set: CodePoints): number {
    const spelling = spellingOf(set);
    if (!this.indexes.has(spelling)) {
      this.indexes.set(spelling, this.sets.length);
      this.sets.push(set);
    }
    return this.indexes.get(spelling)!;
  }
}

function spellingOf(set: CodePoints): string {
  if (!spellings.has(set)) spellings.set(set, set.join());
  return spellings.get(set)!;
}
