import { ratio, type Section } from '../section.js';
import { geometricMean } from '../statistics.js';
import type { Workload } from '../workloads/index.js';
import { corpusWorkloads, traitWorkloads } from '../workloads/variety.js';

/** These workloads are small and many, so each is sampled for this share of the usual time. */
const SHARE_OF_SECONDS = 0.5;

interface Comparison {
  name: string;
  title: string;
  /** What one of the workloads is called, and what they all are. */
  noun: string;
  plural: string;
  workloads: () => Workload[];
  leastMean: number;
  leastRatio: number;
}

function againstLibxml2({
  name,
  title,
  noun,
  plural,
  workloads,
  leastMean,
  leastRatio,
}: Comparison): Section {
  return {
    name,
    inputs: () => workloads().map((workload) => workload.name),
    run(session) {
      const all = workloads();
      if (all.length === 0) session.skip(`${plural} need ../shared`);
      const seconds = session.settings.seconds * SHARE_OF_SECONDS;
      const rows = all
        .filter((workload) => session.chooses(workload.name))
        .map((workload) => {
          const ours = session.megabytesPerSecond('xsdkit', workload, seconds);
          const theirs = session.megabytesPerSecond('libxml2', workload, seconds);
          return { name: workload.name, figures: [ours, theirs, ours / theirs] };
        });
      const isComplete = rows.length > 0 && rows.length === all.length;
      const ratios = isComplete ? rows.map(({ figures }) => figures[2]!) : [NaN];
      return {
        table: { title, columns: [noun, 'xsdkit', 'libxml2', 'xsdkit ÷ libxml2'], rows },
        targets: [
          ratio(`${plural}, geometric mean, against libxml2`, geometricMean(ratios), '≥', leastMean),
          ratio(`${plural}, the worst, against libxml2`, Math.min(...ratios), '≥', leastRatio),
        ],
      };
    },
  };
}

export const traits = againstLibxml2({
  name: 'traits',
  title: 'Documents that are dense in one trait, MB/s',
  noun: 'trait',
  plural: 'the traits',
  workloads: traitWorkloads,
  leastMean: 8,
  leastRatio: 4,
});

export const corpus = againstLibxml2({
  name: 'corpus',
  title: 'The real documents of each format, taken in turn, MB/s',
  noun: 'family',
  plural: 'the corpus families',
  workloads: corpusWorkloads,
  leastMean: 20,
  leastRatio: 6,
});
