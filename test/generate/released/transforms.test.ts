// Plugins that were written for 0.1.0 know nothing of what the plan has gained since.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, languageNames, planOf, removeFields } from '../../../src/generate.js';
import { compileSchema } from '../../../src/node.js';
import { listing } from '../shop.js';

const schema = await compileSchema(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="table" type="Table"/>
  <xs:complexType name="Table"><xs:sequence>
    <xs:element name="id" type="Id"/>
    <xs:element name="title" type="xs:string"/>
    <xs:sequence maxOccurs="unbounded"><xs:element name="key"/><xs:element name="value"/></xs:sequence>
  </xs:sequence></xs:complexType>
  <xs:complexType name="Signed"><xs:complexContent><xs:extension base="Table">
    <xs:sequence><xs:element name="by" type="xs:string"/></xs:sequence>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:simpleType name="Id"><xs:restriction base="xs:string"><xs:length value="3"/></xs:restriction></xs:simpleType>
</xs:schema>`);

const recordOf = ({ records }, label) => records.find((record) => record.label === label);
const fieldOf = (plan, key) => recordOf(plan, 'Signed').fields.find((field) => field.key === key);
const makeOptional = (field) => Object.assign(field, { minOccurs: 0, cardinality: 'optional' });

for (const language of languageNames()) {
  test(`${language} prints types that a plugin made without 'checks'`, async () => {
    const transform = ({ values, builtIns, records }) => {
      for (const type of [...values, ...builtIns, ...records]) delete type.checks;
    };
    const plugins = [{ name: 'older', transform }];
    for (const checks of [{}, { Id: 'Checks.id' }]) {
      const options = { language, checks };
      assert.equal(await generate(schema, { ...options, plugins }), await generate(schema, options));
    }
  });
}

/** The records that have a content model after a transform. */
async function modelledAfter(transform) {
  const { records } = await planOf(schema, { language: listing, plugins: [{ name: 'edit', transform }] });
  return records.filter(({ contentModel }) => contentModel).map(({ label }) => label);
}

test("the schema's content model does not overrule what a plugin did to the children", async () => {
  for (const transform of [
    (plan) => makeOptional(fieldOf(plan, 'id')),
    (plan) => makeOptional(fieldOf(plan, 'by')),
    (plan) => (fieldOf(plan, 'id').element.xmlName = { namespace: '', localName: 'ID' }),
    ({ records }) => records.forEach(({ fields }) => fields.reverse()),
    ({ records }) => records.forEach(({ fields }) => fields.shift()),
  ])
    assert.equal(await modelledAfter(transform), [], `${transform}`);
});

test('the content model outlasts new labels and removeFields', async () => {
  const transform = (plan) => {
    fieldOf(plan, 'id').label = 'number';
    for (const record of plan.records) removeFields(record, ({ key }) => key === 'title');
  };
  assert.equal(await modelledAfter(transform), ['Table', 'Signed']);
});

test.run();
