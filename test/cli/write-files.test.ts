import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { writeFolder } from '../../src/cli/write-files.js';
import { folderWith } from '../support/command.js';

const filesAt = (...paths) => paths.map((path) => ({ path, content: 'new' }));
const contents = (folder, ...paths) => paths.map((path) => readFileSync(join(folder, path), 'utf8'));

test('files are replaced or added, and the rest is left alone', () => {
  const folder = folderWith({ a: 'old', mine: 'old' });
  writeFolder(folder, filesAt('a', 'sub/b'));
  assert.equal(contents(folder, 'a', 'sub/b', 'mine'), ['new', 'new', 'old']);
  assert.equal(readdirSync(folder).sort(), ['a', 'mine', 'sub']);
});

test('if one file cannot be written, none is', () => {
  for (const obstacle of ['file/b', 'sub', '../outside']) {
    const folder = folderWith({ a: 'old', file: 'old', 'sub/c': 'old' });
    assert.throws(() => writeFolder(folder, filesAt('a', obstacle)), /could not be written|outside/);
    assert.equal(contents(folder, 'a'), ['old']);
    assert.equal(readdirSync(folder).sort(), ['a', 'file', 'sub']);
  }
});

// Windows ends a process at once, whatever it listens for.
(process.platform === 'win32' ? test.skip : test)(
  'a signal waits until the folder is whole, and then ends the process',
  () => {
    const module = new URL('../../src/cli/write-files.ts', import.meta.url);
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      const folder = folderWith();
      const script = `import { writeFolder } from ${JSON.stringify(module)};
      const interrupting = { path: 'b', get content() { process.kill(process.pid, '${signal}'); return 'new'; } };
      writeFolder(process.argv[1], [{ path: 'a', content: 'new' }, interrupting]);`;
      const ended = spawnSync(process.execPath, [
        '--import',
        'tsx',
        '--input-type=module',
        '--eval',
        script,
        folder,
      ]);
      assert.equal(readdirSync(folder).sort(), ['a', 'b'], signal);
      assert.is(ended.signal, signal);
    }
  },
);

test.run();
