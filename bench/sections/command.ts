import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isPresent } from '../../test/support/shared.js';
import { COMMAND, WORK_FOLDER } from '../paths.js';
import { run, withCatalog, type Command } from '../processes.js';
import { ratio, type Section } from '../section.js';
import type { Session } from '../session.js';
import { mediansInTurns } from '../statistics.js';
import { enlarged, type Workload } from '../workloads/index.js';
import { spoil } from '../workloads/spoil.js';

const RUNS = 7;
const FILE_COUNT = 5000;
const PASSES = 10;
const NOT_MEASURED = () => NaN;

interface Tool {
  name: string;
  program: string;
  command(workload: Workload): Command;
  /** The exit codes that mean an invalid document. */
  rejections: number[];
}

const xsdkit = (jobs: number, ...flags: string[]): Tool => ({
  name: ['xsdkit -j', jobs, ...flags].join(' '),
  program: 'xsdkit',
  command: ({ schema, catalog }) => [
    process.execPath,
    ...[COMMAND, 'validate', '-s', schema, '--jobs', `${jobs}`, ...flags],
    ...(catalog ? ['--catalog', catalog] : []),
  ],
  rejections: [1],
});

const xmllint = (...mode: string[]): Tool => ({
  name: ['xmllint', ...mode].join(' '),
  program: 'xmllint',
  command: ({ schema }) => ['xmllint', '--noout', '--nonet', ...mode, '--schema', schema],
  rejections: [3],
});

const TOOLS = [
  xsdkit(1),
  xsdkit(2),
  xsdkit(1, '--no-cache'),
  xsdkit(2, '--no-cache'),
  xmllint('--stream'),
  xmllint(),
] as const;
const indexOf = (tool: Tool) => TOOLS.indexOf(tool);

export const command: Section = {
  name: 'command',
  run(session) {
    if (session.includes('xmllint') && !isPresent('xmllint')) session.skip('xmllint needs libxml2-utils');
    const large = session.firstOfKind('large');
    const huge = enlarged(large);
    const message = session.firstOfKind('message');
    const folder = mkdtempSync(join(WORK_FOLDER, 'files-'));
    try {
      const files = Array.from({ length: FILE_COUNT }, (_, serial) => `${serial}.xml`);
      for (const file of files) copyFileSync(message.document, join(folder, file));
      const timeAll = (workload: Workload, inputs: string[], tools: Tool[]) => {
        const timers = TOOLS.map((tool) =>
          tools.includes(tool) ? timerFor(session, tool, workload, inputs, folder) : NOT_MEASURED,
        );
        return mediansInTurns(timers, RUNS).map((seconds, index) =>
          session.best(`${TOOLS[index]!.name} on ${inputs.length} of ${workload.name}`, seconds),
        );
      };
      const [oneJob, twoJobs, uncached, uncachedTwoJobs, streaming, treeBuilding] = TOOLS;
      const small = timeAll(message, files.slice(0, 1), [oneJob, uncached, treeBuilding]);
      const one = timeAll(large, [huge.document], [oneJob, uncached, streaming]);
      // With --stream, xmllint would load the schema again for each file.
      const many = timeAll(message, files, [oneJob, twoJobs, uncached, uncachedTwoJobs, treeBuilding]);
      const repeated = Array.from({ length: PASSES }, () => files).flat();
      const more = timeAll(message, repeated, [oneJob, twoJobs]);
      const speedUp = (times: number[], ours: Tool, other: Tool) =>
        times[indexOf(other)]! / times[indexOf(ours)]!;

      const batch = `5,000 copies of ${message.name}`;
      return {
        table: {
          title: 'The whole command, seconds',
          columns: ['input', ...TOOLS.map(({ name }) => name)],
          rows: [
            { name: message.name, figures: small },
            { name: huge.name, figures: one },
            { name: batch, figures: many },
            { name: `the same, ${PASSES} times over`, figures: more },
          ],
        },
        targets: [
          ratio(
            `the command on ${huge.name} against xmllint --stream`,
            speedUp(one, oneJob, streaming),
            '≥',
            4,
          ),
          ratio(`${batch} against xmllint`, speedUp(many, oneJob, treeBuilding), '>', 1),
          ratio(`${batch}, two jobs against one`, speedUp(many, twoJobs, oneJob), '>', 1),
        ],
      };
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};

/** Gives the seconds that it takes to accept `files`, if the tool also rejects a spoilt copy of the workload. */
function timerFor(session: Session, tool: Tool, workload: Workload, files: string[], cwd: string) {
  if (!session.includes(tool.program) || (tool.program === 'xmllint' && !isPresent('xmllint')))
    return NOT_MEASURED;
  const label = `${workload.name}: ${tool.name}`;
  // The run on the spoilt copy fills the cache.
  const options = {
    env: { ...withCatalog(workload.catalog).env, XSDKIT_CACHE_DIR: join(cwd, 'cache') },
    cwd,
  };
  const rejection = session.attempt(label, () => {
    writeFileSync(join(cwd, 'spoilt.xml'), spoil(readFileSync(workload.document)));
    return run([...tool.command(workload), 'spoilt.xml'], options, tool.rejections);
  });
  if (rejection === undefined) return NOT_MEASURED;
  const time = () => {
    const start = performance.now();
    run([...tool.command(workload), ...files], options);
    return (performance.now() - start) / 1000;
  };
  return () => session.attempt(label, time) ?? NaN;
}
