import '../../scripts/embed-runtimes.js';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../src/generate.js';
import { compileSchema } from '../../src/node.js';
import { schema } from '../support/build.js';

const NODE = `
  <element name="node" type="t:Node"/>
  <complexType name="Node">
    <annotation><documentation>Holds things.</documentation></annotation>
    <sequence>
      <element name="next" type="t:Node" minOccurs="0"/>
      <element name="msgId" type="t:Short" maxOccurs="3"/>
      <element name="validate" type="dateTime" nillable="true"/>
    </sequence>
    <attribute name="size" type="int" default="+007"/>
  </complexType>
  <simpleType name="Short">
    <restriction base="string"><maxLength value="3"/><pattern value="[a-z]+"/></restriction>
  </simpleType>`;

async function filesFor(options = {}, body = NODE) {
  const files = await generate(await compileSchema(schema(body)), { language: 'go', ...options });
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

async function warningsFor(body, options = {}) {
  const codes = [];
  await filesFor({ ...options, onWarning: ({ code }) => codes.push(code) }, body);
  return codes;
}

test('fields have Go names, types and tags, in columns', async () => {
  const types = (await filesFor())['types.go'].replace(/xml:"[^ "]+ /g, 'xml:"');
  const fields = [
    '\tSize          *int32                `xml:"size,attr,omitempty" default:"+007"`',
    '\tNext          *Node                 `xml:"next,omitempty"`',
    '\tMsgID         []Short               `xml:"msgId" xsd:"occurs=1..3"`',
    '\tValidateValue Nillable[XSDDateTime] `xml:"validate" xsd:"nillable"`',
  ];
  assert.match(types, `type Node struct {\n${fields.join('\n')}\n}`);
});

test('a default is a literal, and no leading zero makes it octal', async () => {
  assert.match((await filesFor())['defaults.go'], /SizeOrDefault\(\) int32 {[^}]*return 7\n/);
});

test('options leave out comments, checks and XML', async () => {
  const textFor = async (options) => Object.values(await filesFor(options)).join();
  for (const [options, trace] of [
    [{ comments: false }, /Holds things/],
    [{ validation: false }, /"maxLength"|Regex: |\) Validate\(/],
    [{ typesOnly: true }, /MarshalXML|reflect/],
  ]) {
    assert.match(await textFor({}), trace);
    assert.not.match(await textFor(options), trace);
  }
});

test('the package is the last part of its path, and never a keyword', async () => {
  for (const [packageName, clause, module] of [
    ['example.com/shop/sales-order/v2', 'salesorder', 'example.com/shop/sales-order/v2'],
    ['type', 'xtype', 'example.com/type'],
  ]) {
    const files = await filesFor({ packageName, project: true });
    assert.match(files['types.go'], `\npackage ${clause}\n`);
    assert.match(files['go.mod'], `\nmodule ${module}\n`);
  }
});

test('a type cannot take a name of the runtime', async () => {
  const types = (await filesFor({}, '<complexType name="AnyElement"/>'))['types.go'];
  assert.match(types, 'type AnyElementValue struct{}');
});

test('a mapped import is named if its path does not end in its package', async () => {
  const mappings = { Short: { type: '*yaml.Node', import: 'gopkg.in/yaml.v3' } };
  const types = (await filesFor({ mappings }))['types.go'];
  assert.match(types, 'import (\n\t"encoding/xml"\n\n\tyaml "gopkg.in/yaml.v3"\n)');
  assert.match(types, '[]*yaml.Node');
});

test('what Go cannot keep or check is warned of', async () => {
  const family = `<element name="e" type="t:A"/><complexType name="A"/>
    <complexType name="B"><complexContent><extension base="t:A"/></complexContent></complexType>`;
  const extended = `<element name="e" type="t:S"/><simpleType name="S"><restriction base="int"/></simpleType>
    <complexType name="C"><simpleContent><extension base="t:S"/></simpleContent></complexType>`;
  const names =
    '<simpleType name="Q"><restriction base="QName"><pattern value="a:.*"/></restriction></simpleType>';
  assert.equal(await warningsFor(NODE + family + '<element name="s" type="date" default="2020-01-01"/>'), []);
  assert.equal(await warningsFor(family, { json: true }), ['generate-go-json']);
  assert.equal(await warningsFor(extended), ['generate-go-type']);
  assert.equal(await warningsFor(names), ['generate-go-pattern']);
  assert.equal(await warningsFor('<element name="n" type="int" default="1"/>'), ['generate-go-default']);
});

test.run();
