import type { PatternProgram } from '../../../src/compile/pattern/index.js';

/** Runs a program the plain way. `mostLive` is the largest set of states that it had to hold. */
export function interpret(program: PatternProgram, text: string): { accepts: boolean; mostLive: number } {
  const { states, sets, classCount } = program;
  const words = Math.ceil(classCount / 32);
  const isFork = (state: number) => (states[2 * state]! & 1) === 1;
  let mostLive = 0;

  function close(seeds: number[]): number[] {
    const live = new Set(seeds);
    for (const state of live) {
      if (state && isFork(state)) live.add(states[2 * state]! >> 1).add(states[2 * state + 1]!);
    }
    mostLive = Math.max(mostLive, live.size);
    return [...live];
  }

  let live = close([program.start]);
  for (const character of text) {
    const id = classOf(program, character.codePointAt(0)!);
    const consumes = (state: number) =>
      (sets[(states[2 * state]! >> 1) * words + (id >> 5)]! >> (id & 31)) & 1;
    const moving = live.filter((state) => state && !isFork(state) && consumes(state));
    live = close(moving.map((state) => states[2 * state + 1]!));
  }
  return { accepts: live.includes(0), mostLive };
}

function classOf({ asciiClasses, rangeStarts, rangeClasses }: PatternProgram, codePoint: number): number {
  return asciiClasses[codePoint] ?? rangeClasses[rangeStarts.findLastIndex((start) => start <= codePoint)]!;
}
