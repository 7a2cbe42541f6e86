// The packages that the tests of Go, Python and Rust use, to try what came after 0.1.0.
import '../../../scripts/embed-runtimes.js';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { generate, type GeneratedFile } from '../../../src/generate.js';
import { loadSchema } from '../../../src/node.js';
import { PROJECT_ROOT } from '../../support/shared.js';

export const FEATURES = join(PROJECT_ROOT, 'test/languages/features');

export interface Setup {
  language: string;
  /** What `packageName` is for the package of this name. */
  packageOf?: (name: string) => string;
  /** For the types `Serial` and `Span`. */
  checks: object;
  /** Whether one package can be generated from several schemas in separate runs. */
  mergesRuns: boolean;
}

/** Each package is a folder. */
export async function featureFiles({ language, packageOf = String, checks, mergesRuns }: Setup) {
  const files = new Map<string, string>();
  async function add(name: string, schemas: string[], options = {}) {
    const schema = await loadSchema(schemas.map((it) => join(FEATURES, `${it}.xsd`)));
    for (const { path, content } of await generate(schema, {
      language,
      packageName: packageOf(name),
      ...options,
    })) {
      const key = `${name}/${path}`;
      assert.is(files.get(key) ?? content, content, `${key} differs between two schemas that share it.`);
      files.set(key, content);
    }
  }
  await add('meter', ['meter'], { checks });
  await add('lenient', ['meter'], { tolerant: true });
  await add('modern', ['modern']);
  const perNamespace = { packagePerNamespace: true, tests: true, benchmarks: mergesRuns };
  for (const schemas of mergesRuns ? [['order'], ['invoice']] : [['order', 'invoice']])
    await add('acme', schemas, perNamespace);
  await add('geo', ['city'], { namespacePackages: { 'urn:building:1': 'v1', 'urn:building:2': 'v2' } });
  return Array.from(files, ([path, content]): GeneratedFile => ({ path, content }));
}
