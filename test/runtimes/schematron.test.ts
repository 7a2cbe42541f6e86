import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { actualFindings, archivePath, expectedFindings, readExpected } from '../schematron/archive.js';
import { pattern, schema } from '../schematron/rules.js';
import { needing, readCorpus } from '../support/shared.js';
import { install, run, temporaryFolder, tool, xsdkit } from './support/project.js';
import { withWorkerd } from './support/workerd.js';

const RULES = schema(pattern('n', `<assert id="KNOWN" test=". = doc('known.xml')//n"/>`));
/** An expression that uses the entry, which has been imported as `compileSchematron`. */
const CHECK = `compileSchematron(${JSON.stringify(RULES)}, { files: { 'known.xml': '<n>1</n>' } })
  .then((rules) => ['<n>1</n>', '<n>2</n>'].map((text) => rules.validate(text).errors.map(({ code }) => code)))`;
const CODES = [[], ['KNOWN']];

let project;
test.before(() => void (project = install()));

const post = async (url: string, body?: Uint8Array) => (await fetch(url, { method: 'POST', body })).json();

test('the entry can be imported and required, in Node, Bun and Deno', () => {
  const print = `${CHECK}.then((codes) => console.log(JSON.stringify(codes)));`;
  writeFileSync(
    join(project, 'rules.js'),
    `import { compileSchematron } from 'xsdkit/schematron';\n${print}`,
  );
  writeFileSync(
    join(project, 'rules.cjs'),
    `const { compileSchematron } = require('xsdkit/schematron');\n${print}`,
  );
  for (const command of [
    [process.execPath, 'rules.js'],
    [process.execPath, 'rules.cjs'],
    [tool('bun'), 'rules.js'],
    [tool('deno'), 'run', '--allow-read', 'rules.js'],
  ]) {
    assert.equal(JSON.parse(run(project, command)), CODES, command.join(' '));
  }
});

test('the entry runs on workerd', () => {
  const code = `import { compileSchematron } from './node_modules/xsdkit/dist/schematron-workerd.js';
    export default { fetch: async () => Response.json(await ${CHECK}) };`;
  writeFileSync(join(project, 'worker.js'), code);
  return withWorkerd(project, 'worker.js', async ({ url }) => assert.equal(await post(url), CODES));
});

needing(test, 'shared')("a bundle of UBL and EN 16931 gives Saxon's findings on workerd", () => {
  const folder = temporaryFolder();
  const { schema } = readCorpus().find(({ name }) => name === 'ubl-2.1-invoice');
  const rules = archivePath('en16931-ubl/rules/EN16931-UBL-validation.sch');
  xsdkit(project, 'bundle', schema, '--schematron', rules, '-o', join(folder, 'ubl'));
  writeFileSync(
    join(folder, 'index.js'),
    `import { schema } from './ubl/index.js';
     export default { fetch: async ({ body }) => Response.json(await schema.validateStream(body)) };`,
  );
  return withWorkerd(folder, 'index.js', async ({ url }) => {
    for (const expected of readExpected('en16931-ubl')) {
      const result = await post(url, readFileSync(archivePath('en16931-ubl', expected.doc)));
      // Most of the documents are fragments, which the schema refuses as well.
      const errors = result.errors.filter(({ code }) => !code.startsWith('cvc-'));
      assert.equal(actualFindings({ ...result, errors }), expectedFindings(expected), expected.doc);
    }
    const long = readFileSync(archivePath('speed/invoice-1000-lines.xml'));
    assert.equal(await post(url, long), { valid: true, errors: [], warnings: [] });
  });
});

test.run();
