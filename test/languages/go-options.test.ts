// Every option, in one module: the code is linted, used by `go/usage_test.go`, and its own tests are run.
import '../../scripts/embed-runtimes.js';
import { copyFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../src/generate.js';
import { loadSchema } from '../../src/node.js';
import { CACHE, needing, PROJECT_ROOT } from '../support/shared.js';
import { featureFiles, FEATURES } from './features/index.js';
import { go, lint } from './go/tools.js';
import { writeFiles } from './harness/index.js';

const HERE = join(PROJECT_ROOT, 'test/languages');
const WORKSPACE = join(CACHE, 'languages', 'go', 'options');
const SHOP = 'go/shop.xsd';

const PACKAGES = {
  shop: [SHOP, {}],
  shaped: [
    SHOP,
    {
      strict: true,
      interface: true,
      json: true,
      errorLang: 'zh',
      plc: true,
      ignoreElements: ['audit'],
      ignoreAttributes: ['trace'],
      mappings: {
        Host: { type: 'netip.Addr', import: 'net/netip' },
        Code: { type: 'clock.Time', import: 'time' },
        'xs:date': { type: 'time.Time', import: 'time' },
        'xs:dateTime': { type: 'time.Time', import: 'time' },
        'xs:duration': { type: 'time.Duration', import: 'time' },
        'xs:decimal': { type: 'big.Rat', import: 'math/big' },
        'xs:integer': { type: '*big.Int', import: 'math/big' },
      },
    },
  ],
  lax: [SHOP, { validation: false, comments: false, tests: true, benchmarks: true }],
  bare: [SHOP, { typesOnly: true }],
  soap: ['harness/soap.xsd', { json: true }],
};

async function emit(folder, schema, options) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = await generate(await loadSchema(join(HERE, schema)), { language: 'go', ...options });
  for (const { path, content } of files) writeFileSync(join(folder, path), content);
}

const runTests = (folder) => go(folder, 'test', '-vet=off', '-v', '-bench=.', '-benchtime=1x', './...');

needing(test, 'go')('each option gives code that does what it says', async () => {
  const module = join(WORKSPACE, 'user');
  rmSync(module, { recursive: true, force: true });
  for (const [packageName, [schema, options]] of Object.entries(PACKAGES))
    await emit(join(module, packageName), schema, { packageName, ...options });
  writeFileSync(join(module, 'go.mod'), 'module example.com/user\n\ngo 1.23\n');
  copyFileSync(join(HERE, 'go/usage_test.go'), join(module, 'usage_test.go'));
  const checks = { Serial: 'checkSerial', Span: 'checkSpan' };
  const packageOf = (name) => `example.com/user/${name}`;
  writeFiles(module, await featureFiles({ language: 'go', packageOf, checks, mergesRuns: true }));
  copyFileSync(join(HERE, 'go/features_test.go'), join(module, 'features_test.go'));
  cpSync(join(HERE, 'go/speed_test.go'), join(module, 'speed/speed_test.go'));
  copyFileSync(join(HERE, 'go/checks.go'), join(module, 'meter/checks.go'));
  copyFileSync(join(FEATURES, 'modern.xml'), join(module, 'modern.xml'));
  lint(module, ['.']);
  const output = runTests(module);
  assert.match(output, 'PASS: TestTwoSchemasShareAPackage');
  assert.match(output, 'PASS: TestMappingsAndPLCTypes');
  assert.match(output, 'PASS: TestRoundTrip/Order');
});

needing(test, 'go')('a project builds as it stands, even if a standard package has its name', async () => {
  const folder = join(WORKSPACE, 'project');
  const options = { packageName: 'time', project: true, json: true, tests: true, benchmarks: true };
  await emit(folder, 'harness/hostile.xsd', options);
  lint(folder, ['.']);
  const output = runTests(folder);
  assert.match(output, 'PASS: TestRoundTrip/Class');
  for (const action of ['Unmarshal', 'Marshal', 'Validate'])
    assert.match(output, new RegExp(`^Benchmark${action}/Class.* MB/s`, 'm'));
});

test.run();
