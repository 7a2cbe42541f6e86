import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../src/generate.js';
import { compileSchema } from '../../src/node.js';

const schema = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;

async function javaFor(body, options = {}) {
  const warnings: string[] = [];
  const files = await generate(await compileSchema(schema(body)), {
    language: 'java',
    onWarning: ({ code }) => warnings.push(code),
    ...options,
  });
  const source = (name) => files.find(({ path }) => path.endsWith(`/${name}.java`))!.content;
  return { files, source, warnings };
}

const record = (name, children) =>
  `<xs:complexType name="${name}"><xs:sequence>${children}</xs:sequence></xs:complexType>`;
const restricted = (name, base, facets) =>
  `<xs:simpleType name="${name}"><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType>`;

const ITEM =
  restricted('Code', 'string', '<xs:maxLength value="3"/><xs:pattern value="[A-Z]+$"/>') +
  restricted('Share', 'int', '<xs:maxExclusive value="100"/><xs:totalDigits value="2"/>') +
  record(
    'Item',
    `<xs:element name="code" type="Code"><xs:annotation><xs:documentation>Its code.</xs:documentation></xs:annotation></xs:element>
     <xs:element name="share" type="Share" maxOccurs="5"/>`,
  );

test('facets become Jakarta Validation annotations', async () => {
  const item = (await javaFor(ITEM)).source('Item');
  assert.match(item, '@CodePoints(max = 3)');
  assert.match(item, String.raw`@Pattern(regexp = "\\A[A-Z]+\\$\\z")`);
  assert.match(item, '@Size(min = 1, max = 5)');
  assert.match(
    item,
    '<@DecimalMax(value = "100", inclusive = false) @Digits(integer = 2, fraction = 0) Integer>',
  );
  assert.match(item, '/** Its code. */');
});

test('options leave out validation, comments and the runtime', async () => {
  const { files } = await javaFor(ITEM, { validation: false, comments: false });
  assert.not.match(files.map(({ content }) => content).join(), /jakarta\.validation|validate\(|Its code/);
  const bare = await javaFor(ITEM, { typesOnly: true });
  assert.equal(
    bare.files.map(({ path }) => path),
    ['schema/Item.java', 'schema/ObjectFactory.java', 'schema/package-info.java'],
  );
});

test('an import that collides with a type is written in full', async () => {
  const { source } = await javaFor(record('List', '<xs:element name="class" type="List" maxOccurs="2"/>'));
  assert.match(source('List'), 'public java.util.List<List> getClass_()');
});

test('a package name is made legal', async () => {
  const { source } = await javaFor(ITEM, { packageName: 'Com/my-shop.int.2' });
  assert.match(source('Item'), 'package com.my_shop.int_._2;');
});

test('what Jakarta XML Binding alone cannot keep is warned of', async () => {
  const { source, warnings } = await javaFor(
    record(
      'Twice',
      `<xs:element name="x" type="xs:anySimpleType"/><xs:element name="a" type="xs:int"/>
       <xs:element name="b" type="xs:int" default="1"/><xs:element name="a" type="xs:int"/>`,
    ) + '<xs:simpleType name="Either"><xs:union memberTypes="xs:int xs:QName"/></xs:simpleType>',
    { typesOnly: true },
  );
  assert.match(source('Twice'), 'propOrder = {"x", "content"}');
  assert.equal(
    warnings.sort(),
    ['default', 'list', 'prefix', 'type'].map((kind) => `generate-java-${kind}`),
  );
});

test.run();
