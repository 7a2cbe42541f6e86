import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { CONTENDERS } from './contenders.js';
import { publishResults, saveResults } from './output/files.js';
import { printMarkdown } from './output/markdown.js';
import type { Results } from './output/results.js';
import { LIBRARY } from './paths.js';
import { assertions, XERCES_11 } from './sections/assertions.js';
import { binding } from './sections/binding.js';
import { command } from './sections/command.js';
import { growth } from './sections/growth.js';
import { loading } from './sections/loading.js';
import { memory } from './sections/memory.js';
import { scaling } from './sections/scaling.js';
import { SAXON, schematron } from './sections/schematron.js';
import { startup } from './sections/startup.js';
import { throughput } from './sections/throughput.js';
import { corpus, traits } from './sections/variety.js';
import { workerd } from './sections/workerd.js';
import { Session } from './session.js';
import { hasRealWorkloads, prepareWorkloads, type Workload } from './workloads/index.js';

const SECTIONS = [
  throughput,
  corpus,
  traits,
  assertions,
  schematron,
  loading,
  startup,
  growth,
  scaling,
  memory,
  binding,
  command,
  workerd,
];
const PROGRAMS = [...Object.keys(CONTENDERS), 'xmllint', 'fast-xml-parser', XERCES_11, SAXON];

const USAGE = `Usage: npm run bench -- [FILTER...] [options]

A filter is a section, a kind of workload (large, message, identity), or part of the name of a workload or of
another input. The results also go to .cache/bench/results.*.

Sections: ${SECTIONS.map(({ name }) => name).join(', ')}

  --only A,B   measure only these: ${PROGRAMS.join(', ')}
  --seconds N  the time spent sampling each figure (1)
  --rounds N   how often to measure each time, of which the shortest counts (1, or 3 with --write)
  --json       print JSON instead of Markdown
  --write      replace the tables of the sections that were measured in docs/performance.md`;

function refuse(reason: string): never {
  console.error(reason);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        only: { type: 'string' },
        seconds: { type: 'string', default: '1' },
        rounds: { type: 'string' },
        json: { type: 'boolean' },
        write: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    return refuse(`${(error as Error).message}\n\n${USAGE}`);
  }
}

function select(words: string[], workloads: Workload[]) {
  const named = SECTIONS.filter(({ name }) => words.includes(name));
  const filters = words.filter((word) => !named.some(({ name }) => name === word));
  if (filters.length === 0)
    return { sections: named.length > 0 ? named : SECTIONS, chosen: workloads, filters };

  const workloadsFor = (filter: string) =>
    workloads.filter(({ name, kind }) => kind === filter || name.includes(filter));
  const sectionsFor = (filter: string) =>
    workloadsFor(filter).length > 0
      ? [throughput]
      : SECTIONS.filter((section) => section.inputs?.().some((name) => name.includes(filter)));
  const unknown = filters.find((filter) => sectionsFor(filter).length === 0);
  if (unknown) refuse(`No section, workload or input matches '${unknown}'.`);
  const sections = named.length > 0 ? named : [...new Set(filters.flatMap(sectionsFor))];
  return { sections, chosen: [...new Set(filters.flatMap(workloadsFor))], filters };
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(USAGE);
  process.exit(0);
}
const programs = values.only?.split(',') ?? PROGRAMS;
const seconds = Number(values.seconds);
const rounds = Number(values.rounds ?? (values.write ? 3 : 1));
if (!(seconds > 0 && rounds >= 1) || programs.some((name) => !PROGRAMS.includes(name))) refuse(USAGE);
if (programs.some((name) => name.startsWith('xsdkit')) && !existsSync(LIBRARY)) {
  refuse('The benchmark measures dist/. Run `npm run build` first.');
}

const workloads = prepareWorkloads();
const { sections, chosen, filters } = select(positionals, workloads);
if (values.write && (values.only || filters.length > 0 || !hasRealWorkloads())) {
  refuse('--write needs whole sections, with every program, on the documents of ../shared.');
}
const session = new Session({ programs, workloads, chosen, filters, seconds });
const { versions, skipped, failures } = session;
if (!hasRealWorkloads())
  skipped.push('the real documents need ../shared and python3, so generated ones stand in');

const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform}; Node ${process.versions.node}`;
const results: Results = { machine, versions, sections: {}, skipped, failures };
const durations = new Map<string, number>();
const failedSections = new Set<string>();
for (let round = 1; round <= rounds; round++) {
  session.startRound();
  for (const section of sections.filter(({ runsOnce }) => round === 1 || !runsOnce)) {
    const start = performance.now();
    const failuresBefore = failures.length;
    results.sections[section.name] = section.run(session);
    if (failures.length > failuresBefore) failedSections.add(section.name);
    const duration = (performance.now() - start) / 1000;
    durations.set(section.name, duration + (durations.get(section.name) ?? 0));
    console.error(`== ${section.name} took ${duration.toFixed(1)} s in round ${round} of ${rounds}`);
  }
}

const markdown = await printMarkdown(results);
console.log(values.json ? JSON.stringify(results, null, 2) : `\n${markdown}`);
console.error(
  `Seconds taken: ${[...durations].map(([name, time]) => `${name} ${time.toFixed(0)}`).join(', ')}.`,
);
saveResults(results, markdown);
if (failures.length > 0) process.exitCode = 1;
if (values.write) {
  const sound = Object.keys(results.sections).filter((name) => !failedSections.has(name));
  await publishResults(
    results,
    sound,
    SECTIONS.map(({ name }) => name),
  );
}
