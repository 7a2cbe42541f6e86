// The built package: XPath reaches every way of validating, and no schema of XSD 1.0.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, GOOD_LIST, LIST_SCHEMA, startXsdkit, xsdkit } from '../../support/command.js';
import { PROJECT_ROOT } from '../../support/shared.js';
import { RANGE, schemaOf } from './support.js';

/** Only the engine has this error code. */
const ENGINE_MARK = 'XPST0003';
const BAD = '<range min="7" max="3"/>';
const EXPLANATION = "fails the assertion '@min le @max', with @min = 7, @max = 3.";
const cwd = folderWith({
  'range.xsd': schemaOf(RANGE),
  'list.xsd': LIST_SCHEMA,
  'bad.xml': BAD,
  'other.xml': BAD,
  'list.xml': GOOD_LIST,
});

test('the cache and threads check assertions', async () => {
  const args = ['validate', '-s', 'range.xsd', '-', 'bad.xml', 'other.xml'];
  const first = xsdkit([...args, '-j', '1'], { cwd, input: BAD });
  assert.is(first.stdout.split(EXPLANATION).length - 1, 3);
  // While one thread waits for standard input, the other takes the files.
  const { child, finished } = startXsdkit([...args, '-j', '2'], { cwd });
  setTimeout(() => child.stdin.end(BAD), 1500);
  assert.equal(await finished, { ...first, signal: null });
});

test('a bundle carries the engine only if its schema has tests', async () => {
  const bundle = (name) => {
    assert.is(xsdkit(`bundle ${name}.xsd --target node -o ${name}`, { cwd }).status, 0);
    return join(cwd, name, 'index.js');
  };
  assert.not.match(readFileSync(bundle('list'), 'utf8'), ENGINE_MARK);
  const path = bundle('range');
  assert.match(readFileSync(path, 'utf8'), ENGINE_MARK);
  const { schema } = await import(pathToFileURL(path).href);
  assert.match(schema.validate(BAD).errors[0].message, EXPLANATION);
  assert.match(schema.validate(BAD, { locale: 'zh' }).errors[0].message, '不满足断言');
});

test('a schema of XSD 1.0 needs no file that holds the engine', () => {
  const copy = folderWith({ 'package.json': readFileSync(join(PROJECT_ROOT, 'package.json')) });
  for (const name of ['build', 'node_modules'])
    symlinkSync(join(PROJECT_ROOT, name), join(copy, name), 'junction');
  cpSync(join(PROJECT_ROOT, 'dist'), join(copy, 'dist'), { recursive: true });
  for (const name of readdirSync(join(copy, 'dist'), { recursive: true })) {
    const path = join(copy, 'dist', name);
    if (/\.[cm]?js$/.test(name) && readFileSync(path, 'utf8').includes(ENGINE_MARK)) rmSync(path);
  }
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }).status;
  const command = (schema, document) =>
    node(join(copy, 'dist/cli.cjs'), 'validate', '--no-cache', '-s', schema, document);
  const library = (schema) =>
    node(
      '--input-type=module',
      '-e',
      `import { loadSchema } from '${pathToFileURL(join(copy, 'dist/node.js'))}'; await loadSchema('${schema}');`,
    );
  assert.equal([command('list.xsd', 'list.xml'), library('list.xsd')], [0, 0]);
  assert.equal([command('range.xsd', 'bad.xml'), library('range.xsd')], [2, 1]);
});

test.run();
