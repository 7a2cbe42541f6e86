import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cachedFolder } from './shared.js';

let parent;
test.before.each(() => void (parent = mkdtempSync(join(tmpdir(), 'xsdkit-'))));
test.after.each(() => rmSync(parent, { recursive: true }));

test('of two that make one folder at once, the first to finish wins', () => {
  const folder = join(parent, 'suite');
  cachedFolder(folder, (slow) => {
    writeFileSync(join(slow, 'slow'), '');
    cachedFolder(folder, (fast) => writeFileSync(join(fast, 'fast'), ''));
  });
  assert.equal([readdirSync(parent), readdirSync(folder)], [['suite'], ['fast']]);
});

test('a folder that could not be filled leaves nothing behind', () => {
  assert.throws(
    () => cachedFolder(join(parent, 'suite'), () => writeFileSync(join(parent, 'no room', 'file'), '')),
    /no room/,
  );
  assert.equal(readdirSync(parent), []);
});

test.run();
