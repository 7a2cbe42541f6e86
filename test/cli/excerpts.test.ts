import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BAD_LIST, folderWith, LIST_SCHEMA, xsdkit } from '../support/command.js';

/** The pretty output, which must be the same from a file as from standard input. */
function pretty(input) {
  const cwd = folderWith({ 's.xsd': LIST_SCHEMA, 'a.xml': input });
  const { stdout } = xsdkit('validate -s s.xsd a.xml', { cwd });
  assert.is(xsdkit('validate -s s.xsd', { cwd, input }).stdout.replaceAll('<stdin>', 'a.xml'), stdout);
  return stdout;
}

test('the line is the same in every encoding and with every line end', () => {
  const text = `<list>\n${'<n note="é">1</n>\n'.repeat(30_000)}<n note="é">1</n><n>déjà</n>\n</list>`;
  const plain = pretty(text);
  assert.match(plain, '30002 | <n note="é">1</n><n>déjà</n>\n      |                  ^^^^^^^^^^^\n');
  assert.is(pretty(Buffer.from(`\ufeff${text}`, 'utf16le')), plain);
  assert.is(pretty(`\ufeff${text.replaceAll('\n', '\r\n')}`), plain);
  const declared = `<?xml version="1.0" encoding="ISO-8859-1"?>${text}`;
  assert.is(pretty(Buffer.from(declared, 'latin1')), plain);
});

test('one long line gives short output, wherever its faults are', () => {
  const filler = '<n>1</n>'.repeat(700_000);
  const output = pretty(`<list><n>first</n>${filler}<n>middle</n>${filler}<n>last</n></list>`);
  const lines = output.match(/^1 \| .*$/gm).filter((line) => line.includes('<n>1'));
  assert.equal(
    lines.map((line) => /first|middle|last/.exec(line)[0]),
    ['first', 'middle', 'last'],
  );
  assert.ok(lines.every((line) => line.length <= 104));
  assert.ok(output.length < 4000);
});

test('a place far back is shown from a file, and only named from a pipe', () => {
  const input = `<list><n id="a">1</n>\n${'<n>1</n>\n'.repeat(1_200_000)}<n id="a">2</n></list>`;
  const cwd = folderWith({ 's.xsd': LIST_SCHEMA, 'a.xml': input });
  assert.match(xsdkit('validate -s s.xsd a.xml', { cwd }).stdout, '1 | <list><n id="a">1</n>');
  const { stdout } = xsdkit('validate -s s.xsd', { cwd, input });
  assert.match(stdout, /1200002 \| <n id="a">2[^]*--> <stdin>:1:/);
  assert.not.match(stdout, '<list>');
});

test('nothing in a document or its name can steer the terminal', () => {
  const name = process.platform === 'win32' ? 'a\u202e.xml' : 'a\x1b[2J\n\u202e.xml';
  const cwd = folderWith({ 's.xsd': LIST_SCHEMA, [name]: '<list><n>\u202e\x9b&#13;</n>\x1b[2J\x07</list>' });
  for (const format of ['pretty', 'short', 'json', 'sarif']) {
    const { stdout, stderr } = xsdkit(['validate', '-s', 's.xsd', '-f', format, name, `no${name}`], { cwd });
    assert.match(stdout, '202e');
    assert.not.match((stdout + stderr).replaceAll('\n', ''), /[\p{Cc}\p{Bidi_Control}]/u, format);
  }
});

test('colour is for a terminal or FORCE_COLOR, and NO_COLOR wins', () => {
  const cwd = folderWith({ 's.xsd': LIST_SCHEMA });
  const hasColor = (env) =>
    xsdkit('validate -s s.xsd', { cwd, input: BAD_LIST, env }).stdout.includes('\x1b[');
  const environments = [{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '0' }, { FORCE_COLOR: '1', NO_COLOR: '1' }];
  assert.equal(environments.map(hasColor), [false, true, false, false]);
});

test.run();
