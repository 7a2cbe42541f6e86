/** Warns of options that a function does not have. It never throws, since released programs pass such options. */
import { Vocabulary } from './hints/spelling.js';

/**
 * The names of some options, at run time. The compiler insists on every name of the type, and on no other.
 * In place of `true`, an option that is an object may have one with the same keys, for the sake of suggestions.
 */
export type OptionNames<Options> = { readonly [Name in keyof Options]-?: true | object };

type KnownNames = Readonly<Record<string, true | object>>;

/** Each mistake is reported once. Names might come from outside the program, so there is an end to them. */
const MAX_WARNINGS = 100;
const warned = new Set<string>();

export function warnOfUnknownOptions(caller: string, options: object, known: KnownNames): void {
  for (const name in options) {
    if (known[name] === undefined && options[name as keyof object] !== undefined) warn(caller, name, known);
  }
}

function warn(caller: string, name: string, known: KnownNames): void {
  const mistake = `${caller} ${name}`;
  if (warned.size >= MAX_WARNINGS || warned.has(mistake)) return;
  warned.add(mistake);
  const intended = suggest(name, known);
  const advice = intended ? ` Did you mean '${intended}'?` : '';
  const quoted = JSON.stringify(name).slice(1, -1);
  emit(`xsdkit: ${caller} has no option '${quoted}', so it is ignored.${advice}`);
}

function suggest(name: string, known: KnownNames): string | undefined {
  const paths = Object.entries(known).flatMap(([outer, inner]) => [
    outer,
    ...Object.keys(inner).map((key) => `${outer}.${key}`),
  ]);
  const [nearest] = new Vocabulary(paths, (path) => path.slice(path.indexOf('.') + 1)).nearest(name);
  // The command's flags are often longer: `--lax-schema` for `lax`.
  return nearest ?? Object.keys(known).find((option) => name.startsWith(option));
}

/** Node's warnings can be traced, silenced and listened for. Workers may have the function, but print nothing. */
function emit(message: string): void {
  const { process, navigator } = globalThis as Partial<typeof globalThis>;
  if (process?.emitWarning && navigator?.userAgent !== 'Cloudflare-Workers') {
    process.emitWarning(message, { code: 'XSDKIT_UNKNOWN_OPTION' });
  } else {
    console.warn(message);
  }
}
