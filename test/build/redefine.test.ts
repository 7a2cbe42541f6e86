import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildValid, particle, schema, simpleType, testFaults } from '../support/build.js';

const group = (body) => `<group name="G">${body}</group>`;
const redefine = (body, location = 'old.xsd') => `<redefine schemaLocation="${location}">${body}</redefine>`;
const SELF = '<group ref="t:G"/>';
const files = {
  'old.xsd': schema(
    simpleType('S', 'int') +
      group(particle('(a, b?)')) +
      '<attributeGroup name="A"><attribute name="x"/></attributeGroup><element name="e" type="t:S"/>',
  ),
  'middle.xsd': schema(redefine(simpleType('S', 't:S', 'minInclusive=1'))),
};

testFaults(
  test,
  [
    ['', redefine(group(particle('(a)')))],
    ['rcase-Recurse.2', redefine(group(particle('(c)')))],
    ['src-redefine.1', redefine(simpleType('S', 't:S'), 'absent.xsd')],
    ['src-redefine', redefine(simpleType('N', 't:N'))],
    ['src-redefine.5', redefine(simpleType('S', 'int'))],
    ['src-redefine.6.1.1', redefine(group(`<sequence>${SELF}${SELF}</sequence>`))],
    ['src-redefine.6.1.2', redefine(group('<sequence><group ref="t:G" minOccurs="0"/></sequence>'))],
    [
      'derivation-ok-restriction.2.2',
      redefine('<attributeGroup name="A"><attribute name="y"/></attributeGroup>'),
    ],
    ['sch-props-correct.2', redefine(simpleType('S', 't:S').repeat(2))],
  ].map((row) => [...row, { files }]),
);

test('redefinitions stack, and reach into the redefined documents', async () => {
  const { element, type } = await buildValid(
    redefine(simpleType('S', 't:S', 'maxInclusive=9'), 'middle.xsd'),
    { files },
  );
  const { facets, base } = type('S');
  assert.is(element('e').type, type('S'));
  assert.equal([facets.minInclusive.value.text, facets.maxInclusive.value.text], ['1', '9']);
  assert.is(base.name, undefined);
});

test('a group that names itself includes its original', async () => {
  const built = await buildValid(redefine(group(`<sequence>${SELF}${particle('c')}</sequence>`)), { files });
  const [original, added] = built.group('G').modelGroup.particles;
  const names = [...original.term.particles, added].map(({ term }) => term.name.localName);
  assert.equal(names, ['a', 'b', 'c']);
});

test.run();
