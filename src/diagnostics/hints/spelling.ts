/** Finds what a misspelt word was meant to be. When in doubt it finds nothing. */

const MAX_WORD_LENGTH = 100;
const MAX_SUGGESTIONS = 3;
const MAX_COMPARISONS = 2000;

interface Entry<T> {
  item: T;
  folded: string;
  /** One bit for each character, modulo 32. An edit changes at most two. */
  signature: number;
}

export class Vocabulary<T> {
  private readonly entries: Entry<T>[];
  private readonly byFolded = new Map<string, T[]>();

  constructor(
    items: readonly T[],
    private readonly wordOf: (item: T) => string,
  ) {
    this.entries = items.map((item) => {
      const folded = fold(wordOf(item));
      const alike = this.byFolded.get(folded);
      if (alike) alike.push(item);
      else this.byFolded.set(folded, [item]);
      return { item, folded, signature: signatureOf(folded) };
    });
  }

  exactly(word: string): T[] {
    return this.byFolded.get(fold(word))?.filter((item) => this.wordOf(item) === word) ?? [];
  }

  /** Those that differ only in case and punctuation, or else by the fewest edits. */
  nearest(word: string, accepts: (item: T) => boolean = () => true): T[] {
    if (word.length > MAX_WORD_LENGTH) return [];
    const folded = fold(word);
    const alike = this.byFolded.get(folded)?.filter(accepts);
    const found = alike?.length ? alike : this.byEditDistance(folded, accepts);
    return found.length > MAX_SUGGESTIONS ? [] : found;
  }

  private byEditDistance(folded: string, accepts: (item: T) => boolean): T[] {
    // Short codes and numbers are all near each other.
    if (folded.length < 4 || !/\p{L}/u.test(folded)) return [];
    const found = this.within(folded, 1, accepts);
    return (found?.length === 0 && folded.length >= 8 ? this.within(folded, 2, accepts) : found) ?? [];
  }

  /** Undefined if too many words are nearly alike to choose among. */
  private within(folded: string, edits: number, accepts: (item: T) => boolean): T[] | undefined {
    const signature = signatureOf(folded);
    const found: T[] = [];
    let comparisons = 0;
    for (const entry of this.entries) {
      if (Math.abs(entry.folded.length - folded.length) > edits) continue;
      if (!hasAtMostBits(entry.signature ^ signature, 2 * edits)) continue;
      if (isWithin(folded, entry.folded, edits) && accepts(entry.item)) found.push(entry.item);
      comparisons++;
      if (comparisons > MAX_COMPARISONS || found.length > MAX_SUGGESTIONS) return undefined;
    }
    return found;
  }
}

/** Drops case, spaces and punctuation. Punctuation before a digit stays, since it may be a sign or a decimal point. */
function fold(word: string): string {
  const lower = word.toLowerCase().normalize('NFKC');
  return lower.replace(/[\s\p{Cf}]|[-_.](?!\d)/gu, '') || lower;
}

function signatureOf(word: string): number {
  let signature = 0;
  for (let i = 0; i < word.length; i++) signature |= 1 << word.charCodeAt(i);
  return signature;
}

function hasAtMostBits(bits: number, count: number): boolean {
  let rest = bits;
  // Each step clears the lowest bit that is set.
  for (let cleared = 0; rest !== 0 && cleared < count; cleared++) rest &= rest - 1;
  return rest === 0;
}

/** Whether that many insertions, deletions, replacements or swaps turn `a` from `i` on into `b` from `j` on. */
function isWithin(a: string, b: string, edits: number, i = 0, j = 0): boolean {
  while (i < a.length && a[i] === b[j]) {
    i++;
    j++;
  }
  if (i >= a.length || j >= b.length) return Math.max(a.length - i, b.length - j) <= edits;
  if (edits === 0) return false;
  return (
    isWithin(a, b, edits - 1, i + 1, j + 1) ||
    isWithin(a, b, edits - 1, i + 1, j) ||
    isWithin(a, b, edits - 1, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithin(a, b, edits - 1, i + 2, j + 2))
  );
}
