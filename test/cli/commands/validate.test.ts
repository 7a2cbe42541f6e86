import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  BAD_LIST,
  folderWith,
  GOOD_LIST,
  LIST_SCHEMA,
  schemaOf,
  startXsdkit,
  xsdkit,
} from '../../support/command.js';
import { needing, readCorpus, sharedPath } from '../../support/shared.js';

const hinting = (location, content) =>
  `<list xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="${location}">${content}</list>`;

const cwd = folderWith({
  's.xsd': LIST_SCHEMA,
  'good.xml': GOOD_LIST,
  'bad.xml': BAD_LIST,
  'in/b é.XML': GOOD_LIST,
  'in/a/deep.xml': BAD_LIST,
  'in/c.gpx': GOOD_LIST,
  'in/.hidden/x.xml': BAD_LIST,
  'odd[1].xml': GOOD_LIST,
  'empty/readme.txt': '',
  'hinted/good.xml': hinting('../s.xsd', '<n>1</n>'),
  'hinted/bad.xml': hinting('../s.xsd', '<n>x</n>'),
  'hinted/lost.xml': hinting('none.xsd', ''),
  'mine.json': JSON.stringify({ 'format/valid': 'gültig' }),
});
const validate = (args, options) => xsdkit(`validate -s s.xsd ${args}`.trim(), { cwd, ...options });
const resultsOf = (args, options?) => JSON.parse(validate(`--format json ${args}`.trim(), options).stdout);
const verdicts = (results) => results.map(({ file, valid }) => [file.replaceAll('\\', '/'), valid]);

test('the exit code tells valid from invalid and malformed', () => {
  assert.equal(validate('good.xml'), { status: 0, stdout: 'good.xml: valid\n', stderr: '' });
  assert.equal(validate('-q good.xml good.xml'), { status: 0, stdout: '', stderr: '' });
  assert.is(validate('bad.xml good.xml').status, 1);
  assert.is(validate('-', { input: '<list>' }).status, 1);
});

test('folders, globs and standard input are taken in the order given', () => {
  assert.equal(verdicts(resultsOf('in - **/de*.xml odd[1].xml', { input: GOOD_LIST })), [
    ['in/a/deep.xml', false],
    ['in/b é.XML', true],
    ['<stdin>', true],
    ['in/a/deep.xml', false],
    ['odd[1].xml', true],
  ]);
  assert.equal(verdicts(resultsOf('in --extension gpx')), [['in/c.gpx', true]]);
  assert.equal(verdicts(resultsOf('', { input: BAD_LIST })), [['<stdin>', false]]);
});

test('what cannot be read gives exit code 2, and hides no other result', () => {
  const { status, stdout, stderr } = validate('none.xml *.none empty bad.xml good.xml');
  assert.is(status, 2);
  assert.match(stderr, /'none.xml' could not be read[^]*No file matches '\*.none'[^]*'empty' holds no file/);
  assert.match(
    stdout,
    /bad.xml: invalid, 1 error\ngood.xml: valid\n\n5 files: 1 valid, 1 invalid, 3 not checked/,
  );
  const [missing, good] = resultsOf('none.xml good.xml');
  assert.equal([missing.valid, missing.unchecked, missing.errors[0].code], [false, true, 'load-not-found']);
  assert.equal(good, { file: 'good.xml', valid: true, errors: [] });
});

test('--max-errors says when it cut the list, and only then', () => {
  const input = `<list>${'<n>x</n>'.repeat(3)}</list>`;
  const folder = folderWith({ 's.xsd': LIST_SCHEMA, 'three.xml': input });
  for (const source of ['three.xml', '-']) {
    const [cut, whole] = [2, 3].map(
      (max) => resultsOf(`--max-errors ${max} ${source}`, { cwd: folder, input })[0],
    );
    assert.equal(
      [cut.errors.length, cut.truncated, whole.errors.length, whole.truncated],
      [2, true, 3, undefined],
    );
  }
  for (const format of ['pretty', 'short', 'sarif']) {
    assert.match(validate(`--max-errors 2 -f ${format}`, { input }).stdout, 'more errors than the 2 shown');
  }
});

test('--root demands one root', () => {
  assert.is(validate('--root n', { input: '<n>1</n>' }).status, 0);
  assert.is(validate('--root n good.xml').status, 1);
});

test('each limit has a flag', () => {
  const input = '<!DOCTYPE list [<!ENTITY e "123">]><list><n id="a" note="b">&e;</n><n id="b">1</n></list>';
  assert.is(validate('--max-depth unlimited', { input }).status, 0);
  for (const limit of [
    'depth',
    'attributes',
    'token-size',
    'entity-expansion',
    'identity-entries',
    'schema-size',
  ]) {
    const { stdout, stderr } = validate(`--max-${limit} 1`, { input });
    assert.match(stdout + stderr, /\[limit-|maxSchemaSize/, limit);
    assert.match(stdout + stderr, `max${limit.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase())}`);
  }
  assert.match(validate('--max-automaton-size 1', { input }).stderr, '[limit-automaton-size]');
});

test('--locale translates messages and labels', () => {
  const { stdout, stderr } = validate('--locale zh bad.xml none.xml');
  assert.match(stdout, /^错误\[cvc-datatype-valid\]: .*[一-龥][^]*bad.xml: 无效/);
  assert.match(stderr, '无法读取文件');
  assert.is(validate('--locale mine.json good.xml').stdout, 'good.xml: gültig\n');
});

test('hints are followed only with --use-hints, and never against -s', () => {
  const { status, stdout } = xsdkit('validate --use-hints hinted -f json', { cwd });
  const results = JSON.parse(stdout).map(({ valid, unchecked = false }) => [valid, unchecked]);
  assert.equal(results, [
    [false, false],
    [true, false],
    [false, true],
  ]);
  assert.is(status, 2);
  assert.is(validate('hinted/lost.xml').status, 0);
  assert.is(validate('--use-hints hinted/lost.xml').status, 0);
});

test('a remote schema is fetched only with --allow-remote, and each time', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end((requests++, LIST_SCHEMA))).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  const args = `validate -s http://127.0.0.1:${server.address().port}/s.xsd good.xml`;
  const statusOf = async (line) => [(await startXsdkit(line, { cwd }).finished).status, requests];
  try {
    assert.equal(await statusOf(args), [2, 0]);
    assert.equal(await statusOf(`${args} --allow-remote`), [0, 1]);
    assert.equal(await statusOf(`${args} --allow-remote`), [0, 2]);
  } finally {
    server.close();
  }
});

test('a bad schema gives exit code 2, with its line on standard error', () => {
  const folder = folderWith({ 's.xsd': schemaOf('<xs:element name="a" type="None"/>') });
  const { status, stdout, stderr } = validate('', { cwd: folder, input: '<a/>' });
  assert.equal([status, stdout], [2, '']);
  assert.match(stderr, '2 | <xs:element name="a" type="None"/>');
});

function assertVerdicts(args, instances) {
  const { status, stdout } = xsdkit([
    'validate',
    '-f',
    'json',
    ...args,
    ...instances.map(({ path }) => path),
  ]);
  assert.equal(
    JSON.parse(stdout).map(({ file, valid }) => ({ path: file, valid })),
    instances,
  );
  assert.is(status, instances.every(({ valid }) => valid) ? 0 : 1);
}

needing(test, 'shared')(
  'every document of the corpus gets its verdict, from a fresh schema and a cached one',
  () => {
    const families = readCorpus().filter(({ instances }) => instances.length);
    assert.is(families.flatMap(({ instances }) => instances).length, 111);
    for (const { schema, catalog, instances } of families) {
      for (const jobs of ['1', '2'])
        assertVerdicts(['-s', schema, '-j', jobs, ...(catalog ? ['--catalog', catalog] : [])], instances);
    }
  },
);

needing(test, 'shared')('every shared case gets its verdict', () => {
  let count = 0;
  for (const folder of readdirSync(sharedPath('cases')).map((name) => sharedPath('cases', name))) {
    const names = readdirSync(folder).filter((name) => /^(in)?valid.*\.xml$/.test(name));
    const instances = names.map((name) => ({ path: join(folder, name), valid: name.startsWith('valid') }));
    if (instances.length) assertVerdicts(['-s', join(folder, 'schema.xsd')], instances);
    count += instances.length;
  }
  assert.ok(count > 14);
});

test.run();
