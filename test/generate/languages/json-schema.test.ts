import { Ajv2020 } from 'ajv/dist/2020.js';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../src/generate.js';
import { compileSchema } from '../../../src/node.js';

const schema = await compileSchema(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="bill">
    <xs:complexType>
      <xs:sequence>
        <xs:choice><xs:element name="cash" type="Amount"/><xs:element name="card" type="Code" nillable="true"/></xs:choice>
        <xs:element name="shape" type="Shape" minOccurs="0" maxOccurs="2"/>
        <xs:choice minOccurs="0" maxOccurs="unbounded"><xs:element name="day" type="xs:date"/><xs:element name="count" type="xs:byte"/></xs:choice>
      </xs:sequence>
      <xs:attribute name="version" type="xs:int" fixed="1"/>
      <xs:attribute name="constructor" type="xs:boolean"/>
    </xs:complexType>
  </xs:element>
  <xs:simpleType name="Amount"><xs:restriction base="xs:decimal"><xs:fractionDigits value="2"/></xs:restriction></xs:simpleType>
  <xs:simpleType name="Code"><xs:restriction base="xs:token"><xs:pattern value="\\p{Lu}+"/><xs:maxLength value="3"/></xs:restriction></xs:simpleType>
  <xs:complexType name="Shape" abstract="true"/>
  <xs:complexType name="Circle">
    <xs:complexContent><xs:extension base="Shape"><xs:attribute name="r" type="xs:double" use="required"/></xs:extension></xs:complexContent>
  </xs:complexType>
</xs:schema>`);
const [file] = await generate(schema, { language: 'json-schema' });
const accepts = new Ajv2020({ strictTypes: true }).compile(JSON.parse(file.content));
const circle = { $type: 'Circle', r: 'INF' };

test('it accepts what is decoded', () => {
  const xml = `<bill xmlns:i="http://www.w3.org/2001/XMLSchema-instance" constructor="1">
    <card i:nil="true"/><shape i:type="Circle" r="INF"/><day>2026-01-02Z</day><count>7</count></bill>`;
  assert.ok(accepts(schema.decode(xml, { json: true, keepPrefixes: true })), JSON.stringify(accepts.errors));
  assert.ok(accepts({ bill: { cash: '1.500', shape: [circle, circle] } }));
});

for (const bill of [
  {},
  { cash: '1', card: 'A' },
  { cash: 1 },
  { cash: '1.001' },
  { card: 'a' },
  { card: 'ABCD' },
  { cash: '1', stray: 1 },
  { cash: '1', version: 2 },
  { cash: '1', constructor: 'yes' },
  { cash: '1', shape: [{}] },
  { cash: '1', shape: [{ $type: 'Circle' }] },
  { cash: '1', shape: [circle, circle, circle] },
  { cash: '1', $content: [{ $name: 'day', $value: 'today' }] },
  { cash: '1', $content: [{ $name: 'count', $value: 128 }] },
  { cash: '1', $content: [{ $name: 'other' }] },
]) {
  test(`it refuses ${JSON.stringify(bill)}`, () => assert.not(accepts({ bill })));
}

test('a document has one root', () => {
  assert.equal(
    [{}, { $extra: {} }, { other: {} }].map((it) => accepts(it)),
    [false, false, false],
  );
});

test.run();
