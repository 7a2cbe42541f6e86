import { availableParallelism } from 'node:os';
import { FORMAT_NAMES } from '../../diagnostics/formats/formatter.js';
import type { Engine } from '../../validate/engine.js';
import { DEFAULT_MAX_ERRORS, findRoot } from '../../validate/options.js';
import { Validator } from '../../validate/validator.js';
import type { FileOptions } from '../batch/file-validator.js';
import type { Pool } from '../batch/pool.js';
import { Progress } from '../batch/progress.js';
import { Queue } from '../batch/queue.js';
import { runBatch } from '../batch/run.js';
import { usefulThreads } from '../batch/threads.js';
import { defineCommand } from '../command.js';
import { LOAD_FLAGS, REPORT_FLAGS, SCHEMA_FLAG } from '../common-flags.js';
import { UsageError } from '../failure.js';
import { findFiles, type FoundFile } from '../find-files.js';
import { choice, count, longName, repeated, text, toggle, type FlagValues } from '../flag.js';
import { defaultInput, STANDARD_INPUT } from '../input.js';
import { stderr } from '../output.js';
import { ONLY_FLAG, PART_FLAGS, rootOptions } from '../part-flags.js';
import { printDiagnostics, Report, type ReportFlags } from '../report.js';
import { checkRuleFlags, RULE_FLAGS } from '../rules/flags.js';

/** Past this, threads only use up memory. */
const MAX_THREADS = 64;

const FLAGS = {
  schema: SCHEMA_FLAG,
  ...RULE_FLAGS,
  root: text('NAME', 'The root element that documents must have: a local name, or {namespace}name'),
  ...REPORT_FLAGS,
  format: choice('FORMAT', [...FORMAT_NAMES, 'svrl'], 'pretty (the default), short, json, sarif or svrl', {
    short: 'f',
  }),
  maxErrors: count(`Errors to report for one document (default: ${DEFAULT_MAX_ERRORS})`, {
    least: 1,
    unlimited: true,
  }),
  extension: repeated('EXT', 'Which files to take from a folder (default: xml); repeat it for several'),
  jobs: count('Threads to use (default: as many as the work and the machine allow)', {
    least: 1,
    short: 'j',
  }),
  only: ONLY_FLAG,
  ...PART_FLAGS,
  ...LOAD_FLAGS,
  useHints: toggle("Follow documents' xsi:schemaLocation; -s is then optional", { section: 'Loading' }),
  noCache: toggle('Neither read nor write the cache of schemas and rules', { section: 'Loading' }),
};

export const command = defineCommand({
  usage: '[-s SCHEMA] [--schematron RULES] [FILE|DIR|GLOB|-]... [options]',
  description:
    'Validates documents against a schema, Schematron rules or both, and reports on them in the order given. ' +
    "A folder stands for the .xml and .xml.gz files in it, at any depth. With '-' or no file, it reads standard input.",
  examples: [
    'xsdkit validate -s order.xsd order.xml',
    "xsdkit validate -s order.xsd 'inbox/**/*.xml' --format short",
    'xsdkit validate -s order.xsd --max-errors 10 < orders.xml.gz',
    'xsdkit validate -s service.wsdl --soap request.xml',
    'xsdkit validate -s invoice.xsd --schematron invoice.sch invoice.xml',
  ],
  flags: FLAGS,

  async run(flags, operands) {
    const inputs = checkUsage(flags, operands);
    const { locale, format = 'pretty', quiet } = flags;
    const hasRules = flags.schematron.length > 0;
    const options: FileOptions = {
      rootOptions: rootOptions(flags),
      locale,
      // SVRL has no way to say that there is more.
      maxErrors: flags.maxErrors ?? (format === 'svrl' ? Infinity : DEFAULT_MAX_ERRORS),
      wantsExcerpts: format === 'pretty' || format === 'sarif',
      wantsWarnings: !quiet,
      wantsSvrl: format === 'svrl',
    };

    let pool: Pool | undefined;
    async function startThreadsFor(files: readonly FoundFile[]): Promise<void> {
      const wanted = flags.jobs ?? Math.min(usefulThreads(files, hasRules), availableParallelism());
      // With hints, each thread would have to load every schema for itself.
      const threads = flags.useHints ? 1 : Math.min(wanted, files.length, MAX_THREADS);
      if (threads > 1) (pool ??= new (await import('../batch/pool.js')).Pool()).growTo(threads - 1);
    }

    try {
      // A thread is slow to start, so those that the operands alone call for do not wait for the search.
      await startThreadsFor(inputs.map((path) => ({ path })));
      const files = await findFiles(inputs, flags.extension.length ? flags.extension : ['xml']);
      await startThreadsFor(files);
      const queue = Queue.forThreads(1 + (pool?.size ?? 0));
      const engine = flags.schema.length ? await loadEngine(flags) : undefined;
      const { schema, formatter, ...job } = hasRules
        ? await loadRules(flags, engine, files.length)
        : {
            schema: await validatorOf(engine, flags),
            engine: engine!,
            rules: undefined,
            formatter: undefined,
          };
      pool?.start(job.engine, files, options, queue, job.rules);
      const showsProgress = !flags.quiet && process.env.TERM !== 'dumb' && stderr.isTerminal;
      const progress = showsProgress ? new Progress(files) : undefined;
      const report = new Report(reportFlags(flags), formatter);
      await runBatch({ files, schema, options, queue, pool, progress }, report);
      return report.finish();
    } finally {
      pool?.close();
    }
  },
});

type Flags = FlagValues<typeof FLAGS>;

/** Gives the inputs. */
function checkUsage(flags: Flags, operands: string[]): string[] {
  checkRuleFlags(flags, { '--format svrl': flags.format === 'svrl' });
  if (flags.schema.length === 0 && !flags.useHints) {
    if (flags.schematron.length === 0) {
      throw new UsageError(
        'Name a schema with -s SCHEMA or rules with --schematron RULES, or let documents name their schema with --use-hints.',
      );
    }
    const [part] = Object.entries(rootOptions(flags)).find(([, value]) => value) ?? [];
    if (part) throw new UsageError(`--${longName(part)} needs a schema. Name one with -s SCHEMA.`);
  }
  const inputs = operands.length ? operands : [defaultInput()];
  const readers = Object.entries({
    'the schema': flags.schema,
    'the rules': flags.schematron,
    'a document': inputs,
  })
    .filter(([, paths]) => paths.includes(STANDARD_INPUT))
    .map(([reader]) => reader);
  if (readers.length > 1)
    throw new UsageError(`Standard input cannot hold both ${readers[0]} and ${readers[1]}.`);
  return inputs;
}

/** What goes to standard error is for people, also beside SVRL. */
function reportFlags({ format, quiet, locale }: Flags): ReportFlags {
  return { format: format === 'svrl' ? undefined : format, quiet, locale };
}

async function validatorOf(engine: Engine | undefined, flags: Flags) {
  return flags.useHints
    ? (await import('../batch/hints.js')).validatorByHints(engine, flags)
    : new Validator(engine!);
}

async function loadRules(flags: Flags, engine: Engine | undefined, fileCount: number) {
  const { openRules, svrlFormatter, withRules } = await import('../rules/open.js');
  const { rules, warnings, parser } = await openRules(flags, engine?.module);
  if (!flags.quiet) printDiagnostics(warnings, reportFlags(flags));
  return {
    schema: withRules(await validatorOf(flags.useHints ? engine : (engine ?? parser), flags), rules),
    engine: engine ?? parser,
    rules: { models: rules.models, hasSchema: engine !== undefined },
    formatter: flags.format === 'svrl' ? svrlFormatter(fileCount) : undefined,
  };
}

async function loadEngine(flags: Flags): Promise<Engine> {
  const load = flags.noCache
    ? (await import('../schema.js')).loadSchemaParts
    : (await import('../cache/index.js')).loadThroughCache;
  const { engine, warnings } = await load(flags.schema, flags);
  if (!flags.quiet) printDiagnostics(warnings, reportFlags(flags));
  if (flags.useHints) return engine;
  // An unknown root or part is the fault of the command line, not of the first document.
  if (flags.root !== undefined) findRoot(engine.compiled.notes.roots, flags.root);
  engine.resolvePart(rootOptions(flags));
  return engine;
}
