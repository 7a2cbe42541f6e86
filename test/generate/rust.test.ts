import '../../scripts/embed-runtimes.js';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../src/generate.js';
import { compileSchema } from '../../src/node.js';
import { schema } from '../support/build.js';

const NODE = `
  <element name="node" type="t:Node"/>
  <complexType name="Node">
    <annotation><documentation>A [link].</documentation></annotation>
    <sequence>
      <element name="next" type="t:Node" minOccurs="0"/>
      <element name="type" type="t:String" maxOccurs="3"/>
      <element name="at" type="dateTime" nillable="true"/>
    </sequence>
  </complexType>
  <simpleType name="String"><restriction base="string"><maxLength value="3"/></restriction></simpleType>`;

async function filesFor(options = {}) {
  const files = await generate(await compileSchema(schema(NODE)), { language: 'rust', ...options });
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

test('fields are boxed, wrapped and escaped as they need', async () => {
  const types = (await filesFor())['types.rs'];
  assert.match(types, 'pub next: Option<Box<Node>>,');
  assert.match(types, 'pub type_: Vec<StringValue>,');
  assert.match(types, 'pub at: xsd::Nillable<xsd::DateTime>,');
  assert.match(types, '/// A \\[link\\].');
});

test('options leave out comments, checks and XML', async () => {
  assert.match((await filesFor())['binding.rs'], 'MaxLength(3)');
  const lean = await filesFor({ comments: false, validation: false });
  assert.not.match(lean['types.rs'], 'link');
  assert.not.match(lean['binding.rs'], /MaxLength|validate/);
  assert.not.match(Object.values(await filesFor({ typesOnly: true })).join(), /quick.xml|regex/);
});

test('a project is a crate, whose name hides no other', async () => {
  const files = await filesFor({ project: true, packageName: 'serde' });
  assert.match(files['Cargo.toml'], 'name = "serde_"');
  assert.match(files['src/lib.rs'], 'pub use types::*;');
});

test('the precision of times is warned of, unless they are mapped', async () => {
  const codes: string[] = [];
  const onWarning = ({ code }) => codes.push(code);
  await filesFor({ onWarning, mappings: { 'xs:dateTime': { type: 'String' } } });
  assert.equal(codes, []);
  await filesFor({ onWarning });
  assert.equal(codes, ['generate-rust-time']);
});

test('what is ignored is skipped', async () => {
  assert.match((await filesFor({ ignoreElements: ['next'] }))['binding.rs'], /IgnoresElement\(.*"next"\)/);
});

test.run();
