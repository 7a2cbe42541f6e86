import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, schemaOf, xsdkit } from '../support/command.js';

const cwd = folderWith({
  'year.xsd': schemaOf('<xs:element name="year" type="xs:gYear"/>'),
  'a.xml': '<year>0000</year>',
  'b.xml': '<year>0000</year>',
});

test('the cache and the threads keep the version', () => {
  const validate = (...flags) =>
    xsdkit(['validate', '-s', 'year.xsd', ...flags, 'a.xml', 'b.xml'], { cwd }).status;
  assert.is(validate('--xsd-version', '1.1'), 0);
  assert.is(validate(), 1);
  assert.is(validate('--xsd-version', '1.1', '-j', '2'), 0);
});

test('a bundle keeps the version', async () => {
  assert.is(
    xsdkit(['bundle', 'year.xsd', '--xsd-version', '1.1', '--target', 'node', '-o', 'out'], { cwd }).status,
    0,
  );
  const { schema } = await import(pathToFileURL(join(cwd, 'out/index.js')).href);
  assert.ok(schema.isValid('<year>0000</year>'));
});

test('an unknown version is a usage error', () => {
  const { status, stderr } = xsdkit(['check', 'year.xsd', '--xsd-version', '2'], { cwd });
  assert.is(status, 2);
  assert.match(stderr, '--xsd-version');
});

test.run();
