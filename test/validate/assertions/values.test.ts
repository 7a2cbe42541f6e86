import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Replay } from '../../support/replay.js';
import { attribute, compile, element, restriction, sequence } from './support.js';

const FAILED = 'cvc-assertions-valid';
const EVEN = restriction('Even', 'xs:int', '$value mod 2 eq 0');

/** Each value is tried as an element and as an attribute, after good ones have taught the fast path. */
async function expectOf(types, good, bad, code = FAILED) {
  const item = element('item', sequence('<xs:element name="v" type="T"/>') + attribute('v', 'T'));
  const schema = await Replay.of(
    types + item + element('list', sequence('<xs:element ref="item" maxOccurs="9"/>')),
  );
  const list = (last, lastAttribute) =>
    `<list xmlns:p="urn:p">${`<item v="${good}"><v>${good}</v></item>`.repeat(3)}<item v="${lastAttribute}"><v>${last}</v></item></list>`;
  await schema.expect([[list(good, good)], [list(bad, good), code], [list(good, bad), code]]);
}

for (const [base, expression, good, bad] of [
  ['xs:string', "starts-with($value, 'a')", 'ab', 'b'],
  ['xs:token', "$value eq 'a b'", ' a  b', 'a'],
  ['xs:int', '$value mod 2 eq 0', '4', '5'],
  ['xs:boolean', '$value', '1', 'false'],
  ['xs:date', 'month-from-date($value) eq 2', '2020-02-29', '2020-03-01'],
  ['xs:dateTime', 'hours-from-dateTime($value) lt 12', '2020-02-29T11:00:00', '2020-02-29T12:00:00'],
  ['xs:anyURI', "ends-with($value, '/')", 'a/', 'a'],
  ['xs:QName', "namespace-uri-from-QName($value) eq 'urn:p'", 'p:a', 'a'],
  ['xs:base64Binary', "xs:hexBinary($value) eq xs:hexBinary('61')", 'Y Q==', 'Yg=='],
]) {
  test(`no shortcut for ${base} skips an assertion`, () =>
    expectOf(restriction('T', base, expression), good, bad));
}

test('the items of a list and the members of a union keep their assertions', async () => {
  await expectOf(`${EVEN}<xs:simpleType name="T"><xs:list itemType="Even"/></xs:simpleType>`, '2 4', '2 3');
  const union = `${EVEN}<xs:simpleType name="T"><xs:union memberTypes="Even xs:date"/></xs:simpleType>`;
  await expectOf(union, '2', '3', 'cvc-datatype-valid');
});

test('$value is the items of a list, and has the type of the member that accepts it', async () => {
  const list = '<xs:simpleType name="L"><xs:list itemType="xs:decimal"/></xs:simpleType>';
  await expectOf(list + restriction('T', 'L', 'sum($value) eq 1'), '0.7 0.1 0.2', '');
  const union = `${EVEN}<xs:simpleType name="U"><xs:union memberTypes="Even xs:string"/></xs:simpleType>`;
  await expectOf(union + restriction('T', 'U', '$value instance of xs:string'), '3', '4');
});

test('a restriction keeps the assertions of its base, and there is no context item', async () => {
  await expectOf(EVEN + restriction('T', 'Even', '$value lt 10'), '8', '7');
  const schema = await compile(`${restriction('T', 'xs:int', '. gt 0')}<xs:element name="a" type="T"/>`);
  assert.match(schema.validate('<a>1</a>').errors[0].hints[0], 'XPDY0002');
});

test('a verdict that depends on the date is not remembered', async () => {
  const member = restriction('Future', 'xs:date', '$value gt current-date()');
  const schema = await compile(
    `${member}<xs:element name="a"><xs:simpleType><xs:union memberTypes="Future xs:int"/></xs:simpleType></xs:element>`,
  );
  const { now } = Date;
  const verdictIn = (year) => {
    Date.now = () => Date.UTC(year, 0);
    return schema.isValid('<a>2050-01-01</a>');
  };
  try {
    assert.equal([2040, 2040, 2060].map(verdictIn), [true, true, false]);
  } finally {
    Date.now = now;
  }
});

test('all of a large attachment is tested', async () => {
  const type = restriction('T', 'xs:base64Binary', 'string-length(string($value)) eq 400000');
  const schema = await compile(`${type}<xs:element name="a" type="T"/>`);
  assert.ok((await schema.validateStream(['<a>', ...Array(100).fill('QUJD'.repeat(1000)), '</a>'])).valid);
});

test('defaults and enumerations in the schema must pass', async () => {
  for (const body of [
    '<xs:element name="a" type="Even" default="3"/>',
    '<xs:simpleType name="T"><xs:restriction base="Even"><xs:enumeration value="3"/></xs:restriction></xs:simpleType>',
  ]) {
    const { diagnostics } = await compile(EVEN + body).catch((error) => error);
    assert.match(diagnostics[0].message, "fails the assertion '$value mod 2 eq 0'");
  }
});

test('datatypes check the facet, also after a restriction in code', async () => {
  const even = (await compile(EVEN)).datatype('Even');
  const small = even.restrict({ maxInclusive: 10 });
  assert.equal(
    ['4', '5', '12'].map((text) => even.isValid(text)),
    [true, false, true],
  );
  assert.equal(
    ['4', '5', '12'].map((text) => small.isValid(text)),
    [true, false, false],
  );
});

test.run();
