/** The rules of `xsdkit validate`, from the cache if they are there. A hit does not import the loader. */
import { basename } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { restoreSchematron, ruleHost } from '../../api/restore-schematron.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { coreModule } from '../../node/core-module.js';
import { nodeFileSystem } from '../../node/files.js';
import { Schematron } from '../../schematron/schematron.js';
import type { Engine } from '../../validate/engine.js';
import { DEFAULT_LIMITS } from '../../xml/limits.js';
import { areUnchanged, fingerprintsOf, type Fingerprints } from '../cache/fingerprints.js';
import { digest, Store } from '../cache/store.js';
import { limitsOf, schemaOptions, type LoadFlags } from '../common-flags.js';
import { STANDARD_INPUT } from '../input.js';
import type { RuleFlags } from './flags.js';

export { withRules } from './with-rules.js';
export { svrlFormatter } from './svrl-format.js';

interface Entry {
  sources: Fingerprints;
  /** As JSON, which is read faster than as many objects are deserialised. */
  models: string;
  warnings: readonly Diagnostic[];
}

export interface OpenRules {
  rules: Schematron;
  warnings: readonly Diagnostic[];
  /** Reads documents when there is no schema. */
  parser: Engine;
}

export async function openRules(
  flags: LoadFlags & RuleFlags & { noCache: boolean },
  module: WebAssembly.Module | undefined,
): Promise<OpenRules> {
  const { schematron: locations, phase, locale } = flags;
  const limits = limitsOf(flags, DEFAULT_LIMITS);
  const usesCache =
    !flags.noCache && !locations.some((path) => path === STANDARD_INPUT || /\.gz$/i.test(path));
  const store = usesCache ? new Store() : undefined;
  // Once built, this file is named by a hash of all that it imports.
  const build = basename(import.meta.url);
  const key = digest(
    JSON.stringify([build, process.version, process.cwd(), locations, schemaOptions(flags), phase]),
  );

  const stored = store?.read(key);
  const entry = stored && (deserialize(stored) as Entry);
  if (entry && areUnchanged(entry.sources, limits)) {
    const host = ruleHost(module ?? coreModule(), { limits, locale, fileSystem: nodeFileSystem });
    const rules = restoreSchematron(JSON.parse(entry.models) as Schematron['models'], host);
    return { rules, warnings: entry.warnings, parser: host.parser };
  }

  const { loadRuleParts } = await import('./load.js');
  const { ruleSets, host, warnings, dependencies } = await loadRuleParts(locations, flags, { phase });
  const rules = new Schematron(ruleSets, host);
  const sources = store && fingerprintsOf(dependencies);
  if (sources)
    store.write(key, serialize({ sources, models: JSON.stringify(rules.models), warnings } satisfies Entry));
  return { rules, warnings, parser: host.parser };
}
