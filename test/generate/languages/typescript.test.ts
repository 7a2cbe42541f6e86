import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../src/generate.js';
import { compileSchema } from '../../../src/node.js';

const schema = await compileSchema(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:simpleType name="Day"><xs:restriction base="xs:date"><xs:minInclusive value="2000-01-01"/></xs:restriction></xs:simpleType>
  <xs:element name="pet" type="xs:string" abstract="true"/>
  <xs:element name="cat" substitutionGroup="pet"/>
  <xs:element name="dog" substitutionGroup="pet"/>
  <xs:element name="home">
    <xs:annotation><xs:documentation>Where pets live.</xs:documentation></xs:annotation>
    <xs:complexType>
      <xs:sequence>
        <xs:element ref="pet"/>
        <xs:element name="built" type="xs:date" nillable="true"/>
        <xs:element name="sold" type="Day" minOccurs="0"/>
        <xs:choice maxOccurs="unbounded"><xs:element name="walk" type="xs:int"/><xs:element name="nap" type="xs:long"/></xs:choice>
      </xs:sequence>
      <xs:attribute name="rooms" type="xs:int" default="1"/>
    </xs:complexType>
  </xs:element>
</xs:schema>`);

async function filesFor(options = {}) {
  const files = await generate(schema, { language: 'typescript', ...options });
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

test('the types have the shape of decoded data', async () => {
  const types = (await filesFor())['types.ts'];
  for (const part of [
    'cat?: string;',
    'dog?: string;',
    'built: string | null;',
    'rooms: number;',
    '$content: HomeItem[];',
  ])
    assert.match(types, part);
  assert.match(types, "({ $name: 'nap' } & Simple<bigint>)");
});

test('types alone import nothing', async () => {
  const files = await filesFor({ typesOnly: true });
  assert.equal(Object.keys(files), ['types.ts']);
  assert.not.match(files['types.ts'], /^import/m);
});

test('a mapping reaches derived types, and demands its conversion', async () => {
  const files = await filesFor({
    mappings: { 'xs:date': { type: 'Temporal.PlainDate', import: 'temporal' } },
  });
  assert.match(files['types.ts'], "import type { Temporal } from 'temporal';");
  assert.match(files['types.ts'], 'export type Day = Temporal.PlainDate;');
  assert.match(files['index.ts'], 'bind(schema: Engine, convert: Conversions)');
});

test('options change what they should', async () => {
  assert.match((await filesFor({ json: true }))['types.ts'], "{ $name: 'nap' } & Simple<string>");
  assert.match((await filesFor())['types.ts'], 'Where pets live.');
  assert.not.match((await filesFor({ comments: false }))['types.ts'], 'Where pets live.');
  assert.not.match((await filesFor({ validation: false }))['index.ts'], 'validate(');
  assert.match((await filesFor({ errorLang: 'zh' }))['index.ts'], "locale: 'zh'");
  const thinned = (await filesFor({ ignoreElements: ['sold', 'nap'] }))['types.ts'];
  assert.not.match(thinned, 'sold');
  assert.match(thinned, "| { $name: 'nap' }");
});

test.run();
