import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildValid, complexType, derivedType, particle, testFaults } from '../../support/build.js';

const base = (body, attributes) => complexType('B', body, attributes);
const extension = (body) => derivedType('D', 'extension', 't:B', body);
const restriction = (body) => derivedType('D', 'restriction', 't:B', body);
const simpleRestriction = (body) => derivedType('D', 'restriction', 't:B', body, 'simpleContent');
const INT_BASE = derivedType('B', 'extension', 'int', '', 'simpleContent');
const attribute = (rest = '', name = 'a') => `<attribute name="${name}" ${rest}/>`;
const wildcard = (namespace, rest = '') => `<anyAttribute namespace="${namespace}" ${rest}/>`;
const ALL = `<group name="G">${particle('(a & b)')}</group>`;

testFaults(test, [
  ['p-props-correct.2.1', base(particle('(a{2,1})'))],
  ['cos-all-limited.1.2', ALL + base('<choice><group ref="t:G"/></choice>')],
  ['cos-all-limited.1.2', ALL + base('<group ref="t:G" maxOccurs="2"/>')],
  ['cos-all-limited.1.2', base(particle('(a & b)')) + extension(particle('(c)'))],
  ['', base(particle('(a & b)')) + extension(attribute())],
  ['src-ct.1', derivedType('D', 'extension', 'int')],
  ['src-ct.2.1', base() + simpleRestriction()],
  ['src-ct.2.1', derivedType('D', 'restriction', 'int', '', 'simpleContent')],
  ['src-ct.2.2', base('', 'mixed="true"') + simpleRestriction()],
  [
    'derivation-ok-restriction.5.2.2.1',
    INT_BASE + simpleRestriction('<simpleType><restriction base="long"/></simpleType>'),
  ],
  ['cos-ct-extends.1.1', base('', 'final="extension"') + extension()],
  ['derivation-ok-restriction.1', base() + restriction(), { attributes: 'finalDefault="#all"' }],
  ['cos-ct-extends.1.4', INT_BASE + extension(particle('(a)'))],
  ['cos-ct-extends.1.4.3.2.2.1', base('', 'mixed="true"') + extension(particle('(a)'))],
  ['derivation-ok-restriction.5.3.2', base(particle('(a)')) + restriction()],
  ['derivation-ok-restriction.5.4.1', base() + restriction(particle('(a?)'))],

  ['no-xmlns', attribute('', 'xmlns')],
  ['a-props-correct.2', attribute('type="int" default="x"')],
  ['a-props-correct.3', attribute('type="ID" fixed="x"')],
  ['src-attribute.2', base(attribute('default="x" use="required"'))],
  ['au-props-correct.2', attribute('type="int" fixed="1"') + base('<attribute ref="t:a" fixed="2"/>')],
  ['', attribute('type="int" fixed="1"') + base('<attribute ref="t:a" fixed="01"/>')],
  ['ct-props-correct.4', attribute() + base('<attribute ref="t:a"/><attribute ref="t:a" use="required"/>')],
  ['ct-props-correct.4', base(attribute()) + extension(attribute())],
  ['ct-props-correct.5', base(attribute('type="ID"') + attribute('type="ID"', 'b')) + extension()],
  [
    '',
    `<attributeGroup name="G">${attribute()}</attributeGroup>` +
      base('<attributeGroup ref="t:G"/>'.repeat(2)),
  ],
  ['src-ct.5', base(wildcard('##other')) + extension(wildcard('##local'))],
  ['derivation-ok-restriction.2.1.1', base(attribute('use="required"')) + restriction(attribute())],
  ['derivation-ok-restriction.2.1.2', base(attribute('type="int"')) + restriction(attribute('type="long"'))],
  ['derivation-ok-restriction.2.1.3', base(attribute('fixed="1"')) + restriction(attribute())],
  ['derivation-ok-restriction.2.2', base(wildcard('##other')) + restriction(attribute())],
  [
    'derivation-ok-restriction.3',
    base(attribute('use="required"')) + restriction(attribute('use="prohibited"')),
  ],
  ['derivation-ok-restriction.4.1', base() + restriction(wildcard('##any'))],
  ['derivation-ok-restriction.4.2', base(wildcard('##other')) + restriction(wildcard('##any'))],
  [
    'derivation-ok-restriction.4.3',
    base(wildcard('##any')) + restriction(wildcard('##any', 'processContents="lax"')),
  ],
]);

const attributeNames = (type) => type.attributeUses.map(({ declaration }) => declaration.name.localName);

test("an extension follows its base's content and attributes with its own", async () => {
  const { type } = await buildValid(
    extension(particle('(b, c{0})') + attribute('', 'y') + wildcard('urn:y')) +
      base(particle('(a)') + attribute('', 'x') + wildcard('urn:x')),
  );
  const [inherited, added] = type('D').content.particle.term.particles;
  assert.is(inherited, type('B').content.particle);
  assert.equal(
    added.term.particles.map(({ term }) => term.name.localName),
    ['b'],
  );
  assert.equal(attributeNames(type('D')), ['x', 'y']);
  assert.equal(type('D').attributeWildcard.namespaces.toSorted(), ['urn:x', 'urn:y']);
});

test('a restriction inherits the attributes that it does not prohibit, but not the wildcard', async () => {
  const { type } = await buildValid(
    base(attribute() + attribute('', 'b') + wildcard('##any')) + restriction(attribute('use="prohibited"')),
  );
  assert.equal([attributeNames(type('D')), type('D').attributeWildcard], [['b'], undefined]);
});

test('only a blank group makes the content empty', async () => {
  const kinds = { '<sequence/>': 'empty', '<choice minOccurs="0"/>': 'empty', '<choice/>': 'elements' };
  for (const [body, kind] of Object.entries(kinds))
    assert.is((await buildValid(base(body))).type('B').content.kind, kind);
});

test.run();
