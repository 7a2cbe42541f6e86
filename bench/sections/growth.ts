import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, LIBRARY, WORK_FOLDER } from '../paths.js';
import { nodeHarness, run, timeCommand } from '../processes.js';
import { ratio, type Section } from '../section.js';
import type { Session } from '../session.js';
import { median } from '../statistics.js';
import { GROWTH_CASES, type GrowthCase } from '../workloads/growth.js';

/** Ten times the size takes 10 times as long in linear time, and 100 times in quadratic time. */
const MAX_GROWTH = 15;
/** For work that should not depend on the size. The slack is for noise and for caches that overflow. */
const MAX_FLAT_GROWTH = 2;
const SHARE_OF_SECONDS = 0.3;

export const growth: Section = {
  name: 'growth',
  runsOnce: true,
  inputs: () => GROWTH_CASES.map(({ name }) => name),
  run(session) {
    const chosen = GROWTH_CASES.filter(({ name }) => session.includes('xsdkit') && session.chooses(name));
    const results = chosen.map((each) => {
      const [small = NaN, large = NaN] = each.sizes.map((size) => 1000 * secondsFor(session, each, size));
      const sizes = each.sizes.map((size) => size.toLocaleString('en-US')).join(' and ');
      const bound = each.isFlat ? MAX_FLAT_GROWTH : MAX_GROWTH;
      return {
        row: { name: `${each.name}: ${sizes} ${each.unit}`, figures: [small, large] },
        target: ratio(`${each.name}, the larger against the smaller`, large / small, '≤', bound),
      };
    });
    return {
      table: {
        title: 'xsdkit on inputs of two sizes, ms',
        columns: ['input', 'smaller', 'larger'],
        rows: results.map(({ row }) => row),
      },
      targets: results.map(({ target }) => target),
    };
  },
};

function secondsFor(session: Session, growthCase: GrowthCase, size: number): number {
  const folder = mkdtempSync(join(WORK_FOLDER, 'growth-'));
  try {
    const { work } = growthCase;
    const name = `${growthCase.name} (${size})`;
    const schema = join(folder, 'schema.xsd');
    const document = join(folder, 'input');
    writeFileSync(schema, growthCase.schema(size));
    writeFileSync(document, growthCase.input?.(size) ?? '');

    const workload = { name, schema, catalog: null, document };
    if (work === 'load') return session.runHarness('xsdkit', workload, 0)?.load ?? NaN;
    if (work === 'validate') {
      const seconds = session.settings.seconds * SHARE_OF_SECONDS;
      return median(session.runHarness('xsdkit', workload, seconds)?.samples ?? []);
    }
    const measure = () =>
      work === 'stream-base64'
        ? Number(run([...nodeHarness('base64'), LIBRARY.href, schema, `${size}`]))
        : timeCommand(
            [process.execPath, COMMAND, ...work.command],
            { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] },
            [work.exitCode ?? 0],
          );
    return session.attempt(name, measure) ?? NaN;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
