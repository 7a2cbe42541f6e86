/** Compiled schemas kept on disk. A hit needs neither the loader nor the builder, and imports neither. */
import { basename } from 'node:path';
import { deserialize, serialize, setFlagsFromString } from 'node:v8';
import type { SchemaParts } from '../../api/schema-parts.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { coreModule } from '../../node/core-module.js';
import type { Limits } from '../../xml/limits.js';
import { schemaOptions, type LoadFlags } from '../common-flags.js';
import { STANDARD_INPUT } from '../input.js';
import { areUnchanged, fingerprintsOf, type Fingerprints } from './fingerprints.js';
import { pack, unpackEngine, type PackedSchema } from './packed.js';
import { digest, Store } from './store.js';

interface Entry {
  sources: Fingerprints;
  schema: PackedSchema;
  limits: Limits;
  warnings: Diagnostic[];
}

export async function loadThroughCache(
  locations: readonly string[],
  flags: LoadFlags & { soap: boolean },
): Promise<Pick<SchemaParts, 'engine' | 'warnings'>> {
  // Once built, this file is named by a hash of its content and of all that it imports, the core and the loader included.
  const build = basename(import.meta.url);
  // Diagnostics name files relative to the working directory.
  const key = digest(
    JSON.stringify([build, process.version, process.cwd(), locations, schemaOptions(flags), flags.soap]),
  );
  const store = new Store();

  const stored = store.read(key);
  const entry = stored && (deserialize(stored) as Entry);
  if (entry && areUnchanged(entry.sources, entry.limits)) {
    const engine = await unpackEngine(compileForShortRun(), entry.schema, entry.limits);
    return { engine, warnings: entry.warnings };
  }

  const { loadSchemaParts } = await import('../schema.js');
  const { engine, warnings, dependencies } = await loadSchemaParts(locations, flags);
  const sources = !locations.includes(STANDARD_INPUT) && fingerprintsOf(dependencies);
  if (sources) {
    // The stored tables must have the envelopes, since nothing could add them later.
    engine.resolvePart({ soap: flags.soap });
    const { compiled, limits } = engine;
    store.write(key, serialize({ sources, schema: pack(compiled), limits, warnings } satisfies Entry));
  }
  return { engine, warnings };
}

/**
 * Before version 12, V8 starts to optimise the core after some 10 kB of XML, and a process cannot end until that is
 * done, which takes longer than a small file does. So the core gets the higher threshold of later versions.
 */
function compileForShortRun(): WebAssembly.Module {
  if (parseInt(process.versions.v8) >= 12) return coreModule();
  setFlagsFromString('--wasm-tiering-budget=13000000');
  const module = coreModule();
  // V8 takes cached bytecode only under the flags that it was made with.
  setFlagsFromString('--wasm-tiering-budget=1800000');
  return module;
}
