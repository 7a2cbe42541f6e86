import { join } from 'node:path';
import { Schema } from '../../api/schema.js';
import { printable } from '../../diagnostics/formats/terminal.js';
import { GenerateError } from '../../generate/errors.js';
import { generate } from '../../generate/generate.js';
import { Log } from '../../generate/log.js';
import { resolveSettings } from '../../generate/options.js';
import { defineCommand, Exit } from '../command.js';
import { UsageError } from '../failure.js';
import { configOf, GENERATE_FLAGS, type GenerateFlags } from '../generate/flags.js';
import { jobsOf, type Job } from '../generate/job.js';
import { printLogEntry } from '../generate/log.js';
import { mappingTable } from '../generate/mapping-table.js';
import { GeneratedFolder } from '../generated-folder.js';
import { stdout } from '../output.js';
import { printDiagnostics } from '../report.js';
import { loadSchemaParts } from '../schema.js';

export const command = defineCommand({
  usage: 'SCHEMA... --lang LANG -o DIR [options]',
  description:
    'Generates code that reads, writes and validates the documents of an XSD or WSDL file. All files are ' +
    'written or none. Those of an earlier run for the same package that are no longer generated are removed; your own are left alone.',
  examples: [
    'xsdkit generate order.xsd --lang go --package order -o internal/order',
    "xsdkit generate ubl.xsd --lang java --type 'Invoice*' --rename 'Type$=' --project -o invoice",
    'xsdkit generate --config xsdkit.yaml --check',
  ],
  flags: GENERATE_FLAGS,

  async run(flags, operands) {
    try {
      return await run(flags, operands);
    } catch (error) {
      if (!(error instanceof GenerateError)) throw error;
      printLogEntry({ level: 'error', message: error.message, position: error.position });
      return Exit.Failed;
    }
  },
});

async function run(flags: GenerateFlags, operands: string[]): Promise<Exit> {
  const exits: Exit[] = [];
  for (const job of await jobsOf(configOf(flags, operands), flags.config, flags.locale))
    exits.push(await runJob(job, flags));
  return exits.find((exit) => exit !== Exit.Done) ?? Exit.Done;
}

async function runJob(job: Job, flags: GenerateFlags): Promise<Exit> {
  const { locale, keepStale } = flags;
  const { schemas = [], catalogs = [], output } = job;
  const options = { ...job.options, locale, onLog: printLogEntry };
  const { packageName, packagePerNamespace } = resolveSettings(options);
  if (flags.showMappings) {
    stdout.write(await mappingTable(options));
    return Exit.Done;
  }
  if (output === undefined) throw new UsageError('--output DIR is required.');
  const { language, plugins = [], templates = {} } = options;
  if (!language && plugins.length + Object.keys(templates).length === 0) {
    throw new UsageError('--lang LANG is required.');
  }

  const parts = await loadSchemaParts(schemas, { ...flags, catalog: catalogs });
  if (options.logLevel !== 'error') printDiagnostics(parts.warnings, flags);
  const files = await generate(new Schema(parts), options);
  const owner = typeof language === 'object' ? language.name : (language ?? 'plugins');
  const folder = new GeneratedFolder(output, owner, files, { packageName, schemas }, packagePerNamespace);
  const { missing, changed, edited, keptBuildFiles } = folder.changes;
  const stale = keepStale ? [] : folder.changes.stale;
  if (flags.check) return report(output, { missing, 'out of date': changed, 'no longer generated': stale });

  folder.write({ keepStale });
  const log = new Log(options);
  for (const path of edited) log.warn({ key: 'generate-edited', params: { path: join(output, path) } });
  for (const path of keptBuildFiles)
    log.warn({ key: 'generate-build-file', params: { path: join(output, path) } });
  if (folder.replacedSchemas.length > 0 && changed.length + stale.length > 0) {
    log.warn({ key: 'generate-replaced', params: { name: packageName, schemas: folder.replacedSchemas } });
  }
  for (const { path, schemas } of folder.sharedChanges)
    log.warn({ key: 'generate-shared', params: { path: join(output, path), schemas } });
  for (const path of stale) log.info({ key: 'phrase/log-removed', params: { path: join(output, path) } });
  const written = missing.length + changed.length;
  log.info({ key: 'phrase/log-written', params: { folder: output, written, kept: files.length - written } });
  return Exit.Done;
}

function report(folder: string, pathsByState: Record<string, string[]>): Exit {
  const lines = Object.entries(pathsByState).flatMap(([state, paths]) =>
    paths.map((path) => `${printable(join(folder, path))}: ${state}\n`),
  );
  stdout.write(lines.join(''));
  return lines.length > 0 ? Exit.Invalid : Exit.Done;
}
