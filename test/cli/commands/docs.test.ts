import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, LIST_SCHEMA, schemaOf, xsdkit } from '../../support/command.js';

const SILENT_SUCCESS = { status: 0, stdout: '', stderr: '' };

const read = (cwd, path) => readFileSync(join(cwd, path), 'utf8');
const listing = (cwd) =>
  readdirSync(join(cwd, 'out'))
    .filter((name) => !name.startsWith('.'))
    .sort();

test('writes a site, named after the schema', () => {
  const cwd = folderWith({ 'list.xsd': LIST_SCHEMA });
  assert.equal(xsdkit('docs list.xsd -o out', { cwd }), SILENT_SUCCESS);
  assert.equal(listing(cwd), ['element-list.html', 'element-n.html', 'index.html', 'search.js', 'style.css']);
  assert.match(read(cwd, 'out/index.html'), '<h1>list</h1>');
});

test('a second run removes its old pages, but for edited ones, and leaves other files alone', () => {
  const cwd = folderWith({ 'list.xsd': LIST_SCHEMA, 'out/mine.txt': 'mine' });
  xsdkit('docs list.xsd -o out', { cwd });
  appendFileSync(join(cwd, 'out/style.css'), 'h1 { color: red; }');
  const { status, stderr } = xsdkit('docs -s list.xsd --output out --markdown --title Lists', { cwd });
  assert.is(status, 0);
  assert.match(stderr, /^warning: .*style\.css/);
  assert.equal(listing(cwd), ['element-list.md', 'element-n.md', 'index.md', 'mine.txt', 'style.css']);
  assert.match(read(cwd, 'out/index.md'), '# Lists\n');
});

test("a user's file is never replaced", () => {
  const cwd = folderWith({ 'list.xsd': LIST_SCHEMA, 'out/index.html': 'mine' });
  const { status, stderr } = xsdkit('docs list.xsd -o out', { cwd });
  assert.is(status, 2);
  assert.match(stderr, /index\.html' is not as xsdkit wrote it/);
  assert.equal([listing(cwd), read(cwd, 'out/index.html')], [['index.html'], 'mine']);
});

test('a job that cannot run exits with 2, names the cause and writes nothing', () => {
  const cwd = folderWith({
    'list.xsd': LIST_SCHEMA,
    'bad.xsd': schemaOf('<xs:element name="a" type="Nope"/>'),
  });
  for (const [args, cause] of [
    ['docs list.xsd', /--output/],
    ['docs -o out', /Name a schema/],
    ['docs gone.xsd -o out', /gone\.xsd/],
    ['docs bad.xsd -o out', /Nope/],
    ['docs list.xsd -o bad.xsd', /'bad\.xsd' could not be written/],
  ]) {
    const { status, stderr } = xsdkit(args, { cwd });
    assert.is(status, 2, args);
    assert.match(stderr, cause);
    assert.not.ok(existsSync(join(cwd, 'out')));
  }
});

test.run();
