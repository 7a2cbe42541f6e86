// Thompson's construction, from the end of the pattern backwards, so that each state knows its successor.
// `a{1,3}` becomes `a(a(a)?)?`, where every optional copy leaves straight for the exit:
//
//     5 ─a─▶ 4 ──▶ 3 ─a─▶ 2 ──▶ 1 ─a─▶ 0
//            └────────────┴────────────┘
import { matchesEmpty, type PatternNode, type RepeatNode } from './ast.js';
import { classify } from './classes.js';
import type { CodePoints } from './code-points.js';
import type { PatternProgram } from './program.js';
import { SetTable } from './set-table.js';

const ACCEPT = 0;
const FORK = 1;

/** A `PatternProgram` whose sets are still code points. */
export interface Nfa extends Pick<PatternProgram, 'states' | 'start'> {
  readonly sets: readonly CodePoints[];
}

/** The pattern must be simplified. size.ts predicts what this makes, so the two change together. */
export function buildNfa(pattern: PatternNode): Nfa {
  const builder = new AutomatonBuilder();
  const start = builder.add(pattern, ACCEPT);
  return { sets: builder.table.sets, states: Uint32Array.from(builder.pairs), start };
}

export function buildAutomaton(pattern: PatternNode): PatternProgram {
  const { sets, states, start } = buildNfa(pattern);
  return { ...classify(sets), states, start };
}

/** The consuming states that forks reach from `entry`, short of `exit`, and whether they reach `exit` too. */
export function nextConsumers(
  pairs: ArrayLike<number>,
  entry: number,
  exit = ACCEPT,
): { consumers: number[]; exits: boolean } {
  const consumers: number[] = [];
  const reached = new Set([entry]);
  for (const state of reached) {
    if (state === exit) continue;
    const head = pairs[2 * state]!;
    if (head & FORK) reached.add(head >> 1).add(pairs[2 * state + 1]!);
    else consumers.push(state);
  }
  return { consumers, exits: reached.has(exit) };
}

class AutomatonBuilder {
  readonly pairs = [0, 0];
  readonly table = new SetTable();

  /** Returns the state that matches `node` and then goes on to `next`. */
  add(node: PatternNode, next: number): number {
    switch (node.kind) {
      case 'set':
        return this.consume(node.set, next);
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.add(item, rest), next);
      case 'choice':
        return this.forkAll(node.items.map((item) => this.add(item, next)));
      case 'repeat':
        return this.addRepeat(node, next);
    }
  }

  private addRepeat({ body, min, max }: RepeatNode, exit: number): number {
    // If a copy could be passed without consuming, all copies would be live at once.
    const mayBeEmpty = matchesEmpty(body);
    const addCopy = (next: number) => {
      const entry = this.add(body, next);
      return mayBeEmpty ? this.forkAll(nextConsumers(this.pairs, entry, next).consumers) : entry;
    };

    let entry = exit;
    let required = min;
    if (max === Infinity) {
      const loop = this.fork(exit, exit);
      const copy = addCopy(loop);
      this.pairs[2 * loop + 1] = copy;
      entry = min === 0 ? loop : copy;
      required--;
    } else {
      for (let optional = max - min; optional > 0; optional--) entry = this.fork(exit, addCopy(entry));
    }
    for (; required > 0; required--) entry = addCopy(entry);
    return entry;
  }

  private consume(set: CodePoints, next: number): number {
    return this.addState(this.table.indexOf(set) << 1, next);
  }

  private fork(other: number, next: number): number {
    return this.addState((other << 1) | FORK, next);
  }

  private forkAll(states: number[]): number {
    return states.reduce((rest, state) => this.fork(state, rest));
  }

  private addState(head: number, next: number): number {
    return this.pairs.push(head, next) / 2 - 1;
  }
}
