import type { CodePoints } from '../../compile/pattern/code-points.js';
import type { DynamicContext } from '../dynamic-context.js';
import { areCaseVariants } from './case-variants.js';
import type { Anchor } from './parse.js';
import { Operation, type Program, type State } from './program.js';

const UNSET = -1;
/** The memo is made in pages of this many positions, as far as the search gets. */
const PAGE_POSITIONS = 64;

function contains(set: CodePoints, code: number): boolean {
  let low = 0;
  for (let high = set.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (set[middle]! <= code) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

function isAt(anchor: Anchor, input: string, position: number): boolean {
  switch (anchor) {
    case 'start':
      return position === 0;
    case 'end':
      return position === input.length;
    case 'lineStart':
      return position === 0 || (input[position - 1] === '\n' && position < input.length);
    case 'lineEnd':
      return position === input.length ? input[position - 1] !== '\n' : input[position] === '\n';
  }
}

/**
 * Searches one string by backtracking, which finds the match that the spec prefers. A memo has a bit for
 * each fork at each position, and no fork is tried twice there, so all the searches of one string together
 * take linear time. With back-references that does not hold, and only the limit on steps bounds the time.
 */
export class Matcher {
  private readonly registers: number[];
  private readonly pages: (number[] | undefined)[] = [];

  constructor(
    private readonly program: Program,
    private readonly input: string,
    private readonly context: DynamicContext,
  ) {
    this.registers = new Array<number>(program.registerCount);
  }

  get start(): number {
    return this.registers[0]!;
  }

  get end(): number {
    return this.registers[1]!;
  }

  get groupCount(): number {
    return this.program.groupCount;
  }

  /** Empty for a group that took no part in the match. */
  group(number: number): string {
    const end = number > this.groupCount ? UNSET : this.registers[2 * number + 1]!;
    return end === UNSET ? '' : this.input.slice(this.registers[2 * number], end);
  }

  /** Finds the first match that starts at `from` or later. */
  find(from: number): boolean {
    const { input, program, registers, pages } = this;
    const isAnchored = program.start.operation === Operation.Anchor && program.start.anchor === 'start';
    registers.fill(UNSET);
    // The forks on the way of the last match did not fail, and those at its end may be met again.
    pages[Math.floor(from / PAGE_POSITIONS)] = undefined;
    for (let start = from; start <= (isAnchored ? 0 : input.length); start++) {
      const end = this.matchAt(start);
      if (end !== UNSET) {
        registers[0] = start;
        registers[1] = end;
        return true;
      }
      if (input.codePointAt(start)! > 0xffff) start++;
      if (start % PAGE_POSITIONS === 0 && start > 0) pages[start / PAGE_POSITIONS - 1] = undefined;
    }
    return false;
  }

  /** Where the match ends. */
  private matchAt(position: number): number {
    const { input, registers, context } = this;
    // What to undo or try on failure: a `Fork` with its position, or a `Save` with the register's old value.
    const states: State[] = [];
    const values: number[] = [];
    for (let state = this.program.start; ;) {
      context.spend(1);
      let passes = true;
      switch (state.operation) {
        case Operation.Accept:
          return position;
        case Operation.Character: {
          const code = position < input.length ? input.codePointAt(position)! : UNSET;
          passes = contains(state.set, code);
          position += code > 0xffff ? 2 : 1;
          break;
        }
        case Operation.Fork:
          passes = this.program.hasBackReferences || this.visit(state.operand, position);
          if (!passes) break;
          context.allowItems(states.push(state) >> 2);
          values.push(position);
          break;
        case Operation.Save:
          states.push(state);
          values.push(registers[state.operand]!);
          registers[state.operand] = position;
          break;
        case Operation.Progress:
          passes = registers[state.operand] !== position;
          break;
        case Operation.Anchor:
          passes = isAt(state.anchor, input, position);
          break;
        case Operation.BackReference: {
          const text = this.group(state.operand);
          const found = input.slice(position, position + text.length);
          context.spend(text.length >> 4);
          passes = found === text || (this.program.ignoresCase && areCaseVariants(found, text));
          position += text.length;
        }
      }
      if (passes) {
        state = state.next;
        continue;
      }
      let last = states.pop();
      for (; last?.operation === Operation.Save; last = states.pop()) registers[last.operand] = values.pop()!;
      if (!last) return UNSET;
      position = values.pop()!;
      state = last.other;
    }
  }

  /** Whether this is the first visit. */
  private visit(fork: number, position: number): boolean {
    const page = (this.pages[Math.floor(position / PAGE_POSITIONS)] ??= this.newPage());
    const word = 4 * fork + ((position % PAGE_POSITIONS) >> 4);
    const bit = 1 << (position % 16);
    if (page[word]! & bit) return false;
    page[word]! |= bit;
    return true;
  }

  /** Four words of 16 bits for each fork. */
  private newPage(): number[] {
    this.context.spend(4 * this.program.forkCount);
    return new Array<number>(4 * this.program.forkCount).fill(0);
  }
}
