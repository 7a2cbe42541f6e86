import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { specRefOf } from '../../src/diagnostics/spec-refs.js';
import { compileSchema, formatDiagnostics, loadSchema, messages } from '../../src/node.js';
import { needing, readCorpus } from '../support/shared.js';
import { hintsFor, schemaOf, XSI } from './support.js';

const holding = (content) =>
  `<xs:element name="order"><xs:complexType>${content}</xs:complexType></xs:element>`;
const optional = (name) => `<xs:element name="${name}" minOccurs="0"/>`;
const ORDER = holding(`<xs:sequence>${optional('date')}<xs:element name="customer"/>
  <xs:choice minOccurs="0"><xs:element name="card"/><xs:element name="cash"/></xs:choice></xs:sequence>
  <xs:attribute name="currency"/>`);
const IN_SHOP = 'targetNamespace="urn:shop"';

test('a diagnostic is complete', async () => {
  const schema = await schemaOf(
    `<xs:simpleType name="Code"><xs:restriction base="xs:string"><xs:maxLength value="2"/></xs:restriction></xs:simpleType>\n<xs:element name="c" type="Code"/>`,
  );
  const [{ related, ...error }] = schema.validate('<c>DE </c>', { name: 'd.xml' }).errors;
  assert.equal(error, {
    severity: 'error',
    code: 'cvc-maxLength-valid',
    message: "The value 'DE ' of element 'c' has a length of 3, but the maximum is 2 (characters).",
    position: { file: 'd.xml', line: 1, column: 1, offset: 0 },
    path: '/c',
    element: 'c',
    actual: 'DE ',
    expected: ['maxLength 2'],
    specRef: 'https://www.w3.org/TR/xmlschema-2/#cvc-maxLength-valid',
    hints: ['The white space at the start or end counts as part of the value.'],
  });
  assert.equal(
    related.map(({ position }) => `${position.file}:${position.line}`),
    ['s.xsd:3', 's.xsd:2'],
  );
});

test("every rule of a specification has a link, and the project's own limits have none", () => {
  assert.is(specRefOf('cvc-complex-type.2.4'), 'https://www.w3.org/TR/xmlschema-1/#cvc-complex-type');
  assert.is(specRefOf('cos-applicable-facets'), 'https://www.w3.org/TR/xmlschema-2/#cos-applicable-facets');
  assert.is(specRefOf('limit-depth'), undefined);
  const codes = Object.keys(messages.en).map((key) => key.split('/')[0]);
  const unlinked = codes.filter(
    (code) => /^(cvc|cos|src|s4s|xml)-|\.\d|-restriction/.test(code) && !specRefOf(code),
  );
  assert.equal(unlinked, []);
});

test('misspelt and misplaced names', async () => {
  const schema = await schemaOf(ORDER);
  for (const [xml, hint] of [
    ['<Order/>', "Did you mean 'order'?"],
    ['<invoice/>', "The root may be 'order'."],
    ['<order><custmer/></order>', "Did you mean 'customer'?"],
    ['<order><customer/><dates/></order>', ''],
    ['<order Currency="x"><customer/></order>', "Did you mean 'currency'?"],
    ['<order date="x"><customer/></order>', "'date' is a child element of 'order', not an attribute."],
    ['<order><currency/><customer/></order>', "'currency' is an attribute of 'order', not a child element."],
    ['<order><customer/><date/></order>', "'date' goes before 'customer', 'card', 'cash'."],
    [
      '<order><cash/><customer/></order>',
      "'cash' goes after 'customer', which is either missing or further down.",
    ],
    ['<order><customer/><customer/></order>', "'customer' may occur only once here."],
    [
      '<order><customer/><card/><cash/></order>',
      "'cash' is an alternative to 'card': they exclude each other.",
    ],
    ['<order/>', "'customer' is required."],
    [`<order ${XSI} xsi:schemalocation="a b"><customer/></order>`, "Did you mean 'xsi:schemaLocation'?"],
    [
      `<order ${XSI} xmlns:xs="http://www.w3.org/2001/XMLSchema"><customer xsi:type="string"/></order>`,
      "Did you mean 'xs:string'?",
    ],
  ]) {
    assert.is(hintsFor(schema, xml), hint, xml);
  }
});

test('the right name in the wrong namespace', async () => {
  const qualified = await schemaOf(ORDER, `${IN_SHOP} elementFormDefault="qualified"`);
  const unqualified = await schemaOf(ORDER, IN_SHOP);
  for (const [schema, xml, hint] of [
    [qualified, '<order/>', 'Set xmlns="urn:shop"'],
    [qualified, '<order xmlns="urn:shop:v0"/>', 'xmlns="urn:shop"'],
    [qualified, '<s:order xmlns:s="urn:shop"><customer/></s:order>', "Write 's:customer'."],
    [qualified, '<s:order xmlns:s="urn:shop" s:currency=""><s:customer/></s:order>', "Write 'currency'."],
    [unqualified, '<order xmlns="urn:shop"><customer/></order>', 'xmlns=""'],
    [unqualified, '<s:order xmlns:s="urn:shop"><s:customer/></s:order>', "Write 'customer'."],
  ]) {
    assert.match(hintsFor(schema, xml), hint, xml);
  }
  assert.match(
    unqualified.validate('<order xmlns="urn:shop"/>').errors[0].message,
    "'customer' (in no namespace)",
  );
});

test('a wrong argument is met with the right one', async () => {
  const schema = await schemaOf(ORDER, IN_SHOP);
  assert.match(hintsFor(schema, 'inbox/order.xml'), "a file's name");
  assert.is(hintsFor(schema, 'Bad Gateway'), '');
  const { diagnostics } = await compileSchema('order.xsd').catch((error) => error);
  assert.match(diagnostics[0].hints[0], 'loadSchema');
  for (const root of ['Order', 'oder', 's:order', '{urn:other}order'])
    assert.throws(() => schema.validate('<a/>', { root }), /Did you mean '\{urn:shop\}order'\?$/);
  assert.throws(() => formatDiagnostics(schema.validate('<a/>')), /array of diagnostics/);
});

test("an error's message gives a position only where there is one", async () => {
  const schema = await schemaOf('<xs:element name="n" type="xs:int"/>');
  assert.throws(() => schema.encode({ n: 'x' }), /^n: The value/);
  assert.throws(() => schema.decode('\n<n/>'), /^2:1: The value/);
  assert.throws(() => schema.decode('<n/>', { name: 'n.xml' }), /^n\.xml:1:1: The value/);
});

test('wildcards are put into words', async () => {
  const schema = await schemaOf(holding('<xs:sequence><xs:any namespace="##other"/></xs:sequence>'), IN_SHOP);
  const [{ message }] = schema.validate('<order xmlns="urn:shop"/>').errors;
  assert.match(message, "Expected an element in a namespace other than 'urn:shop'.");
  assert.match(
    hintsFor(schema, '<order xmlns="urn:shop"><a xmlns="urn:a"/></order>'),
    "No schema is loaded for the namespace 'urn:a'",
  );
});

test('a misspelt required attribute is one error, and does not excuse the next element', async () => {
  const item =
    '<xs:element name="item" maxOccurs="9"><xs:complexType><xs:attribute name="price" use="required"/></xs:complexType></xs:element>';
  const schema = await schemaOf(holding(`<xs:sequence>${item}</xs:sequence>`));
  const xml = '<order><item prise="1"/><item/></order>';
  const expected = ['cvc-complex-type.3.2.2', 'cvc-complex-type.4'];
  assert.equal(
    schema.validate(xml).errors.map(({ code }) => code),
    expected,
  );
  const streamed = [];
  for await (const { code } of schema.errors(xml)) streamed.push(code);
  assert.equal(streamed, expected);
});

test('among thousands of names, lists are capped and no guess is made', async () => {
  const names = Array.from({ length: 3000 }, (_, index) => optional(`field${index}`)).join('');
  const schema = await schemaOf(holding(`<xs:choice>${names}</xs:choice>`));
  const [{ expected, message, hints }] = schema.validate('<order><field1x/></order>').errors;
  assert.equal([expected.length, message.length < 300, hints], [1000, true, undefined]);
  assert.is(hintsFor(schema, '<order><feild2999/></order>'), "Did you mean 'field2999'?");
});

needing(test, 'shared')('no diagnostic of the corpus has a hole, in either language', async () => {
  let count = 0;
  for (const { name, schema: entry, catalog, instances } of readCorpus()) {
    const invalid = instances.filter(({ valid }) => !valid);
    // NeTEx is slow to load, and adds no kind of fault.
    if (invalid.length === 0 || name === 'netex') continue;
    const schema = await loadSchema(entry, { catalog });
    for (const { path } of invalid) {
      for (const locale of ['en', 'zh']) {
        for (const { message, hints = [], related = [], specRef } of schema.validate(readFileSync(path), {
          locale,
        }).errors) {
          const words = [message, ...hints, ...related.map((place) => place.message)].join(' ');
          assert.not.match(words, /\{[a-z]+\}|undefined|\[object/);
          assert.ok(specRef);
          count++;
        }
      }
    }
  }
  assert.ok(count > 100);
});

test('an abstract type names the types that may take its place', async () => {
  const derived = (name, how, base, more = '') =>
    `<xs:complexType name="${name}" ${more}><xs:complexContent><xs:${how} base="${base}"/></xs:complexContent></xs:complexType>`;
  const schema = await schemaOf(`<xs:element name="shape" type="Shape"/>
    <xs:complexType name="Shape" abstract="true" block="restriction"/>
    ${derived('Polygon', 'extension', 'Shape', 'abstract="true"')}${derived('Square', 'extension', 'Polygon')}
    ${derived('Circle', 'extension', 'Shape')}${derived('Point', 'restriction', 'Shape')}`);
  assert.is(hintsFor(schema, '<shape/>'), "Derived from its type are 'Square', 'Circle'.");
});

test.run();
