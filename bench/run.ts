import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { CONTENDERS } from './contenders.js';
import { publishResults, saveResults } from './output/files.js';
import { printMarkdown } from './output/markdown.js';
import type { Results } from './output/results.js';
import { LIBRARY } from './paths.js';
import { binding } from './sections/binding.js';
import { command } from './sections/command.js';
import { loading } from './sections/loading.js';
import { memory } from './sections/memory.js';
import { scaling } from './sections/scaling.js';
import { throughput } from './sections/throughput.js';
import { workerd } from './sections/workerd.js';
import { Session } from './session.js';
import { hasRealWorkloads, prepareWorkloads, type Workload } from './workloads/index.js';

const SECTIONS = [throughput, loading, scaling, memory, binding, command, workerd];
const PROGRAMS = [...Object.keys(CONTENDERS), 'xmllint', 'fast-xml-parser'];

const USAGE = `Usage: npm run bench -- [FILTER...] [options]

A filter is a section (${SECTIONS.map(({ name }) => name).join(', ')}), a kind of workload
(large, message, identity), or part of a workload's name. The results also go to .cache/bench/results.*.

  --only A,B   measure only these: ${PROGRAMS.join(', ')}
  --seconds N  the time spent sampling each figure (1)
  --rounds N   how often to measure each time, of which the shortest counts (1, or 3 with --write)
  --json       print JSON instead of Markdown
  --write      put the chart and the tables of a complete run in docs/`;

function refuse(problem: string): never {
  console.error(problem);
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

function select(filters: string[], workloads: Workload[]) {
  const named = SECTIONS.filter(({ name }) => filters.includes(name));
  const rest = filters.filter((filter) => !named.some(({ name }) => name === filter));
  const matching = (filter: string) =>
    workloads.filter(({ name, kind }) => kind === filter || name.includes(filter));
  const unknown = rest.find((filter) => matching(filter).length === 0);
  if (unknown) refuse(`No section or workload matches '${unknown}'.`);
  if (rest.length === 0) return { sections: named.length > 0 ? named : SECTIONS, chosen: workloads };
  return { sections: named.length > 0 ? named : [throughput], chosen: [...new Set(rest.flatMap(matching))] };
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
if (values.write && (values.only || positionals.length > 0 || !hasRealWorkloads())) {
  refuse('--write needs a complete run on the documents of ../shared.');
}

const workloads = prepareWorkloads();
const { sections, chosen } = select(positionals, workloads);
const session = new Session({ programs, workloads, chosen, seconds });
const { versions, skipped, failures } = session;
if (!hasRealWorkloads())
  skipped.push('the real documents need ../shared and python3, so generated ones stand in');

const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform}; Node ${process.versions.node}`;
const results: Results = { machine, versions, sections: {}, skipped, failures };
for (let round = 0; round < rounds; round++) {
  session.startRound();
  for (const section of sections.filter(({ runsOnce }) => round === 0 || !runsOnce))
    results.sections[section.name] = section.run(session);
}

const markdown = await printMarkdown(results);
console.log(values.json ? JSON.stringify(results, null, 2) : `\n${markdown}`);
saveResults(results, markdown);
if (failures.length > 0) process.exitCode = 1;
else if (values.write) publishResults(results, markdown);
