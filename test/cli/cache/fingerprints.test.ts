import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { areUnchanged, fingerprintsOf } from '../../../src/cli/cache/fingerprints.js';
import { DEFAULT_LIMITS } from '../../../src/xml/limits.js';
import { folderWith } from '../../support/command.js';

const { now } = Date;
const letAMinutePass = () => (Date.now = () => now() + 60_000);
test.after.each(() => void (Date.now = now));

function fileWith(text) {
  const path = join(folderWith(), 's.xsd');
  const write = (text) => {
    writeFileSync(path, text);
    utimesSync(path, 1000, 1000);
  };
  write(text);
  const record = () =>
    fingerprintsOf([{ origin: 'file', url: pathToFileURL(path).href, content: Buffer.from(text) }]);
  return { write, record };
}

test('an old file is not read again, and a new one is', () => {
  const { record } = fileWith('one');
  const isTrusted = ([source]) => areUnchanged([{ ...source, fingerprint: 'wrong' }], DEFAULT_LIMITS);
  assert.not.ok(isTrusted(record()));
  letAMinutePass();
  assert.ok(isTrusted(record()));
});

test('an old file that is rewritten with its size and time is judged by its content', async () => {
  const { write, record } = fileWith('one');
  letAMinutePass();
  const sources = record();
  // The file system's clock must have moved on.
  await setTimeout(50);
  write('two');
  assert.not.ok(areUnchanged(sources, DEFAULT_LIMITS));
  write('one');
  assert.ok(areUnchanged(sources, DEFAULT_LIMITS));
});

test('a file that changed while the schema was loading counts as changed', () => {
  const { write, record } = fileWith('one');
  write('two');
  letAMinutePass();
  assert.not.ok(areUnchanged(record(), DEFAULT_LIMITS));
});

test.run();
