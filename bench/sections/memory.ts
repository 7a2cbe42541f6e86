import type { MemoryUse } from '../harness/memory.js';
import { LIBRARY } from '../paths.js';
import { nodeHarness, run } from '../processes.js';
import type { Section, Target } from '../section.js';

const growth = (work: string, figure: number): Target => ({
  work,
  figure,
  unit: ' MB',
  relation: '<',
  bound: 32,
});

export const memory: Section = {
  name: 'memory',
  runsOnce: true,
  run(session) {
    const watch = (work: string): MemoryUse => {
      const measure = () => JSON.parse(run([...nodeHarness('memory'), LIBRARY.href, work])) as MemoryUse;
      const use = session.includes('xsdkit') ? session.attempt(`memory: ${work}`, measure) : undefined;
      return use ?? { before: NaN, halfway: NaN, end: NaN };
    };
    const row = (name: string, { before, halfway, end }: MemoryUse) => ({
      name,
      figures: [before, halfway, end],
    });
    const stream = watch('stream');
    const asserted = watch('asserted');
    const schemas = watch('schemas');
    return {
      table: {
        title: 'Resident memory of xsdkit, MB',
        columns: ['work', 'before', 'peak by halfway', 'peak by the end'],
        rows: [
          row('a 1 GB stream', stream),
          row('a 1 GB stream of asserted records', asserted),
          row('5,000 schemas loaded and dropped', schemas),
        ],
      },
      targets: [
        growth('memory growth over a 1 GB stream', stream.end - stream.before),
        growth('memory growth over a 1 GB stream of asserted records', asserted.end - asserted.before),
        growth('memory growth over the last 2,500 of 5,000 schemas', schemas.end - schemas.halfway),
      ],
    };
  },
};
