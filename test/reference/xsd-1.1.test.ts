import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema } from '../../src/node.js';
import { schemaOf } from '../support/command.js';
import { inspect, referenceOf } from './support.js';

const schema = await compileSchema(
  schemaOf(`
  <xs:element name="shape">
    <xs:alternative test="@kind = 'circle'" type="Circle"/>
    <xs:alternative test="@kind = 'dot'"><xs:complexType><xs:attribute name="kind"/></xs:complexType></xs:alternative>
    <xs:alternative type="xs:error"/>
  </xs:element>
  <xs:complexType name="Circle">
    <xs:openContent mode="suffix"><xs:any notQName="shape ##defined"/></xs:openContent>
    <xs:sequence>
      <xs:element name="label" minOccurs="0">
        <xs:alternative test="@kind"><xs:simpleType><xs:restriction base="Day"/></xs:simpleType></xs:alternative>
      </xs:element>
    </xs:sequence>
    <xs:attribute name="kind" inheritable="true"/>
    <xs:assert test="not(@kind =
        '&lt;b>')" xmlns:x="http://xerces.apache.org" x:message="No &lt;b> here."/>
  </xs:complexType>
  <xs:simpleType name="Day">
    <xs:restriction base="xs:date"><xs:explicitTimezone value="required"/><xs:assertion test="exists($value)"/></xs:restriction>
  </xs:simpleType>
  <xs:element name="a"/><xs:element name="b"/><xs:element name="c" substitutionGroup="a b"/>`),
);
const pages = await referenceOf(schema, { markdown: true });

test('both formats are free of faults', async () => {
  for (const files of [pages, await referenceOf(schema)]) assert.equal(inspect(files, schema).faults, []);
});

for (const [path, ...passages] of [
  [
    'element-shape.md',
    "If `@kind = 'circle'`, it has the type [`Circle`](type-circle.md).",
    "Otherwise, if `@kind = 'dot'`, it has the type [`shape/alternative 2`]",
    'Otherwise it is not allowed.',
  ],
  [
    'type-circle.md',
    'any other element, at the end',
    'Not allowed: `shape`, any global name.',
    'Inheritable',
    "`not(@kind = '<b>')`",
    'Circle/label alternative 1',
    '[`shape`](element-shape.md)',
  ],
  ['type-day.md', 'explicitTimezone', '`exists($value)`'],
  ['element-c.md', '[`a`](element-a.md), [`b`](element-b.md)'],
]) {
  test(`${path} shows what XSD 1.1 adds`, () => {
    for (const passage of passages)
      assert.ok(pages.get(path).includes(passage), `${passage}\n${pages.get(path)}`);
  });
}

test.run();
