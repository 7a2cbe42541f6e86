import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Replay } from '../support/replay.js';

/** A base type, its facets, values that it accepts, and values that it refuses. */
const TYPES = [
  ['boolean', '', ['true', ' 0 '], ['True', 'yes', '']],
  ['decimal', '', ['1.', '.5', '+0', '-00.10'], ['.', '1e3', '1,5', '', '- 1']],
  ['integer', '', ['-0', '+12345678901234567890123'], ['1.0', '1.']],
  ['long', '', ['-9223372036854775808'], ['9223372036854775808']],
  ['unsignedByte', '', ['255', '-0'], ['256', '-1']],
  ['double', '', ['1e400', '-INF', 'NaN', '.5E-3'], ['+INF', 'inf', '1e', 'e1', '0x1']],
  ['float', '<xs:enumeration value="0.1"/><xs:enumeration value="0"/>', ['0.100000001', '-0'], ['0.1000001']],
  // Just above halfway between two floats: rounding by way of a double would give 1.
  [
    'float',
    '<xs:maxInclusive value="1"/>',
    ['1.000000059604644775390625'],
    ['1.000000059604644775390625001', 'NaN'],
  ],
  [
    'duration',
    '',
    ['P1Y', '-PT0.5S', 'P1Y2M3DT4H5M6S', `P${'9'.repeat(30)}D`],
    ['P', 'PT', 'P1DT', 'P1S', 'P1M1Y', 'P1.5D'],
  ],
  ['duration', '<xs:maxInclusive value="P1M"/>', ['P27D', '-P1Y', 'P1M'], ['P30D', 'P32D']],
  ['duration', '<xs:enumeration value="P1DT1S"/>', ['PT24H1.0S'], ['P1D']],
  [
    'dateTime',
    '',
    ['2024-02-29T24:00:00Z', '-0001-01-01T00:00:00.5+14:00'],
    [
      '2023-02-29T00:00:00',
      '2024-01-01T24:00:01',
      '2024-01-01T00:00:60',
      '2024-01-01T00:00:00+14:01',
      '2024-01-01T00:00',
    ],
  ],
  [
    'dateTime',
    '<xs:maxExclusive value="2000-01-02T00:00:00Z"/>',
    ['2000-01-02T00:30:00+01:00', '2000-01-01T09:59:59'],
    ['2000-01-01T10:00:00', '2000-01-01T24:00:00Z'],
  ],
  [
    'date',
    '',
    ['2000-02-29', '12345-01-01Z'],
    ['1900-02-29', '0000-01-01', '01234-01-01', '2024-04-31', '2024-1-1'],
  ],
  ['time', '<xs:enumeration value="00:00:00"/>', ['24:00:00', '00:00:00.000'], ['00:00:00Z']],
  ['gYearMonth', '', ['2024-12'], ['2024-13']],
  ['gYear', '', ['2024-05:00'], ['24']],
  ['gMonthDay', '', ['--02-29'], ['--02-30']],
  ['gDay', '', ['---31Z'], ['---32', '--31']],
  ['gMonth', '', ['--12'], ['--12--', '--00']],
  ['hexBinary', '<xs:length value="2"/>', ['0aFF'], ['0aF', '0a', '0aFG']],
  [
    'base64Binary',
    '<xs:maxLength value="4"/>',
    ['', 'AAEC Aw = =', 'AAE='],
    ['AAECAwQ=', 'AAF=', 'AB==', 'A===', 'AA=A', 'AAA'],
  ],
  ['base64Binary', '<xs:enumeration value="+/9z"/>', ['+ / 9 z'], ['+/9Z']],
  ['anyURI', '', ['', 'a b', 'urn:x:%41#f', '/a:b'], ['%4', '#a#b', '1a:b', ':a']],
  ['QName', '<xs:enumeration value="xs:a"/>', ['s:a'], ['a', 'u:a', 's:', 's:a:b']],
  ['language', '', ['en', 'de-CH-1996'], ['', 'en_US', 'abcdefghi', 'en-', '1a']],
  ['Name', '', [':a', 'é.'], ['-a', 'a b']],
  ['NCName', '', ['_a'], ['a:b', '']],
  ['NMTOKENS', '<xs:maxLength value="2"/>', [' -1 \n :b '], ['', 'a b c', 'a,b']],
  ['string', '<xs:length value="2"/>', ['🌲é', '  '], ['🌲', 'abc']],
  ['normalizedString', '<xs:pattern value="a  b"/>', ['a\t\nb'], ['a b']],
  ['token', '<xs:pattern value="a b"/><xs:pattern value="c"/>', [' a \n b ', 'c'], ['ab']],
  [
    'decimal',
    '<xs:totalDigits value="3"/><xs:fractionDigits value="2"/>',
    ['0012.300', '0.01', '100'],
    ['1000', '1.001', '12.34'],
  ],
  ['decimal', '<xs:enumeration value="1.50"/>', ['+01.5'], ['15', '-1.5']],
];

const schema = await Replay.of(
  TYPES.map(
    ([base, facets], index) =>
      `<xs:element name="v${index}"><xs:simpleType><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType></xs:element>`,
  ).join(''),
);

TYPES.forEach(([base, facets, good, bad], index) => {
  test(`xs:${base} ${facets}`, () => {
    for (const value of [...good, ...bad]) {
      const document = `<v${index} xmlns:s="http://www.w3.org/2001/XMLSchema">${value}</v${index}>`;
      assert.is(schema.validate(document).errors.length, good.includes(value) ? 0 : 1, value);
    }
  });
});

test('the patterns of different steps all apply, and a union takes its first fitting member', async () => {
  const derived = await Replay.of(`
    <xs:simpleType name="first"><xs:restriction base="xs:string"><xs:pattern value="a.*"/></xs:restriction></xs:simpleType>
    <xs:element name="p"><xs:simpleType><xs:restriction base="first"><xs:pattern value=".*z"/></xs:restriction></xs:simpleType></xs:element>
    <xs:simpleType name="either"><xs:union memberTypes="xs:int xs:NCName"/></xs:simpleType>
    <xs:simpleType name="many"><xs:list itemType="either"/></xs:simpleType>
    <xs:element name="l"><xs:simpleType><xs:restriction base="many"><xs:enumeration value="1 a"/></xs:restriction></xs:simpleType></xs:element>`);
  await derived.expect([
    ['<p>abz</p>'],
    ['<p>ab</p>', 'cvc-pattern-valid'],
    ['<p>bz</p>', 'cvc-pattern-valid'],
    ['<l> +01  a</l>'],
    ['<l>a 1</l>', 'cvc-enumeration-valid'],
    ['<l>1 1a</l>', 'cvc-datatype-valid'],
  ]);
});

test('patterns that would make a backtracker or a DFA explode judge long values', async () => {
  const element = (name, pattern) =>
    `<xs:element name="${name}"><xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="${pattern}"/></xs:restriction></xs:simpleType></xs:element>`;
  const { debug } = await Replay.of(element('n', '(a+)+b') + element('w', '(a|c)*a(a|c){40}d'));
  const noise = Array.from({ length: 200_000 }, (_, n) => (Math.sin(n * n) > 0 ? 'a' : 'c')).join('');
  assert.ok(debug.isValid(`<n>${'a'.repeat(200_000)}b</n>`));
  assert.not(debug.isValid(`<n>${'a'.repeat(200_000)}</n>`));
  assert.ok(debug.isValid(`<w>${noise}a${'c'.repeat(40)}d</w>`));
  assert.not(debug.isValid(`<w>${noise}c${'a'.repeat(40)}d</w>`));
});

test('long base64, which is not held whole, is still counted and checked', async () => {
  const size = 1_000_000;
  const { debug } = await Replay.of(
    `<xs:element name="b"><xs:simpleType><xs:restriction base="xs:base64Binary"><xs:length value="${size}"/></xs:restriction></xs:simpleType></xs:element>`,
  );
  const encode = (length) => Buffer.alloc(length, 'xsdkit').toString('base64').replace(/.{75}/g, '$&\r\n');
  const codes = (value) => debug.validate(`<b>${value}</b>`).errors.map(({ code }) => code);
  assert.equal(codes(encode(size)), []);
  assert.equal(codes(encode(size) + ' '.repeat(600_000)), []);
  assert.equal(codes(encode(size + 1)), ['cvc-length-valid']);
  for (const wrong of ['!', '=', '']) {
    assert.equal(codes(encode(size).replace(/^([^]{500000}\s*)\S/, `$1${wrong}`)), ['cvc-datatype-valid']);
  }
});

test.run();
