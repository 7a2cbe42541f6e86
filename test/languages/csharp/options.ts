// One schema under several sets of options, built together with the tests in this folder.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { generate } from '../../../src/generate.js';
import { loadSchema } from '../../../src/node.js';
import { CACHE, PROJECT_ROOT } from '../../support/shared.js';
import { execute } from '../harness/index.js';
import { mcs, mono, NUNIT } from './mono.js';

const HERE = join(PROJECT_ROOT, 'test/languages/csharp');
const WORKSPACE = join(CACHE, 'languages/csharp/options');

const PACKAGES = {
  shop: {},
  'acme.full-shop': {
    project: true,
    tests: true,
    benchmarks: true,
    strict: true,
    interface: true,
    json: true,
    errorLang: 'zh',
    plc: true,
    mappings: {
      'xs:date': { type: 'DateTime', import: 'System' },
      Sku: { type: 'Article', import: 'Stock' },
    },
  },
  unchecked: { validation: false, comments: false, ignoreElements: ['b'], ignoreAttributes: ['rank'] },
  bare: { typesOnly: true },
};

export async function testOptions() {
  rmSync(WORKSPACE, { recursive: true, force: true });
  const schema = await loadSchema(join(HERE, 'shop.xsd'));
  for (const [packageName, options] of Object.entries(PACKAGES)) {
    for (const { path, content } of await generate(schema, { language: 'csharp', packageName, ...options })) {
      mkdirSync(dirname(join(WORKSPACE, packageName, path)), { recursive: true });
      writeFileSync(join(WORKSPACE, packageName, path), content);
    }
  }
  const tests = readdirSync(HERE).filter((file) => /(Tests|Support)\.cs$/.test(file));
  mcs(WORKSPACE, `-r:${NUNIT}`, '-out:shop.exe', '-recurse:*.cs', ...tests.map((file) => join(HERE, file)));

  execute('nunit-console', ['-nologo', '-domain=None', '-result=results.xml', 'shop.exe'], WORKSPACE);
  const results = readFileSync(join(WORKSPACE, 'results.xml'), 'utf8');
  for (const fixture of ['ValueTests', 'RefusalTests', 'OptionTests', 'Acme.FullShop.Tests.XmlTests']) {
    assert.match(results, new RegExp(`<test-case name="${fixture}\\.\\w+" executed="True" result="Success"`));
  }
  assert.match(mono(WORKSPACE, 'shop.exe'), /^Validate Order +\d+\.\d us$/m);
}
