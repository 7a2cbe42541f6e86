import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needing, readCorpus, sharedPath } from '../../support/shared.js';
import { differenceBetween } from './compare.js';
import { roundTripper } from './trip.js';

async function failuresOf(schema, paths, options) {
  if (paths.length === 0) return [];
  const trip = await roundTripper([schema], options);
  return paths.flatMap((path) => {
    try {
      trip(readFileSync(path));
      return [];
    } catch (error) {
      return [`${path}: ${error.message.slice(0, 500)}`];
    }
  });
}

needing(test, 'shared')('every valid document of the corpus comes back the same', async () => {
  let count = 0;
  for (const { schema, catalog, instances } of readCorpus()) {
    const paths = instances.filter(({ valid }) => valid).map(({ path }) => path);
    assert.equal(await failuresOf(schema, paths, { catalog }), []);
    count += paths.length;
  }
  assert.ok(count > 50);
});

needing(test, 'shared')('every valid case comes back the same, with the mapping as JSON too', async () => {
  let count = 0;
  for (const name of readdirSync(sharedPath('cases'))) {
    const folder = sharedPath('cases', name);
    const paths = readdirSync(folder)
      .filter((file) => /^valid.*\.xml$/.test(file))
      .map((file) => join(folder, file));
    assert.equal(await failuresOf(join(folder, 'schema.xsd'), paths, { mappingAsJson: true }), []);
    count += paths.length;
  }
  assert.ok(count > 10);
});

test('the comparison sees each kind of loss', () => {
  const leeway = {
    primitives: new Map([
      ['n', ['decimal']],
      ['q', ['QName']],
    ]),
    unordered: new Set(),
  };
  const difference = (a, b) => differenceBetween(Buffer.from(a), b, leeway);
  assert.not(difference('<n> +01 </n>', '<n>1</n>'));
  assert.not(difference('<q xmlns:a="urn:x">a:b</q>', '<q xmlns:c="urn:x">c:b</q>'));
  for (const [a, b] of [
    ['<a/>', '<a xmlns="urn:x"/>'],
    ['<a b="1"/>', '<a/>'],
    ['<a/>', '<a b=""/>'],
    ['<a> x</a>', '<a>x</a>'],
    ['<n>1.50</n>', '<n>1.5</n>'],
    ['<a><b/><c/></a>', '<a><c/><b/></a>'],
    ['<a>x<b/></a>', '<a><b/>x</a>'],
    ['<q xmlns:a="urn:x">a:b</q>', '<q xmlns:a="urn:y">a:b </q>'],
    ['<q xmlns:a="urn:x">a:b</q>', '<q xmlns:a="urn:y">a:b</q>'],
  ]) {
    assert.ok(difference(a, b), a);
  }
});

test.run();
