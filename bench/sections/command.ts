import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { WORK_FOLDER } from '../paths.js';
import { ratio, type Section } from '../section.js';
import { mediansInTurns } from '../statistics.js';
import { NOT_MEASURED, timerFor, xmllint, xsdkit, type Tool } from '../tools.js';
import { enlarged, type Workload } from '../workloads/index.js';

const RUNS = 5;
const FILE_COUNT = 5000;
const PASSES = 10;

const TOOLS = [
  xsdkit('-j', '1'),
  xsdkit('-j', '2'),
  xsdkit('-j', '1', '--no-cache'),
  xsdkit('-j', '2', '--no-cache'),
  xmllint('--stream'),
  xmllint(),
] as const;
const indexOf = (tool: Tool) => TOOLS.indexOf(tool);

export const command: Section = {
  name: 'command',
  run(session) {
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
