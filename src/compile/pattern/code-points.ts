/**
 * A set of code points, as the ascending places where membership flips.
 * `[0x30, 0x3a, 0x41, 0x47]` is 0-9 and A-F.
 */
export type CodePoints = readonly number[];

/** One past the last code point. */
export const CODE_POINT_END = 0x110000;

/** The first and the last code point of a range. */
export type Range = readonly [first: number, last: number];

export function fromRanges(ranges: readonly Range[]): CodePoints {
  const flips: number[] = [];
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const end = flips.at(-1) ?? -1;
    if (first > end) flips.push(first, last + 1);
    else if (last >= end) flips[flips.length - 1] = last + 1;
  }
  return flips;
}

export function toRanges(set: CodePoints): Range[] {
  const ranges: Range[] = [];
  for (let index = 0; index < set.length; index += 2) ranges.push([set[index]!, set[index + 1]! - 1]);
  return ranges;
}

export function complement(set: CodePoints): CodePoints {
  const flips = set[0] === 0 ? set.slice(1) : [0, ...set];
  if (flips.at(-1) === CODE_POINT_END) flips.pop();
  else flips.push(CODE_POINT_END);
  return flips;
}

/** Merges in halves, so that a union of many sets is not quadratic. */
export function union(sets: readonly CodePoints[]): CodePoints {
  if (sets.length <= 1) return sets[0] ?? [];
  const half = sets.length >> 1;
  return combine(union(sets.slice(0, half)), union(sets.slice(half)), (inA, inB) => inA || inB);
}

export function subtract(set: CodePoints, removed: CodePoints): CodePoints {
  return combine(set, removed, (inSet, inRemoved) => inSet && !inRemoved);
}

export function intersect(a: CodePoints, b: CodePoints): CodePoints {
  return combine(a, b, (inA, inB) => inA && inB);
}

function combine(a: CodePoints, b: CodePoints, keep: (inA: boolean, inB: boolean) => boolean): CodePoints {
  const flips: number[] = [];
  for (let passedA = 0, passedB = 0; passedA < a.length || passedB < b.length;) {
    const place = Math.min(a[passedA] ?? CODE_POINT_END, b[passedB] ?? CODE_POINT_END);
    if (a[passedA] === place) passedA++;
    if (b[passedB] === place) passedB++;
    if (keep(isOdd(passedA), isOdd(passedB)) !== isOdd(flips.length)) flips.push(place);
  }
  return flips;
}

const isOdd = (count: number) => count % 2 === 1;
