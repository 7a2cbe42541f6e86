/** A place in a file. */
export interface Position {
  file?: string;
  /** From 1. */
  line: number;
  /** In characters, from 1. */
  column: number;
  /** In bytes of UTF-8, from 0. */
  offset: number;
}
