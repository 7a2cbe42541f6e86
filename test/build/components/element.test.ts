import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildValid, complexType, derivedType, particle, testFaults } from '../../support/build.js';

const constraint = (kind, name, selector, fields, rest = '') =>
  `<${kind} name="${name}" ${rest}><selector xpath="${selector}"/>${fields.map((field) => `<field xpath="${field}"/>`).join('')}</${kind}>`;
const keyed = (...constraints) => `<element name="e">${constraints.join('')}</element>`;
const key = (selector, ...fields) => constraint('key', 'k', selector, fields);
const keyref = (refer, ...fields) => constraint('keyref', 'r', '.', fields, `refer="${refer}"`);
const member = (name, head, rest = '') => `<element name="${name}" substitutionGroup="t:${head}" ${rest}/>`;

testFaults(test, [
  ['e-props-correct.2', '<element name="a" type="date" default="today"/>'],
  ['e-props-correct.5', '<element name="a" type="ID" default="x"/>'],
  [
    'cos-valid-default.2',
    '<element name="a" type="t:T" fixed="x"/>' + complexType('T', particle('(b)'), 'mixed="true"'),
  ],
  ['', '<element name="a" type="t:T" fixed="x"/>' + complexType('T', particle('(b?)'), 'mixed="true"')],
  ['e-props-correct.4', '<element name="h" type="int"/>' + member('m', 'h', 'type="long"')],
  [
    'e-props-correct.4',
    '<element name="h" type="int" final="restriction"/>' + member('m', 'h', 'type="byte"'),
  ],
  ['sch-props-correct.2', keyed(key('.', '.'), key('.', '.'))],
  ['src-resolve', keyed(keyref('t:k', '.'))],
  ['c-props-correct.1', keyed(keyref('t:r', '.'))],
  ['c-props-correct.2', keyed(key('.', '.'), keyref('t:k', 'a', 'b'))],
  ...['', '@a', '/a', 'a//b', '../a', 'a[1]', 'u:a', 'a|', 't: a'].map((path) => [
    'c-selector-xpath',
    keyed(key(path, '.')),
  ]),
  ...['@a/b', '@', 'text()', './/'].map((path) => ['c-fields-xpaths', keyed(key('.', path))]),
]);

test('substitutes are transitive, without abstract and blocked ones', async () => {
  const { element, type } = await buildValid(
    member('grandchild', 'child') +
      member('child', 'head', 'abstract="true"') +
      member('extended', 'child', 'type="t:D"') +
      '<element name="head" type="t:B" block="extension"/>' +
      complexType('B') +
      derivedType('D', 'extension', 't:B'),
  );
  const substitutes = (name) => element(name).substitutes.map((each) => each.name.localName);
  assert.equal([substitutes('head'), substitutes('child')], [['grandchild'], ['grandchild', 'extended']]);
  assert.is(element('grandchild').type, type('B'));
});

test('a local element takes its form from the schema unless it has its own', async () => {
  const body = '<sequence><element name="a"/><element name="b" form="unqualified"/></sequence>';
  const { type } = await buildValid(complexType('T', body), { attributes: 'elementFormDefault="qualified"' });
  assert.equal(
    type('T').content.particle.term.particles.map(({ term }) => term.name.namespace),
    ['urn:t', ''],
  );
});

test('identity paths are parsed with their prefixes, and without the default namespace', async () => {
  const { element } = await buildValid(
    keyed(keyref('t:k', '.'), key('.// t:a/./child::* | a.b', 't:*/attribute::c')),
  );
  const [reference, { selector, fields }] = element('e').identityConstraints;
  assert.is(reference.referencedKey.selector, selector);
  assert.equal(selector.paths, [
    { descendant: true, steps: [{ namespace: 'urn:t', localName: 'a' }, {}] },
    { descendant: false, steps: [{ namespace: '', localName: 'a.b' }] },
  ]);
  assert.equal(fields[0].paths, [
    { descendant: false, steps: [{ namespace: 'urn:t' }], attribute: { namespace: '', localName: 'c' } },
  ]);
});

test.run();
