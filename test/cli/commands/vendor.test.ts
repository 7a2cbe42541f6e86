import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assignPaths, isSafePath } from '../../../src/cli/vendor/paths.js';
import { folderWith, schemaOf, startXsdkit } from '../../support/command.js';
import { serve } from '../../support/http.js';
import { include } from '../../support/load.js';

const element = (name) => `<xs:element name="${name}"/>`;
const PLAIN = `\ufeff${schemaOf(include('../common/b.xsd') + element('plain'))}\r\n`;
const SERVED = {
  '/v2/a.xsd': schemaOf(['plain.xsd', '/root.xsd', 'svc?xsd=1&amp;v=2', 'latin1'].map(include).join('')),
  '/v2/plain.xsd': PLAIN,
  '/common/b.xsd': schemaOf(include('../v2/plain.xsd') + element('b')),
  '/root.xsd': schemaOf(element('root')),
  '/v2/svc?xsd=1&v=2': schemaOf(element('query')),
  '/v2/latin1': Buffer.from(`<?xml version="1.0" encoding="KOI8-R"?>${schemaOf(element('é'))}`, 'latin1'),
  '/other.xsd': schemaOf(element('other')),
  '/page': '<html><br></html>',
  '/local.xsd': schemaOf(include('file:///local.xsd')),
};
const { origin, host, requests } = await serve(({ url }, response) => {
  if (url === '/latest') return response.writeHead(302, { location: '/v2/a.xsd' }).end();
  const type = url.endsWith('latin1') ? 'text/xml; charset=ISO-8859-1' : 'text/xml';
  response.writeHead(url in SERVED ? 200 : 404, { 'content-type': type }).end(SERVED[url]);
});
const HOST_FOLDER = host.replace(':', '_');

const run = (args, cwd) => startXsdkit(args, { cwd }).finished;
const including = (...paths) => schemaOf(paths.map((path) => include(origin + path)).join(''));

test('the folder serves offline, wherever it is moved, and a later run adds to it', async () => {
  const cwd = folderWith({
    'main.xsd': including('/latest'),
    'twin.xsd': including('/latest', '/root.xsd'),
    'all.xsd': including('/latest', '/other.xsd'),
    ...Object.fromEntries(
      ['plain', 'b', 'root', 'query', 'é', 'other'].map((name, index) => [`docs/${index}.xml`, `<${name}/>`]),
    ),
  });
  const first = await run('vendor main.xsd twin.xsd -o out', cwd);
  assert.equal([first.status, first.stderr], [0, '']);
  assert.match(first.stdout, 'Fetched 6 files');
  assert.is(new Set(requests).size, requests.length);
  assert.is(readFileSync(join(cwd, 'out', HOST_FOLDER, 'v2/plain.xsd'), 'utf8'), PLAIN);
  assert.equal(await run(`vendor ${origin}/other.xsd -o out -q`, cwd), {
    status: 0,
    signal: null,
    stdout: '',
    stderr: '',
  });

  requests.length = 0;
  renameSync(join(cwd, 'out'), join(cwd, 'moved'));
  const offline = await run(
    'validate -s all.xsd --catalog moved/catalog.xml --allow-remote docs -f short',
    cwd,
  );
  assert.equal([offline.status, offline.stdout + offline.stderr, requests], [0, '', []]);
});

test('if a part cannot be had, nothing is written', async () => {
  for (const [path, cause] of [
    ['/gone.xsd', 'status 404'],
    ['/page', 'xml-end-tag'],
    ['/local.xsd', 'may not use a local file'],
  ]) {
    const cwd = folderWith({ 'main.xsd': including('/root.xsd', path) });
    const { status, stderr } = await run('vendor main.xsd -o out', cwd);
    assert.equal([status, existsSync(join(cwd, 'out'))], [2, false]);
    assert.match(stderr, cause);
  }
});

test("it keeps a catalog of the user's, and follows no link out of the folder", async () => {
  const cwd = folderWith({ 'main.xsd': including('/root.xsd'), 'own/catalog.xml': '<catalog/>' });
  assert.match((await run('vendor main.xsd -o own', cwd)).stderr, 'was not written by xsdkit vendor');
  assert.is(readFileSync(join(cwd, 'own/catalog.xml'), 'utf8'), '<catalog/>');

  for (const folder of ['out', 'elsewhere']) mkdirSync(join(cwd, folder));
  symlinkSync(join(cwd, 'elsewhere'), join(cwd, 'out', HOST_FOLDER), 'junction');
  assert.is((await run('vendor main.xsd -o out', cwd)).status, 2);
  assert.equal(readdirSync(join(cwd, 'elsewhere')), []);
});

test('any URLs get paths that are safe, and apart on every file system', () => {
  const urls = [
    'a',
    'A',
    'a.xsd',
    'a.xsd/b',
    'a?x',
    'a_x',
    '..%2F..%2Fb',
    '%2e%2e%5cb/c',
    'nul',
    '.git/x',
    '',
    'x'.repeat(999),
  ]
    .map((path) => `http://catalog.xml/${path}`)
    .concat('https://catalog.xml/a', 'http://[::1]:81/a');
  const parts = urls.map((url) => ({ url, finalUrl: url }));
  const paths = assignPaths(parts, new Map());
  const lowered = [...paths.values()].map((path) => path.toLowerCase());
  assert.is(new Set(lowered).size, urls.length);
  for (const path of lowered) {
    assert.ok(isSafePath(path) && path.length < 200 && !/\/nul\.|^catalog\.xml\//.test(path), path);
    assert.not.ok(lowered.some((other) => other.startsWith(`${path}/`)));
  }
  assert.equal([...assignPaths(parts.toReversed(), paths)], [...paths]);
});

test.run();
