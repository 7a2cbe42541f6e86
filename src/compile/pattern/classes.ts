import { CODE_POINT_END, type CodePoints } from './code-points.js';
import type { PatternProgram } from './program.js';

const ASCII_END = 128;

/** The ascending starts of the intervals inside which no set changes. */
export function intervalStarts(sets: Iterable<CodePoints>): Uint32Array {
  const starts = new Set([0, ASCII_END]);
  for (const set of sets) for (const flip of set) starts.add(flip);
  starts.delete(CODE_POINT_END);
  return Uint32Array.from(starts).sort();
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
  const startsRange = (_: number, at: number) =>
    at === firstRange || (at > firstRange && classes[at] !== classes[at - 1]);

  const words = Math.ceil(classCount / 32);
  const bits = new Uint32Array(sets.length * words);
  sets.forEach((set, index) => {
    for (const at of intervalsOf(set, starts)) {
      bits[index * words + (classes[at]! >> 5)]! |= 1 << (classes[at]! & 31);
    }
  });
  return {
    classCount,
    asciiClasses,
    rangeStarts: starts.filter(startsRange),
    rangeClasses: classes.filter(startsRange),
    sets: bits,
  };
}

/** All intervals begin in one class. Each set then moves its members of every class to a fresh one. */
function partition(sets: readonly CodePoints[], starts: Uint32Array) {
  const labels = new Uint32Array(starts.length);
  let labelCount = 1;
  for (const set of sets) {
    const moved = new Map<number, number>();
    for (const at of intervalsOf(set, starts)) {
      if (!moved.has(labels[at]!)) moved.set(labels[at]!, labelCount++);
      labels[at] = moved.get(labels[at]!)!;
    }
  }
  const numbers = new Map([...new Set(labels)].map((label, number) => [label, number]));
  return { classes: Uint16Array.from(labels, (label) => numbers.get(label)!), classCount: numbers.size };
}

function intervalsOf(set: CodePoints, starts: Uint32Array): number[] {
  const intervals: number[] = [];
  for (let flip = 0, at = 0; flip < set.length; flip += 2) {
    while (starts[at] !== set[flip]) at++;
    while (at < starts.length && starts[at]! < set[flip + 1]!) intervals.push(at++);
  }
  return intervals;
}
