import type { CodePoints } from '../../compile/pattern/code-points.js';
import { PatternError } from '../../compile/pattern/reader.js';
import { exceed, fail, LIMIT_CODE, raise, XPathError } from '../error.js';
import { parseRegex, RegexReader, type Anchor, type RegexNode } from './parse.js';

const MAX_STATES = 200_000;

export const enum Operation {
  /** Takes a character of `set`. */
  Character,
  /** Goes on at `next`, and if that fails at `other`. `operand` numbers the forks. */
  Fork,
  /** Stores the position in the register `operand`. */
  Save,
  /** Fails unless the position has moved since the register `operand` was stored. */
  Progress,
  /** Takes the text of the group `operand` again. */
  BackReference,
  Anchor,
  Accept,
}

export class State {
  next: State = this;
  other: State = this;

  constructor(
    readonly operation: Operation,
    readonly operand = 0,
    readonly set: CodePoints = [],
    readonly anchor: Anchor = 'start',
  ) {}
}

export interface Program {
  readonly start: State;
  readonly stateCount: number;
  readonly forkCount: number;
  readonly groupCount: number;
  /** Group `n` lies between the registers `2n` and `2n + 1`. Those of loops follow. */
  readonly registerCount: number;
  readonly hasBackReferences: boolean;
  readonly ignoresCase: boolean;
  /** Filled in when it is first needed. */
  matchesEmpty?: boolean;
}

export function compileRegex(pattern: string, flags: string): Program {
  if (!/^[smix]*$/.test(flags)) fail('FORX0001', 'invalid-flags', { flags });
  const reader = new RegexReader(pattern, flags);
  try {
    const regex = parseRegex(reader);
    return new Assembler(reader).assemble(regex);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    raise(new XPathError(error.draft.key.startsWith('limit-') ? LIMIT_CODE : 'FORX0002', error.draft));
  }
}

/** Builds from the end backwards, so that each state is made after the one that follows it. */
class Assembler {
  private size = 0;
  private forkCount = 0;
  private registerCount: number;

  constructor(private readonly reader: RegexReader) {
    this.registerCount = 2 * reader.groupCount + 2;
  }

  assemble(regex: RegexNode): Program {
    const start = this.build(regex, new State(Operation.Accept));
    const { groupCount, hasBackReferences, flags } = this.reader;
    const { size: stateCount, forkCount, registerCount } = this;
    return {
      start,
      stateCount,
      forkCount,
      groupCount,
      registerCount,
      hasBackReferences,
      ignoresCase: flags.includes('i'),
    };
  }

  private build(node: RegexNode, next: State): State {
    if (++this.size > MAX_STATES) exceed('limit-xpath-size/regex', MAX_STATES);
    switch (node.kind) {
      case 'set':
        return link(new State(Operation.Character, 0, node.set), next);
      case 'anchor':
        return link(new State(Operation.Anchor, 0, [], node.anchor), next);
      case 'backReference':
        return link(new State(Operation.BackReference, node.number), next);
      case 'sequence':
        return node.items.reduceRight((rest, item) => this.build(item, rest), next);
      case 'choice': {
        const branches = node.items.map((item) => this.build(item, next));
        return branches.reduceRight((rest, branch) => link(this.fork(), branch, rest));
      }
      case 'group': {
        const end = link(new State(Operation.Save, 2 * node.number + 1), next);
        return link(new State(Operation.Save, 2 * node.number), this.build(node.body, end));
      }
      case 'repeat':
        return this.repeat(node, next);
    }
  }

  private repeat({ body, min, max, isGreedy }: Extract<RegexNode, { kind: 'repeat' }>, exit: State): State {
    const choose = (fork: State, again: State) =>
      isGreedy ? link(fork, again, exit) : link(fork, exit, again);
    let rest = exit;
    if (max === Infinity) {
      rest = this.fork();
      choose(rest, this.loopBody(body, rest));
    } else {
      for (let count = min; count < max; count++) rest = choose(this.fork(), this.build(body, rest));
    }
    for (let count = 0; count < min; count++) rest = this.build(body, rest);
    return rest;
  }

  /** A turn that takes nothing must not be repeated. Without back-references the matcher's memo sees to that. */
  private loopBody(body: RegexNode, fork: State): State {
    if (!this.reader.hasBackReferences) return this.build(body, fork);
    const register = this.registerCount++;
    const progress = link(new State(Operation.Progress, register), fork);
    return link(new State(Operation.Save, register), this.build(body, progress));
  }

  private fork(): State {
    return new State(Operation.Fork, this.forkCount++);
  }
}

function link(state: State, next: State, other = next): State {
  state.next = next;
  state.other = other;
  return state;
}
