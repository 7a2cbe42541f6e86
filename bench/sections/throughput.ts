import { CONTENDERS, type Contender } from '../contenders.js';
import { ratio, type Section } from '../section.js';
import { geometricMean } from '../statistics.js';
import type { Workload } from '../workloads/index.js';

const contenders = Object.keys(CONTENDERS) as Contender[];

export const throughput: Section = {
  name: 'throughput',
  run(session) {
    const { workloads, chosen } = session.settings;
    const speedUp = (workload: Workload) =>
      chosen.includes(workload)
        ? session.megabytesPerSecond('xsdkit', workload) / session.megabytesPerSecond('libxml2', workload)
        : NaN;
    const rows = chosen.map((workload) => ({
      name: workload.name,
      figures: [...contenders.map((each) => session.megabytesPerSecond(each, workload)), speedUp(workload)],
    }));

    const large = workloads.filter(({ kind }) => kind === 'large').map(speedUp);
    const others = chosen.filter(({ kind }) => kind !== 'large');
    return {
      table: {
        title: 'Validation, MB/s (sax-wasm only parses)',
        columns: ['workload', ...contenders, 'xsdkit ÷ libxml2'],
        rows,
      },
      targets: [
        ratio('large workloads, geometric mean, against libxml2', geometricMean(large), '≥', 20),
        ratio('large workloads, the worst, against libxml2', Math.min(...large), '≥', 4),
        ...others.map((each) =>
          ratio(`${each.name} against libxml2`, speedUp(each), '≥', each.kind === 'message' ? 3 : 50),
        ),
      ],
    };
  },
};
