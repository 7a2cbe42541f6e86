import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DOMParser } from '@xmldom/xmldom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pattern, schema } from '../../schematron/rules.js';
import { folderWith, LIST_SCHEMA, xsdkit } from '../../support/command.js';

const RULES = schema(`<phase id="signs"><active pattern="s"/></phase>
${pattern('n', '<assert id="SIGN" test="not(starts-with(., \'-\'))">Negative: <value-of select="."/></assert>', 'id="s"')}
${pattern('@note', '<assert id="NOTE" flag="warning" test=". = doc(\'notes.xml\')//note">Unusual note.</assert>')}`);
const BAD = '<list>\n  <n note="odd">-1</n>\n</list>';

const project = (more = {}) =>
  folderWith({
    'list.xsd': LIST_SCHEMA,
    'rules/list.sch': RULES,
    'rules/notes.xml': '<notes><note>usual</note></notes>',
    'good.xml': '<list><n note="usual">1</n></list>',
    'warned.xml': '<list><n note="odd">1</n></list>',
    'bad.xml': BAD,
    'both.xml': '<list><n>-x</n></list>',
    ...more,
  });
const cwd = project();
const VALIDATE = 'validate --schematron rules/list.sch';

const codesIn = (json: string) =>
  JSON.parse(json).map(({ errors, warnings }) => [...errors, ...warnings].map(({ code }) => code).join(' '));

test('a finding shows its line and its text, also from a pipe that is packed', () => {
  for (const run of [
    xsdkit(`${VALIDATE} bad.xml`, { cwd }),
    xsdkit(VALIDATE, { cwd, input: gzipSync(BAD) }),
  ]) {
    assert.is(run.status, 1);
    assert.match(run.stdout, /error\[SIGN\]: Negative: -1\n.*:2:3\n.*\n2 \| {3}<n note="odd">-1<\/n>/);
    assert.match(run.stdout, /warning\[NOTE\]: Unusual note\.\n.*:2:6\n.*\n2 \| /);
  }
});

test('a warning leaves the exit code alone, and --quiet hides it', () => {
  const expected = { status: 0, stdout: 'warned.xml:1:10: warning[NOTE]: Unusual note.\n', stderr: '' };
  assert.equal(xsdkit(`${VALIDATE} -f short warned.xml`, { cwd }), expected);
  assert.equal(xsdkit(`${VALIDATE} -q warned.xml`, { cwd }), { ...expected, stdout: '' });
});

test('threads give what one thread gives, with a schema and without', () => {
  // So much work that the second thread has started before the first is done.
  const files = {};
  for (let index = 10; index < 40; index++) {
    files[`many/${index}.xml`] =
      `<list>${'<n>1</n>'.repeat(20_000)}<n note="odd">${index % 2 ? 1 : '-x'}</n></list>`;
  }
  const cwd = project(files);
  for (const [flag, both] of [
    ['', 'SIGN'],
    ['-s list.xsd ', 'cvc-datatype-valid SIGN'],
  ]) {
    const { stdout, stderr } = xsdkit(`${VALIDATE} ${flag}-j 2 -f json many`, { cwd });
    assert.is(stderr, '');
    assert.equal(
      codesIn(stdout),
      Array(15)
        .fill([`${both} NOTE`, 'NOTE'])
        .flat(),
    );
  }
});

test('--phase chooses the patterns, and SARIF names the rules', () => {
  const [run] = JSON.parse(xsdkit(`${VALIDATE} --phase signs -f sarif bad.xml`, { cwd }).stdout).runs;
  assert.equal(
    run.results.map(({ ruleId }) => ruleId),
    ['SIGN'],
  );
});

test('SVRL is one XML document, however many files there are', () => {
  const idsIn = (root) =>
    [...root.getElementsByTagName('svrl:failed-assert')].map((it) => it.getAttribute('id'));
  const report = (files: string) => {
    const { status, stdout } = xsdkit(`${VALIDATE} -s list.xsd -f svrl ${files}`, { cwd });
    assert.is(status, 1);
    return new DOMParser().parseFromString(stdout, 'text/xml').documentElement;
  };
  const single = report('bad.xml');
  assert.equal([single.localName, idsIn(single)], ['schematron-output', ['SIGN', 'NOTE']]);
  assert.equal(
    [...report('good.xml both.xml').children].map((it) => [it.getAttribute('file'), idsIn(it).length]),
    [
      ['good.xml', 0],
      ['both.xml', 2],
    ],
  );
});

test('the cache holds rules until they or their code lists change', () => {
  const cwd = project();
  const env = { XSDKIT_CACHE_DIR: join(cwd, 'cache') };
  const run = () => codesIn(xsdkit(`${VALIDATE} -f json bad.xml`, { cwd, env }).stdout)[0];
  assert.equal([run(), run()], ['SIGN NOTE', 'SIGN NOTE']);
  assert.is(readdirSync(env.XSDKIT_CACHE_DIR).filter((name) => name.endsWith('.xsdkit')).length, 1);
  writeFileSync(join(cwd, 'rules/notes.xml'), '<note>odd</note>');
  assert.is(run(), 'SIGN');
  writeFileSync(join(cwd, 'rules/list.sch'), RULES.replace('SIGN', 'MINUS'));
  assert.is(run(), 'MINUS');
});

test('wrong uses end with exit code 2 and say why', () => {
  for (const [args, reason] of [
    ['validate -s list.xsd -f svrl good.xml', '--format svrl needs --schematron'],
    ['validate -s list.xsd --phase signs good.xml', '--phase needs --schematron'],
    [`${VALIDATE} --root list good.xml`, '--root needs a schema'],
    [`${VALIDATE} --phase sings good.xml`, "'signs'"],
    ['validate --schematron gone.sch good.xml', "'gone.sch' could not be read"],
    ['validate --schematron - -', 'both the rules and a document'],
  ]) {
    const { status, stderr } = xsdkit(args, { cwd });
    assert.is(status, 2, args);
    assert.match(stderr, reason);
  }
});

test('check finds the faults of every phase', () => {
  const broken = schema(
    `<phase id="p"><active pattern="a"/></phase>
${pattern('a', '<assert test="b ="/>', 'id="a"')}
${pattern('x:a', '<assert test="cont(b)"/>\n<assert test="$v"/>')}`,
    'queryBinding="xslt2" defaultPhase="p"',
  );
  const cwd = project({ 'broken.sch': broken });
  assert.equal(xsdkit('check rules/list.sch list.xsd -q', { cwd }), { status: 0, stdout: '', stderr: '' });
  const { status, stdout } = xsdkit('check broken.sch -f short', { cwd });
  assert.is(status, 1);
  assert.equal(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => /^broken.sch:(\d+):.*\((\w+)\)/.exec(line).slice(1).join(' ')),
    ['3 XPST0003', '4 XPST0081', '4 XPST0017', '5 XPST0008'],
  );
});

test.run();
