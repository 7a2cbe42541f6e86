import { checkLocale, type Locale } from '../diagnostics/locale.js';
import { warnOfUnknownOptions, type OptionNames } from '../diagnostics/unknown-options.js';
import type { LoadHost } from '../load/host.js';
import { LOAD_OPTIONS, type LoadOptions, type Location, type SchemaEntry } from '../load/options.js';
import { loadRuleSets, type LoadedRules, type RuleLoadOptions } from '../schematron/load/index.js';
import type { RuleHost } from '../schematron/run/documents.js';
import { Schematron } from '../schematron/schematron.js';
import { toChunk, type XmlInput } from '../validate/input.js';
import { resolveLimits } from '../validate/options.js';
import { wellFormednessEngine } from './check-xml.js';
import { ruleHost } from './restore-schematron.js';
import { runtime } from './runtime.js';

/** The options of `loadSchematron`. */
export interface SchematronOptions extends LoadOptions {
  /** The id of a phase, or `#ALL`. The default is the rules' `defaultPhase`, or else every pattern. */
  phase?: string;
  /** Only warns of an abstract rule from another pattern, a repeated `let` in a rule, and a missing code list. */
  lax?: boolean;
  /** The language of diagnostics. The rules' own texts stay as they are written. */
  locale?: Locale;
}

/** The options of `compileSchematron`. */
export interface CompileSchematronOptions extends SchematronOptions {
  /** The rules' name in diagnostics, and the location that their links are resolved against. */
  name?: string;
}

const OPTIONS: OptionNames<SchematronOptions> = { ...LOAD_OPTIONS, phase: true, lax: true, locale: true };

/** Loads ISO Schematron rules from one or more paths or URLs. Bad rules reject with a `SchemaError`. */
export async function loadSchematron(
  location: Location | readonly Location[],
  options: SchematronOptions = {},
): Promise<Schematron> {
  warnOfUnknownOptions('loadSchematron', options, OPTIONS);
  const locations = [location].flat();
  if (locations.length === 0 || !locations.every((item) => typeof item === 'string' || item instanceof URL)) {
    throw new TypeError(
      'loadSchematron needs a path, a URL or an array of them. For text or bytes, use compileSchematron.',
    );
  }
  return schematronOf(await loadRules(locations, options));
}

/** Compiles ISO Schematron rules from their text or bytes. Bad rules reject with a `SchemaError`. */
export async function compileSchematron(
  source: XmlInput,
  options: CompileSchematronOptions = {},
): Promise<Schematron> {
  warnOfUnknownOptions('compileSchematron', options, { ...OPTIONS, name: true });
  return schematronOf(await loadRules([{ content: toChunk(source), location: options.name }], options));
}

export type RuleParts = LoadedRules & { host: RuleHost };

export const schematronOf = ({ ruleSets, host, warnings }: RuleParts): Schematron =>
  new Schematron(ruleSets, host, warnings);

export async function loadRules(
  entries: readonly SchemaEntry[],
  options: Omit<RuleLoadOptions, 'host'>,
): Promise<RuleParts> {
  const { saxModule, fileSystem, limits: defaults } = runtime();
  const limits = resolveLimits(options.limits, defaults);
  const locale = checkLocale(options.locale ?? 'en');
  const shared = await wellFormednessEngine();
  const host: LoadHost = {
    saxModule,
    fileSystem,
    checkWellFormed: (utf8, name) => shared.runUtf8(utf8, { name, limits }).diagnostics,
  };
  const loaded = await loadRuleSets(entries, { ...options, limits, locale, host });
  return { ...loaded, host: ruleHost(shared.module, { limits, locale, fileSystem }) };
}
