import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Replay, XSI } from '../support/replay.js';

const CONTENT = 'cvc-complex-type.2.4';
const leaf = (name, extra = '') => `<xs:element name="${name}" type="xs:int" ${extra}/>`;
const root = (content) => `<xs:element name="r"><xs:complexType>${content}</xs:complexType></xs:element>`;
const children = (names) => `<r>${[...names].map((name) => `<${name}>1</${name}>`).join('')}</r>`;

test('one mistake in the order of children makes one error', async () => {
  const schema = await Replay.of(
    root(`<xs:sequence>${[...'abcde'].map((name) => leaf(name)).join('')}</xs:sequence>`),
  );
  assert.equal(await schema.codes(children('abcde')), []);
  for (const names of [
    'axbcde',
    'axcde',
    'acde',
    'bacde',
    'abdce',
    'eabcd',
    'bcdea',
    'abbcde',
    'abcd',
    'abcdx',
    'abcdex',
  ]) {
    assert.equal(await schema.codes(children(names)), [CONTENT], names);
  }
  assert.equal(await schema.codes(children('bce')), [CONTENT, CONTENT]);
  assert.equal(await schema.codes('<r><b>x</b><c>1</c><d>1</d><e>1</e></r>'), [
    CONTENT,
    'cvc-datatype-valid',
  ]);
});

test('large and nested bounds are exact', async () => {
  const schema = await Replay.of(
    root(
      `<xs:sequence minOccurs="2" maxOccurs="1000000">${leaf('a', 'minOccurs="2" maxOccurs="3000"')}${leaf('b')}</xs:sequence>`,
    ),
  );
  assert.ok(schema.validate(children(`aab${'a'.repeat(3000)}b`)).valid);
  for (const names of ['aab', 'aabab', `aab${'a'.repeat(3001)}b`])
    assert.not(schema.validate(children(names)).valid);
});

test('xs:all may have more members than a word has bits', async () => {
  const names = Array.from({ length: 70 }, (_, n) => `m${n}`);
  const schema = await Replay.of(root(`<xs:all>${names.map((name) => leaf(name)).join('')}</xs:all>`));
  await schema.expect([
    [children(names.toReversed())],
    [children(names.slice(0, -1)), CONTENT],
    [children([...names, 'm40']), CONTENT],
  ]);
});

test('each kind of content refuses what it may not hold', async () => {
  const schema = await Replay.of(`
    <xs:element name="empty"><xs:complexType/></xs:element>
    <xs:element name="only"><xs:complexType><xs:sequence>${leaf('a', 'minOccurs="0"')}</xs:sequence></xs:complexType></xs:element>
    <xs:element name="mixed" fixed="x"><xs:complexType mixed="true"><xs:sequence>${leaf('a', 'minOccurs="0"')}</xs:sequence></xs:complexType></xs:element>
    ${leaf('value', 'nillable="true"')}${leaf('fixed', 'fixed="7"')}${leaf('preset', 'default="7"')}`);
  await schema.expect([
    ['<empty><!-- --></empty>'],
    ['<empty> </empty>', 'cvc-complex-type.2.1'],
    ['<empty><a/><a/></empty>', 'cvc-complex-type.2.1'],
    ['<only>&#32;<a>1</a></only>'],
    ['<only>x<a>1</a>y</only>', 'cvc-complex-type.2.3'],
    ['<mixed/>'],
    ['<mixed>x</mixed>'],
    ['<mixed>y</mixed>', 'cvc-elt.5.2.2.2'],
    ['<mixed>x<a>1</a></mixed>', 'cvc-elt.5.2.2.1'],
    ['<value>1<a/></value>', 'cvc-complex-type.2.2'],
    [`<value ${XSI} xsi:nil="1"/>`],
    [`<value ${XSI} xsi:nil="1">1</value>`, 'cvc-elt.3.2.1'],
    [`<value ${XSI} xsi:nil="false"/>`, 'cvc-datatype-valid'],
    [`<preset ${XSI} xsi:nil="false">1</preset>`, 'cvc-elt.3.1'],
    ['<preset/>'],
    ['<preset> </preset>', 'cvc-datatype-valid'],
    ['<fixed>+07</fixed>'],
    ['<fixed>8</fixed>', 'cvc-elt.5.2.2.2'],
    ['<other/>', 'cvc-elt.1'],
  ]);
});

test('a default or a fixed value does not excuse an element from the complex type that xsi:type names', async () => {
  const holding = (name, child, mixed = false) =>
    `<xs:complexType name="${name}" mixed="${mixed}"><xs:sequence>${child}</xs:sequence></xs:complexType>`;
  const schema = await Replay.of(`
    <xs:element name="fixed" fixed="x"/><xs:element name="preset" default="x"/>
    <xs:complexType name="Empty"/>${holding('One', leaf('a'))}${holding('Maybe', leaf('a', 'minOccurs="0"'))}
    ${holding('MixedOne', leaf('a'), true)}${holding('MixedMaybe', leaf('a', 'minOccurs="0"'), true)}`);
  const typed = (name, type, content = '') => `<${name} ${XSI} xsi:type="${type}">${content}</${name}>`;
  await schema.expect([
    [typed('fixed', 'Empty'), 'cvc-elt.5.1.1'],
    [typed('fixed', 'Empty', 'x'), 'cvc-complex-type.2.1'],
    [typed('fixed', 'One'), 'cvc-elt.5.1.1'],
    [typed('fixed', 'One', 'x'), 'cvc-complex-type.2.3'],
    [typed('fixed', 'One', '<a>1</a>'), 'cvc-elt.5.2.2.1'],
    [typed('fixed', 'MixedOne', 'x'), CONTENT],
    [typed('fixed', 'MixedMaybe', 'x')],
    [typed('fixed', 'MixedMaybe')],
    [typed('preset', 'Empty'), 'cvc-elt.5.1.1'],
    [typed('preset', 'Maybe'), 'cvc-elt.5.1.1'],
    [typed('preset', 'Maybe', ' ')],
    [typed('preset', 'One', '<a>1</a>')],
    [typed('preset', 'One', ' '), CONTENT],
    [typed('preset', 'MixedOne'), CONTENT],
    [typed('preset', 'MixedMaybe')],
  ]);
});

test('xsi:type must name a derived type that is neither blocked nor abstract', async () => {
  const schema = await Replay.of(`
    <xs:complexType name="base" abstract="true"/>
    <xs:complexType name="more"><xs:complexContent><xs:extension base="base"><xs:attribute name="a" use="required"/></xs:extension></xs:complexContent></xs:complexType>
    <xs:complexType name="other"/>
    <xs:element name="e" type="base"/><xs:element name="blocking" type="base" block="extension"/>`);
  await schema.expect([
    [`<e ${XSI} xsi:type=" more " a=""/>`],
    [`<e ${XSI} xsi:type="more"/>`, 'cvc-complex-type.4'],
    ['<e a=""/>', 'cvc-type.2'],
    [`<e ${XSI} xsi:type="none" a=""/>`, 'cvc-elt.4.2'],
    [`<e ${XSI} xsi:type="other"/>`, 'cvc-elt.4.3'],
    [`<blocking ${XSI} xsi:type="more" a=""/>`, 'cvc-elt.4.3'],
    [`<undeclared ${XSI} xsi:type="other"/>`],
  ]);
});

test('wildcards are strict, lax or skip', async () => {
  const holder = (process) =>
    `<xs:element name="${process}"><xs:complexType><xs:sequence><xs:any namespace="##local" minOccurs="0" processContents="${process}"/></xs:sequence>` +
    `<xs:anyAttribute processContents="${process}"/></xs:complexType></xs:element>`;
  const schema = await Replay.of(
    `${['strict', 'lax', 'skip'].map(holder).join('')}${leaf('n')}<xs:attribute name="n" type="xs:int"/>`,
  );
  await schema.expect([
    ['<strict n="1"><n>1</n></strict>'],
    ['<strict u=""><u/></strict>', 'cvc-complex-type.3.2.2', CONTENT],
    ['<lax u=""><u/></lax>'],
    ['<lax n="x"><u><n>x</n></u></lax>', 'cvc-datatype-valid', 'cvc-datatype-valid'],
    ['<skip n="x"><n>x<n/></n></skip>'],
    ['<skip><n xmlns="urn:x"/></skip>', CONTENT],
  ]);
});

test('a name that was learned in one namespace is not taken for the same in another', async () => {
  const schema = await Replay.of(
    root(
      `<xs:sequence>${leaf('a', 'maxOccurs="unbounded"')}</xs:sequence><xs:attribute name="q" type="xs:QName"/><xs:attribute name="b" form="qualified"/>`,
    ),
    'targetNamespace="urn:t" elementFormDefault="qualified"',
  );
  await schema.expect([
    ['<r xmlns="urn:t"><a>1</a><a xmlns="urn:t">1</a><a>1</a></r>'],
    ['<r xmlns="urn:t"><a>1</a><a xmlns="urn:u">1</a><a>1</a></r>', CONTENT],
    ['<r xmlns="urn:t" q="p:x" xmlns:p="urn:t" p:b=""><p:a>1</p:a></r>'],
    ['<r xmlns="urn:t" q="p:x" xmlns:p="urn:u" p:b=""><p:a>1</p:a></r>', 'cvc-complex-type.3.2.2', CONTENT],
    ['<r xmlns="urn:t" q="p:x"><a>1</a></r>', 'cvc-datatype-valid'],
    ['<r xmlns="urn:u"><a>1</a></r>', 'cvc-elt.1'],
  ]);
});

test('a type with more attributes than the fast path has bits still misses none, and allows none twice', async () => {
  const names = Array.from({ length: 200 }, (_, index) => `a${index}`);
  const declare = (name) =>
    `<xs:attribute name="${name}" type="xs:int" ${name === 'a99' ? 'use="required"' : ''}/>`;
  const schema = await Replay.of(
    `<xs:element name="r"><xs:complexType>${names.map(declare).join('')}</xs:complexType></xs:element>`,
  );
  const tag = (...given) => `<r ${given.map((name) => `${name}="1"`).join(' ')}/>`;
  await schema.expect([[tag(...names)], [tag('a99', 'a200'), 'cvc-complex-type.3.2.2']]);
  for (const name of names.filter((each) => each !== 'a99')) {
    await schema.expect([
      [tag(name, 'a99')],
      [tag(name), 'cvc-complex-type.4'],
      [tag(name, 'a99', name), 'xml-duplicate-attribute'],
    ]);
  }
});

test.run();
