import type { Work } from '../harness/binding.js';
import { LIBRARY } from '../paths.js';
import { nodeHarness, run } from '../processes.js';
import { ratio, type Section } from '../section.js';
import { geometricMean, median } from '../statistics.js';
import type { Workload } from '../workloads/index.js';

export const binding: Section = {
  name: 'binding',
  run(session) {
    const speed = (work: Work, { name, schema, catalog, document, bytes }: Workload) => {
      const program = work === 'parse' || work === 'build' ? 'fast-xml-parser' : 'xsdkit';
      if (!session.includes(program)) return NaN;
      const operands = [LIBRARY.href, work, schema, catalog ?? '', document, `${session.settings.seconds}`];
      const measure = () => JSON.parse(run([...nodeHarness('binding'), ...operands])) as number[];
      const label = `${name}: ${work}`;
      const samples = session.oncePerRound(program, label, () => session.attempt(label, measure));
      return bytes / 1e6 / session.best(label, median(samples ?? []));
    };
    const results = session.settings.chosen
      .filter(({ kind }) => kind === 'large')
      .map((workload) => {
        const [decode, parse, json] = [
          speed('decode', workload),
          speed('parse', workload),
          speed('json', workload),
        ];
        const [encode, build] = [speed('encode', workload), speed('build', workload)];
        return {
          row: {
            name: workload.name,
            figures: [decode, parse, decode / parse, json, encode, build, encode / build],
          },
          decoding: decode / parse,
          encoding: encode / build,
        };
      });
    const decoding = results.map((result) => result.decoding);
    const encoding = results.map((result) => result.encoding);
    const worst = (ratios: number[]) => (ratios.length ? Math.min(...ratios) : NaN);
    return {
      table: {
        title: 'Decoding and encoding, MB of the XML document per second (only xsdkit validates)',
        columns: [
          'workload',
          'decode',
          'fast-xml-parser',
          'decode ÷ parser',
          'JSON.parse of the same data',
          'encode',
          'its builder',
          'encode ÷ builder',
        ],
        rows: results.map(({ row }) => row),
      },
      targets: [
        ratio('decode, geometric mean, against fast-xml-parser', geometricMean(decoding), '≥', 5),
        ratio('decode, the worst, against fast-xml-parser', worst(decoding), '≥', 5),
        ratio("encode, the worst, against fast-xml-parser's builder", worst(encoding), '>', 1),
      ],
    };
  },
};
