import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { locatePaths } from '../../../src/cli/json/locate.js';
import { jsonPieces } from '../../../src/cli/json/print.js';
import { readJson } from '../../../src/cli/json/read.js';

test('data too deep for JSON.stringify gets the text that it would have', () => {
  const depth = 50_000;
  const json = `${'{"a\\"":[[],{},null,"é",'.repeat(depth)}1${']}'.repeat(depth)}`;
  assert.ok([...jsonPieces(JSON.parse(json), 0)].join('') === json);
  assert.ok([...jsonPieces(JSON.parse(json), 1)].join('').replace(/\s/g, '') === json);
});

test('a path is found at its key or item, or else at the nearest that exists', () => {
  const json = '{"é😀": "[,\\"", "a": {\n"x:y": [[], {}, {"b": 1}]}}';
  const found = locatePaths({ text: json, start: 0 }, ['a', 'a["x:y"][2].b', 'a["x:y"][1].b', '']);
  assert.equal(
    found.map(({ line, column }) => `${line}:${column}`),
    ['1:16', '2:18', '2:13', '1:1'],
  );
  assert.is(found[0].offset, 19);
});

const read = (content) => readJson(Buffer.from(content), 'a.json').data;

function faultOf(content) {
  try {
    return read(content);
  } catch ({ diagnostics: [{ code, message, position }] }) {
    return `${position.line}:${position.column} ${code} ${message}`;
  }
}

test('JSON is read with long numbers as their text, at any depth and in any Unicode encoding', () => {
  const json = '{"é": [1.5, -12345678901234567890, 1e400, "\\"", true, null, {"é": -0.0}], "\ufffd": []}';
  const data = { é: [1.5, '-12345678901234567890', '1e400', '"', true, null, { é: -0 }], '\ufffd': [] };
  for (const text of [json, `\ufeff${json}`]) {
    const utf16 = () => Buffer.from(text, 'utf16le');
    const utf32 = Uint32Array.from(text, (character) => character.codePointAt(0)).buffer;
    for (const content of [text, utf16(), utf16().swap16(), utf32]) assert.equal(read(content), data);
  }
  assert.is(read(`${'['.repeat(100_000)}${']'.repeat(100_000)}`).length, 1);
});

test('each fault of JSON has its cause and its place', () => {
  for (const [content, fault] of [
    ['', /^1:1 data-json .*ends where it needs a value/],
    ['{"a": [1,\n', /^2:1 .*cut off/],
    ['{"a": 1,}', /^1:9 .*a key in double quotes, but found '}'/],
    ['[1,]', /^1:4 .*a value, but found ']'/],
    ['[1 2]', /^1:4 .*',' or ']', but found '2'/],
    ['[01]', /^1:3 /],
    ['[1.]', /^1:2 /],
    ['[-]', /^1:2 /],
    ['[NaN]', /^1:2 .*'NaN'/],
    ['{"a" 1}', /^1:6 .*':'/],
    ['{/* c */}', /^1:2 /],
    ['["C:\\dir"]', /^1:2 .*backslash/],
    ['["a\tb"]', /^1:2 .*control character/],
    ['{"a": 1}\n{"a": 2}', /^2:1 .*JSON Lines/],
    ['{"a": {"b": 1}, "b": 1, "\\u0061": 2}', /^1:25 .*'a' is in this object twice/],
    ['<?xml version="1.0"?>', /^1:1 .*This is XML/],
    [Buffer.from('{\n"a": "caf\xe9"}', 'latin1'), /^2:10 .*0xE9 is not valid UTF-8/],
    [Buffer.from('["\ud800"]', 'utf16le'), /^1:3 .*UTF-16LE/],
  ]) {
    assert.match(faultOf(content), fault);
  }
});

test('the scanner accepts exactly what JSON.parse accepts', () => {
  const pieces = [
    '{',
    '}',
    '[',
    ']',
    ',',
    ':',
    '"a"',
    '"',
    '\\',
    '0',
    '-',
    '.',
    'e',
    'true',
    '\n',
    '\xa0',
    '/',
    '\v',
  ];
  const extend = (texts) => texts.flatMap((text) => pieces.map((piece) => text + piece));
  for (const middle of extend(extend(['', ...pieces]))) {
    for (const json of [`[${middle}]`, `{"b"${middle}}`]) {
      let isValid = true;
      try {
        JSON.parse(json);
      } catch {
        isValid = false;
      }
      assert.is(typeof faultOf(json) === 'object', isValid, json);
    }
  }
});

test.run();
