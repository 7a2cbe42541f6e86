// The shortcuts that accept values at a glance, against the full check.
import * as assert from 'uvu/assert';
import { Replay } from '../support/replay.js';

const TYPES = [
  ['date', '', ['2024-02-29', '1999-12-31Z', '2023-02-28+14:00', '2030-06-30-05:30']],
  ['dateTime', '', ['2024-02-29T23:59:59', '1999-10-31T00:00:00.250Z', '2023-04-30T24:00:00+01:00']],
  ['anyURI', '', ['http://a.example/b%20c#d', 'urn:a:b', '../x?y']],
  ['boolean', '', ['true', 'false', '0']],
  ['int', '', ['2147483647', '-2147483648', '0']],
  ['unsignedByte', '', ['255', '-0', '17']],
  ['positiveInteger', '', ['1', '0']],
  ['float', '<xs:maxExclusive value="16777216"/>', ['16777215.5', '1e3', 'INF']],
  ['string', '<xs:minLength value="2"/><xs:maxLength value="5"/>', ['abcde', 'é🌲', '🌲']],
  ['token', '<xs:maxLength value="3"/>', [' a b ', 'abc']],
  ['token', '<xs:pattern value="[a ]{2,4}"/>', ['a a', ' aa']],
  [
    'token',
    '<xs:enumeration value="a b"/><xs:enumeration value="sixteen-letters."/>',
    ['a b', 'sixteen-letters.'],
  ],
];
const CHARACTERS = [...'0123456789-+:.TZ %#ae/\té'];

let schema;

export async function fuzzShortcuts(random) {
  // A pattern that every text matches keeps a type from having a shortcut.
  const restrict = (base, facets) =>
    `<xs:simpleType><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
  const twice = '<xs:pattern value="[\\s\\S]*"/>';
  schema ??= await Replay.of(
    TYPES.map(
      ([base, facets], index) =>
        restrict(`xs:${base}`, facets).replace('<xs:simpleType', `$& name="t${index}"`) +
        `<xs:element name="quick${index}" type="t${index}"/>` +
        `<xs:element name="full${index}"><xs:simpleType><xs:restriction>${restrict(`t${index}`, twice)}${twice}` +
        `</xs:restriction></xs:simpleType></xs:element>`,
    ).join(''),
  );
  for (let round = 0; round < 100; round++) {
    const index = random.below(TYPES.length);
    const characters = [...random.pick(TYPES[index][2])];
    for (let edits = random.below(3); edits > 0; edits--) {
      const inserted = random.oneIn(5) ? [] : [random.pick(CHARACTERS)];
      characters.splice(random.below(characters.length + 1), Number(!random.oneIn(4)), ...inserted);
    }
    const value = characters.join('');
    const isValid = (name) => schema.validate(`<${name}${index}>${value}</${name}${index}>`).valid;
    assert.is(isValid('quick'), isValid('full'), `'${value}' as ${TYPES[index].slice(0, 2).join(' ')}`);
  }
}
