// Takes every valid instance of the W3C suite there and back: `npm run conformance:round-trip -- [FILTER]`.
// A failure that is not in known-failures.json fails the run, and so does a known one that now passes.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readSchemaSuite } from '../../conformance/suites.js';
import { isCi, isPresent } from '../../support/shared.js';
import { roundTripper } from './trip.js';

const REQUIRED_SHARE = 0.998;

if (!isPresent('shared')) {
  console.error(`The W3C suite needs ../shared. ${isCi() ? 'CI may not skip it.' : 'Skipped.'}`);
  process.exit(isCi() ? 1 : 0);
}

function hintsOf(bytes, path) {
  const words = [...`${bytes}`.matchAll(/[sS]chemaLocation\s*=\s*["']([^"']*)/g)].flatMap(([, hint]) =>
    hint.split(/\s+/),
  );
  return words
    .map((word) => join(dirname(path), word))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

const [filter = ''] = process.argv.slice(2);
const known = JSON.parse(readFileSync(new URL('known-failures.json', import.meta.url), 'utf8'));
const tally = { total: 0, failed: 0, surprises: 0 };

const groups10 = await readSchemaSuite('1.0');
// What both versions have is the same data in each, so it goes only once.
const validIn10 = new Set(
  groups10.flatMap(({ documents }) => documents.flatMap(({ id, valid }) => (valid ? `xsd11/${id}` : []))),
);

for (const { suite, schema, documents } of [...groups10, ...(await readSchemaSuite('1.1'))]) {
  const instances = documents.filter(({ id, valid }) => valid && id.includes(filter) && !validIn10.has(id));
  if (instances.length === 0) continue;
  const options = { mappingAsJson: true, xsdVersion: suite === 'xsd11' ? '1.1' : '1.0' };
  const loading = roundTripper(schema.paths, options);
  for (const { id, paths } of instances) {
    const bytes = readFileSync(paths[0]);
    const attempt = (tripper) => tripper.then((trip) => trip(bytes)).catch((thrown) => thrown);
    let error = await attempt(loading);
    // Some instances need a schema that only they name.
    const hinted = error ? hintsOf(bytes, paths[0]) : [];
    if (hinted.length) error = await attempt(roundTripper([...schema.paths, ...hinted], options));
    tally.total++;
    if (error) tally.failed++;
    if (Boolean(error) === Object.hasOwn(known, id)) continue;
    tally.surprises++;
    console.log(
      `${id}: ${error ? error.message.slice(0, 400) : 'passes, so it is no longer a known failure'}`,
    );
  }
}

const share = 1 - tally.failed / tally.total;
console.log(
  `${tally.total - tally.failed} of ${tally.total} valid instances round-trip (${(share * 100).toFixed(2)}%).`,
);
process.exitCode = tally.total > 0 && tally.surprises === 0 && (filter || share >= REQUIRED_SHARE) ? 0 : 1;
