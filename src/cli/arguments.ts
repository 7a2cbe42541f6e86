import { parseArgs, type ParseArgsConfig } from 'node:util';
import { UsageError } from './failure.js';
import { longName, toggle, type Flags, type FlagValues } from './flag.js';
import { didYouMean } from './suggest.js';

export const UNIVERSAL_FLAGS = {
  help: toggle('Show this help', { short: 'h' }),
  version: toggle('Show the version', { short: 'V' }),
};

export function parseArguments(
  args: string[],
  declared: Flags,
): { flags: FlagValues<Flags>; operands: string[] } | 'help' | 'version' {
  const options: ParseArgsConfig['options'] = {};
  for (const [key, { placeholder, short }] of Object.entries({ ...declared, ...UNIVERSAL_FLAGS })) {
    options[longName(key)] = { type: placeholder ? 'string' : 'boolean', ...(short && { short }) };
  }
  // Not strict, as the messages below are better than Node's.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const used = tokens.filter((token) => token.kind === 'option');
  if (used.some(({ name }) => name === 'help')) return 'help';
  if (used.some(({ name }) => name === 'version')) return 'version';

  for (const { name, rawName, value, inlineValue } of used) {
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((option) => `--${option}`);
      throw new UsageError(`There is no option '${rawName}'.${didYouMean(rawName, known)}`);
    }
    if (options[name]!.type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && /^-\D/.test(value))) {
      throw new UsageError(`${rawName} needs a value.`);
    }
  }
  const values = Object.entries(declared).map(([key, flag]) => {
    const given = used.filter(({ name }) => name === longName(key)).map(({ value }) => value ?? '');
    return [key, flag.read(given, `--${longName(key)}`)] as const;
  });
  return { flags: Object.fromEntries(values), operands: positionals };
}
