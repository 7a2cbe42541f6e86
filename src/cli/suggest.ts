/** A sentence to append to an error, or nothing if no candidate is close. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const typed = word.toLowerCase();
  const letters = typed.replace(/^-+/, '').length;
  const [best] = candidates
    .map((name) => ({ name, edits: letters > 2 && name.startsWith(typed) ? 1 : editDistance(typed, name) }))
    .filter(({ edits }) => edits <= Math.min(Math.ceil(letters / 3), letters - 1, 3))
    .sort((a, b) => a.edits - b.edits);
  return best ? ` Did you mean '${best.name}'?` : '';
}

/** Swapping two neighbours is one edit. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!;
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const diagonal = isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        above[j - 1]! + Number(a[i - 1] !== b[j - 1]),
        diagonal,
      );
    }
  }
  return rows[a.length]![b.length]!;
}
