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

test.run();
