import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  ANY_NUMBER,
  attribute,
  element,
  IN_NAMESPACE,
  root,
  schemaOf,
  sequence,
  write,
  XSI,
} from '../support.js';

const TYPES = `
  <xs:complexType name="Shape">${attribute('like', 'xs:QName')}${attribute('unlike', 'xs:QName')}</xs:complexType>
  <xs:complexType name="Disc"><xs:complexContent><xs:extension base="Shape"/></xs:complexContent></xs:complexType>
  <xs:simpleType name="Names"><xs:list itemType="xs:QName"/></xs:simpleType>`;
const CHILDREN = [
  element('shape', 'Shape', ANY_NUMBER),
  element('name', 'xs:QName', ANY_NUMBER),
  element('names', 'Names', ANY_NUMBER),
  element('local', 'xs:QName', `form="unqualified" ${ANY_NUMBER}`),
];
const schema = await schemaOf(TYPES + root(sequence(CHILDREN.join(''))), IN_NAMESPACE);

for (const xml of [
  `<r xmlns="urn:t" ${XSI}><shape xsi:type="Disc" like="a"/><name>b</name><names>c d</names></r>`,
  `<p:r xmlns:p="urn:t" xmlns="urn:u" ${XSI}><p:shape xsi:type="p:Disc" like="a"/></p:r>`,
  `<r xmlns="urn:t" xmlns:p="urn:t" ${XSI}><shape xsi:type="Disc"/><shape xsi:type="p:Disc"/></r>`,
  `<r xmlns="urn:t" xmlns:p="urn:t" xmlns:q="urn:t"><name>q:a</name><name>a</name><name>p:a</name></r>`,
]) {
  test(`values keep their prefixes: ${xml}`, () => {
    assert.is(write(schema, schema.decode(xml, { keepPrefixes: true })), xml);
  });
}

test('a name in no namespace does not change what its neighbours mean', () => {
  const content = {
    shape: [{ $type: 'Disc', like: '{urn:t}a', unlike: 'b' }],
    name: [],
    names: [['{urn:t}c', 'd']],
    local: ['{urn:t}e'],
  };
  const xml = write(schema, { r: { $xmlns: { '': 'urn:t' }, ...content } });
  assert.equal(JSON.parse(JSON.stringify(schema.decode(xml))), { r: content });
});

test('a chosen prefix wins over the default namespace of the data', () => {
  const data = { r: { $xmlns: { '': 'urn:t' }, name: ['{urn:t}a'] } };
  assert.match(write(schema, data, { prefixes: { x: 'urn:t' } }), '<x:name>x:a</x:name>');
});

test.run();
