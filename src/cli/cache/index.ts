/** Compiled schemas kept on disk. A hit needs neither the loader nor the builder, and imports neither. */
import { basename } from 'node:path';
import { deserialize, serialize, setFlagsFromString } from 'node:v8';
import type { SchemaParts } from '../../api/schema-parts.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { coreModule } from '../../node/core-module.js';
import { nodeFileSystem } from '../../node/files.js';
import type { Limits } from '../../xml/limits.js';
import { schemaOptions, type LoadFlags } from '../common-flags.js';
import { STANDARD_INPUT } from '../input.js';
import { pack, unpackEngine, type PackedSchema } from './packed.js';
import { digest, Store } from './store.js';

interface Entry {
  /** Every file that loading tried, with its fingerprint then. */
  sources: [url: string, fingerprint: string][];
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
  if (entry?.sources.every(([url, then]) => currentFingerprint(url, entry.limits) === then)) {
    const engine = await unpackEngine(compileForShortRun(), entry.schema, entry.limits);
    return { engine, warnings: entry.warnings };
  }

  const { loadSchemaParts } = await import('../schema.js');
  const { engine, warnings, dependencies } = await loadSchemaParts(locations, flags);
  if (!locations.includes(STANDARD_INPUT) && dependencies.every(({ origin }) => origin === 'file')) {
    const sources: Entry['sources'] = dependencies.map(({ url, content }) => [
      url,
      fingerprint(url, content),
    ]);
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

/** Where a link leads matters too: two paths to one file are loaded once. */
function fingerprint(url: string, content: string | Uint8Array | undefined): string {
  return content === undefined ? 'missing' : `${digest(content)} ${nodeFileSystem.identify(url)}`;
}

function currentFingerprint(url: string, limits: Limits): string {
  const content = nodeFileSystem.read(url, limits.maxSchemaSize);
  return fingerprint(url, content instanceof Uint8Array ? content : undefined);
}
