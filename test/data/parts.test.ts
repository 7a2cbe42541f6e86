import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  ANY_NUMBER,
  assertData,
  attribute,
  choice,
  collect,
  element,
  faultsOf,
  IN_NAMESPACE,
  inPieces,
  root,
  schemaOf,
  sequence,
  write,
  XSI,
} from './support.js';

const schema = await schemaOf(
  `${root(
    sequence(
      element('entry', 'Entry', `nillable="true" ${ANY_NUMBER}`) +
        element('count', 'xs:int', `nillable="true" ${ANY_NUMBER}`) +
        element('names', 'xs:NMTOKENS', 'minOccurs="0"') +
        element('kind', 'xs:QName', 'minOccurs="0"') +
        '<xs:element ref="head" minOccurs="0" maxOccurs="unbounded"/>' +
        choice(element('walk') + element('stop', 'Entry'), ANY_NUMBER) +
        '<xs:any namespace="##other" processContents="lax" minOccurs="0"/>',
    ),
  )}
  <xs:complexType name="Entry">${sequence(element('sum', 'xs:decimal'))}${attribute('day', 'xs:date')}</xs:complexType>
  <xs:complexType name="Refund">
    <xs:complexContent><xs:extension base="Entry">${sequence(element('why', 'xs:string'))}</xs:extension></xs:complexContent>
  </xs:complexType>
  ${element('head', 'Entry')}${element('member', 'Refund', 'substitutionGroup="head"')}`,
  IN_NAMESPACE,
);
const DOCUMENT = `<r xmlns="urn:t" xmlns:u="urn:u" ${XSI}>
  <entry day="2026-01-05"><sum>4.10</sum></entry><entry xsi:type="Refund"><sum>1</sum><why>late</why></entry>
  <entry xsi:nil="true"/><count>1</count><count xsi:nil="true"/><names>a b</names><kind>u:k</kind>
  <head><sum>2</sum></head><member><sum>3</sum><why/></member><walk>3</walk><stop><sum>4</sum></stop>
</r>`;

test('what decodeStream yields for a path can be encoded with asElement', async () => {
  const names = [
    'entry',
    'entry/sum',
    'entry/why',
    'count',
    'names',
    'kind',
    'head',
    'member',
    'walk',
    'stop',
  ];
  for (const path of ['/r', ...names.map((name) => `/r/${name}`), '//stop']) {
    const items = await collect(schema.decodeStream(inPieces(DOCUMENT, 7), { path }));
    assert.ok(items.length > 0, path);
    for (const item of items) {
      const xml = write(schema, item, { asElement: path });
      assert.match(xml, new RegExp(`^<(t:)?${path.split('/').at(-1)}\\b`));
      // A root is in no array of tagged elements, and so has no name in its data.
      const { $name, ...untagged } = item?.$name ? item : {};
      deepStrictEqual(schema.decode(xml, { asElement: path }), $name ? (untagged.$value ?? untagged) : item);
    }
  }
});

test('where the path allows several elements, the data names its own', () => {
  const options = { asElement: '/r/*' };
  assertData(
    { decode: (xml, more) => schema.decode(xml, more), encode: (data) => schema.encode(data, options) },
    '<walk xmlns="urn:t">3</walk>',
    { $name: '{urn:t}walk', $value: 3 },
    options,
  );
  assert.equal(
    faultsOf(() => schema.encode({ sum: '1' }, options)),
    ['data-type $name'],
  );
  assert.equal(
    faultsOf(() => schema.encode({ $name: 'run' }, options)),
    ['data-name $name'],
  );
});

test('the errors of a part have paths in its own data', () => {
  const asElement = '/r/entry';
  assert.equal(
    faultsOf(() => schema.encode({ sum: 'x', day: '1' }, { asElement })),
    ['cvc-datatype-valid day', 'cvc-datatype-valid sum'],
  );
  assert.equal(
    faultsOf(() => schema.encode({ entry: { sum: 'x' } }, { asElement })),
    ['cvc-datatype-valid entry.sum'],
  );
  assert.equal(
    faultsOf(() => schema.encode('x', { asElement: '/r/count' })),
    ['cvc-datatype-valid '],
  );
});

test("with asType, the data is under the root's name", async () => {
  const xml = '<any xmlns:t="urn:t"><t:sum>1</t:sum></any>';
  deepStrictEqual(schema.decode(xml, { asType: 'Entry' }), { any: { sum: '1' } });
  assert.is(write(schema, { any: { sum: '1' } }, { asType: 'Entry' }), xml);
  deepStrictEqual(schema.decode('<n xmlns="urn:n">1</n>', { asType: 'xs:int' }), { '{urn:n}n': 1 });
  assert.is(write(schema, { '{urn:n}n': 1 }, { asType: 'xs:int' }), '<n xmlns="urn:n">1</n>');
  assert.equal(await collect(schema.decodeStream(xml, { asType: 'Entry', path: '/any/sum' })), ['1']);
  assert.equal(
    faultsOf(() => schema.encode({ 'a b': 1 }, { asType: 'xs:int' })),
    ['data-name ["a b"]'],
  );
});

test('lax decoding keeps a root that is not the one asked for', () => {
  const data = schema.decode('<x>1</x>', { asElement: '/r/count', validation: 'skip' });
  assert.equal(data.$content, ['1']);
});

test('custom rules see a part', async () => {
  const remove = schema.addRule({ type: 'Entry' }, ({ sum }) => sum !== '0' || 'Nothing was paid.');
  const entry = '<head xmlns="urn:t"><sum>0</sum></head>';
  for (const [xml, options] of [
    [entry, { asElement: '/r/head' }],
    [entry, { asType: 'Entry' }],
    [`<box><a b="c">d</a>${entry}</box>`, { only: '//head' }],
  ]) {
    assert.equal(
      schema.validate(xml, options).errors.map(({ message }) => message),
      ['Nothing was paid.'],
    );
  }
  remove();
});

test('decode refuses only, and names the way to do that', () => {
  assert.throws(() => schema.decode(DOCUMENT, { only: '/r/entry' }), /decodeStream/);
});

test.run();
