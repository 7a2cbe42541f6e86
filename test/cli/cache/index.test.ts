import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { digest, Store } from '../../../src/cli/cache/store.js';
import { folderWith, schemaOf, xsdkit } from '../../support/command.js';
import { PROJECT_ROOT } from '../../support/shared.js';

const typeOf = (base) =>
  schemaOf(`<xs:simpleType name="T"><xs:restriction base="xs:${base}"/></xs:simpleType>`);

const entriesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.xsdkit'))
    .map((name) => join(folder, name));

function project() {
  const cwd = folderWith({
    's.xsd':
      schemaOf(`<xs:include schemaLocation="t.xsd"/><xs:import namespace="urn:b" schemaLocation="b.xsd"/>
      <xs:element name="a" type="T"/>`),
    't.xsd': typeOf('date'),
    'a.xml': '<a>1</a>',
  });
  const cache = join(cwd, 'cache');
  const run = (...flags) =>
    xsdkit(['validate', '-s', 's.xsd', 'a.xml', ...flags], { cwd, env: { XSDKIT_CACHE_DIR: cache } });
  return { cwd, cache, run, entry: () => entriesIn(cache)[0] };
}

test('a hit gives the same errors and warnings, and rewrites nothing', () => {
  const { run, entry } = project();
  const fresh = run();
  assert.is(fresh.status, 1);
  assert.match(fresh.stderr, 'warning[load-unresolved]');
  const { ino } = statSync(entry());
  assert.equal(run(), fresh);
  assert.is(statSync(entry()).ino, ino);
});

test('a changed source is noticed, even with the same size and time', () => {
  const { cwd, run } = project();
  const path = join(cwd, 't.xsd');
  utimesSync(path, 1000, 1000);
  assert.is(run().status, 1);
  writeFileSync(path, typeOf('long'));
  utimesSync(path, 1000, 1000);
  assert.is(run().status, 0);
  rmSync(path);
  assert.is(run().status, 2);
});

test('a source that was missing is noticed when it appears', () => {
  const { cwd, run } = project();
  assert.match(run().stderr, 'b.xsd');
  writeFileSync(join(cwd, 'b.xsd'), schemaOf('', 'targetNamespace="urn:b"'));
  assert.is(run().stderr, '');
});

test('options are part of the key', () => {
  const { run } = project();
  run();
  assert.match(run('--locale', 'zh').stderr, /警告.*无法/);
  assert.is(run('--max-schema-size', '10').status, 2);
});

test('a hit imports no loader, and another build gets no hit', () => {
  const { cwd, cache } = project();
  const copy = folderWith();
  for (const path of ['dist', 'package.json'])
    cpSync(join(PROJECT_ROOT, path), join(copy, path), { recursive: true });
  symlinkSync(join(PROJECT_ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const env = { ...process.env, XSDKIT_CACHE_DIR: cache };
  const run = () =>
    spawnSync(process.execPath, [join(copy, 'dist/cli.js'), 'validate', '-s', 's.xsd', 'a.xml'], { cwd, env })
      .status;
  const chunksWith = (text) =>
    readdirSync(join(copy, 'dist/cli'))
      .map((name) => join(copy, 'dist/cli', name))
      .filter((path) => readFileSync(path, 'latin1').includes(text));
  assert.is(run(), 1);

  // Another build differs in the hash that names this chunk.
  const [chunk] = chunksWith('function loadThroughCache(');
  for (const path of chunksWith(basename(chunk))) {
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(basename(chunk), 'chunk-OTHER.cjs'));
  }
  renameSync(chunk, join(chunk, '../chunk-OTHER.cjs'));
  assert.is(run(), 1);
  assert.is(entriesIn(cache).length, 2);

  const loaders = [...chunksWith('function loadDocuments('), ...chunksWith('function buildModel(')];
  assert.is(loaders.length, 2);
  for (const path of loaders) rmSync(path, { force: true });
  assert.is(run(), 1);
});

test('bytecode is kept, V8 accepts it, and what is damaged or open to others is replaced', () => {
  const { cache, run } = project();
  const fresh = run();
  const files = entriesIn(join(cache, 'code'));
  const inodes = () => files.map((path) => statSync(path).ino);
  const kept = inodes();
  assert.ok(files.length > 0);
  assert.equal(run(), fresh);
  assert.equal(inodes(), kept);

  const damage = (path) => writeFileSync(path, readFileSync(path).fill(0xff, 200));
  const share = (path) => chmodSync(path, 0o666);
  for (const spoil of process.platform === 'win32' ? [damage] : [damage, share]) {
    const before = inodes();
    files.forEach(spoil);
    assert.equal(run(), fresh);
    assert.ok(
      inodes().some((inode, index) => inode !== before[index]),
      spoil.name,
    );
  }
});

test('a damaged entry is rebuilt silently', () => {
  const { run, entry } = project();
  const fresh = run();
  const sound = readFileSync(entry());
  for (const damaged of [
    sound.subarray(0, 0),
    sound.subarray(0, 500),
    sound.map((byte, at) => (at === 900 ? ~byte : byte)),
  ]) {
    writeFileSync(entry(), damaged);
    assert.equal(run(), fresh);
    assert.not.ok(readFileSync(entry()).equals(damaged));
  }
});

test('--no-cache writes nothing, and a folder that cannot be made is no obstacle', () => {
  const { cache, run } = project();
  const uncached = run('--no-cache');
  assert.not.ok(existsSync(cache));
  writeFileSync(cache, 'a file');
  assert.equal(run(), uncached);
});

test('the entries used longest ago are evicted, and other files never', () => {
  const folder = folderWith({ 'notes.txt': 'x'.repeat(5000) });
  const store = new Store(folder, 2500);
  const [a, b, c] = ['a', 'b', 'c'].map((name) => digest(name));
  for (const [age, key] of [a, b].entries()) {
    store.write(key, new Uint8Array(1000));
    utimesSync(join(folder, `${key}.xsdkit`), age, age);
  }
  store.read(a);
  store.write(c, new Uint8Array(1000));
  assert.equal(
    [a, b, c].map((key) => store.read(key)?.length),
    [1000, undefined, 1000],
  );
  assert.ok(existsSync(join(folder, 'notes.txt')));
});

test.run();
