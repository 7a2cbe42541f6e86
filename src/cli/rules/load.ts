/** Loading rules for a command. Importing this brings in the whole loader. */
import { loadRules, type RuleParts } from '../../api/load-schematron.js';
import type { RuleLoadOptions } from '../../schematron/load/index.js';
import { schemaOptions, type LoadFlags } from '../common-flags.js';
import { entryOf } from '../schema.js';

/** Prints nothing. Bad rules reject with a `SchemaError`. */
export async function loadRuleParts(
  locations: readonly string[],
  flags: LoadFlags,
  options: Pick<RuleLoadOptions, 'phase' | 'everyPhase' | 'codeLists'>,
): Promise<RuleParts> {
  const entries = [];
  for (const location of locations) entries.push(await entryOf(location, flags));
  return loadRules(entries, { ...schemaOptions(flags), ...options });
}
