import { DOMImplementation, DOMParser } from '@xmldom/xmldom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema, listNamespaces } from '../../src/node.js';
import { serializeDom } from '../../src/xml/dom.js';
import { XS, XSI } from '../support/replay.js';

const parse = (xml) => new DOMParser().parseFromString(xml, 'text/xml');
const SCHEMA = `<xs:schema ${XS} targetNamespace="urn:a"><xs:element name="n" type="xs:decimal"/></xs:schema>`;
const schema = await compileSchema(parse(SCHEMA));

test('a document is an input wherever text is', async () => {
  const document = parse(
    '<?xml version="1.0" encoding="UTF-16"?>\n<!--c--><n xmlns="urn:a">1<![CDATA[2]]></n>',
  );
  assert.equal(schema.validate(document), { valid: true, errors: [] });
  assert.equal(await schema.validateStream(document), { valid: true, errors: [] });
  assert.equal(schema.decode(document), schema.decode('<n xmlns="urn:a">12</n>'));
  assert.equal(await listNamespaces(document), ['urn:a']);
  assert.is(schema.validate(parse('<n xmlns="urn:a">x</n>')).errors[0].code, 'cvc-datatype-valid');
});

test('an element has the namespaces that it inherits, also for its values', () => {
  const outer = `<e xmlns="urn:a" xmlns:t="urn:other" ${XSI}><b xmlns:t="http://www.w3.org/2001/XMLSchema">`;
  const document = parse(`${outer}<n xsi:type="t:int">1</n><n xsi:type="t:int">1.5</n></b></e>`);
  const [whole, fraction] = Array.from(document.getElementsByTagName('n'));
  assert.equal(schema.validate(whole).errors, []);
  assert.is(schema.validate(fraction).errors[0].code, 'cvc-datatype-valid');
});

test('names that a program made get their declarations', () => {
  const document = new DOMImplementation().createDocument('urn:a', 'a');
  const root = document.documentElement;
  root.setAttributeNS('urn:b', 'b', '1');
  const child = root.appendChild(document.createElementNS('urn:c', 'p:c'));
  child.setAttributeNS('urn:d', 'p:d', '2');
  child.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:lang', 'en');
  root.appendChild(document.createElementNS(null, 'e'));
  assert.is(
    serializeDom(document),
    '<a xmlns="urn:a" xmlns:ns1="urn:b" ns1:b="1">' +
      '<p:c xmlns:p="urn:c" xmlns:ns2="urn:d" ns2:d="2" xml:lang="en"/><e xmlns=""/></a>',
  );
  assert.is(serializeDom(child).match(/xmlns="urn:a"/g).length, 1);
});

test('text stays text', () => {
  const document = parse('<a/>');
  const root = document.documentElement;
  root.setAttribute('b', '"<&\t\n\r');
  root.appendChild(document.createTextNode('<b/>&\r]]>'));
  root.appendChild(document.createComment('--><c/><!---'));
  root.appendChild(document.createProcessingInstruction('p', '?><d/>'));
  const copy = parse(serializeDom(document)).documentElement;
  assert.is(copy.getAttribute('b'), '"<&\t\n\r');
  assert.is(copy.firstChild.nodeValue, '<b/>&\r]]>');
  assert.equal(
    Array.from(copy.childNodes, ({ nodeName }) => nodeName),
    ['#text', '#comment', 'p'],
  );
});

test('a tree may be deeper than the stack', () => {
  const document = parse('<a/>');
  let inner = document.createElement('a');
  for (let depth = 1; depth < 20_000; depth++)
    inner = document.createElement('a').appendChild(inner).parentNode;
  assert.is(serializeDom(inner).length, 7 * 20_000 - 3);
});

test('another kind of node is refused', () => {
  assert.throws(
    () => schema.validate(parse('<a>t</a>').documentElement.firstChild),
    /DOM document or element/,
  );
});

test.run();
