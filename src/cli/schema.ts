/** Loading a schema for a command. Importing this brings in the whole loader. */
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { loadParts } from '../api/load-schema.js';
import type { SchemaParts } from '../api/schema-parts.js';
import { Schema } from '../api/schema.js';
import '../node.js';
import { DEFAULT_LIMITS } from '../xml/limits.js';
import { schemaOptions, type LoadFlags } from './common-flags.js';
import { UsageError } from './failure.js';
import { inputName, readInput, STANDARD_INPUT } from './input.js';
import { printDiagnostics } from './report.js';

/** Prints the warnings. A bad schema rejects with a `SchemaError`, which a command need not catch. */
export async function openSchema(locations: readonly string[], flags: LoadFlags): Promise<Schema> {
  const parts = await loadSchemaParts(locations, flags);
  printDiagnostics(parts.warnings, flags);
  return new Schema(parts);
}

/** Prints nothing, and leaves out the warning that only a schema's author can act on. */
export async function loadSchemaParts(locations: readonly string[], flags: LoadFlags): Promise<SchemaParts> {
  const parts = await loadWithAllWarnings(locations, flags);
  return { ...parts, warnings: parts.warnings.filter(({ code }) => code !== 'load-idle-path') };
}

export async function loadWithAllWarnings(
  locations: readonly string[],
  flags: LoadFlags,
): Promise<SchemaParts> {
  if (locations.length === 0) throw new UsageError('Name a schema.');
  const entries = [];
  for (const location of locations) entries.push(await entryOf(location, flags));
  const parts = await loadParts(entries, schemaOptions(flags));
  // The loader has not read these itself, but the cache must know of them.
  const packed = locations.filter(isPackedFile).map((path) => ({
    origin: 'file' as const,
    url: pathToFileURL(path).href,
    content: readFileSync(path),
  }));
  return { ...parts, dependencies: [...parts.dependencies, ...packed] };
}

/** A location, or the content of what the loader cannot read. */
export async function entryOf(location: string, { maxSchemaSize = DEFAULT_LIMITS.maxSchemaSize }: LoadFlags) {
  if (location !== STANDARD_INPUT && !isPackedFile(location)) return location;
  // A little more is let through, so that the loader reports an ordinary excess with its diagnostic.
  const content = await readInput(
    location,
    maxSchemaSize + 2 ** 24,
    'If you trust it, raise --max-schema-size.',
  );
  return { content, location: inputName(location) };
}

function isPackedFile(location: string): boolean {
  return /\.gz$/i.test(location) && existsSync(location);
}
