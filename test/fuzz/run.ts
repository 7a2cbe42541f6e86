// npm run fuzz -- [FUZZER...] [--seconds N] [--seed N]
import { parseArgs } from 'node:util';
import { isPresent } from '../support/shared.js';
import { FUZZERS } from './fuzzers.js';
import { Random } from './random.js';

const MOST_FAILURES = 10;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '60' }, seed: { type: 'string' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(FUZZERS, name));
if (unknown) {
  console.error(`There is no fuzzer '${unknown}'. Choose from ${Object.keys(FUZZERS).join(', ')}.`);
  process.exit(2);
}

const first = Number(values.seed ?? Math.floor(Math.random() * 2 ** 30));
for (const name of positionals.length ? positionals : Object.keys(FUZZERS)) {
  const { run, needs } = FUZZERS[name];
  if (!needs.every(isPresent)) {
    console.log(`${name}: skipped, as it needs ${needs.join(' and ')}`);
    continue;
  }
  const end = Date.now() + Number(values.seconds) * 1000;
  let seed = first;
  let failures = 0;
  do {
    await run(new Random(seed)).catch((error) => {
      failures++;
      process.exitCode = 1;
      console.error(`${name} --seed ${seed} --seconds 0\n${error.message}\n${error.details ?? error.stack}`);
    });
    seed++;
  } while (Date.now() < end && failures < MOST_FAILURES);
  console.log(`${name}: ${seed - first} rounds from seed ${first}, ${failures} failed`);
}
