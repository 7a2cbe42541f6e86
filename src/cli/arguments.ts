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
  const { used, operands } = splitFlagsFromOperands(args, options);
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
  return { flags: Object.fromEntries(values), operands };
}

/**
 * Node's parser takes quadratic time, and a shell may pass 100,000 files. So the parser gets only the arguments that
 * start with a dash, and those that follow one.
 */
function splitFlagsFromOperands(args: string[], options: ParseArgsConfig['options']) {
  const nearDashes = [...args.keys()].filter(
    (at) => args[at]!.startsWith('-') || args[at - 1]?.startsWith('-'),
  );
  // Not strict, as our messages are better than Node's.
  const { tokens } = parseArgs({
    args: nearDashes.map((at) => args[at]!),
    options,
    strict: false,
    tokens: true,
  });
  const flagIndexes = new Set(nearDashes);
  for (const { kind, index } of tokens) if (kind === 'positional') flagIndexes.delete(nearDashes[index]!);
  return {
    used: tokens.filter((token) => token.kind === 'option'),
    operands: args.filter((_, at) => !flagIndexes.has(at)),
  };
}
