import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sniffEncoding, toUtf8 } from '../../src/xml/encoding.js';

const declaration = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;
const declared = (encoding, ...bytes) =>
  Buffer.concat([Buffer.from(declaration(encoding)), Buffer.from(bytes)]);
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const utf32be = (text) => utf32le(text).swap32();

function stream(bytes, chunkSize) {
  let length = 0;
  let transcoder = 'more';
  while (transcoder === 'more') {
    length += chunkSize;
    transcoder = sniffEncoding(bytes.subarray(0, length), length > bytes.length);
  }
  if (transcoder === 'utf-8') return [bytes.toString(), undefined];
  const output = [transcoder.push(bytes.subarray(0, length))];
  for (; length < bytes.length; length += chunkSize)
    output.push(transcoder.push(bytes.subarray(length, length + chunkSize)));
  return [Buffer.concat([...output, transcoder.end()]).toString(), transcoder.fault?.key];
}

function assertReads(bytes, text, faultKey) {
  const { utf8, fault } = toUtf8(bytes);
  assert.equal([Buffer.from(utf8).toString(), fault?.key], [text, faultKey]);
  for (const size of [1, 2, 3, 5, 7]) assert.equal(stream(bytes, size), [text, faultKey]);
}

test('gzip and zip are named', () => {
  assertReads(Buffer.from([0x1f, 0x8b, 8, 0, 0]), '', 'xml-root/gzip');
  assertReads(Buffer.from('PK\x03\x04\x14\0'), '', 'xml-root/zip');
});

test('a charset counts after a byte-order mark and before the declaration', () => {
  const text = `${declaration('KOI8-R')}<é/>`;
  for (const [bytes, charset] of [
    [Buffer.from(text), 'UTF-8'],
    [Buffer.from(text, 'latin1'), 'iso-8859-1'],
    [utf16le(text), 'utf-16'],
    [utf16be(text), 'UTF-16BE'],
    [utf32le(text), 'utf-32le'],
    [Buffer.from(`\ufeff${text}`), 'iso-8859-1'],
    [utf16le(`\ufeff${text}`), 'utf-8'],
    [utf32be(`\ufeff${text}`), 'utf-16le'],
  ]) {
    assert.is(new TextDecoder().decode(toUtf8(bytes, charset).utf8), text, charset);
  }
  assert.is(toUtf8(Buffer.from(text), 'klingon').fault.key, 'xml-encoding/unknown-charset');
});

test('UTF-8 passes untouched', () => {
  const starts = [
    '',
    '<',
    '<a/>',
    '\ufeff<a/>',
    '<?xml version="1.0"?>',
    declaration('UTF-8'),
    `\ufeff${declaration('utf-8')}`,
  ];
  const leftToTheCore = [
    declaration('8 bit'),
    '<?xml encoding',
    '<?xml-model encoding="latin1"?>',
    '<?xml version="1.0"?><a encoding="latin1"/>',
  ];
  for (const text of [...starts, ...leftToTheCore]) {
    const bytes = Buffer.from(text);
    assert.is(toUtf8(bytes).utf8, bytes);
    assertReads(bytes, text);
  }
});

test('UTF-16 and UTF-32, in both orders, with and without a mark or a declaration', () => {
  for (const [encode, name] of [
    [utf16le, 'UTF-16'],
    [utf16be, 'utf-16be'],
    [utf32le, 'UTF-32LE'],
    [utf32be, 'UCS-4'],
  ]) {
    for (const start of ['', '\ufeff', declaration(name), `\ufeff${declaration(name)}`]) {
      assertReads(encode(`${start}<a>é中😀\ue000</a>`), `${start}<a>é中😀\ue000</a>`);
    }
  }
});

test('legacy encodings', () => {
  for (const [name, bytes, text] of [
    ['ISO-8859-1', [0x80, 0xe9], '\x80é'],
    ['latin1', [0x80, 0xff], '\x80ÿ'],
    ['windows-1252', [0x80, 0x9f, 0xe9], '€Ÿé'],
    ['Cp1252', [0x93], '“'],
    ['ISO-8859-2', [0xb1], 'ą'],
    ['ISO-8859-9', [0x80, 0xf0], '\x80ğ'],
    ['ISO8859_15', [0xa4], '€'],
    ['ISO-8859-16', [0xaa, 0xff], 'Șÿ'],
    ['windows-1251', [0x88, 0xff], '€я'],
    ['KOI8-R', [0xc1], 'а'],
    ['Shift_JIS', [0x93, 0xfa, 0x95, 0x5c], '日表'],
    ['EUC-JP', [0xc6, 0xfc], '日'],
    ['ISO-2022-JP', [0x1b, 0x24, 0x42, 0x46, 0x7c, 0x1b, 0x28, 0x42], '日'],
    ['GBK', [0xd6, 0xd0], '中'],
    ['GB18030', [0x94, 0x39, 0xfc, 0x36], '😀'],
    ['Big5', [0xa4, 0xa4], '中'],
    ['EUC-KR', [0xc7, 0xd1], '한'],
  ]) {
    assertReads(declared(name, ...bytes), declaration(name) + text);
  }
  const spaced = "<?xml\nversion = '1.0'\tencoding = 'latin1' ?>é";
  assertReads(Buffer.from(spaced, 'latin1'), spaced);
});

test('undecodable bytes end the text at the same place however it is cut', () => {
  assertReads(declared('US-ASCII', 0x61, 0xe9, 0x62), `${declaration('US-ASCII')}a`, 'xml-encoding/byte');
  assertReads(declared('ISO-8859-3', 0xa5), declaration('ISO-8859-3'), 'xml-encoding/byte');
  assertReads(
    declared('sjis', 0x93, 0xfa, 0x93, 0x20, 0x61),
    `${declaration('sjis')}日`,
    'xml-encoding/bytes',
  );
  assertReads(declared('GBK', 0xd6, 0xd0, 0xd6), `${declaration('GBK')}中`, 'xml-encoding/cut-off');
  assertReads(utf16le('<a>\ud800b'), '<a>', 'xml-encoding/bytes');
  assertReads(utf16be('<a>\udc00b'), '<a>', 'xml-encoding/bytes');
  assertReads(utf16le('<a>b').subarray(0, 7), '<a>', 'xml-encoding/cut-off');
});

test('a file that cannot be read is refused with the cause', () => {
  assertReads(declared('Klingon'), '', 'xml-encoding/unknown');
  assertReads(declared('UTF-16'), '', 'xml-encoding/not-wide');
  assertReads(Buffer.from(`\ufeff${declaration('ISO-8859-1')}`), '', 'xml-encoding/mismatch');
  assertReads(utf16le(`\ufeff${declaration('UTF-8')}`), '', 'xml-encoding/mismatch');
  assertReads(utf16le(declaration('UTF-16BE')), '', 'xml-encoding/mismatch');
  assertReads(Buffer.from([0x4c, 0x6f, 0xa7, 0x94, 0x93]), '', 'xml-encoding/ebcdic');
});

test('an endless declaration is not waited for', () => {
  const text = `<?xml${' '.repeat(10_000)}`;
  assert.is(sniffEncoding(Buffer.from(text), false), 'utf-8');
  assert.type(sniffEncoding(utf32le(text), false), 'object');
});

test.run();
