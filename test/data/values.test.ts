import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fromBase64, fromHex, toBase64, toHex } from '../../src/data/binary.js';
import { printValue } from '../../src/data/values.js';
import {
  assertData,
  attribute,
  element,
  IN_NAMESPACE,
  restriction,
  root,
  schemaOf,
  sequence,
  write,
} from './support.js';

const union = (name, members) =>
  `<xs:simpleType name="${name}"><xs:union memberTypes="${members}"/></xs:simpleType>`;
const list = (name, item) => `<xs:simpleType name="${name}"><xs:list itemType="${item}"/></xs:simpleType>`;
const TYPES = [
  restriction('Small', 'xs:integer', '<xs:totalDigits value="15"/>'),
  restriction('Percent', 'xs:nonNegativeInteger', '<xs:maxInclusive value="100"/>'),
  restriction('Pin', 'xs:int', '<xs:pattern value="\\d{4}"/>'),
  restriction('Bit', 'xs:boolean', '<xs:pattern value="0|1"/>'),
  restriction('Pins', 'Ints', '<xs:pattern value="\\d\\d( \\d\\d)*"/>'),
  list('Ints', 'xs:int'),
  list('Mixed', 'Size'),
  union('Size', 'xs:int xs:boolean xs:token'),
  union('Flag', 'xs:boolean xs:int'),
  union('Either', 'xs:date Ints'),
  union('Bytes', 'xs:hexBinary xs:base64Binary'),
  union('Name', 'xs:int xs:QName'),
].join('');

for (const [type, text, value] of [
  ['xs:string', ' a&#13;&#9;&#10;&lt;&amp;😀 ', ' a\r\t\n<&😀 '],
  ['xs:token', ' a  b ', 'a b'],
  ['xs:boolean', '1', true],
  ['xs:decimal', '0.000000010', '0.000000010'],
  ['xs:decimal', '123456789012345678901234567890.10', '123456789012345678901234567890.10'],
  ['xs:int', '-0', 0],
  ['xs:unsignedInt', '+04294967295', 4294967295],
  ['xs:long', '9007199254740993', 9007199254740993n],
  ['xs:integer', '+1', 1n],
  ['Small', '999999999999999', 999999999999999],
  ['Percent', '100', 100],
  ['xs:double', '-0', -0],
  ['xs:double', '1E21', 1e21],
  ['xs:float', '-INF', -Infinity],
  ['xs:float', 'NaN', NaN],
  ['xs:date', '2026-01-01', '2026-01-01'],
  ['xs:dateTime', ' 2026-01-01T00:00:00.123456789-05:00', '2026-01-01T00:00:00.123456789-05:00'],
  ['xs:hexBinary', '00fF', Uint8Array.of(0, 255)],
  ['xs:base64Binary', 'AA E=', Uint8Array.of(0, 1)],
  ['xs:QName', 'p:a', '{urn:p}a'],
  ['xs:QName', 'a', 'a'],
  ['xs:NMTOKENS', ' a  b', ['a', 'b']],
  ['Ints', '', []],
  ['Mixed', '1 true x', [1, true, 'x']],
  ['Flag', '01', 1],
  ['Either', '1 2', [1, 2]],
  ['Either', '2026-01-01', '2026-01-01'],
  ['Name', 'p:a', '{urn:p}a'],
  ['Bytes', 'AAE=', 'AAE='],
  ['Pin', '0012', '0012'],
  ['Pins', '01 02', ['01', '02']],
  ['Bit', '1', true],
]) {
  test(`'${text}' of ${type}`, async () => {
    const schema = await schemaOf(TYPES + root(sequence(element('e', type)) + attribute('a', type)));
    assertData(schema, `<r xmlns:p="urn:p" a="${text}"><e>${text}</e></r>`, { r: { a: value, e: value } });
  });
}

test('a QName in no namespace is kept clear of the default namespace', async () => {
  const schema = await schemaOf(root(sequence(element('q', 'xs:QName', 'maxOccurs="2"'))), IN_NAMESPACE);
  assert.is(
    write(schema, { r: { q: ['a', '{urn:t}b'] } }),
    '<r xmlns:t="urn:t" xmlns="urn:t"><t:q xmlns="">a</t:q><q>t:b</q></r>',
  );
});

test("a default's prefixes are the schema's", async () => {
  const body = attribute('a', 'xs:QName', 'default="p:a"') + attribute('b', 'Names', 'default="p:a p:b"');
  const schema = await schemaOf(list('Names', 'xs:QName') + root(body), 'xmlns:p="urn:p"');
  for (const xml of ['<r/>', '<r xmlns:p="urn:other"/>']) {
    assertData(schema, xml, { r: { a: '{urn:p}a', b: ['{urn:p}a', '{urn:p}b'] } });
  }
});

test('a number is printed as a decimal only if it is surely exact, and never with an exponent', () => {
  const print = (value) => printValue('decimal', value, () => '');
  assert.equal([1.5, -1.25e-7, 100, 10n].map(print), ['1.5', '-0.000000125', '100', '10']);
  assert.equal([0.1 + 0.2, 2 ** 53, NaN].map(print), [undefined, undefined, undefined]);
  assert.is(
    printValue('bigint', 2 ** 53, () => ''),
    undefined,
  );
});

test('bytes of every length agree with Buffer', () => {
  for (let length = 0; length < 260; length++) {
    const bytes = Uint8Array.from({ length }, (_, index) => index * 37 + length);
    const [base64, hex] = ['base64', 'hex'].map((encoding) => Buffer.from(bytes).toString(encoding));
    assert.equal([toBase64(bytes), toHex(bytes)], [base64, hex.toUpperCase()]);
    deepStrictEqual([fromBase64(base64), fromHex(hex)], [bytes, bytes]);
  }
});

test('conversions follow derivation into lists and unions, and leave integers to themselves', async () => {
  const schema = await schemaOf(
    restriction('Price', 'xs:decimal') +
      list('Prices', 'Price') +
      union('When', 'xs:int xs:date') +
      root(attribute('a', 'Prices') + attribute('b') + attribute('c', 'When') + attribute('d', 'When')),
  );
  const convert = {
    'xs:decimal': { decode: (digits) => ({ digits }), encode: ({ digits }) => digits },
    'xs:date': {
      decode: (text) => new Date(text),
      encode: (it) => (it instanceof Date ? it.toISOString().slice(0, 10) : undefined),
    },
  };
  const xml = '<r a="1.0 2" b="3" c="2026-03-01" d="4"/>';
  const data = schema.decode(xml, { convert });
  deepStrictEqual(data, {
    r: { a: [{ digits: '1.0' }, { digits: '2' }], b: 3, c: new Date('2026-03-01'), d: 4 },
  });
  assert.is(write(schema, data, { convert }), xml);
  assert.throws(() => write(schema, { r: { c: new Date(NaN) } }, { convert }), /r\.c: The conversion/);
  assert.throws(() => schema.decode(xml, { convert: { Prise: convert['xs:date'] } }), /no type 'Prise'/);
  assert.throws(() => schema.decode(xml, { convert: { Price: Number } }), /decode or encode/);
});

test.run();
