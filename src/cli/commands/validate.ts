import { availableParallelism } from 'node:os';
import type { Engine } from '../../validate/engine.js';
import { DEFAULT_MAX_ERRORS, findRoot } from '../../validate/options.js';
import { Validator } from '../../validate/validator.js';
import type { ExamineOptions } from '../batch/examine.js';
import type { Pool } from '../batch/pool.js';
import { Progress } from '../batch/progress.js';
import { Queue } from '../batch/queue.js';
import { runBatch } from '../batch/run.js';
import { usefulThreads } from '../batch/threads.js';
import { defineCommand } from '../command.js';
import { LOAD_FLAGS, REPORT_FLAGS, SCHEMA_FLAG } from '../common-flags.js';
import { UsageError } from '../failure.js';
import { findFiles, type FoundFile } from '../find-files.js';
import { count, repeated, text, toggle, type FlagValues } from '../flag.js';
import { defaultInput, STANDARD_INPUT } from '../input.js';
import { stderr } from '../output.js';
import { ONLY_FLAG, PART_FLAGS, rootOptions } from '../part-flags.js';
import { printDiagnostics, Report } from '../report.js';

/** Past this, threads only use up memory. */
const MAX_THREADS = 64;

const FLAGS = {
  schema: SCHEMA_FLAG,
  root: text('NAME', 'The root element that documents must have: a local name, or {namespace}name'),
  ...REPORT_FLAGS,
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
  noCache: toggle('Neither read nor write the cache of compiled schemas', { section: 'Loading' }),
};

export const command = defineCommand({
  usage: '-s SCHEMA [FILE|DIR|GLOB|-]... [options]',
  description:
    'Validates documents against a schema, and reports on them in the order given. A folder stands for the ' +
    ".xml and .xml.gz files in it, at any depth. With '-' or no file, it reads standard input.",
  examples: [
    'xsdkit validate -s order.xsd order.xml',
    "xsdkit validate -s order.xsd 'inbox/**/*.xml' --format short",
    'xsdkit validate -s order.xsd --max-errors 10 < orders.xml.gz',
    'xsdkit validate -s service.wsdl --soap request.xml',
  ],
  flags: FLAGS,

  async run(flags, operands) {
    if (flags.schema.length === 0 && !flags.useHints) {
      throw new UsageError('Name a schema with -s SCHEMA, or let documents name theirs with --use-hints.');
    }
    const inputs = operands.length ? operands : [defaultInput()];
    if (flags.schema.includes(STANDARD_INPUT) && inputs.includes(STANDARD_INPUT)) {
      throw new UsageError('Standard input cannot hold both the schema and a document.');
    }
    const { locale, maxErrors = DEFAULT_MAX_ERRORS, format = 'pretty' } = flags;
    const options: ExamineOptions = {
      rootOptions: rootOptions(flags),
      locale,
      maxErrors,
      wantsExcerpts: format === 'pretty' || format === 'sarif',
    };

    let pool: Pool | undefined;
    async function startThreadsFor(files: readonly FoundFile[]): Promise<void> {
      const wanted = flags.jobs ?? Math.min(usefulThreads(files), availableParallelism());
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
      pool?.start(engine!, files, options, queue);
      const schema = flags.useHints
        ? (await import('../batch/hints.js')).validatorByHints(engine, flags)
        : new Validator(engine!);
      const showsProgress = !flags.quiet && process.env.TERM !== 'dumb' && stderr.isTerminal;
      const progress = showsProgress ? new Progress(files) : undefined;
      const report = new Report(flags);
      await runBatch({ files, schema, options, queue, pool, progress }, report);
      return report.finish();
    } finally {
      pool?.close();
    }
  },
});

async function loadEngine(flags: FlagValues<typeof FLAGS>): Promise<Engine> {
  const load = flags.noCache
    ? (await import('../schema.js')).loadSchemaParts
    : (await import('../cache/index.js')).loadThroughCache;
  const { engine, warnings } = await load(flags.schema, flags);
  if (!flags.quiet) printDiagnostics(warnings, flags);
  if (flags.useHints) return engine;
  // An unknown root or part is the fault of the command line, not of the first document.
  if (flags.root !== undefined) findRoot(engine.compiled.notes.roots, flags.root);
  engine.resolvePart(rootOptions(flags));
  return engine;
}
