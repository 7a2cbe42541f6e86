import { CODE_POINT_END, type CodePoints } from './code-points.js';
import type { PatternProgram } from './program.js';

const ASCII_END = 128;

// `\w` alone has some 1,600 intervals, and this runs once, cold, so it keeps to plain loops over typed arrays.

/** The ascending starts of the intervals inside which no set changes. */
export function intervalStarts(sets: readonly CodePoints[]): Uint32Array {
  const flips = new Uint32Array(sets.reduce((count, set) => count + set.length, 2));
  flips[1] = ASCII_END;
  let filled = 2;
  for (const set of sets) {
    flips.set(set, filled);
    filled += set.length;
  }
  flips.sort();
  let count = 1;
  for (let at = 1; at < filled && flips[at]! < CODE_POINT_END; at++) {
    if (flips[at] !== flips[count - 1]) flips[count++] = flips[at]!;
  }
  return flips.subarray(0, count);
}

/**
 * Gives characters that no set tells apart one class. For `[a-z]` and `[a-f0-9]` there are four:
 * 0-9, a-f, g-z, and all the rest.
 */
export function classify(sets: readonly CodePoints[]): Omit<PatternProgram, 'states' | 'start'> {
  const starts = intervalStarts(sets);
  const { classes, classCount } = partition(sets, starts);

  const firstRange = starts.indexOf(ASCII_END);
  const asciiClasses = new Uint16Array(ASCII_END);
  for (let at = 0; at < firstRange; at++) asciiClasses.fill(classes[at]!, starts[at], starts[at + 1]);

  const words = Math.ceil(classCount / 32);
  const bits = new Uint32Array(sets.length * words);
  sets.forEach((set, index) => {
    forEachInterval(set, starts, (at) => {
      bits[index * words + (classes[at]! >> 5)]! |= 1 << (classes[at]! & 31);
    });
  });
  // Some set changes at every start, so neighbours always differ in class.
  const rangeStarts = starts.slice(firstRange);
  return { classCount, asciiClasses, rangeStarts, rangeClasses: classes.slice(firstRange), sets: bits };
}

/** All intervals begin with one label. Each set then moves its members of every label to a fresh one. */
function partition(sets: readonly CodePoints[], starts: Uint32Array) {
  const labels = new Uint32Array(starts.length);
  let labelCount = 1;
  for (const set of sets) {
    const moved: number[] = [];
    forEachInterval(set, starts, (at) => {
      const old = labels[at]!;
      moved[old] ??= labelCount++;
      labels[at] = moved[old];
    });
  }
  const classes = new Uint16Array(starts.length);
  const classOfLabel: number[] = [];
  let classCount = 0;
  for (let at = 0; at < labels.length; at++) {
    const label = labels[at]!;
    classOfLabel[label] ??= classCount++;
    classes[at] = classOfLabel[label];
  }
  return { classes, classCount };
}

function forEachInterval(set: CodePoints, starts: Uint32Array, visit: (interval: number) => void): void {
  for (let flip = 0, at = 0; flip < set.length; flip += 2) {
    at = starts.indexOf(set[flip]!, at);
    while (at < starts.length && starts[at]! < set[flip + 1]!) visit(at++);
  }
}
