/** The flags that commands share. */
import type { SchemaOptions } from '../api/index.js';
import { FORMAT_NAMES } from '../diagnostics/formats/formatter.js';
import { DEFAULT_LIMITS, type Limits } from '../xml/limits.js';
import { environmentCatalogs, fetchThroughProxy } from './environment.js';
import { choice, count, repeated, toggle, type Flag, type FlagValues } from './flag.js';
import { LOCALE_FLAG } from './locale.js';

const LIMIT_MEANINGS: Record<keyof Limits, string> = {
  maxDepth: 'Elements open at once',
  maxAttributes: 'Attributes on one element',
  maxTokenSize: 'Bytes in one tag or value',
  maxEntityExpansion: 'Bytes that entities may add to a document',
  maxIdentityEntries: 'IDs, keys and references held at once',
  maxMemory: 'Bytes of memory for one document',
  maxSchemaSize: 'Bytes in all the files of a schema',
  maxAutomatonSize: 'States of one pattern or content model',
  maxTreeNodes: 'Nodes held at once for XPath',
  maxXPathSteps: 'Steps that XPath may take',
};
const LIMIT_NAMES = Object.keys(LIMIT_MEANINGS) as (keyof Limits)[];

const LIMIT_FLAGS = Object.fromEntries(
  LIMIT_NAMES.map((name) => [
    name,
    count(`${LIMIT_MEANINGS[name]} (default: ${DEFAULT_LIMITS[name]})`, {
      unlimited: true,
      section: "Limits (a number, or 'unlimited')",
    }),
  ]),
) as Record<keyof Limits, Flag<number | undefined>>;

const section = 'Loading';

/** For every command that loads a schema. */
export const LOAD_FLAGS = {
  catalog: repeated(
    'FILE',
    'An OASIS XML catalog, before those of XML_CATALOG_FILES; repeat it for several',
    { section },
  ),
  allowRemote: toggle('Fetch schemas from http and https locations', { section }),
  laxSchema: toggle(
    'Only warn of ambiguous content models, invalid particle restrictions and slips in patterns',
    { section },
  ),
  xsdVersion: choice(
    'VERSION',
    ['1.0', '1.1'] as const,
    '1.0 or 1.1 (default: 1.0, unless the schema needs 1.1)',
    { section },
  ),
  locale: LOCALE_FLAG,
  ...LIMIT_FLAGS,
};
export type LoadFlags = FlagValues<typeof LOAD_FLAGS>;

/** Wrap it in `required` where a command cannot do without. */
export const SCHEMA_FLAG = repeated('SCHEMA', 'An XSD or WSDL file; repeat it for several', { short: 's' });

export const REPORT_FLAGS = {
  format: choice('FORMAT', FORMAT_NAMES, 'pretty (the default), short, json or sarif', { short: 'f' }),
  quiet: toggle('Print nothing but errors', { short: 'q' }),
};

export function schemaOptions(flags: LoadFlags): SchemaOptions {
  return {
    catalog: flags.catalog,
    fallbackCatalogs: environmentCatalogs(),
    allowRemote: flags.allowRemote && { fetch: fetchThroughProxy },
    lax: flags.laxSchema,
    xsdVersion: flags.xsdVersion,
    locale: flags.locale,
    limits: limitsOf(flags, DEFAULT_LIMITS),
  };
}

export function limitsOf(flags: LoadFlags, defaults: Limits): Limits {
  const limits = { ...defaults };
  for (const name of LIMIT_NAMES) limits[name] = flags[name] ?? defaults[name];
  return limits;
}
