export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The median of each entrant's figures. They take turns, so that a slow spell of the machine hits them all. */
export function mediansInTurns(entrants: readonly (() => number)[], turns: number): number[] {
  const figures = Array.from({ length: turns }, () => entrants.map((measure) => measure()));
  return entrants.map((_, index) => median(figures.map((turn) => turn[index]!)));
}
