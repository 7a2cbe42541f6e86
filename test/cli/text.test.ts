import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, LIST_SCHEMA, xsdkit } from '../support/command.js';

const CONFIG = 'schemas: [list.xsd]\nlanguage: typescript\noutput: café\n';

test('a config may be UTF-16', () => {
  const cwd = folderWith({ 'list.xsd': LIST_SCHEMA, 'c.yaml': Buffer.from(`\ufeff${CONFIG}`, 'utf16le') });
  assert.is(xsdkit('generate --config c.yaml', { cwd }).status, 0);
  assert.ok(existsSync(join(cwd, 'café')));
});

test('a config in windows-1252 is refused at its first bad byte', () => {
  const cwd = folderWith({ 'list.xsd': LIST_SCHEMA, 'c.yaml': Buffer.from(CONFIG, 'latin1') });
  const { status, stderr } = xsdkit('generate --config c.yaml', { cwd });
  assert.equal([status, readdirSync(cwd).length], [2, 2]);
  assert.match(stderr, 'the byte 0xE9 at line 3, column 12 is not valid UTF-8');
});

test.run();
