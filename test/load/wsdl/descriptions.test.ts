import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema, loadSchema } from '../../../src/node.js';
import { element, sequence, XS } from '../../data/support.js';
import { codesOf, inline, loadWsdl, wsdl } from '../../soap/support.js';

const failureOf = (loading) =>
  loading.then(
    () => assert.unreachable('It loaded.'),
    ({ diagnostics }) => diagnostics,
  );
const messagesOf = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

test('inline schemas may use each other and soapenc without an import', async () => {
  const schema = await loadWsdl(
    inline(`${element('a', 'u:Small', 'xmlns:u="urn:u"')}${element('b', 'u:Small', 'xmlns:u="urn:u"')}
      ${element('c', 'enc:string')}`) +
      inline('<xs:simpleType name="Small"><xs:restriction base="xs:byte"/></xs:simpleType>', '', 'urn:u'),
  );
  assert.equal(codesOf(schema.warnings), ['load-wsdl-import', 'load-wsdl-import']);
  assert.match(messagesOf(schema), /'urn:u'[^]*soap\/encoding/);
  assert.ok(schema.isValid('<a xmlns="urn:t">1</a>'));
  assert.not(schema.isValid('<a xmlns="urn:t">300</a>'));
});

test('a namespace that nothing supplies is still an error, and so is a missing import outside a WSDL', async () => {
  const user = element('a', 'u:Small', 'xmlns:u="urn:u"');
  assert.equal(codesOf(await failureOf(loadWsdl(inline(user)))), ['src-resolve.4.2']);
  const files = {
    'a.xsd': inline(user, XS),
    'u.xsd': inline('<xs:complexType name="Small"/>', XS, 'urn:u'),
  };
  assert.equal(codesOf(await failureOf(loadSchema(Object.keys(files), { files }))), ['src-resolve.4.2']);
});

const money = (children) => `<xs:complexType name="Money">${sequence(children)}</xs:complexType>`;
const QUALIFIED = 'elementFormDefault="qualified"';
const loadBoth = (first, second) =>
  loadSchema(['a.wsdl', 'b.wsdl'], { files: { 'a.wsdl': wsdl(first), 'b.wsdl': wsdl(second) } });

test('definitions that are the same are one, however they are written', async () => {
  const documented = '<xs:annotation><xs:documentation>The sum.</xs:documentation></xs:annotation>';
  const respelled = `<x:complexType xmlns:x="http://www.w3.org/2001/XMLSchema" name="Money">${documented}
    <x:sequence><x:element type="x:int" name="sum"/></x:sequence></x:complexType>`;
  const schema = await loadBoth(
    inline(money(element('sum')) + element('a', 't:Money'), QUALIFIED),
    inline(respelled + element('b', 't:Money'), QUALIFIED),
  );
  assert.equal(codesOf(schema.warnings), ['load-wsdl-repeated']);
  assert.is(schema.element('a').type, schema.element('b').type);
});

test('definitions that differ are an error that shows both', async () => {
  for (const other of [
    inline(money(element('sum', 'xs:long')), QUALIFIED),
    inline(money(element('sum', 'xs:int', 'minOccurs="0"')), QUALIFIED),
    inline(money(element('sum'))),
  ]) {
    const [error, ...rest] = await failureOf(loadBoth(inline(money(element('sum')), QUALIFIED), other));
    assert.equal(
      [error.code, error.position.file, error.related[0].position.file, rest],
      ['sch-props-correct.2', 'b.wsdl', 'a.wsdl', []],
    );
  }
});

test("a DataSet's diffgram is accepted when lax, and nothing else in its place", async () => {
  const types = inline(
    `<xs:element name="rows"><xs:complexType>${sequence('<xs:element ref="xs:schema"/><xs:any/>')}</xs:complexType></xs:element>`,
  );
  const reply = (rows) => `<t:rows xmlns:t="urn:t"><xs:schema ${XS}/>${rows}</t:rows>`;
  const diffgram = reply(
    '<d:diffgram xmlns:d="urn:schemas-microsoft-com:xml-diffgram-v1"><Set><Row d:id="1">x</Row></Set></d:diffgram>',
  );
  const lax = await loadWsdl(types, '', { lax: true });
  assert.equal(codesOf(lax.warnings), ['load-wsdl-data-set']);
  assert.ok(lax.isValid(diffgram));
  assert.match(lax.encode(lax.decode(diffgram)), '>x</Row>');
  assert.not(lax.isValid(reply('<other/>')));
  assert.not((await loadWsdl(types)).isValid(diffgram));
});

test('WSDL 2.0 gives its types, and an xs:import directly in types is followed', async () => {
  const files = {
    'u.xsd': inline(element('u'), XS, 'urn:u'),
    'more.wsdl': `<description xmlns="http://www.w3.org/ns/wsdl"><types>${inline(element('m'), XS, 'urn:m')}</types></description>`,
  };
  const imported = '<xs:import namespace="urn:u" schemaLocation="u.xsd"/>';
  const second = await compileSchema(
    `<description xmlns="http://www.w3.org/ns/wsdl" ${XS}><include location="more.wsdl"/>
      <types>${imported}${inline(element('a'))}</types></description>`,
    { files },
  );
  assert.equal([...second.model.elements.keys()].sort(), ['{urn:m}m', '{urn:t}a', '{urn:u}u']);
  assert.match(messagesOf(second), 'WSDL 2.0');

  const first = await loadWsdl(imported, '', { files });
  assert.equal(
    [codesOf(first.warnings), [...first.model.elements.keys()]],
    [['load-wsdl-import'], ['{urn:u}u']],
  );
  assert.equal(codesOf((await loadWsdl(imported)).warnings), ['load-wsdl-import', 'load-unresolved']);
});

test('whatever is skipped is said', async () => {
  const schema = await loadWsdl(
    `<w:documentation/><schema xmlns="http://www.w3.org/1999/XMLSchema"/>
      <grammar xmlns="http://relaxng.org/ns/structure/1.0"/>`,
    `${inline('')}<w:binding name="Get" type="t:Port"/>
      <w:binding name="Soap" type="t:Gone"><soap:binding/></w:binding>`,
  );
  assert.equal(new Set(codesOf(schema.warnings)), new Set(['load-wsdl-skipped']));
  assert.match(
    messagesOf(schema),
    /1999\/XMLSchema.*\n.*grammar.*\n.*'types'.*\n.*'Get'.*\n.*portType 't:Gone'/,
  );
});

test.run();
