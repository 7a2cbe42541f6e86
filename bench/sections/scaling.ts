import { ratio, type Section } from '../section.js';
import { enlarged, HUGE_MEGABYTES, MEGABYTES } from '../workloads/index.js';

/** Linear time gives 1 and quadratic time 10. The slack is for noise and for caches that overflow. */
const MAX_SLOWDOWN = 1.5;

export const scaling: Section = {
  name: 'scaling',
  run(session) {
    const large = session.settings.chosen.filter(
      ({ kind }) => kind === 'large' && session.includes('xsdkit'),
    );
    const rows = large.map((workload) => {
      const before = session.megabytesPerSecond('xsdkit', workload);
      const after = session.megabytesPerSecond('xsdkit', enlarged(workload));
      return { name: workload.name, figures: [before, after, before / after] };
    });
    const worst = rows.length > 0 ? Math.max(...rows.map(({ figures }) => figures[2]!)) : NaN;
    return {
      table: {
        title: 'xsdkit on larger documents, MB/s',
        columns: ['workload', `${MEGABYTES} MB`, `${HUGE_MEGABYTES} MB`, 'slowdown'],
        rows,
      },
      targets: [
        ratio(
          `time per byte at ${HUGE_MEGABYTES} MB against ${MEGABYTES} MB, the worst`,
          worst,
          '≤',
          MAX_SLOWDOWN,
        ),
      ],
    };
  },
};
