import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { planOf } from '../../src/generate.js';
import { compileSchema } from '../../src/node.js';
import { judgeOf } from '../languages/harness/judge.js';
import { plain } from './support.js';

const read = (name) => readFileSync(new URL(`../languages/harness/${name}`, import.meta.url), 'utf8');
const schema = await compileSchema(read('soap.xsd'));

test('wsdl:arrayType gives the type of the items, at every depth', async () => {
  const { records } = await planOf(schema, { language: plain });
  const arrays = records
    .filter(({ soapArray }) => soapArray)
    .map(({ name, soapArray: { item, itemTypeName, itemRanks } }) =>
      [name, item.element.type.name, itemTypeName.localName + itemRanks].join(' '),
    );
  assert.equal(arrays.sort(), [
    'Grid GridRow int[]',
    'GridRow XsdInt int',
    'Numbers XsdInt int',
    'Places Point Point',
    'Points Point Point',
    'Rows Numbers Numbers',
    'Words XsdString string',
  ]);
});

test('an element of a soapenc scalar has the simple type itself', async () => {
  const source = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:e="http://schemas.xmlsoap.org/soap/encoding/">
    <import namespace="http://schemas.xmlsoap.org/soap/encoding/"/>
    <element name="count" type="e:int"/><element name="data" type="e:base64"/>
  </schema>`;
  const { roots, records } = await planOf(await compileSchema(source), { language: plain });
  assert.equal([roots.map(({ type }) => type.scalar), records], [['int32', 'base64Binary'], []]);
});

test('losing dimensions is reported', async () => {
  const codes = [];
  const square = await compileSchema(read('soap.xsd').replace('int[][]', 'int[,]'));
  await planOf(square, { language: plain, onWarning: ({ code }) => codes.push(code) });
  assert.equal(codes, ['generate-array-dimensions']);
});

test('the harness allows another prefix or item name, but no other type, count or value', () => {
  assert.ok(schema.isValid(read('soap.xml')));
  const judge = judgeOf(schema);
  const original = read('soap-rpc.xml');
  const faultAfter = (from, to) => judge(Buffer.from(original), Buffer.from(original.replaceAll(from, to)));
  assert.not(faultAfter('xsd', 'xs') ?? faultAfter('entry', 'item'));
  assert.ok(faultAfter('[3]', '[]') && faultAfter('xsd:string[', 't:string[') && faultAfter('>1<', '>7<'));
});

test.run();
