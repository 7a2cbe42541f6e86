import type { Facets } from '../../model/components.js';
import type { Random } from '../random.js';

/** One try at a value. Early tries look natural; later ones range further, to satisfy odd facets. */
export interface Draw {
  readonly random: Random;
  /** From 0. */
  readonly attempt: number;
  /** The name of what will hold the value, which suggests what it should look like. */
  readonly name: string;
}

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** No value is made longer than this many characters, bytes or items. */
export const MAX_LENGTH = 1_000_000;

export function lengthRange({ length, minLength, maxLength }: Facets): Range {
  return { min: (length ?? minLength)?.value ?? 0, max: (length ?? maxLength)?.value ?? Infinity };
}

export function clamp(value: number, { min, max }: Range): number {
  return Math.max(min, Math.min(value, max));
}
