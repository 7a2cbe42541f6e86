import type { Contender } from '../contenders.js';
import { ratio, type Section } from '../section.js';
import { mediansInTurns } from '../statistics.js';
import type { Workload } from '../workloads/index.js';

const PROCESSES = 7;
const LOADERS: Contender[] = ['xsdkit', 'libxml2', 'libxml2-wasm', 'xerces'];

export const loading: Section = {
  name: 'loading',
  run(session) {
    const message = session.firstOfKind('message');
    const identity = session.firstOfKind('identity');
    const milliseconds = ({ name }: Workload, seconds: number[]) =>
      LOADERS.map((contender, index) => 1000 * session.best(`${contender} loads ${name}`, seconds[index]!));
    const loadTime = (contender: Contender, workload: Workload) => {
      if (!session.settings.chosen.includes(workload)) return NaN;
      // A peer needs many seconds for the larger schema, so the load that comes with its validation serves.
      const measurement =
        workload === identity
          ? session.measure(contender, workload)
          : session.runHarness(contender, workload, 0);
      return measurement?.load ?? NaN;
    };
    const loaders = LOADERS.map((contender) => () => loadTime(contender, message));
    const small = milliseconds(message, mediansInTurns(loaders, PROCESSES));
    const loads = LOADERS.map((contender) => loadTime(contender, identity));
    const large = milliseconds(identity, loads);
    const speedUp = (times: number[], peer: Contender) => times[LOADERS.indexOf(peer)]! / times[0]!;

    return {
      table: {
        title: 'Loading a schema in a new process, ms (JavaScript includes importing the package)',
        columns: ['schema of', ...LOADERS],
        rows: [
          { name: message.name, figures: small },
          { name: identity.name, figures: large },
        ],
      },
      targets: [
        ratio(`loading for ${message.name} against libxml2-wasm`, speedUp(small, 'libxml2-wasm'), '≥', 1),
        ratio(`loading for ${identity.name} against libxml2`, speedUp(large, 'libxml2'), '≥', 10),
      ],
    };
  },
};
