import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pruneModel } from '../../src/bundle/prune.js';
import { buildValid, complexType, particle, XSD_1_1 } from '../support/build.js';

const root = (body) => `<element name="r"><complexType>${body}</complexType></element>`;
const REST = `<element name="e" type="int"/><attribute name="a"/>${complexType('T', particle('(@e)'))}`;

for (const [title, body, kept] of [
  ['what it declares', root('<sequence><any processContents="skip"/></sequence>'), 'r'],
  [
    'its type alternatives',
    '<element name="r" type="t:B"><alternative test="@b"><complexType><complexContent><extension base="t:B"><sequence><element ref="t:e"/></sequence></extension></complexContent></complexType></alternative></element>' +
      complexType('B'),
    'r e B',
  ],
  ['what its open content assesses', root('<openContent><any/></openContent>'), 'r e T a'],
  [
    'the elements that it refuses',
    root('<sequence><any processContents="skip" notQName="##defined"/></sequence>'),
    'r e T a',
  ],
  [
    'the attributes that it refuses',
    root('<anyAttribute processContents="skip" notQName="##defined"/>'),
    'r a',
  ],
]) {
  test(`a root of XSD 1.1 keeps ${title}`, async () => {
    const { model, element } = await buildValid(body + REST, XSD_1_1);
    const { elements, types, attributes } = pruneModel(model, element('r'));
    const names = [...elements.values(), ...types.values(), ...attributes.values()].map(
      ({ name }) => name.localName,
    );
    assert.is(names.join(' '), kept);
  });
}

test.run();
