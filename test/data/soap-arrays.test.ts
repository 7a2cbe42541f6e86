import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema } from '../../src/node.js';
import { assertData, write, XS, XSI } from './support.js';

const read = (name) => readFileSync(new URL(`../languages/harness/${name}`, import.meta.url), 'utf8');
const MORE = `
  <xs:complexType name="Tree"><xs:complexContent><xs:restriction base="soapenc:Array">
    <xs:attribute ref="soapenc:arrayType" wsdl:arrayType="t:Tree[]"/>
  </xs:restriction></xs:complexContent></xs:complexType>
  <xs:element name="tree" type="t:Tree"/>
  <xs:element name="words" type="t:Words" nillable="true"/>
  <xs:element name="bag">
    <xs:complexType><xs:choice maxOccurs="unbounded">
      <xs:element name="a" type="t:Words"/><xs:element name="b" type="xs:int"/>
    </xs:choice></xs:complexType>
  </xs:element>
</xs:schema>`;
const source = read('soap.xsd').replace('</xs:schema>', MORE);
const schema = await compileSchema(source);
const PREFIXES = `xmlns:t="urn:arrays" xmlns:e="http://schemas.xmlsoap.org/soap/encoding/" ${XS} ${XSI}`;
const documentOf = (root, attributes, body = '') =>
  `<t:${root} ${PREFIXES} ${attributes}>${body}</t:${root}>`;

test('an array is a plain list, whether or not it declares its item', () => {
  assertData(schema, read('soap.xml'), {
    declared: { numbers: [[1, -2], []], points: [{ x: 1, y: 2 }, null], rows: [[3], []] },
  });
  assertData(schema, read('soap-nested.xml'), { grid: [[1, 2], [3]] });
  const { words, places } = schema.decode(read('soap-rpc.xml')).reply;
  deepStrictEqual([words, places], [['a & b', '', null], [{ $type: 'Point', x: 1, y: 2 }]]);
});

test('arrayType is written with the count', () => {
  assert.equal(write(schema, { grid: [[1, 2], [], null] }).match(/(?<=arrayType=").*?(?=")/g), [
    'xs:int[][3]',
    'xs:int[2]',
    'xs:int[0]',
  ]);
});

test('what a list has no room for goes to $extra', () => {
  const extra = (attributes, body, words, kept) =>
    assertData(schema, documentOf('words', attributes, body), { words, $extra: { words: kept } });
  const XSD = '{http://www.w3.org/2001/XMLSchema}';
  extra('href="#id0"', '', [], { href: '#id0' });
  extra('e:arrayType="xs:anyType[1]"', '<item>a</item>', ['a'], { arrayType: `${XSD}anyType[]` });
  extra('e:arrayType="xs:string[9]" e:offset="[8]"', '<item>a</item>', ['a'], {
    arrayType: `${XSD}string[9]`,
    offset: '[8]',
  });
  extra('', '<w xsi:type="xs:string" xsi:nil="true"/>', [null], {
    $extra: { 'item[0]': { $type: 'xs:string' } },
  });
  assert.equal(schema.decode(documentOf('words', '', '<w xsi:type="xs:string" xsi:nil="1">a</w>')).words, [
    'a',
  ]);
  assertData(schema, documentOf('words', 'xsi:nil="true"'), { words: null });
  assert.equal(schema.decode(documentOf('words', '', '<w xsi:type="e:string">a</w>')).words, ['a']);
});

test('a tagged array is an object', () => {
  assertData(schema, documentOf('bag', '', '<a e:arrayType="xs:string[1]"><item>x</item></a>'), {
    bag: { $content: [{ $name: 'a', item: ['x'] }] },
  });
});

test('an item of another type is refused, never dropped', async () => {
  assert.not(schema.isValid(read('soap-nested.xml').replace('>3<', '>x<')));
  assert.not(schema.isValid(documentOf('words', '', '<w>a</w>')));
  const xml = documentOf('words', '', '\n<w xsi:type="xs:int">1</w>');
  const isRefusal = ({ diagnostics: [{ code, line, position }] }) =>
    code === 'data-item' && (line ?? position.line) === 2;
  assert.throws(() => schema.decode(xml), isRefusal);
  assert.ok(
    await schema
      .decodeStream(xml, { path: '/words' })
      .next()
      .then(() => false, isRefusal),
  );
  assert.is(schema.decode(xml, { validation: 'lax' }).$extra.words.$unexpected[0].$value, 1);
});

test('errors have their paths in the data', () => {
  const failsAt = (data, path) =>
    assert.throws(
      () => write(schema, data),
      ({ diagnostics }) => diagnostics[0].path === path,
    );
  failsAt({ grid: [[1], [2, 'x']] }, 'grid[1][1]');
  failsAt({ grid: [{ item: [1] }] }, 'grid[0]');
  const tree = [];
  tree.push(tree);
  failsAt({ tree }, 'tree[0]');
});

test('without wsdl:arrayType, an array that declares no item is empty', async () => {
  const plain = await compileSchema(source.replace(/wsdl:arrayType=".*?"/g, ''));
  assert.not(plain.isValid(documentOf('words', '', '<item>a</item>')));
});

test.run();
