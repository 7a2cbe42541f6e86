// The shortcuts that accept values at a glance, against the full check.
import * as assert from 'uvu/assert';
import { Replay } from '../support/replay.js';

const facet = (name, value) => `<xs:${name} value="${value}"/>`;
const between = (least, most, kind = 'Inclusive') => facet(`min${kind}`, least) + facet(`max${kind}`, most);
const restrict = (base, facets = '') => `<xs:restriction base="${base}">${facets}</xs:restriction>`;
const builtIn = (name, facets) => restrict(`xs:${name}`, facets);
const anonymous = (definition) => `<xs:simpleType>${definition}</xs:simpleType>`;
const listOf = (item, facets = '') =>
  `<xs:restriction>${anonymous(`<xs:list>${anonymous(item)}</xs:list>`)}${facets}</xs:restriction>`;
const unionOf = (...members) => `<xs:union>${members.map(anonymous).join('')}</xs:union>`;

const COORDINATES = '5123456.123456789 -12.5 0 7.25\n-1 3.0  1234567890123456789012345678901234567890.5 9';

/** Each definition of a type, with values that are valid or nearly so. */
const TYPES = [
  [builtIn('date'), '2024-02-29', '1999-12-31Z', '2023-02-28+14:00', '2030-06-30-05:30'],
  [builtIn('date', between('2001-01-01Z', '2029-12-31')), '2000-12-31-14:00', '2003-01-01', '2028-06-30Z'],
  [builtIn('dateTime'), '2024-02-29T23:59:59', '1999-10-31T00:00:00.250Z', '2023-04-30T24:00:00+01:00'],
  [
    builtIn('dateTime', facet('minInclusive', '2020-01-01T00:00:00Z')),
    '2020-01-01T00:00:00+01:00',
    '2022-05-05T10:00:00',
  ],
  [builtIn('time'), '23:59:59', '00:00:00.250Z', '24:00:00+01:00'],
  [builtIn('duration'), 'P1Y2M3DT4H5M6.7S', '-PT90M', 'P0D', 'P1M'],
  [
    builtIn('anyURI'),
    'http://a.example/b%20c#d',
    'urn:a:b',
    '../x?y',
    'https://www.example.org/a/long/path/to/page.html#top',
  ],
  [builtIn('anyURI', facet('minLength', 4) + facet('maxLength', 12)), 'http://a.b/c', 'a b'],
  [builtIn('boolean'), 'true', 'false', '0'],
  [builtIn('int'), '2147483647', '-2147483648', '0', '999999999'],
  [builtIn('long'), '9223372036854775807', '9999999999999999'],
  [builtIn('unsignedByte'), '255', '-0', '17', '99'],
  [builtIn('positiveInteger'), '1', '0', '00'],
  [builtIn('decimal', facet('totalDigits', 5) + facet('fractionDigits', 2)), '123.45', '99999', '-0.5'],
  [builtIn('float', facet('maxExclusive', 16777216)), '16777215.5', '1e3', 'INF'],
  [builtIn('double'), '1.5E-3', '-2e10', 'NaN', '.5'],
  [builtIn('double', between(0, '1e4', 'Exclusive')), '1.25E-3', '9.9E3', '0.5', '0e1', '1E-999', '1.0E4'],
  [builtIn('float', between(-1, 1)), '1.0E0', '-9.99e-1', '0.1e1', '1e-60'],
  [builtIn('string', facet('minLength', 2) + facet('maxLength', 5)), 'abcde', 'é🌲', '🌲'],
  [builtIn('token', facet('maxLength', 3)), ' a b ', 'abc', 'éééé'],
  [builtIn('token', facet('length', 3)), 'a  b', 'abc'],
  [builtIn('normalizedString', facet('pattern', 'a a')), 'a\ta', 'a a'],
  [builtIn('token', facet('pattern', '[a ]{2,4}')), 'a a', ' aa'],
  [
    builtIn('token', facet('enumeration', 'a b') + facet('enumeration', 'sixteen-letters.')),
    'a b',
    'sixteen-letters.',
  ],
  [builtIn('anyURI', facet('enumeration', 'urn:more-than-sixteen-bytes')), 'urn:more-than-sixteen-bytes'],
  [builtIn('NCName'), 'a-name.1', '_é', 'a-name-of-more-than-sixteen-bytes'],
  [builtIn('NMTOKEN'), '1:a', '-'],
  [builtIn('language'), 'de-CH-1996', 'en'],
  [builtIn('QName'), 'xml:lang', 'a', 'e:a'],
  [listOf(builtIn('double')), COORDINATES, '1e3 INF', ''],
  [listOf(builtIn('decimal')), COORDINATES, '-1.0'],
  [listOf(builtIn('byte'), facet('length', 3)), '1 -128 127', ' 1  2\t3 '],
  [
    unionOf(builtIn('date'), builtIn('boolean'), builtIn('string', facet('pattern', '[0-2](\\.\\d+)*'))),
    '2024-01-31',
    'true',
    '2.16.840.1',
  ],
  [unionOf(builtIn('unsignedByte'), listOf(builtIn('NCName'))), '255', 'a e'],
];
const CHARACTERS = [...'0123456789-+:.TZPMSE %#ae/\té'];

let schema;

/** A pattern that every text matches keeps a type from having a shortcut, and a union hides what is left. */
function withoutShortcut(name) {
  const anything = facet('pattern', '[\\s\\S]*');
  return anonymous(
    `<xs:restriction>${anonymous(`<xs:union memberTypes="${name}"/>`)}${anything}</xs:restriction>`,
  );
}

export async function fuzzShortcuts(random) {
  schema ??= await Replay.of(
    TYPES.map(
      ([definition], index) =>
        `<xs:simpleType name="t${index}">${definition}</xs:simpleType>` +
        `<xs:element name="quick${index}" type="t${index}"/>` +
        `<xs:element name="full${index}">${withoutShortcut(`t${index}`)}</xs:element>`,
    ).join(''),
  );
  for (let round = 0; round < 100; round++) {
    const index = random.below(TYPES.length);
    const [definition, ...values] = TYPES[index];
    const characters = [...random.pick(values)];
    for (let edits = random.below(3); edits > 0; edits--) {
      const inserted = random.oneIn(5) ? [] : [random.pick(CHARACTERS)];
      characters.splice(random.below(characters.length + 1), Number(!random.oneIn(4)), ...inserted);
    }
    const value = characters.join('');
    const isValid = (name) => schema.validate(`<${name}${index}>${value}</${name}${index}>`).valid;
    assert.is(isValid('quick'), isValid('full'), `'${value}' as ${definition}`);
  }
}
