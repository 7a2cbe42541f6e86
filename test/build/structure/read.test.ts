import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { publish } from '../../../src/build/publish.js';
import { build, buildValid, complexType, testFaults } from '../../support/build.js';

const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';
const local = (element) => `<element name="g"/>${complexType('T', `<sequence>${element}</sequence>`)}`;

testFaults(test, [
  [
    '',
    '<element name=" é " xmlns:x="urn:x" x:note="1"><annotation><appinfo><a/>b</appinfo></annotation></element>',
  ],
  ['s4s-att-must-appear', '<element/>'],
  ['s4s-att-must-appear', '<attribute/>', { attributes: `${VC} vc:minVersion="1.1"` }],
  ['s4s-att-must-appear', '<notation name="n"/>'],
  ['s4s-att-invalid-value', '<element name="a:b"/>'],
  ['s4s-att-invalid-value', '<element name="a" block="list"/>'],
  ['s4s-att-invalid-value', local('<any namespace="##any ##local"/>')],
  ['s4s-att-invalid-value', local('<element name="a" minOccurs="2" maxOccurs="Unbounded"/>')],
  ['s4s-att-invalid-value', complexType('T', '<all><element name="a" maxOccurs="2"/></all>')],
  ['s4s-att-not-allowed', '<element name="a" minOccurs="0"/>'],
  ['s4s-att-not-allowed', '<element name="a" constructor="x"/>'],
  ['s4s-duplicate-id', '<element name="a" id="x"/><element name="b" id="x"/>'],
  ['s4s-elt-character', '<element name="a">text</element>'],
  ['s4s-elt-invalid-content', '<element name="a"><annotation/><annotation/></element>'],
  ['s4s-elt-invalid-content', complexType('T', '<attribute name="a"/><sequence/>')],
  [
    's4s-elt-invalid-content',
    complexType('T', '<simpleContent><extension base="int"/></simpleContent><anyAttribute/>'),
  ],
  [
    's4s-elt-invalid-content',
    '<simpleType name="S"><restrict base="int"/></simpleType><element name="a" type="t:S"/>',
  ],
  ['s4s-elt-must-match', '<group name="G"/>'],
  ['s4s-elt-schema-ns', '<t:element name="a"/>'],
  ['src-element.1', '<element name="a" default="1" fixed="1"/>'],
  ['src-element.2.1', local('<element/>')],
  ['src-element.2.1', local('<element name="a" ref="t:g"/>')],
  ['src-element.2.2', local('<element ref="t:g" nillable="true"/>')],
  ['src-element.3', '<element name="a" type="int"><complexType/></element>'],
  ['src-attribute.3.2', `<attribute name="g"/>${complexType('T', '<attribute ref="t:g" type="int"/>')}`],
  ['src-simple-type.2', '<simpleType name="S"><restriction/></simpleType>'],
  ['', complexType('T', `<assert ${VC} vc:minVersion="1.1" test="1"/>`)],
  ['', `<element ${VC} vc:typeAvailable="dateTimeStamp" name="a" type="dateTimeStamp"/>`],
  ['src-resolve', `<element ${VC} vc:facetAvailable="pattern" vc:maxVersion="1.1" name="a" type="t:none"/>`],
]);

test('every fault is reported at its own place, in document order', async () => {
  const { diagnostics } = await build(
    '\n<element name="a" type="t:none"/>\n<element name="b"\n  nillable="yes"/>',
  );
  assert.equal(
    diagnostics.map(({ code, position }) => `${code} ${position.line}:${position.column}`),
    ['src-resolve 2:19', 's4s-att-invalid-value 4:3'],
  );
});

test('XSD 1.1 is recognised as such', async () => {
  const { diagnostics } = await build(complexType('T', '<assert test="1"/>'));
  assert.match(diagnostics[0].hints[0], 'XSD 1.1');
});

test('documentation is gathered, and appinfo is not', async () => {
  const notes =
    '<documentation> one </documentation><appinfo>x</appinfo><documentation> </documentation><documentation>t<b>w</b>o</documentation>';
  const { element } = await buildValid(`<element name="a"><annotation>${notes}</annotation></element>`);
  assert.is(publish(element('a')).documentation, 'one\n\ntwo');
});

test.run();
