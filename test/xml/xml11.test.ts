import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema, formatDiagnostics } from '../../src/node.js';
import { Replay, XS } from '../support/replay.js';

const XML_1_0 = '<?xml version="1.0"?>';
const XML_1_1 = '<?xml version="1.1"?>';
const restricted = (name, base, facet) =>
  `<xs:element name="${name}"><xs:simpleType><xs:restriction base="xs:${base}">${facet}</xs:restriction></xs:simpleType></xs:element>`;
const BODY = `
  <xs:element name="any"/>
  <xs:element name="int" type="xs:int"/>
  <xs:element name="text" type="xs:string"/>
  <xs:element name="bytes" type="xs:base64Binary"/>
  <xs:element name="qname" type="xs:QName"/>
  <xs:element name="ints"><xs:simpleType><xs:list itemType="xs:int"/></xs:simpleType></xs:element>
  <xs:element name="all"><xs:complexType>
    <xs:sequence><xs:any minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
    <xs:attribute name="n" type="xs:int"/><xs:attribute name="s" type="xs:string"/>
  </xs:complexType></xs:element>
  ${restricted('three', 'token', '<xs:length value="3"/>')}
  ${restricted('lines', 'string', '<xs:enumeration value="a&#10;b"/>')}`;
const replay = await Replay.of(BODY);
const inXml11 = (cases) => replay.expect(cases.map(([document, ...codes]) => [XML_1_1 + document, ...codes]));

test('NEL and LS end lines in XML 1.1 alone', async () => {
  await inXml11([
    ['<lines>a\x85b</lines>'],
    ['<lines>a\r\x85b</lines>'],
    ['<lines>a\u2028b</lines>'],
    ['<lines><![CDATA[a\u2028b]]></lines>'],
    ['\x85<all\u2028n\x85=\x85"\x851"\x85>\u2028</all\x85>\u2028'],
    ['<lines>a\r\u2028b</lines>', 'cvc-enumeration-valid'],
    ['<lines>a\x85\nb</lines>', 'cvc-enumeration-valid'],
    ['<lines>a&#x85;b</lines>', 'cvc-enumeration-valid'],
    ['<lines>a\u2029b</lines>', 'cvc-enumeration-valid'],
  ]);
  await replay.expect([
    [`${XML_1_0}<lines>a\x85b</lines>`, 'cvc-enumeration-valid'],
    ['<?xml version="1.10"?><lines>a\x85b</lines>', 'cvc-enumeration-valid'],
    ["\ufeff<?xml\nversion = '1.1' ?><lines>a\x85b</lines>"],
    ['<?xml version="1.1"\x85?><any/>', 'xml-declaration'],
  ]);
});

test('they count as lines, in any encoding and in excerpts', async () => {
  const body = '<all>\x85\r\x85 <int>x</int></all>';
  const declared = (encoding) => `<?xml version="1.1" encoding="${encoding}"?>${body}`;
  for (const document of [
    XML_1_1 + body.replace('\x85', '\u2028'),
    Buffer.from(declared('ISO-8859-1'), 'latin1'),
    Buffer.from(declared('UTF-16'), 'utf16le'),
  ]) {
    const { errors } = await replay.validateInChunks(document);
    assert.equal([errors[0].position.line, errors[0].position.column], [3, 2]);
    assert.match(formatDiagnostics(errors, { source: () => document }), '3 |  <int>x</int></all>\n');
  }
});

test('control characters may be referred to, but not written', async () => {
  await inXml11([
    ['<all s="&#1;"><text>&#x1F;&#x7F;&#x9F;\xa0</text></all>'],
    ['<text>&#0;</text>', 'xml-character'],
    ['<text>\x01</text>', 'xml-character'],
    ['<text>\x7f</text>', 'xml-character'],
    ['<any/><!--\x84-->', 'xml-character'],
    ['<all s="\x9f"/>', 'xml-character'],
  ]);
  await replay.expect([
    [`${XML_1_0}<text>&#1;</text>`, 'xml-character'],
    [`${XML_1_0}<!DOCTYPE text [<!ENTITY e "&#1;">]><text/>`, 'xml-doctype'],
    [`${XML_1_0}<text>\x7f\x84</text>`],
  ]);
  assert.match(replay.validate(`${XML_1_1}<text>\x80</text>`).errors[0].message, "Write '&#128;'");
});

test('a control character is not white space', () =>
  inXml11([
    ['<three>&#1;a&#2;</three>'],
    ['<three> &#1; &#2;\n</three>'],
    ['<all><int>1</int><int>&#1;1</int></all>', 'cvc-datatype-valid'],
    ['<all n="1&#11;"/>', 'cvc-datatype-valid'],
    ['<ints>1&#12;2</ints>', 'cvc-datatype-valid'],
    ['<bytes>AA&#1;AA</bytes>', 'cvc-datatype-valid'],
    ['<all>&#1;</all>', 'cvc-complex-type.2.3'],
    ['<!DOCTYPE three [<!ENTITY e "&#1;a&#2;">]><three>&e;</three>'],
    ['<!DOCTYPE all [<!ENTITY e "&#1;1">]><all n="&e;"/>', 'cvc-datatype-valid'],
    ['<!DOCTYPE all [<!ATTLIST all n CDATA "&#1;1">]><all/>', 'cvc-datatype-valid'],
    [`<!DOCTYPE all [<!ENTITY e "<all s='&#1;'/>">]><all>&e;</all>`],
    [`<!DOCTYPE all [<!ENTITY e "<all&#1;s=''/>">]><all>&e;</all>`, 'xml-syntax'],
  ]));

test('a prefix may be undeclared', async () => {
  await inXml11([
    ['<any xmlns:p="urn:p"><any xmlns:p=""><any xmlns:p="urn:q" p:a=""/></any><p:b/></any>'],
    ['<any xmlns:p="urn:p"><p:a/><any xmlns:p=""><p:a/></any></any>', 'xml-namespace'],
    ['<all xmlns:p="urn:p"><qname>p:a</qname><qname xmlns:p="">p:a</qname></all>', 'cvc-datatype-valid'],
    ['<any xmlns:xml=""/>', 'xml-namespace'],
  ]);
  await replay.expect([[`${XML_1_0}<any xmlns:p=""/>`, 'xml-namespace']]);
});

test('decoding gives the characters, and no undeclared prefix', async () => {
  const schema = await compileSchema(`<xs:schema ${XS}>${BODY}</xs:schema>`);
  const data = schema.decode(`${XML_1_1}<all xmlns:p="" s="&#1;\x85"/>`, { keepPrefixes: true });
  assert.equal(data, { all: { s: '\x01 ', $any: [] } });
});

test('a schema may be XML 1.1', async () => {
  const element = restricted('bell', 'token', '<xs:enumeration\x85value="&#7;"/>');
  const schema = await compileSchema(`${XML_1_1}<xs:schema ${XS}>${element}</xs:schema>`);
  assert.is(schema.isValid(`${XML_1_1}<bell>&#7;</bell>`), true);
  assert.is(schema.isValid(`${XML_1_1}<bell>&#8;</bell>`), false);

  const undeclared = '<xs:element name="a" type="p:int" xmlns:p=""/>';
  const source = `${XML_1_1}<xs:schema ${XS} xmlns:p="http://www.w3.org/2001/XMLSchema">${undeclared}</xs:schema>`;
  const error = await compileSchema(source).catch((thrown) => thrown);
  assert.match(error.message, /prefix/);
});

test.run();
