import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema, SampleError } from '../../src/node.js';

const schemaOf = (body, attributes = '') =>
  compileSchema(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`);
const root = (content, constraints = '') =>
  `<xs:element name="r"><xs:complexType>${content}</xs:complexType>${constraints}</xs:element>`;
const sequence = (content) => `<xs:sequence>${content}</xs:sequence>`;
const holder = (name, occurs, attribute) =>
  `<xs:element name="${name}" ${occurs}><xs:complexType>${attribute}</xs:complexType></xs:element>`;
const constraint = (kind, name, selector, field, refer = '') =>
  `<xs:${kind} name="${name}" ${refer && `refer="${refer}"`}><xs:selector xpath="${selector}"/><xs:field xpath="${field}"/></xs:${kind}>`;
const namesIn = (xml) => [...xml.matchAll(/<(?:\w+:)?(\w+)/g)].map(([, name]) => name).join(' ');

/** Valid samples for several seeds. */
async function samplesOf(body, mode, attributes = '') {
  const schema = await schemaOf(body, attributes);
  const samples = [1, 2, 3, 4, 5, 6].map((seed) => schema.sample({ root: 'r', mode, seed }));
  for (const xml of samples) assert.equal(schema.validate(xml).errors, []);
  return samples;
}

async function obstacleOf(body, options = { root: 'r' }) {
  const schema = await schemaOf(body);
  try {
    schema.sample(options);
  } catch (error) {
    assert.instance(error, SampleError);
    return error.diagnostics[0];
  }
  assert.unreachable('A sample was made.');
}

const ORDER = root(
  sequence(`<xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:date" minOccurs="0"/>
    <xs:choice minOccurs="0" maxOccurs="unbounded"><xs:element name="c" type="xs:int"/><xs:element name="d" type="xs:int"/></xs:choice>`) +
    '<xs:attribute name="note" type="xs:string"/>',
);

test('a minimal sample has what is required, and a full one shows the rest', async () => {
  for (const xml of await samplesOf(ORDER, 'minimal')) assert.match(xml, /<r>\n {2}<a>\d+<\/a>\n<\/r>\n$/);
  for (const xml of await samplesOf(ORDER, 'full')) {
    assert.match(namesIn(xml), /^r a b (c d|d c)$/);
    assert.match(xml, ' note="');
  }
});

test('the seed alone decides, whatever was sampled before', async () => {
  const [used, fresh] = [await schemaOf(ORDER), await schemaOf(ORDER)];
  const other = used.sample({ seed: 8 });
  assert.is(used.sample({ seed: 7 }), fresh.sample({ seed: 7 }));
  assert.is.not(used.sample({ seed: 7 }), other);
});

test('recursion ends, and optional content stays within its allowance', async () => {
  const tree = root(`<xs:choice><xs:sequence><xs:element ref="r"/><xs:element ref="r"/></xs:sequence>
    <xs:element name="leaf" type="xs:int"/></xs:choice>`);
  for (const xml of await samplesOf(tree, 'minimal')) assert.is(namesIn(xml), 'r leaf');
  await samplesOf(tree, 'full');

  const level = (n) =>
    `<xs:complexType name="t${n}">${sequence([...'abcd'].map((name) => `<xs:element name="${name}" type="t${n + 1}" minOccurs="0"/>`).join(''))}</xs:complexType>`;
  const levels = Array.from({ length: 30 }, (_, n) => level(n)).join('');
  const wide = await schemaOf(`<xs:element name="r" type="t0"/>${levels}<xs:complexType name="t30"/>`);
  assert.is(namesIn(wide.sample({ maxOptional: 50 })).split(' ').length, 51);
});

test('nil ends a recursion that nothing else can', async () => {
  const body = `<xs:element name="r" type="t"/>
    <xs:complexType name="t">${sequence('<xs:element name="next" type="t" nillable="true"/>')}</xs:complexType>`;
  for (const xml of await samplesOf(body, 'full')) assert.match(xml, '<next xsi:nil="true"/>');
});

test('a chain of thousands of required elements needs no stack', async () => {
  const link = (n) =>
    `<xs:element name="e${n}"><xs:complexType>${sequence(`<xs:element ref="e${n + 1}"/>`)}</xs:complexType></xs:element>`;
  const links = Array.from({ length: 3000 }, (_, n) => link(n)).join('');
  const schema = await schemaOf(`${links}<xs:element name="e3000" type="xs:int"/>`);
  assert.match(schema.sample({ root: 'e0', mode: 'minimal' }), '<e3000>');
});

test('abstract elements and types are replaced by what is not blocked', async () => {
  const derived = (name, how) =>
    `<xs:complexType name="${name}"><xs:complexContent><xs:${how} base="t:Shape"/></xs:complexContent></xs:complexType>`;
  const body = `${root(sequence('<xs:element ref="t:head"/><xs:element name="s" type="t:Shape" block="restriction"/>'))}
    <xs:element name="head" abstract="true"/><xs:element name="member" type="xs:int" substitutionGroup="t:head"/>
    <xs:complexType name="Shape" abstract="true"/>${derived('Dot', 'restriction')}${derived('Circle', 'extension')}`;
  for (const xml of await samplesOf(body, 'full', 'xmlns:t="urn:art" targetNamespace="urn:art"')) {
    assert.match(xml, /<art:member>.*\n *<s xsi:type="art:Circle"\/>/);
  }
});

test('a required wildcard gets a declared element if it is strict, and otherwise a made-up one', async () => {
  const any =
    '<xs:any/><xs:any namespace="urn:x" processContents="lax"/><xs:any namespace="urn:y" minOccurs="0"/>';
  const body = `${root(sequence(any))}<xs:element name="g" type="xs:int"/>`;
  for (const xml of await samplesOf(body, 'minimal')) assert.is(namesIn(xml), 'r g any');
});

test('fixed values, QNames, notations and entities are written so that they read back', async () => {
  const body = `<xs:notation name="png" public="image/png"/>${root(
    `${sequence(`<xs:element name="f" type="xs:string" fixed="a &lt;&amp;&#13; b"/>
      <xs:element name="q" type="xs:QName" fixed="name" xmlns="urn:q"/>`)}
    <xs:attribute name="t" type="xs:string" fixed="&quot;&#9;" use="required"/>
    <xs:attribute name="e" type="xs:ENTITY" use="required"/>
    <xs:attribute name="n" use="required"><xs:simpleType><xs:restriction base="xs:NOTATION">
      <xs:enumeration value="png"/></xs:restriction></xs:simpleType></xs:attribute>`,
  )}`;
  const [xml] = await samplesOf(body, 'minimal');
  for (const part of [
    '<f>a &lt;&amp;&#13; b</f>',
    '<q xmlns:q="urn:q">q:name</q>',
    't="&quot;&#9;"',
    'NDATA',
  ]) {
    assert.match(xml, part);
  }
});

test('IDs differ, and a required IDREF brings in an optional ID', async () => {
  const id = (use) => `<xs:attribute name="id" type="xs:ID" use="${use}"/>`;
  await samplesOf(
    root(sequence(holder('a', 'minOccurs="2000" maxOccurs="2000"', id('required')))),
    'minimal',
  );
  const body = root(
    `${sequence(holder('a', 'minOccurs="0"', id('optional')))}<xs:attribute name="to" type="xs:IDREF" use="required"/>`,
  );
  for (const xml of await samplesOf(body, 'minimal')) assert.match(xml, /to="(.+)">\s*<a id="\1"/);
});

test('keys get their optional fields, and use up a small value space', async () => {
  const bytes = holder('a', 'minOccurs="200" maxOccurs="200"', '<xs:attribute name="k" type="xs:byte"/>');
  for (const xml of await samplesOf(root(sequence(bytes), constraint('key', 'K', 'a', '@k')), 'minimal')) {
    assert.is(new Set(xml.match(/k="[^"]+"/g)).size, 200);
  }
});

test('a required keyref brings in a key, and an optional one with no key is left out', async () => {
  const body = (keyOccurs, use) =>
    root(
      sequence(
        holder('ref', '', `<xs:attribute name="to" type="xs:short" use="${use}"/>`) +
          holder('a', keyOccurs, '<xs:attribute name="k" type="xs:long"/>'),
      ),
      constraint('key', 'K', './/a', '@k') + constraint('keyref', 'R', 'ref', '@to', 'K'),
    );
  for (const xml of await samplesOf(body('minOccurs="0"', 'required'), 'minimal')) {
    assert.match(xml, /to="(\d+)"\/>\s*<a k="\1"/);
  }
  for (const xml of await samplesOf(body('minOccurs="0" maxOccurs="0"', 'optional'), 'full')) {
    assert.match(xml, '<r>\n  <ref/>\n</r>');
  }
});

test('a field of any type is given a simple one', async () => {
  const body = root(sequence('<xs:element name="a"/>'), constraint('key', 'K', 'a', '.'));
  for (const xml of await samplesOf(body, 'minimal')) assert.match(xml, 'xsi:type="xs:string"');
});

test('says why no sample can be made', async () => {
  const empty =
    '<xs:simpleType><xs:restriction base="xs:int"><xs:pattern value="x"/></xs:restriction></xs:simpleType>';
  const pair = holder('a', 'minOccurs="3" maxOccurs="3"', '<xs:attribute name="k" type="xs:boolean"/>');
  for (const [body, code, words] of [
    [root(sequence('<xs:element ref="r"/>')), 'sample-impossible', 'without end'],
    [root('<xs:choice/>'), 'sample-impossible', 'no alternatives'],
    [root(sequence('<xs:any namespace=""/>')), 'sample-impossible', 'no namespace'],
    ['<xs:element name="r" abstract="true"/>', 'sample-impossible', 'no other may substitute'],
    [
      '<xs:element name="r" abstract="true"/><xs:element name="s" substitutionGroup="r"/>',
      'sample-impossible',
      "'s'",
    ],
    [
      '<xs:element name="r" type="t"/><xs:complexType name="t" abstract="true"/>',
      'sample-impossible',
      'concrete type',
    ],
    [root(sequence(`<xs:element name="v">${empty}</xs:element>`)), 'sample-no-value', "element 'v'"],
    [
      root(`<xs:attribute name="v" use="required">${empty}</xs:attribute>`),
      'sample-no-value',
      "attribute 'v'",
    ],
    [root(sequence(pair), constraint('key', 'K', 'a', '@k')), 'sample-not-found', "'K'"],
    [
      root(sequence(holder('a', 'minOccurs="999999" maxOccurs="unbounded"', ''))),
      'limit-sample-size',
      '1000000',
    ],
  ]) {
    const obstacle = await obstacleOf(body);
    assert.is(obstacle.code, code);
    assert.match(obstacle.message, words);
  }
  assert.match((await obstacleOf('', {})).message, 'no global element');
  assert.match((await obstacleOf('', { locale: 'zh' })).message, '全局元素');
});

test('the default root leads to most of the schema, and bad options are named', async () => {
  const schema = await schemaOf(
    `<xs:element name="part" type="xs:int"/>${root(sequence('<xs:element ref="part"/>'))}`,
  );
  assert.is(namesIn(schema.sample()), 'r part');
  assert.throws(() => schema.sample({ root: 'nope' }), /no global element 'nope'/);
  assert.throws(() => schema.sample({ seed: 0.5 }), /seed must be/);
  assert.throws(() => schema.sample({ maxOptional: -1 }), /maxOptional must be/);
  assert.throws(() => schema.sample({ mode: 'big' as never }), /mode must be/);
});

test('a named type is shown in a made-up root, and an abstract one through a derived type', async () => {
  const schema = await schemaOf(`<xs:element name="example" type="xs:date"/>
    <xs:simpleType name="One"><xs:restriction base="xs:int"><xs:enumeration value="1"/></xs:restriction></xs:simpleType>
    <xs:complexType name="Shape" abstract="true"/><xs:complexType name="Lone" abstract="true"/>
    <xs:complexType name="Dot"><xs:complexContent><xs:extension base="Shape"/></xs:complexContent></xs:complexType>`);
  assert.match(schema.sample({ type: 'One' }), /<example_ .*xsi:type="One">1<\/example_>/);
  assert.match(schema.sample({ type: 'Shape' }), 'xsi:type="Dot"');
  assert.throws(() => schema.sample({ type: 'Lone' }), /no concrete type/);
  assert.throws(() => schema.sample({ type: 'Two' }), /defines no type 'Two'/);
  assert.throws(() => schema.sample({ type: 'One', root: 'example' }), /either root or type/);
});

test.run();
