/** The flags of `xsdkit generate`, and the config that they amount to. */
import type { Config } from '../../generate/config.js';
import { LOG_LEVELS } from '../../generate/log.js';
import { languageNames } from '../../generate/registry.js';
import { LOAD_FLAGS } from '../common-flags.js';
import { UsageError } from '../failure.js';
import { choice, repeated, text, toggle, type Flag, type FlagValues } from '../flag.js';

const CODE = { section: 'The code' };
const SHAPING = { section: 'Shaping (each option with a value may be repeated)' };
const EXTENDING = { section: 'Extending' };

/** `LEFT=RIGHT`. The `=` in a regular expression's `(?=` or `(?<=`, or in a `{namespace}`, does not count. */
function pairs(flag: Flag<string[]>): Flag<[string, string][]> {
  return {
    ...flag,
    read: (given, name) =>
      given.map((pair) => {
        const [, left, right] = /^((?:\{[^}]*\}|\(\?<?=|[^=])+)=(.*)$/s.exec(pair) ?? [];
        if (left === undefined) throw new UsageError(`${name} takes ${flag.placeholder}, not '${pair}'.`);
        return [left, right!];
      }),
  };
}

export const GENERATE_FLAGS = {
  lang: text('LANG', `${languageNames().join(', ')}, or the path of a module`, { short: 'l' }),
  output: text('DIR', 'The folder to write to', { short: 'o' }),
  config: text('FILE', 'Options in YAML or JSON; flags win over it', { short: 'c' }),
  check: toggle('Write nothing, and exit with 1 if the folder is out of date'),
  keepStale: toggle('Keep the files of an earlier run that are no longer generated'),
  logLevel: choice('LEVEL', LOG_LEVELS, 'error, warn (the default), info or debug'),
  showMappings: toggle('List the types that simple types become, and write nothing'),

  package: text('NAME', 'The package or module (default: schema)', { ...CODE, short: 'p' }),
  packagePerNamespace: toggle('Give each namespace a package of its own, within that one', CODE),
  namespacePackage: pairs(repeated('URI=NAME', 'Name the package of a namespace; it may be repeated', CODE)),
  noComments: toggle("Leave out the schema's documentation", CODE),
  noValidation: toggle('Leave out the code that checks constraints', CODE),
  strict: toggle('Validate on every read and write', CODE),
  tolerant: toggle('Read past elements, attributes and enumeration values that the schema lacks', CODE),
  errorLang: choice('LANG', ['en', 'zh'], 'The language of its messages: en (the default) or zh', CODE),
  interface: toggle('Add a common interface for validation', CODE),
  json: toggle('Add JSON names or tags', CODE),
  javaTime: toggle('In Java, use java.time for dates and times', CODE),
  tests: toggle('Add tests, from sample documents', CODE),
  benchmarks: toggle('Add benchmarks, from sample documents', CODE),
  project: toggle('Add the build file', CODE),
  typesOnly: toggle('Declare the types, and nothing else', CODE),

  namespace: repeated('URI', "Only this namespace ('##local' for none), and what it needs", SHAPING),
  type: repeated('NAME', 'Only this type or element, and what it needs; also Name* or /regex/', SHAPING),
  noImports: toggle('Of imported namespaces, only what is needed', SHAPING),
  ignoreElement: repeated('NAME', 'Leave out this element; also Name* or /regex/', SHAPING),
  ignoreAttribute: repeated('NAME', 'Leave out this attribute; also Name* or /regex/', SHAPING),
  rename: pairs(repeated('REGEX=TEXT', 'Replace in the names of types, elements and attributes', SHAPING)),
  map: pairs(repeated('NAME=TYPE[@IMPORT]', 'Use your own type for a simple type', SHAPING)),
  plc: toggle('Map the IEC 61131-3 types, such as DINT and LREAL', SHAPING),

  plugin: repeated('MODULE', 'A plugin, by path or package; repeat it for several', EXTENDING),
  template: pairs(repeated('FILES=TEMPLATE', 'A Liquid template for the files that match', EXTENDING)),
  ...LOAD_FLAGS,
};
export type GenerateFlags = FlagValues<typeof GENERATE_FLAGS>;

/** It has only what was given. */
export function configOf(flags: GenerateFlags, schemas: string[]): Config {
  const on = (flag: boolean) => flag || undefined;
  const off = (flag: boolean) => (flag ? false : undefined);
  const config: Config = {
    schemas,
    catalogs: flags.catalog,
    output: flags.output,
    language: flags.lang,
    logLevel: flags.logLevel,
    packageName: flags.package,
    packagePerNamespace: on(flags.packagePerNamespace),
    namespacePackages: Object.fromEntries(flags.namespacePackage),
    comments: off(flags.noComments),
    validation: off(flags.noValidation),
    strict: on(flags.strict),
    tolerant: on(flags.tolerant),
    errorLang: flags.errorLang,
    interface: on(flags.interface),
    json: on(flags.json),
    javaTime: on(flags.javaTime),
    tests: on(flags.tests),
    benchmarks: on(flags.benchmarks),
    project: on(flags.project),
    typesOnly: on(flags.typesOnly),
    namespaces: flags.namespace,
    types: flags.type,
    followImports: off(flags.noImports),
    ignoreElements: flags.ignoreElement,
    ignoreAttributes: flags.ignoreAttribute,
    renames: flags.rename.map(([match, replace]) => ({ match, replace })),
    mappings: Object.fromEntries(flags.map.map(([name, target]) => [name, mappingOf(target)])),
    plc: on(flags.plc),
    plugins: flags.plugin,
    templates: Object.fromEntries(flags.template),
  };
  const isGiven = (value: unknown) => value !== undefined && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(config).filter(([, value]) => isGiven(value)));
}

function mappingOf(target: string) {
  const at = target.indexOf('@');
  return at < 0 ? { type: target } : { type: target.slice(0, at), import: target.slice(at + 1) };
}
