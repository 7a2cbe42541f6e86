import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Progress } from '../../../src/cli/batch/progress.js';
import { usefulThreads } from '../../../src/cli/batch/threads.js';
import { folderWith, GOOD_LIST, LIST_SCHEMA, startXsdkit, xsdkit } from '../../support/command.js';

const names = Array.from({ length: 200 }, (_, serial) => `${(serial * 7) % 200}.xml`);
const documents = names.map((name, serial) => [
  name,
  `<list>${'<n>1</n>\n'.repeat(serial % 50 ? serial : 99_000)}${serial % 3 ? '' : '<n>x</n>'}</list>`,
]);
const cwd = folderWith({ 's.xsd': LIST_SCHEMA, ...Object.fromEntries(documents) });

test('threads change nothing in the output', async () => {
  const args = ['validate', '-s', 's.xsd', '--locale', 'zh', '-', ...names, 'none.xml'];
  const { status, stdout, stderr } = xsdkit([...args, '-j', '1'], { cwd, input: GOOD_LIST });
  assert.equal(stdout.match(/^\d+\.xml(?=: )/gm), names);
  assert.is(stdout.match(/\| <n>x<\/n>/g).length, 67);

  // While one thread waits for standard input, the others take the files after it.
  const { child, finished } = startXsdkit([...args, '-j', '3'], { cwd });
  setTimeout(() => child.stdin.end(GOOD_LIST), 1500);
  assert.equal(await finished, { status, signal: null, stdout, stderr });
});

test('by default a thread is started only for work that can be shared', () => {
  const files = (count, size) => Array.from({ length: count }, () => ({ path: '', size }));
  assert.is(usefulThreads(files(100, 9000)), 1);
  assert.is(usefulThreads([...files(1, 1e9), ...files(10, 9000)]), 1);
  assert.is(usefulThreads(files(2, 1e9)), 2);
  assert.ok(usefulThreads(files(20_000, 9000)) > 2);
});

test('progress appears only after a while, and leaves nothing behind', () => {
  const { now } = Date;
  const written = [];
  try {
    Date.now = () => 0;
    const progress = new Progress([{ size: 6e6 }, { size: 2e6 }], (text) => written.push(text));
    progress.update(0, 1e6);
    progress.clear();
    assert.equal(written, []);
    Date.now = () => 1000;
    progress.update(1, 6e6);
    progress.update(1, 7e6);
    progress.clear();
  } finally {
    Date.now = now;
  }
  assert.equal(written, ['\r\x1b[K[===============     ] 75%  1/2  6 MB', '\r\x1b[K']);
});

test.run();
