import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  ANY_NUMBER,
  assertData,
  attribute,
  choice,
  element,
  IN_NAMESPACE,
  root,
  schemaOf,
  sequence,
  write,
  XS,
  XSI,
} from '../support.js';

const [a, b, c] = ['a', 'b', 'c'].map((name) => element(name));
const optional = (name) => element(name, 'xs:int', 'minOccurs="0"');
const tagged = ($name, $value) => ({ $name, $value });
/** `'a b'` is `<r><a>1</a><b>2</b></r>`. */
const children = (names) =>
  `<r>${names
    .split(' ')
    .map((name, i) => `<${name}>${i + 1}</${name}>`)
    .join('')}</r>`;

for (const [title, model, names, data] of [
  [
    'what may repeat is always an array',
    sequence(element('a', 'xs:int', ANY_NUMBER) + element('b', 'xs:int', ANY_NUMBER) + optional('c')),
    'b',
    { a: [], b: [1] },
  ],
  ['a repeated group of one element is an array', sequence(choice(a), ANY_NUMBER), 'a a', { a: [1, 2] }],
  ['a single choice is fields', choice(a + b), 'b', { b: 1 }],
  ['branches share a field', choice(b + sequence(a + optional('b'))), 'a b', { a: 1, b: 2 }],
  [
    'a shared field is an array if it repeats anywhere',
    choice(sequence(a + b) + element('b', 'xs:int', 'maxOccurs="2"')),
    'a b',
    { a: 1, b: [2] },
  ],
  [
    'branches that disagree keep their order',
    choice(sequence(a + b) + sequence(b + a)),
    'b a',
    { $content: [tagged('b', 1), tagged('a', 2)] },
  ],
  [
    'only the repeated choice is tagged',
    sequence(c + choice(a + b, ANY_NUMBER) + c),
    'c b a b c',
    { c: 1, $content: [tagged('b', 2), tagged('a', 3), tagged('b', 4)], c$2: 5 },
  ],
  [
    'a repeated sequence keeps its order',
    sequence(a + optional('b'), ANY_NUMBER),
    'a a b',
    { $content: [tagged('a', 1), tagged('a', 2), tagged('b', 3)] },
  ],
  [
    'each repeated group has its own array',
    sequence(choice(a + b, ANY_NUMBER) + c + choice(a + b, ANY_NUMBER)),
    'c a',
    { $content: [], c: 1, $content$2: [tagged('a', 2)] },
  ],
  ['one name twice stays distinct', sequence(optional('a') + b + optional('a')), 'b a', { b: 1, a$2: 2 }],
]) {
  test(title, async () => {
    const schema = await schemaOf(root(model));
    assertData(schema, children(names), { r: data });
    assert.is(write(schema, { r: data }), children(names));
  });
}

test('xs:all is fields, written in the order of the schema', async () => {
  const schema = await schemaOf(root(`<xs:all>${a}${b}</xs:all>`));
  assertData(schema, children('b a'), { r: { a: 2, b: 1 } });
  assert.is(write(schema, { r: { b: 2, a: 1 } }), children('a b'));
});

test('mixed content keeps its text whole, and is never indented', async () => {
  const inner = `<xs:element name="e"><xs:complexType>${sequence(a)}</xs:complexType></xs:element>`;
  const schema = await schemaOf(root(sequence(inner), 'mixed="true"'));
  const data = { r: { $content: ['x<y z', { $name: 'e', a: 1 }, ' '] } };
  assertData(schema, '<r>x<![CDATA[<]]>y<!-- --> z<e> <a>1</a> </e> </r>', data);
  assert.is(write(schema, data, { indent: 2 }), '<r>x&lt;y z<e><a>1</a></e> </r>\n');
});

test('colliding names stay distinct, and those of Object.prototype are just names', async () => {
  const schema = await schemaOf(
    root(
      sequence(
        a +
          element('a', 'xs:int', 'form="unqualified"') +
          element('__proto__', 'xs:int', ANY_NUMBER) +
          element('constructor', 'xs:int', ANY_NUMBER) +
          optional('toString'),
      ) +
        attribute('a') +
        attribute('a', 'xs:int', 'form="qualified"'),
    ),
    IN_NAMESPACE,
  );
  assertData(
    schema,
    '<r xmlns="urn:t" xmlns:t="urn:t" a="3" t:a="4"><a>1</a><a xmlns="">2</a><__proto__>5</__proto__><__proto__>6</__proto__></r>',
    JSON.parse(
      '{ "r": { "a": 1, "{}a": 2, "@a": 3, "@{urn:t}a": 4, "__proto__": [5, 6], "constructor": [] } }',
    ),
  );
});

const SHAPES = `
  <xs:complexType name="Shape">${attribute('id')}</xs:complexType>
  <xs:complexType name="Circle"><xs:complexContent><xs:extension base="Shape">${sequence(element('id'))}</xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="Amount"><xs:simpleContent><xs:extension base="xs:decimal">${attribute('unit', 'xs:token')}</xs:extension></xs:simpleContent></xs:complexType>`;

test('xsi:type is $type, and an extension keeps the keys of its base', async () => {
  const schema = await schemaOf(SHAPES + root(sequence(element('s', 'Shape', ANY_NUMBER))));
  assertData(schema, `<r ${XSI}><s id="1"/><s xsi:type="Circle" id="2"><id>3</id></s></r>`, {
    r: { s: [{ id: 1 }, { $type: 'Circle', id: 2, '{}id': 3 }] },
  });
});

test('a bare value stays bare under xsi:type', async () => {
  const schema = await schemaOf(
    SHAPES + root(sequence(element('n', 'xs:decimal', ANY_NUMBER) + element('v', 'xs:anySimpleType'))),
  );
  assertData(
    schema,
    `<r ${XSI} ${XS}><n>1</n><n xsi:type="xs:int">2</n><n xsi:type="Amount" unit="m">3</n><v xsi:type="xs:int">4</v></r>`,
    {
      r: {
        n: ['1', '2', '3'],
        v: { $type: 'xs:int', $value: 4 },
        $extra: { 'n[1]': { $type: 'xs:int' }, 'n[2]': { $type: 'Amount', unit: 'm' } },
      },
    },
  );
});

test('a bare root keeps its hint', async () => {
  const schema = await schemaOf(a);
  assertData(schema, `<a ${XSI} xsi:noNamespaceSchemaLocation="a.xsd">1</a>`, {
    a: 1,
    $extra: { a: { $noNamespaceSchemaLocation: 'a.xsd' } },
  });
});

test('absent, empty and nil stay distinct', async () => {
  const nillable = (name, type) => element(name, type, 'nillable="true" minOccurs="0"');
  const fields =
    ['a', 'b', 'c'].map((name) => nillable(name, 'xs:string')).join('') + nillable('d', 'Amount');
  const schema = await schemaOf(
    SHAPES + root(sequence(fields + choice(nillable('e', 'xs:int') + element('f'), ANY_NUMBER))),
  );
  assertData(schema, `<r ${XSI}><b/><c xsi:nil="1"/><d xsi:nil="true" unit="m"/><e xsi:nil="true"/></r>`, {
    r: { b: '', c: null, d: { $nil: true, unit: 'm' }, $content: [{ $name: 'e', $nil: true }] },
  });
});

test('defaults are filled in, unless that is turned off', async () => {
  const schema = await schemaOf(
    root(
      sequence(element('a', 'xs:int', 'default="1"') + element('m', 'xs:anyType', 'default="x"')) +
        attribute('b', 'xs:int', 'fixed="2"'),
    ),
  );
  assertData(schema, '<r><a/><m/></r>', { r: { a: 1, m: { $content: ['x'] }, b: 2 } });
  assertData(schema, '<r><a/><m/></r>', { r: { a: '', m: { $content: [] } } }, { useDefaults: false });
});

test('a substitution group is a choice when single, and tagged when it repeats', async () => {
  const members =
    element('head', 'xs:int', 'abstract="true"') +
    element('a', 'xs:int', 'substitutionGroup="head"') +
    element('b', 'xs:int', 'substitutionGroup="a"');
  const schema = await schemaOf(
    members + root(sequence(`<xs:element ref="head"/><xs:element ref="head" ${ANY_NUMBER}/>`)),
  );
  assertData(schema, children('b a b'), { r: { b: 1, head: [tagged('a', 2), tagged('b', 3)] } });
});

test('a wildcard gives declared elements their shape, unless it skips', async () => {
  const any = (process) => `<xs:any processContents="${process}"/>`;
  const schema = await schemaOf(a + root(sequence(any('lax') + any('lax') + any('skip'))));
  assertData(schema, children('a b a'), {
    r: {
      $any: tagged('{}a', 1),
      $any$2: { $name: '{}b', $content: ['2'] },
      $any$3: { $name: '{}a', $content: ['3'] },
    },
  });
});

test('all that is inside a skipped element is skipped', async () => {
  const schema = await schemaOf(a + root(sequence('<xs:any processContents="skip"/>')));
  assertData(schema, '<r><b><a>x</a></b></r>', {
    r: { $any: { $name: '{}b', $content: [{ $name: '{}a', $content: ['x'] }] } },
  });
});

test('untyped content keeps the prefixes that it may use, and no others', async () => {
  const schema = await schemaOf(
    root(`${sequence('<xs:any processContents="skip"/>')}<xs:anyAttribute processContents="skip"/>`),
    IN_NAMESPACE,
  );
  const prefixes = [...'pqsux'].map((prefix) => `xmlns:${prefix}="urn:${prefix}"`).join(' ');
  assertData(
    schema,
    `<r xmlns="urn:t" ${prefixes} x:a="s:v"><p:e __proto__="q:v"><f xmlns="" xmlns:q="urn:inner">q:w</f></p:e></r>`,
    {
      r: {
        $attributes: { '{urn:x}a': 's:v' },
        $xmlns: { s: 'urn:s' },
        $any: {
          $name: '{urn:p}e',
          $xmlns: { '': 'urn:t', p: 'urn:p', q: 'urn:q' },
          $attributes: JSON.parse('{ "__proto__": "q:v" }'),
          $content: [{ $name: '{}f', $xmlns: { '': '', q: 'urn:inner' }, $content: ['q:w'] }],
        },
      },
    },
  );
});

test('with keepPrefixes a document comes back as it was written', async () => {
  const schema = await schemaOf(root(sequence(element('path', 'xs:string'))), IN_NAMESPACE);
  const xml = '<x:r xmlns:x="urn:t" xmlns:p="urn:p"><x:path xmlns:q="urn:q">p:a/q:b</x:path></x:r>';
  assert.is(write(schema, schema.decode(xml, { keepPrefixes: true })), xml);
  assert.equal(schema.decode(xml), { r: { path: 'p:a/q:b' } });
});

test.run();
