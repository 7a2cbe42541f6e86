import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { WORK_FOLDER } from '../paths.js';
import { timeCommand } from '../processes.js';
import { ratio, type Section } from '../section.js';
import { mediansInTurns } from '../statistics.js';
import { timerFor, xmllint, xsdkit } from '../tools.js';

/** The target is a small difference of two times, so it takes many runs. */
const RUNS = 21;

export const startup: Section = {
  name: 'startup',
  run(session) {
    const message = session.firstOfKind('message');
    const folder = mkdtempSync(join(WORK_FOLDER, 'startup-'));
    try {
      const timers = [
        timerFor(session, xsdkit(), message, [message.document], folder),
        () => timeCommand([process.execPath, '-e', '0']),
        timerFor(session, xmllint(), message, [message.document], folder),
      ];
      const [cached = NaN, node = NaN, peer = NaN] = mediansInTurns(timers, RUNS).map(
        (seconds, index) => 1000 * session.best(`start-up ${index}`, seconds),
      );
      return {
        table: {
          title: 'The cached command on one document, ms',
          columns: ['document', 'xsdkit', 'node -e 0', 'the difference', 'xmllint'],
          rows: [{ name: message.name, figures: [cached, node, cached - node, peer] }],
        },
        targets: [
          ratio(
            "the cached command, less `node -e 0`, against xmllint's time",
            (cached - node) / peer,
            '≤',
            0.5,
          ),
        ],
      };
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
