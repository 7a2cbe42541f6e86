import type { Flags, FlagValues } from './flag.js';

export const Exit = {
  /** Done, and everything was valid. */
  Done: 0,
  Invalid: 1,
  /** The job could not run. */
  Failed: 2,
} as const;
export type Exit = (typeof Exit)[keyof typeof Exit];

export interface Command<Declared extends Flags = Flags> {
  /** What follows the command's name: `-s SCHEMA [FILE|-]`. */
  usage: string;
  description: string;
  /** Whole command lines. */
  examples: string[];
  /** By name in camel case: `laxSchema` is `--lax-schema`. */
  flags: Declared;
  /** What it throws is reported for it. See `reportFailure`. */
  run(flags: FlagValues<Declared>, operands: string[]): Promise<Exit>;
}

/** Gives `run` the types of the flags. */
export function defineCommand<Declared extends Flags>(command: Command<Declared>): Command<Declared> {
  return command;
}
