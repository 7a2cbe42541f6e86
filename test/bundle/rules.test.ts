import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pattern, SCH, schema as rulesOf, show } from '../schematron/rules.js';
import { folderWith, LIST_SCHEMA, xsdkit } from '../support/command.js';

const FILES = {
  'list.xsd': LIST_SCHEMA,
  'rules/main.sch': rulesOf('<include href="parts/known.sch"/>'),
  'rules/parts/known.sch': `<pattern ${SCH}><rule context="n">
    <assert id="KNOWN" test=". = doc('../../lists/numbers.xml')//n">Unknown.</assert>
    <assert id="DATE" test="not(@note) or year-from-date(@note)"/></rule></pattern>`,
  'lists/numbers.xml': '<numbers><n>1</n></numbers>',
  'rules/computed.sch': rulesOf(pattern('n', show("doc(concat(., '.xml'))"))),
  'rules/1.xml': '<name>one</name>',
};

const codesOf = ({ errors }) => errors.map(({ code }) => code);

/** Its sources are gone by the time it runs. */
async function bundle(args: string, files = {}) {
  const [cwd, output] = [folderWith({ ...FILES, ...files }), folderWith()];
  const { status, stderr } = xsdkit(['bundle', ...args.split(' '), '--target', 'node', '-o', output], {
    cwd,
  });
  assert.is(status, 0, stderr);
  rmSync(cwd, { recursive: true });
  assert.not.ok(readFileSync(join(output, 'core.wasm')).includes(basename(cwd)), 'It names no folder.');
  const code = readFileSync(join(output, 'index.js'), 'utf8');
  return { ...(await import(pathToFileURL(join(output, 'index.js')).href)), stderr, code };
}

test('a schema checks the rules and the code lists that its bundle holds', async () => {
  const { schema, rules } = await bundle('list.xsd --schematron rules/main.sch');
  assert.equal(schema.validate('<n>1</n>'), { valid: true, errors: [], warnings: [] });
  assert.equal(codesOf(schema.validate('<n>x</n>')), ['cvc-datatype-valid', 'KNOWN']);
  assert.equal(codesOf(rules.validate('<n>x</n>')), ['KNOWN']);
  assert.ok(schema.isValid('<n>2</n>', { schematron: [] }));
  assert.throws(() => schema.decode('<n>2</n>'), /Unknown/);
  assert.throws(
    () => schema.encode({ list: { n: [schema.decode('<n>2</n>', { schematron: [] }).n] } }),
    /Unknown/,
  );
  const [error] = schema.validate('<n note="soon">1</n>').errors;
  assert.is(error.related[0].position.file, 'rules/parts/known.sch');
});

test('rules need no schema', async () => {
  const { schema, rules } = await bundle('--schematron rules/main.sch');
  assert.is(schema, rules);
  assert.equal(codesOf(rules.validate('<any><n>2</n></any>')), ['KNOWN']);
});

test('a list that a catalog supplied is found by its own name', async () => {
  const { rules } = await bundle('--schematron remote.sch --catalog catalog.xml', {
    'remote.sch': rulesOf(pattern('r', show("doc('https://lists.invalid/1.xml')"))),
    'catalog.xml': `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
      <uri name="https://lists.invalid/1.xml" uri="rules/1.xml"/></catalog>`,
  });
  assert.is(rules.validate('<r/>').errors[0].message, 'one');
});

test('a file whose name is computed must be named', async () => {
  const lacking = await bundle('--schematron rules/computed.sch');
  assert.match(lacking.stderr, '--code-list');
  assert.is(lacking.rules.validate('<n>1</n>').errors[0].code, 'schematron-error');
  const { rules, stderr } = await bundle('--schematron rules/computed.sch --code-list rules/1.xml');
  assert.equal([stderr, rules.validate('<n>1</n>').errors[0].message], ['', 'one']);
});

test('a bundle without rules has none of their code', async () => {
  const { rules, code } = await bundle('list.xsd');
  assert.is(rules, undefined);
  assert.not.match(code, 'schematron-error');
});

test.run();
