import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  allowsNamespace,
  childrenOf,
  compileSchema,
  contentKind,
  derivationChain,
  isDerivedFrom,
  isEmptiable,
  isWildcardSubset,
  walk,
  wildcardIntersection,
  wildcardUnion,
} from '../../src/node.js';

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const SOURCE = `<xs:schema ${XS} xmlns="urn:a" targetNamespace="urn:a">
  <xs:import namespace="urn:b" schemaLocation="b.xsd"/>
  <xs:complexType name="Book"><xs:complexContent><xs:extension base="Item">
    <xs:sequence><xs:element name="title" type="Code"/><xs:element ref="item" minOccurs="0"/></xs:sequence>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="Item">
    <xs:annotation><xs:documentation>For sale.</xs:documentation></xs:annotation>
    <xs:group ref="extras"/><xs:attributeGroup ref="outer"/>
  </xs:complexType>
  <xs:group name="extras"><xs:sequence><xs:any namespace="##other" minOccurs="0"/></xs:sequence></xs:group>
  <xs:attributeGroup name="outer"><xs:attributeGroup ref="inner"/></xs:attributeGroup>
  <xs:attributeGroup name="inner"><xs:attribute ref="code"/><xs:anyAttribute namespace="urn:a urn:b"/></xs:attributeGroup>
  <xs:attribute name="code" type="Code"/>
  <xs:simpleType name="Code"><xs:restriction base="xs:token"><xs:enumeration value="x"/></xs:restriction></xs:simpleType>
  <xs:element name="item" type="Item">
    <xs:unique name="codes"><xs:selector xpath="*"/><xs:field xpath="@*"/></xs:unique>
  </xs:element>
  <xs:element name="book" type="Book" substitutionGroup="item"/>
  <xs:notation name="png" public="image/png"/>
</xs:schema>`;
const OTHER = `<xs:schema ${XS} targetNamespace="urn:b"><xs:complexType name="Code" mixed="true"/></xs:schema>`;

const load = () => compileSchema(SOURCE, { name: 'a.xsd', files: { 'b.xsd': OTHER } });
const schema = await load();
const [item, book] = [schema.type('Item'), schema.type('Book')];

test('components are found by each form of name', () => {
  assert.is(schema.type('{urn:a}Item'), item);
  assert.is(schema.type({ namespace: 'urn:a', localName: 'Item' }), item);
  assert.is(schema.model.types.get('{urn:a}Item'), item);
  for (const name of ['{}Item', '{urn:b}Item', 'Nope', '{}int', '__proto__'])
    assert.is(schema.type(name), undefined);
  for (const name of ['int', 'xs:int', '{http://www.w3.org/2001/XMLSchema}int'])
    assert.ok(schema.type(name).builtIn);
  assert.throws(() => schema.type('Code'), /ambiguous. Use one of \{urn:a\}Code, \{urn:b\}Code/);
  assert.throws(() => schema.type(undefined), /must be a string/);

  assert.is(schema.element('item').type, item);
  assert.is(schema.attribute('code').type, schema.type('{urn:a}Code'));
  assert.is(schema.group('extras').modelGroup.kind, 'sequence');
  assert.is(schema.attributeGroup('outer').attributeUses.length, 1);
  assert.is(schema.notation('png').publicId, 'image/png');
  assert.is(schema.identityConstraint('codes').selector.xpath, '*');
});

test('components have documentation, positions and substitution groups', () => {
  assert.is(item.documentation, 'For sale.');
  assert.equal([item.position.file, item.position.line, item.position.column], ['a.xsd', 6, 3]);
  assert.is(schema.element('book').substitutionHead, schema.element('item'));
  assert.is(schema.element('item').substitutes[0], schema.element('book'));
});

test('a walk meets each component once, cycles and all', () => {
  const all = [...schema.walk()];
  assert.is(new Set(all).size, all.length);
  assert.is(
    [...new Set(all.map(({ kind }) => kind))].sort().join(' '),
    'attribute attributeGroup attributeUse complexType element group notation particle sequence simpleType unique wildcard',
  );
  const elements = [...walk(book)].filter(({ kind }) => kind === 'element');
  assert.equal(
    elements.map(({ name }) => name.localName),
    ['title', 'item'],
  );
  assert.equal(
    childrenOf(schema.element('item')).map(({ kind }) => kind),
    ['complexType', 'unique'],
  );
});

test('the parent is where a component is written, not where it is inherited or used', () => {
  const find = (test) => [...walk(book)].find(test);
  const ancestry = (component) =>
    component ? [component.name?.localName ?? component.kind, ...ancestry(schema.parentOf(component))] : [];
  assert.equal(ancestry(find(({ name }) => name?.localName === 'title')), ['title', 'Book']);
  assert.equal(ancestry(find(({ kind }) => kind === 'wildcard')), [
    'wildcard',
    'particle',
    'sequence',
    'extras',
  ]);
  assert.equal(ancestry(book.attributeUses[0]), ['attributeUse', 'inner']);
  assert.equal(ancestry(item.content.particle), ['particle', 'Item']);
  assert.equal(ancestry(schema.identityConstraint('codes')), ['codes', 'item']);
});

test('derivation and content', () => {
  assert.equal(
    derivationChain(book).map(({ name }) => name.localName),
    ['Book', 'Item', 'anyType'],
  );
  assert.ok(isDerivedFrom(book, item));
  assert.not(isDerivedFrom(item, book));
  assert.not(isDerivedFrom(book, item, new Set(['extension'])));
  const types = [item, book, schema.type('{urn:a}Code'), schema.type('{urn:b}Code')];
  assert.equal(types.map(contentKind), ['elements', 'elements', 'simple', 'mixed']);
  assert.equal(types.map(isEmptiable), [true, false, true, true]);
  assert.not(isEmptiable(book.content.particle));
});

test('wildcards are sets of namespaces', () => {
  const other = schema.group('extras').modelGroup.particles[0].term;
  const listed = item.attributeWildcard;
  assert.equal(
    ['urn:a', 'urn:b', ''].map((name) => allowsNamespace(other, name)),
    [false, true, false],
  );
  assert.equal(wildcardIntersection(other, listed), { except: false, namespaces: ['urn:b'] });
  assert.equal(wildcardUnion(other, listed), { except: true, namespaces: [''] });
  assert.not(isWildcardSubset(listed, other));
  assert.ok(isWildcardSubset(listed, wildcardUnion(other, listed)));
});

test('nothing can be changed, and frozen parts still serve other schemas', async () => {
  const code = schema.type('{urn:a}Code');
  for (const change of [
    () => (item.name.localName = 'x'),
    () => (item.position.line = 0),
    () => item.attributeUses.pop(),
    () => item.block.add('extension'),
    () => schema.model.elements.clear(),
    () => code.facets.enumeration.value.pop(),
    () => code.facets.enumeration.value[0].namespaces.set('xs', ''),
    () => (schema.type('unsignedByte').facets.maxInclusive.value.text = '1'),
  ]) {
    assert.throws(change, (error) => error instanceof TypeError, String(change));
  }
  for (const each of [schema, await load()]) {
    assert.ok(each.isValid(each.sample({ root: 'book' })));
    assert.is(each.validate('<book xmlns="urn:a"><title xmlns="">y</title></book>').errors[0].actual, 'y');
  }
});

test('a lax load keeps its warnings', async () => {
  const ambiguous = `<xs:schema ${XS}><xs:complexType name="T"><xs:sequence>
    <xs:element name="a" minOccurs="0"/><xs:element name="a"/></xs:sequence></xs:complexType></xs:schema>`;
  const { warnings } = await compileSchema(ambiguous, { lax: true });
  assert.equal(
    warnings.map(({ severity, code }) => [severity, code]),
    [['warning', 'cos-nonambig']],
  );
});

test.run();
