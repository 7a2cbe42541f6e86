/** Loading a schema for a command. Importing this brings in the whole loader. */
import { loadParts } from '../api/load-schema.js';
import type { SchemaParts } from '../api/schema-parts.js';
import { Schema } from '../api/schema.js';
import '../node.js';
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

export function loadWithAllWarnings(locations: readonly string[], flags: LoadFlags): Promise<SchemaParts> {
  if (locations.length === 0) throw new UsageError('Name a schema.');
  const entries = locations.map((location) =>
    location === STANDARD_INPUT ? { content: readInput(location), location: inputName(location) } : location,
  );
  return loadParts(entries, schemaOptions(flags));
}
