import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../src/generate.js';
import { loadSchema } from '../../src/node.js';
import { CACHE, needing } from '../support/shared.js';
import { execute } from './harness/index.js';

const VARIANTS = {
  everything: { strict: true, errorLang: 'zh', interface: true, json: true, tests: true, benchmarks: true },
  bare: { validation: false, comments: false },
  types: { typesOnly: true },
} as const;

for (const [name, options] of Object.entries(VARIANTS)) {
  needing(test, 'go')(`the project builds and is formatted: ${name}`, async () => {
    const schema = await loadSchema(fileURLToPath(new URL('harness/soap.xsd', import.meta.url)));
    const folder = join(CACHE, 'languages', 'go', 'options', name);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    for (const { path, content } of await generate(schema, { language: 'go', project: true, ...options }))
      writeFileSync(join(folder, path), content);
    assert.is(execute('gofmt', ['-l', '.'], folder), '');
    const output = execute('go', ['test', '-v', '-bench=.', '-benchtime=1x'], folder);
    assert.is(/PASS: TestRoundTrip[^]*BenchmarkRoundTrip/.test(output), 'tests' in options);
  });
}

test.run();
