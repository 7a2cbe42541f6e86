import { matchesEmpty, type PatternNode } from './ast.js';
import { intervalStarts } from './classes.js';
import { MAX_CLASSES } from './program.js';
import { SetTable } from './set-table.js';

interface Size {
  states: number;
  /** The states that can consume the first character. */
  firstConsumers: number;
}

/** What automaton.ts would make of a simplified pattern, found without unrolling it. */
export function measure(pattern: PatternNode): {
  states: number;
  setWords: number;
  hasTooManyClasses: boolean;
} {
  const table = new SetTable();
  const states = sizeOf(pattern, table).states + 1;
  const classBound = Math.min(intervalStarts(table.sets).length, 2 ** table.sets.length);
  const setWords = table.sets.length * Math.ceil(classBound / 32);
  return { states, setWords, hasTooManyClasses: classBound > MAX_CLASSES };
}

function sizeOf(node: PatternNode, table: SetTable): Size {
  if (node.kind === 'set') {
    table.indexOf(node.set);
    return { states: 1, firstConsumers: 1 };
  }
  if (node.kind === 'repeat') {
    const { body, min, max } = node;
    const { states, firstConsumers } = sizeOf(body, table);
    const copy = states + (matchesEmpty(body) ? firstConsumers - 1 : 0);
    const total = max === Infinity ? Math.max(min, 1) * copy + 1 : max * copy + (max - min);
    return { states: total, firstConsumers };
  }
  const isChoice = node.kind === 'choice';
  const total = { states: isChoice ? node.items.length - 1 : 0, firstConsumers: 0 };
  let mayComeFirst = true;
  for (const item of node.items) {
    const { states, firstConsumers } = sizeOf(item, table);
    total.states += states;
    if (mayComeFirst) total.firstConsumers += firstConsumers;
    mayComeFirst &&= isChoice || matchesEmpty(item);
  }
  return total;
}
