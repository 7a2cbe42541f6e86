import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { hintsFor, schemaOf } from './support.js';

const restrict = (name, base, facets) =>
  `<xs:simpleType name="${name}"><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType>`;
const oneOf = (...values) => values.map((value) => `<xs:enumeration value="${value}"/>`).join('');
const TYPES = [
  restrict('Status', 'string', oneOf('pending', 'in-progress', 'None', 'EUR', '1000', '+5')),
  restrict('Code', 'string', '<xs:pattern value="[A-Z]{2}"/>'),
  restrict('Anchored', 'string', '<xs:pattern value="^[A-Z]{2}$"/>'),
  restrict('Short', 'string', '<xs:maxLength value="2"/>'),
  '<xs:simpleType name="Numbers"><xs:list itemType="xs:decimal"/></xs:simpleType>',
  '<xs:complexType name="Row"><xs:simpleContent><xs:extension base="Numbers"/></xs:simpleContent></xs:complexType>',
  '<xs:simpleType name="When"><xs:union memberTypes="Status xs:date xs:dateTime"/></xs:simpleType>',
].join('');
const typed = (type) => schemaOf(`${TYPES}<xs:element name="v" type="${type}"/>`);

/** Type, what was written, and every value that the hint offers. */
const REWRITES = [
  ['xs:decimal', '12,5', '12.5'],
  ['xs:decimal', '-1.234,50', '-1234.50'],
  ['xs:decimal', '1,234.50', '1234.50'],
  ['xs:decimal', '1,234', '1.234', '1234'],
  ['xs:decimal', '0,234', '0.234'],
  ['xs:decimal', '1,234,567', '1234567'],
  ['xs:decimal', '1\u00a0234', '1234'],
  ['xs:decimal', '1.5E3', '1500'],
  ['xs:decimal', '0e0', '0'],
  ['xs:decimal', '−5', '-5'],
  ['xs:decimal', '1,23,4'],
  ['xs:int', '1.000', '1000'],
  ['xs:int', '12.0', '12'],
  ['xs:int', '12,5'],
  ['xs:int', '5²'],
  ['xs:double', '-Infinity', '-INF'],
  ['xs:boolean', 'True', 'true'],
  ['xs:boolean', 'no', 'false'],
  ['xs:date', '31.12.2026', '2026-12-31'],
  ['xs:date', '12/31/2026', '2026-12-31'],
  ['xs:date', '01/02/2026', '2026-02-01', '2026-01-02'],
  ['xs:date', '20260102', '2026-01-02'],
  ['xs:date', '2026-1-2', '2026-01-02'],
  ['xs:date', '2026-01-02T10:00:00', '2026-01-02'],
  ['xs:date', '31.02.2026', '2026-12-31'],
  ['xs:dateTime', '2026-01-02 10:00:00', '2026-01-02T10:00:00'],
  ['xs:dateTime', '2026-01-02T10:00+0100', '2026-01-02T10:00:00+01:00'],
  ['xs:dateTime', '2026-01-02', '2026-01-02T00:00:00'],
  ['xs:time', '9:30', '09:30:00'],
  ['xs:language', 'de_AT', 'de-AT'],
  ['Status', 'PENDING', 'pending'],
  ['Status', 'pedning', 'pending'],
  ['Status', 'InProgress', 'in-progress'],
  ['Status', 'none', 'None'],
  ['Status', 'EUX'],
  ['Status', '1001'],
  ['Status', 'finished'],
  ['When', 'Pending', 'pending'],
  ['When', '31.12.2026', '2026-12-31'],
  ['When', '2026-01-02 10:00:00', '2026-01-02T10:00:00'],
];

for (const [type, written, ...offers] of REWRITES) {
  test(`${type} '${written}' is offered [${offers}], which is valid`, async () => {
    const schema = await typed(type);
    const hints = hintsFor(schema, `<v>${written}</v>`);
    assert.equal(
      [...hints.matchAll(/'(.*?)'/g)].map(([, text]) => text),
      offers,
      hints,
    );
    for (const offer of offers) assert.ok(schema.isValid(`<v>${offer}</v>`));
  });
}

test('other mistakes are named', async () => {
  for (const [type, written, hint] of [
    ['Status', 'pending ', /white space/],
    ['Code', '\n  DE\n', /white space/],
    ['Anchored', 'DE', /ordinary characters/],
    ['Anchored', '^D$', /^$/],
    ['Code', 'D', /^$/],
    ['Short', 'DE ', /white space/],
    ['Short', 'DEU ', /^$/],
    ['Status', 'pend\u200bing', /U\+200B/],
    ['xs:decimal', '12 EUR', /without a unit/],
    ['xs:date', '2026-02-29', /no day/],
    ['xs:ID', '1a', /must start with a letter/],
    ['xs:NCName', 'a b', /may not contain ' '/],
    ['xs:base64Binary', 'ab-_', /base64url/],
    ['xs:hexBinary', 'abc', /multiple of 2/],
    ['Numbers', '1,2', /separated by white space/],
    ['Row', '1,2', /separated by white space/],
  ]) {
    assert.match(hintsFor(await typed(type), `<v>${written}</v>`), hint, `${type} ${written}`);
  }
});

test('an empty value may be left out or nil only where the schema says so', async () => {
  const schema = await schemaOf(`<xs:element name="r"><xs:complexType><xs:sequence>
    <xs:element name="must" type="xs:int" nillable="true"/><xs:element name="may" type="xs:date" minOccurs="0"/>
    </xs:sequence><xs:attribute name="a" type="xs:int"/></xs:complexType></xs:element>`);
  assert.match(hintsFor(schema, '<r><must/></r>'), /^The element is nillable/);
  assert.match(hintsFor(schema, '<r><must>1</must><may> </may></r>'), /^The element is optional[^:]*$/);
  assert.match(hintsFor(schema, '<r a="null"><must>1</must></r>'), /^The attribute is optional/);
});

test.run();
