import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CACHE, PROJECT_ROOT } from './support/shared.js';

const HEADER = `import { suite, test } from 'uvu';
import { needing } from '${pathToFileURL(join(PROJECT_ROOT, 'test/support/shared.ts'))}';`;
const PASSING = `test('passes', () => {}); test.run();`;

function node(files, args, ci = '') {
  mkdirSync(CACHE, { recursive: true });
  const root = mkdtempSync(join(CACHE, 'runner-'));
  try {
    for (const [name, body] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), `${HEADER}\n${body}`);
    }
    const options = { cwd: root, encoding: 'utf8', env: { ...process.env, CI: ci } };
    const { status, stdout } = spawnSync(process.execPath, ['--import', 'tsx', ...args], options);
    return { status, stdout, summary: stdout.trimEnd().split('\n').at(-1) };
  } finally {
    rmSync(root, { recursive: true });
  }
}

const run = (files, { filter = '', ci = '' } = {}) =>
  node(files, [join(PROJECT_ROOT, 'test/run.ts'), ...filter.split(' '), '--root', '.'], ci);

const FAULTS = {
  'a failing test': [`test('a', () => { throw new Error('boom'); }); test.run();`, 0, /boom/],
  'a file that fails to import': [`import './missing.js'; ${PASSING}`, 0, /missing\.js/],
  'a forgotten run()': [`test('a', () => {});`, 0, /never ran/],
  'one forgotten run() of two': [`suite('b')('a', () => {}); ${PASSING}`, 1, /1 of 2/],
  'a hook that throws': [`test.before(() => { throw new Error('boom'); }); ${PASSING}`, 0, /boom/],
  'a forgotten only': [`test.only('a', () => {}); ${PASSING}`, 1, /1 of 2/],
  'an unhandled rejection': [`setTimeout(() => Promise.reject('late'), 20); ${PASSING}`, 1, /late/],
  'a test that never settles': [`test('a', () => new Promise(() => {})); test.run();`, 0, /ended before/],
  'a test that exits': [`test('a', () => process.exit(0)); test.run();`, 0, /ended before/],
  'a file without tests': ['', 0, /no test/],
};

for (const [fault, [body, passed, explanation]] of Object.entries(FAULTS)) {
  test(`${fault} fails the run`, () => {
    const { status, summary, stdout } = run({ 'a.test.ts': body });
    assert.equal([status, summary], [1, `${passed} passed, 1 failed, 0 skipped`]);
    assert.match(stdout, explanation);
  });
}

test('uvu alone exits 0 on faults that the runner catches', () => {
  for (const fault of ['a forgotten run()', 'a hook that throws']) {
    assert.is(node({ 'a.test.ts': FAULTS[fault][0] }, ['a.test.ts']).status, 0, fault);
  }
});

test('a run without tests fails', () => {
  assert.is(run({ 'a.test.ts': PASSING }, { filter: 'nothing' }).status, 1);
});

test('every filter counts, and one that matches nothing fails', () => {
  const files = { 'a.test.ts': PASSING, 'b.test.ts': PASSING, 'c.test.ts': PASSING };
  assert.is(run(files, { filter: 'a.test b.test' }).summary, '2 passed, 0 failed, 0 skipped');
  assert.is(run(files, { filter: 'a.test nothing' }).summary, '1 passed, 1 failed, 0 skipped');
});

test('opt-in folders run only when named', () => {
  const files = { 'a.test.ts': PASSING, 'b/c.test.ts': PASSING, 'languages/go.test.ts': PASSING };
  const { status, summary } = run(files);
  assert.equal([status, summary], [0, '2 passed, 0 failed, 0 skipped']);
  assert.is(run(files, { filter: 'languages' }).summary, '1 passed, 0 failed, 0 skipped');
});

test('a missing tool is a listed skip, and a failure in CI', () => {
  const files = { 'a.test.ts': `needing(test, 'no-such-tool')('compares', () => {}); ${PASSING}` };
  const local = run(files);
  assert.equal([local.status, local.summary], [0, '1 passed, 0 failed, 1 skipped']);
  assert.match(local.stdout, 'compares (needs no-such-tool)');
  const ci = run(files, { ci: 'true' });
  assert.equal([ci.status, ci.summary], [1, '1 passed, 1 failed, 0 skipped']);
});

test.run();
