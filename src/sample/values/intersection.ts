/**
 * What several patterns all match. Their automata are run side by side, breadth first, on the characters that all
 * can take. For `a.+` and `.+\d` the shortest way to the end is `a`, then any digit: the pattern `a\d`.
 */
import {
  intersect,
  nextConsumers,
  type CodePoints,
  type Nfa,
  type PatternNode,
  type SequenceNode,
} from '../../compile/pattern/index.js';
import type { Random } from '../random.js';
import type { Range } from './draw.js';
import { XML_CHARACTERS } from './patterns.js';

/** The states of a product can multiply. The search gives up after trying this many transitions. */
const MAX_TRANSITIONS = 1_000_000;

/** A state of each automaton, and the way that led there. */
interface Step {
  readonly states: readonly number[];
  /** The characters that lead here from `previous`. */
  readonly set: CodePoints;
  readonly previous?: Step;
  readonly length: number;
}

/** A sequence of sets, all of whose strings every automaton accepts. It is the shortest within `length`. */
export function findCommonPattern(
  automata: readonly Nfa[],
  length: Range,
  random: Random,
): SequenceNode | undefined {
  const queue: Step[] = [{ states: automata.map(({ start }) => start), set: [], length: 0 }];
  const seen = new Set<string>();
  let transitions = 0;
  for (const step of queue) {
    const closures = automata.map(({ states }, index) => nextConsumers(states, step.states[index]!));
    if (step.length >= length.min && closures.every(({ exits }) => exits)) return patternOf(step);
    if (step.length >= length.max) continue;

    let moves: Pick<Step, 'states' | 'set'>[] = [{ states: [], set: XML_CHARACTERS }];
    for (const [index, { consumers }] of closures.entries()) {
      transitions += 1 + moves.length * consumers.length;
      if (transitions > MAX_TRANSITIONS) return undefined;
      moves = joinMoves(moves, automata[index]!, random.rotate(consumers));
    }
    for (const move of moves) {
      // Below the minimum length, the same states are worth another visit with a longer string.
      const key = `${move.states.join()} ${Math.min(step.length + 1, length.min)}`;
      if (!seen.has(key)) queue.push({ ...move, previous: step, length: step.length + 1 });
      seen.add(key);
    }
  }
  return undefined;
}

/** Narrows each move to the characters that one more automaton can take too. */
function joinMoves(moves: Pick<Step, 'states' | 'set'>[], { states, sets }: Nfa, consumers: number[]) {
  return moves.flatMap((move) =>
    consumers.flatMap((consumer) => {
      const set = intersect(move.set, sets[states[2 * consumer]! >> 1]!);
      return set.length > 0 ? [{ states: [...move.states, states[2 * consumer + 1]!], set }] : [];
    }),
  );
}

function patternOf(last: Step): SequenceNode {
  const items: PatternNode[] = [];
  for (let step = last; step.previous; step = step.previous) items.push({ kind: 'set', set: step.set });
  return { kind: 'sequence', items: items.reverse() };
}
