/** A Thompson automaton over character classes, in the form that the core runs. */
export interface PatternProgram {
  /** Characters that no set tells apart share a class. */
  classCount: number;
  /** The class of each of the 128 ASCII characters. */
  asciiClasses: Uint16Array;
  /** Ascending, from 128. Adjacent ranges differ in class. */
  rangeStarts: Uint32Array;
  rangeClasses: Uint16Array;
  /** Bit sets over classes, of `ceil(classCount / 32)` words each. */
  sets: Uint32Array;
  /**
   * Pairs. State 0 accepts, and its pair is unused. `[set << 1, next]` consumes a character of the set;
   * `[other << 1 | 1, next]` forks to both without consuming. Forks alone never form a cycle.
   */
  states: Uint32Array;
  start: number;
}

/** As many as a `Uint16Array` tells apart. */
export const MAX_CLASSES = 2 ** 16;
