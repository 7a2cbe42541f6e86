import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkXml } from '../../src/node.js';
import { Replay } from '../support/replay.js';

const open = await Replay.of('<xs:element name="a"/>');
const text = await Replay.of(`
  <xs:element name="a"><xs:complexType><xs:simpleContent><xs:extension base="exact">
    <xs:attribute name="b" type="spaced"/>
  </xs:extension></xs:simpleContent></xs:complexType></xs:element>
  <xs:simpleType name="exact"><xs:restriction base="xs:string"><xs:enumeration value="x&#10;&lt;é"/></xs:restriction></xs:simpleType>
  <xs:simpleType name="spaced"><xs:restriction base="xs:string"><xs:enumeration value="x y"/></xs:restriction></xs:simpleType>`);

test('every kind of token is taken, wherever it is cut', () =>
  open.expect([
    ['\ufeff<?xml version="1.0" encoding="utf-8" standalone="yes" ?><a/>'],
    ['<?p?><!----><a><?p ? > ?><!-- - --><![CDATA[]]]]>]]&gt;] ]></a >\n<!-- -->'],
    [`<a b = '"' c="'&#x1F332;&amp;" xmlns:p="urn:p" p:b="" xml:lang="en"><é·/><p:a></p:a\n></a>`],
    ['<!DOCTYPE a [<!-- ]> --><!ENTITY e "<b>]></b>"><?p ]>?>]><a>&e;&e;</a>'],
  ]));

test('each fault of well-formedness has its code', () =>
  open.expect([
    ['', 'xml-root'],
    ['{"a":1}', 'xml-root'],
    ['<a/><a/>', 'xml-root'],
    ['<a/>x', 'xml-root'],
    ['\n<?xml version="1.0"?><a/>', 'xml-declaration'],
    ['<?xml encoding="UTF-8"?><a/>', 'xml-declaration'],
    ['<a><b></a>', 'xml-end-tag'],
    ['<a><bc/><bc></b></a>', 'xml-end-tag'],
    ['<a b="1" b="2"/>', 'xml-duplicate-attribute'],
    ['<a xmlns:p="urn:x" xmlns:q="urn:x" p:b="" q:b=""/>', 'xml-duplicate-attribute'],
    [`<a ${[...Array(40).keys(), 7].map((n) => `b${n}=""`).join(' ')}/>`, 'xml-duplicate-attribute'],
    ['<a b="1"c="2"/>', 'xml-syntax'],
    ['<a b=1/>', 'xml-syntax'],
    ['<a b="<"/>', 'xml-syntax'],
    ['<a>]]></a>', 'xml-syntax'],
    ['<a><!-- -- --></a>', 'xml-syntax'],
    ['<a>1 < 2</a>', 'xml-syntax'],
    ['<a>R&D</a>', 'xml-reference'],
    ['<a>&nbsp;</a>', 'xml-entity'],
    ['<a>&#0;</a>', 'xml-character'],
    ['<a>\x01</a>', 'xml-character'],
    ['<a>\uffff</a>', 'xml-character'],
    ['<p:a/>', 'xml-namespace'],
    ['<a><b xmlns:p="urn:p"/><p:c/></a>', 'xml-namespace'],
    ['<a xmlns:p=""/>', 'xml-namespace'],
    ['<a xmlns:xml="urn:x"/>', 'xml-namespace'],
    ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', 'xml-entity'],
    ['<!DOCTYPE a [<!ENTITY e "</a>">]><a>&e;', 'xml-entity'],
    ...['<a>', '<a', '<a b="', '<a><!--', '<a><![CDATA[', '<a>&am', '<!DOCTYPE a ['].map((cut) => [
      cut,
      'xml-truncated',
    ]),
  ]));

test('what was learned of a tag does not excuse a worse one', () =>
  open.expect([
    ['<a xmlns:p="urn:x" xmlns:q="urn:y"><b p:c="" q:c=""/><b p:c="" q:c="" xmlns:z="urn:z"/></a>'],
    ['<a xmlns:p="urn:x" xmlns:q="urn:x"><b p:c=""/><b p:c="" q:c=""/></a>', 'xml-duplicate-attribute'],
    ['<a><b xmlns:z="urn:z"/><b xmlns:z="urn:z" xmlns:z="urn:z"/></a>', 'xml-duplicate-attribute'],
    ['<a><b xmlns:z="urn:z"/><b xmlns:z=""/></a>', 'xml-namespace'],
    ['<a><b xmlns:z="urn:z"/><b xmlns:z="http://www.w3.org/2000/xmlns/"/></a>', 'xml-namespace'],
    ['<a><b c=""/><b c=""/ ></a>', 'xml-syntax'],
    [`<a><b c=""/><b c="'/></a>`, 'xml-syntax'],
  ]));

test('UTF-8 is checked at every place in a block', async () => {
  const broken = [
    [0xe9],
    [0x80],
    [0xc0, 0xaf],
    [0xe0, 0x9f, 0x80],
    [0xf0, 0x8f, 0x80, 0x80],
    [0xf4, 0x90, 0x80, 0x80],
    [0xe2, 0x82],
  ];
  for (let padding = 0; padding < 70; padding++) {
    const around = (bytes) =>
      Buffer.concat([Buffer.from(`<a>${'x'.repeat(padding)}`), Buffer.from(bytes), Buffer.from('</a>')]);
    assert.ok((await checkXml(around('é€🌲\ud7ff\ufffd\u{10ffff}'))).valid);
    for (const bytes of broken) {
      const [{ code, position }] = (await checkXml(around(bytes))).errors;
      assert.equal([code, position.offset], ['xml-encoding', 3 + padding]);
    }
    assert.not((await checkXml(around([0xed, 0xa0, 0x80]))).valid);
  }
});

test('line ends, references and attribute white space are normalised', () =>
  text.expect([
    ['<a b="x y">x\n&lt;é</a>'],
    ['<a b="x\r\ny">x\r\n&#60;&#xe9;</a>'],
    ['<a b="x\ty">x\r<![CDATA[<]]><!-- -->é</a>'],
    ['<a b="x&#9;y">x&#13;&lt;é</a>', 'cvc-enumeration-valid', 'cvc-enumeration-valid'],
    ['<!DOCTYPE a [<!ENTITY e "x&#10;"><!ENTITY f "&e;&lt;é">]><a b="&e;y">&f;</a>'],
    ['<!DOCTYPE a [<!ATTLIST a b NMTOKENS #IMPLIED>]><a b="  x  y ">x\n&lt;é</a>'],
    ['<!DOCTYPE a [<!ATTLIST a b CDATA "wrong">]><a>x\n&lt;é</a>', 'cvc-enumeration-valid'],
  ]));

test('an external entity is never read: the document is well-formed, but not valid', async () => {
  const document = `<!DOCTYPE a [<!ENTITY e SYSTEM "${import.meta.url}">]><a>&e;</a>`;
  assert.ok((await checkXml(document)).valid);
  assert.equal(await open.codes(document), ['xml-entity']);
});

test('columns count characters, offsets count bytes, and any line end ends a line', async () => {
  for (const [document, position] of [
    ['\ufeff<a>&</a>', { line: 1, column: 4, offset: 6 }],
    ['<a>\r\n\r\né🌲&</a>', { line: 3, column: 3, offset: 13 }],
    ['<a>\r\r\n\n&</a>', { line: 4, column: 1, offset: 7 }],
  ]) {
    assert.equal((await open.validateInChunks(document)).errors[0].position, position);
  }
});

test('positions hold across many windows', () => {
  const [error] = open.validate(`<a>\n <b>${'<c/>\n'.repeat(50_000)}${'é'.repeat(100_000)}</x>`).errors;
  assert.equal(error.position, { line: 50_002, column: 100_001, offset: 450_008 });
  assert.equal(error.related[0].position, { line: 2, column: 2, offset: 5 });
});

test('a document may invent more names and prefixes than the core will remember', () => {
  const elements = Array.from({ length: 90_000 }, (_, n) => `<p${n}:e${n} xmlns:p${n}="urn:${n}"/>`).join('');
  assert.ok(open.debug.validate(`<a xmlns:z="urn:z">${elements}<z:b/></a>`).valid);
  assert.is(open.debug.validate(`<a>${elements}<p89999:b/></a>`).errors[0].code, 'xml-namespace');
});

test.run();
