import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema } from '../../src/node.js';
import { toUtf8 } from '../../src/xml/encoding.js';
import { cut, Replay, XS } from '../support/replay.js';
import { PROJECT_ROOT } from '../support/shared.js';

const ELEMENT = '<xs:element name="a" type="xs:string"/>';
const SCHEMA = `<xs:schema ${XS}>${ELEMENT}</xs:schema>`;
const schema = await compileSchema(SCHEMA);
const replay = await Replay.of(ELEMENT);

const declared = (encoding, text) => `<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`;
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();

/** Runs of every length up to 40 between the characters, then those alone: more than a window in all. */
function textOf(characters) {
  const spaced = Array.from(
    { length: 41 },
    (_, run) => 'x'.repeat(run) + characters[run % characters.length],
  );
  return (spaced.join('') + characters.join('').repeat(40)).repeat(80);
}

test('the core reads strings and UTF-16 as they are written', async () => {
  const text = textOf([...'é\x7f\x80\u07ff\u0800\u0141\u8041中😀\ufffd\u{10ffff}']);
  const document = declared('UTF-16', text);
  for (const input of [document, utf16le(document), utf16be(document)]) {
    assert.ok(schema.decode(input).a === text);
    const parts = schema.decodeStream(
      cut(input, () => 4097),
      { path: '/a' },
    );
    assert.ok((await parts.next()).value === text);
  }
});

test('the core reads encodings of one byte as the plain transcoder does', () => {
  const upperHalf = Array.from({ length: 128 }, (_, index) => String.fromCharCode(128 + index));
  for (const encoding of ['ISO-8859-1', 'windows-1252', 'windows-1251', 'KOI8-R', 'ISO-8859-15']) {
    for (const characters of [upperHalf, ['\xe9'], ['\xa4', '\xff']]) {
      const bytes = Buffer.from(declared(encoding, textOf(characters)), 'latin1');
      const expected = /<a>([^]*)<\/a>/.exec(Buffer.from(toUtf8(bytes).utf8).toString())[1];
      assert.ok(schema.decode(bytes).a === expected, encoding);
      assert.ok(replay.validate(bytes).valid);
    }
  }
});

test('what is no character is found at its place', () => {
  for (const run of [0, 1, 15, 16, 31, 32, 33, 32_724, 32_725, 32_726, 70_000]) {
    for (const rest of ['', 'y'.repeat(64)]) {
      const around = (encoding, character) => declared(encoding, 'x'.repeat(run) + character + rest);
      for (const [document, encode, code] of [
        [around('US-ASCII', '\xe9'), (text) => Buffer.from(text, 'latin1'), 'xml-encoding'],
        [around('UTF-16', '\ud800'), utf16le, 'xml-encoding'],
        [around('UTF-16', '\udc00'), utf16be, 'xml-encoding'],
        [around('UTF-16', '\ud800'), String, 'xml-character'],
      ]) {
        const [error] = replay.validate(encode(document)).errors;
        assert.equal([error.code, error.position.offset], [code, document.indexOf('<a>') + 3 + run]);
      }
    }
  }
});

test('strings are read the same where there is no Buffer', () => {
  const script = `
    const { Buffer } = globalThis;
    Response; // Node needs its Buffer to set this up.
    delete globalThis.Buffer;
    const { compileSchema } = await import('./dist/node.js');
    globalThis.Buffer = Buffer;
    const schema = await compileSchema(${JSON.stringify(SCHEMA)});
    const text = 'é😀'.repeat(30_000);
    console.log(schema.decode('<a>' + text + '</a>').a === text, schema.validate('<a>\\ud800</a>').errors[0].code);`;
  const options = { cwd: PROJECT_ROOT, encoding: 'utf8' };
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], options);
  assert.is(stdout + stderr, 'true xml-character\n');
});

test('the encoding option overrides the declaration, but not a byte-order mark or a string', async () => {
  const latin1 = Buffer.from(declared('UTF-8', 'é'), 'latin1');
  assert.is(schema.isValid(latin1, { encoding: null }), false);
  assert.is(schema.decode(latin1, { encoding: 'iso-8859-1' }).a, 'é');
  assert.ok((await replay.validateInChunks(latin1, { encoding: 'iso-8859-1' })).valid);
  assert.is(schema.decode(Buffer.from(declared('ISO-8859-1', 'é')), { encoding: 'UTF-8' }).a, 'é');
  assert.is(schema.decode(Buffer.from('\ufeff<a>é</a>'), { encoding: 'iso-8859-1' }).a, 'é');
  assert.is(schema.decode('<a>é</a>', { encoding: 'KOI8-R' }).a, 'é');
  assert.match(schema.validate(latin1, { encoding: 'klingon' }).errors[0].message, "'klingon'");
  assert.throws(() => schema.validate(latin1, { encoding: 8 }), /encoding must be/);
});

test('gzip is named as the cause', async () => {
  assert.match((await replay.validateInChunks(gzipSync('<a/>'))).errors[0].message, 'gzip');
});

test('a second document is named as the cause', async () => {
  const whole = declared('UTF-8', '');
  const messageOf = async (document) => (await replay.validateInChunks(document)).errors[0].message;
  assert.match(await messageOf(`${whole}\n${whole}`), 'A second document starts here');
  assert.match(await messageOf(`\ufeff${whole}\ufeff${whole}`), 'A second document starts here');
  assert.match(await messageOf(`<a>${whole}`), "element 'a' is still open");
  assert.match(await messageOf(`\n${whole}`), 'at the very start');
});

test.run();
