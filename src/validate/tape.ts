import type { Event } from '../../assembly/layout/tape.js';
import { POSITION_WORDS, readPosition } from '../../bindings/records.js';
import type { Position } from '../model/position.js';

/** A cursor on one window's events. `assembly/layout/tape.ts` has the format. */
export class Tape {
  index = 0;
  offset = 0;

  constructor(
    readonly words: Int32Array,
    private readonly text: string,
  ) {}

  /** The code of an event to come. A read past the end would make V8 deoptimise the caller. */
  peek(ahead = 0): Event | undefined {
    const index = this.index + ahead;
    return index < this.words.length ? this.words[index]! : undefined;
  }

  word(): number {
    return this.words[this.index++]!;
  }

  string(): string {
    const start = this.offset;
    this.offset = start + this.word();
    return this.text.slice(start, this.offset);
  }

  position(): Position {
    this.index += POSITION_WORDS;
    return readPosition(this.words, this.index - POSITION_WORDS);
  }

  /** Another cursor at the same place. */
  fork(): Tape {
    const { index, offset } = this;
    return Object.assign(new Tape(this.words, this.text), { index, offset });
  }
}
