import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { tool } from '../../test/runtimes/support/project.js';
import { workerdPackage } from '../../test/runtimes/support/workerd.js';
import type { WorkerdFigures } from '../harness/workerd.js';
import { COMMAND, HARNESS_FOLDER, WORK_FOLDER } from '../paths.js';
import { run } from '../processes.js';
import type { Section } from '../section.js';
import type { Session } from '../session.js';
import type { Workload } from '../workloads/index.js';

const FOLDER = join(WORK_FOLDER, 'workerd');

export const workerd: Section = {
  name: 'workerd',
  runsOnce: true,
  run(session) {
    const workload = session.firstOfKind('message');
    const attempt = <Figure>(label: string, measure: () => Figure) =>
      session.includes('xsdkit') ? session.attempt(`workerd: ${label}`, measure) : undefined;
    const size = attempt('bundling', () => bundle(workload)) ?? NaN;
    const {
      ready = NaN,
      firstVerdict = NaN,
      validating = NaN,
      reading = NaN,
    } = attempt('serving', () => serve(workload, session)) ?? {};
    return {
      table: {
        title: `A bundle on workerd, for ${workload.name}`,
        columns: ['measure', 'xsdkit'],
        rows: [
          { name: 'index.js and core.wasm, gzipped, kB', figures: [size] },
          { name: 'importing it in a new process, ms', figures: [ready] },
          { name: 'importing it and validating a first document, ms', figures: [firstVerdict] },
          { name: 'requests a second', figures: [validating] },
          { name: 'requests a second that only read the body', figures: [reading] },
        ],
      },
      targets: [
        { work: 'size of a bundle, gzipped', figure: size, unit: ' kB', relation: '<', bound: 200 },
        { work: 'time until a bundle is ready', figure: ready, unit: ' ms', relation: '≤', bound: 20 },
      ],
    };
  },
};

/** Returns the kilobytes of what is deployed. */
function bundle({ schema, catalog }: Workload): number {
  const output = join(FOLDER, 'bundle');
  rmSync(FOLDER, { recursive: true, force: true });
  run([
    process.execPath,
    COMMAND,
    'bundle',
    schema,
    '-o',
    output,
    ...(catalog ? ['--catalog', catalog] : []),
  ]);
  const gzipped = (name: string) => gzipSync(readFileSync(join(output, name))).length;
  return (gzipped('index.js') + gzipped('core.wasm')) / 1000;
}

function serve({ document }: Workload, session: Session): WorkerdFigures | undefined {
  if (!existsSync(tool('workerd'))) {
    session.skip('workerd needs `npm ci --prefix test/runtimes`');
    return undefined;
  }
  session.versions.workerd = workerdPackage().version;
  const harness = [join(HARNESS_FOLDER, 'workerd.ts'), FOLDER, document, `${session.settings.seconds}`];
  return JSON.parse(run([process.execPath, '--import=tsx', ...harness])) as WorkerdFigures;
}
