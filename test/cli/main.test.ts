import { readFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { COMMANDS } from '../../src/cli/commands/index.js';
import { folderWith, GOOD_LIST, LIST_SCHEMA, startXsdkit, xsdkit } from '../support/command.js';
import { PROJECT_ROOT } from '../support/shared.js';

const cwd = folderWith({
  's.xsd': LIST_SCHEMA,
  'good.xml': GOOD_LIST,
  'awful.xml': `<list>${'<n>x</n>\n'.repeat(20_000)}</list>`,
  'list.json': '[]',
});

test('the help lists every command, and each has its own with the common flags', () => {
  const general = xsdkit('--help');
  assert.is(general.status, 0);
  for (const name of Object.keys(COMMANDS)) {
    assert.match(general.stdout, `\n  ${name} `);
    const { status, stdout } = xsdkit([name, '--help']);
    assert.is(status, 0);
    for (const part of [`Usage: xsdkit ${name} `, '--catalog FILE', '--allow-remote'])
      assert.match(stdout, part);
  }
  assert.is(xsdkit('help check').stdout, xsdkit('check -h').stdout);
  assert.equal(xsdkit([]), { status: 2, stdout: '', stderr: general.stdout });
});

test('the version is that of the package', () => {
  const { version } = JSON.parse(readFileSync(join(PROJECT_ROOT, 'package.json'), 'utf8'));
  assert.equal(xsdkit('--version'), { status: 0, stdout: `${version}\n`, stderr: '' });
});

for (const [args, message] of [
  ['vaildate', "There is no command 'vaildate'. Did you mean 'validate'?"],
  ['constructor', "There is no command 'constructor'.\n"],
  ['--verison', "Did you mean '--version'?"],
  ['validate --shema s.xsd', "There is no option '--shema'. Did you mean '--schema'?"],
  ['validate -s s.xsd --lax', "Did you mean '--lax-schema'?"],
  ['validate -s s.xsd --maxDepth 3', "Did you mean '--max-depth'?"],
  ['validate -s s.xsd -x', "There is no option '-x'.\n"],
  ['validate -s s.xsd --format jsno', "Did you mean 'json'?"],
  ['validate good.xml', 'Name a schema with -s'],
  ['validate good.xml -s', '-s needs a value'],
  ['validate -s --quiet good.xml', '-s needs a value'],
  ['validate -s s.xsd --quiet=no', '--quiet takes no value'],
  ['validate -s s.xsd --jobs 0', 'at least 1'],
  ['validate -s s.xsd --max-errors -1', "not '-1'"],
  ['validate -s s.xsd --max-depth 1.5', "not '1.5'"],
  ['validate -s s.xsd --locale fr', '--locale takes en, zh'],
  ['validate -s s.xsd --locale none.json', "'none.json' could not be read: no such file"],
  ['validate -s s.xsd --locale list.json', 'must hold a JSON object'],
  ['validate -s s.xsd - -', 'only once'],
  ['validate -s - -', 'cannot hold both'],
  ['validate -s s.xsd --root none good.xml', "no global element 'none'"],
  ['validate -s none.xsd good.xml', "'none.xsd' could not be read"],
  ['validate -s s.xsd --catalog none.xml good.xml', "'none.xml' could not be read"],
  ['check', 'Name a schema'],
]) {
  test(`xsdkit ${args} cannot run, and says why`, () => {
    const { status, stdout, stderr } = xsdkit(args, { cwd });
    assert.equal([status, stdout], [2, '']);
    assert.match(stderr, message);
    assert.not.match(stderr, /^\s+at /m);
  });
}

test('a reader that leaves ends the command quietly, and not with success', async () => {
  const { child, finished } = startXsdkit('validate -s s.xsd --max-errors unlimited awful.xml', { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  const { status, stderr } = await finished;
  assert.equal([status, stderr], [141, '']);
});

test('Ctrl-C is quiet, and keeps the results so far', async () => {
  const { child, finished } = startXsdkit('validate -s s.xsd good.xml -', { cwd });
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  assert.equal(await finished, { status: null, signal: 'SIGINT', stdout: 'good.xml: valid\n', stderr: '' });
});

test('the quick start shows one good document and one bad', () => {
  const env = { ...process.env, NO_COLOR: '1', XSDKIT_CACHE_DIR: folderWith() };
  const script = join(PROJECT_ROOT, 'examples/quickstart/run.js');
  const { status, stdout } = spawnSync(process.execPath, [script], { env, encoding: 'utf8' });
  assert.is(status, 0);
  assert.match(stdout, /good.xml: valid[^]*bad.xml: invalid, 3 errors/);
});

test.run();
