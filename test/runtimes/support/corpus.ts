import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { readCorpus, sharedPath } from '../../support/shared.js';

const nameOf = (path) => relative(sharedPath('corpus'), path).replaceAll(sep, '/');
/** Places in the schema have other names on disk than in memory. */
const comparable = (results) =>
  JSON.stringify(results, (key, value) => (key === 'file' ? undefined : value), 1);

/** Has `judge` run each family's job through `fixtures/judge.js` elsewhere, and compares with Node's results. */
export async function assertSameAsNode(project, judge) {
  const { loadSchema } = await import(pathToFileURL(join(project, 'node_modules/xsdkit/dist/node.js')).href);
  let documents = 0;
  for (const { name, schema, catalog, instances } of readCorpus()) {
    const folder = sharedPath('corpus', nameOf(schema).split('/')[0]);
    const paths = readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
    const results = await judge({
      schema: nameOf(schema),
      catalog: catalog && nameOf(catalog),
      instances: instances.map(({ path }) => nameOf(path)),
      files: paths
        .filter((path) => statSync(path).isFile())
        .map((path) => [nameOf(path), readFileSync(path, 'base64')]),
    });
    const inNode = await loadSchema(schema, { catalog });
    const expected = instances.map(({ path }) => inNode.validate(readFileSync(path)));
    assert.fixture(comparable(results), comparable(expected), name);
    assert.equal(
      results.map(({ valid }) => valid),
      instances.map(({ valid }) => valid),
      name,
    );
    documents += results.length;
  }
  assert.ok(documents > 100);
}
