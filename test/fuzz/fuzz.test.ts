import { test } from 'uvu';
import { needing } from '../support/shared.js';
import { FUZZERS } from './fuzzers.js';
import { Random } from './random.js';

for (const [name, { run, rounds, needs }] of Object.entries(FUZZERS)) {
  needing(test, ...needs)(`${name}: the first ${rounds} seeds`, async () => {
    for (let seed = 0; seed < rounds; seed++) {
      await run(new Random(seed)).catch((error) => {
        error.message = `seed ${seed}: ${error.message}`;
        throw error;
      });
    }
  });
}

test.run();
