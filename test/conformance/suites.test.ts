import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needing, unpackSuite } from '../support/shared.js';
import { casesOf } from './cases.js';
import { readJsonLines, readSchemaSuite, readXmlSuite } from './suites.js';

const countIds = (groups) => new Set(groups.flatMap(casesOf).map(({ id }) => id)).size;

for (const [version, count] of [
  ['1.0', 39_268],
  ['1.1', 41_466],
]) {
  needing(test, 'shared')(`suite.xml yields exactly the tests of cases-${version}.jsonl`, async () => {
    const root = unpackSuite('xsdtests');
    const groups = await readSchemaSuite(version);
    const ours = groups.map(({ schema, documents }) =>
      JSON.stringify([
        schema.id.replace('xsd11/', ''),
        schema.paths,
        schema.valid,
        documents.map(({ paths, valid }) => [...paths, valid]),
      ]),
    );
    const listed = readJsonLines(join(root, `cases-${version}.jsonl`)).map(
      ({ id, schemas, valid, instances }) =>
        JSON.stringify([
          id,
          schemas.map((path) => join(root, path)),
          valid,
          instances.map(({ path, valid }) => [join(root, path), valid]),
        ]),
    );
    const without = (lines, others) => lines.filter((line) => !others.has(line));
    assert.equal([without(ours, new Set(listed)), without(listed, new Set(ours))], [[], []]);
    assert.is(countIds(groups), count);
  });
}

needing(test, 'shared')('the XML suite has 1,718 tests for XML 1.0, and 203 for XML 1.1', () => {
  assert.is(countIds(readXmlSuite()), 1718 + 203);
});

test.run();
