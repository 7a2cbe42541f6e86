/** The kinds of flag. */
import { UsageError } from './failure.js';
import { didYouMean } from './suggest.js';

export interface Flag<Value = unknown> {
  description: string;
  /** The name of its value in the help. A toggle has none. */
  placeholder?: string;
  short?: string;
  /** The heading that it is listed under. */
  section?: string;
  /** Makes the value from all that the flag was given, which may be nothing. `name` is for errors. */
  read(given: string[], name: string): Value;
}

export type Flags = Record<string, Flag>;
export type FlagValues<Declared extends Flags> = {
  [Name in keyof Declared]: ReturnType<Declared[Name]['read']>;
};

type Extras = Pick<Flag, 'short' | 'section'>;

export function toggle(description: string, extras?: Extras): Flag<boolean> {
  return { description, ...extras, read: (given) => given.length > 0 };
}

/** The last one given counts. */
export function text(placeholder: string, description: string, extras?: Extras): Flag<string | undefined> {
  return { placeholder, description, ...extras, read: (given) => given.at(-1)! };
}

export function repeated(placeholder: string, description: string, extras?: Extras): Flag<string[]> {
  return { placeholder, description, ...extras, read: (given) => given };
}

export function choice<Choice extends string>(
  placeholder: string,
  choices: readonly Choice[],
  description: string,
  extras?: Extras,
): Flag<Choice | undefined> {
  return parsed(text(placeholder, description, extras), (value, name) => {
    if (choices.includes(value as Choice)) return value as Choice;
    throw new UsageError(
      `${name} takes one of ${choices.join(', ')}, not '${value}'.${didYouMean(value, choices)}`,
    );
  });
}

/** With `unlimited`, that word is taken too, and gives Infinity. */
export function count(
  description: string,
  { least = 0, unlimited = false, ...extras }: Extras & { least?: number; unlimited?: boolean } = {},
): Flag<number | undefined> {
  return parsed(text('N', description, extras), (value, name) => {
    if (unlimited && /^(?:unlimited|infinity)$/i.test(value)) return Infinity;
    if (/^\d{1,15}$/.test(value) && Number(value) >= least) return Number(value);
    const alternative = unlimited ? " or 'unlimited'" : '';
    throw new UsageError(`${name} takes a whole number of at least ${least}${alternative}, not '${value}'.`);
  });
}

export function required<Value>(flag: Flag<Value | undefined>): Flag<Value> {
  return {
    ...flag,
    read(given, name) {
      if (given.length === 0) throw new UsageError(`${name} ${flag.placeholder} is required.`);
      return flag.read(given, name)!;
    },
  };
}

export function parsed<Value>(
  flag: Flag<string | undefined>,
  parse: (value: string, name: string) => Value,
): Flag<Value | undefined> {
  return { ...flag, read: (given, name) => (given.length ? parse(given.at(-1)!, name) : undefined) };
}

/** `laxSchema` gives `lax-schema`. */
export function longName(key: string): string {
  return key.replace(/XPath|[A-Z]/g, (start) => `-${start.toLowerCase()}`);
}
