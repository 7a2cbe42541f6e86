// The rules of XSD 1.1 for documents. Each case runs on the general path, twice on the fast path, and in chunks.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Replay, XS, XSI } from '../support/replay.js';

const load = (body, attributes = '') => Replay.of(body, attributes, { xsdVersion: '1.1' });
const root = (body, more = '') =>
  `<xs:element name="r"><xs:complexType>${body}</xs:complexType>${more}</xs:element>`;
const element = (name, more = '') => `<xs:element name="${name}" ${more}/>`;
const any = (more = '') => `<xs:any processContents="lax" ${more}/>`;
const sequence = (...parts) => `<xs:sequence>${parts.join('')}</xs:sequence>`;
const open = (mode, more = '') => `<xs:openContent mode="${mode}">${any(more)}</xs:openContent>`;
const MANY = 'minOccurs="0" maxOccurs="unbounded"';

/** `valid` and `invalid` are words, with a letter for each child. */
async function expectChildren(body, valid, invalid) {
  const schema = await load(body);
  // The second time round, the fast path has learned from all the others.
  for (const word of [...valid, ...invalid, ...valid]) {
    const document = `<r>${[...word].map((name) => `<${name}/>`).join('')}</r>`;
    assert.is((await schema.validateInChunks(document)).valid, valid.includes(word), word);
  }
}

const A_TWICE_THEN_B = sequence(element('a', 'minOccurs="2" maxOccurs="2"'), element('b'));

test('interleaved open content may come anywhere, and takes what the model has no room for', () =>
  expectChildren(
    root(open('interleave') + A_TWICE_THEN_B),
    ['aab', 'xaxaxbx', 'aaab', 'baab', 'abab'],
    ['', 'x', 'axb', 'aax'],
  ));

test('a suffix may come only when the model could end, and ends it', async () => {
  await expectChildren(
    root(open('suffix') + A_TWICE_THEN_B),
    ['aab', 'aabxy', 'aabab'],
    ['xaab', 'aaxb', 'abx'],
  );
  const counted = sequence(element('a', 'minOccurs="2" maxOccurs="3"'));
  await expectChildren(
    root(open('suffix', 'notQName="a"') + counted),
    ['aax', 'aaaxx'],
    ['ax', 'aaxa', 'aaaa'],
  );
});

test('open content is validated as its wildcard says', async () => {
  const schema = await load(root(open('interleave')) + element('n', 'type="xs:int"'));
  await schema.expect([
    ['<r><n>1</n><x>y</x></r>'],
    ['<r><n>y</n></r>', 'cvc-datatype-valid'],
    ['<r>y</r>', 'cvc-complex-type.2.3'],
  ]);
});

test('xs:all counts each of its members', () =>
  expectChildren(
    root(
      `<xs:all>${element('a', 'minOccurs="2" maxOccurs="3"')}${element('b', 'maxOccurs="unbounded"')}${element('c', 'minOccurs="0"')}</xs:all>`,
    ),
    ['aab', 'abab', 'bbacaba'],
    ['', 'ab', 'aa', 'aabaa', 'caabc', 'aabx'],
  ));

test('a wildcard in xs:all takes what the elements have no room for', () =>
  expectChildren(
    root(`<xs:all>${any('minOccurs="0"')}${element('a')}</xs:all>`),
    ['a', 'xa', 'aa'],
    ['x', 'aaa', 'axy'],
  ));

test('an extension of xs:all is one group with its base', () =>
  expectChildren(
    `<xs:complexType name="B"><xs:all>${element('a')}${element('b')}</xs:all></xs:complexType>` +
      root(
        `<xs:complexContent><xs:extension base="B"><xs:all>${element('c')}</xs:all></xs:extension></xs:complexContent>`,
      ),
    ['abc', 'cba', 'acb'],
    ['ab', 'c', 'abcc'],
  ));

test('an element wins over a wildcard, even where only the wildcard would lead to the end', () =>
  expectChildren(
    root(sequence(element('a', 'minOccurs="0" maxOccurs="2"'), any())),
    ['x', 'ax', 'aax', 'aaa'],
    ['a', 'aa', 'aaaa'],
  ));

test('notQName rules out names, global elements or siblings', async () => {
  const withWildcard = (notQName) =>
    root(sequence('<xs:element ref="h"/>', element('a'), any(`${MANY} notQName="${notQName}"`))) +
    element('h') +
    element('m', 'substitutionGroup="h"') +
    element('g');
  await expectChildren(withWildcard('x y'), ['haz', 'haagh'], ['hax', 'hazy']);
  await expectChildren(withWildcard('##defined'), ['hax', 'haa'], ['hag', 'haxh']);
  await expectChildren(withWildcard('##definedSibling'), ['hax', 'hag'], ['haa', 'hah', 'haxm']);
});

test('a name that notQName rules out gets a hint that says so', async () => {
  const schema = await load(root(sequence(any('notQName="x"'))));
  assert.match(schema.validate('<r><x/></r>').errors[0].hints[0], "its notQName rules out 'x'");
});

test('an error says what open content allows, and where', async () => {
  const faultOf = async (mode, children) => {
    const schema = await load(root(open(mode, 'namespace="urn:x"') + sequence(element('a'))));
    return schema.validate(`<r xmlns:x="urn:x">${children}</r>`).errors[0];
  };
  assert.equal((await faultOf('interleave', '<b/>')).expected, ['a', '{urn:x}*']);
  assert.equal((await faultOf('suffix', '<a/><a/>')).expected, ['{urn:x}*']);
  assert.match(
    (await faultOf('suffix', '<x:b/><a/>')).hints[0],
    'may come only after all its required children',
  );
});

test('an incomplete xs:all names the member that has not come often enough', async () => {
  const members = element('a', 'minOccurs="2" maxOccurs="3"') + element('b', 'maxOccurs="unbounded"');
  const schema = await load(root(`<xs:all>${members}</xs:all>`));
  const [{ expected, hints }] = schema.validate('<r><b/><a/></r>').errors;
  assert.equal([expected, hints], [['a'], ["'a' must occur at least 2 times."]]);
  assert.equal(schema.validate('<r><a/><a/></r>').errors[0].expected, ['b']);
});

test('a hint suggests a time with a zone where one is required', async () => {
  const schema = await load(element('t', 'type="xs:dateTimeStamp"'));
  assert.match(schema.validate('<t>2026-03-01</t>').errors[0].hints[0], "'2026-03-01T00:00:00Z'");
});

test('notNamespace and notQName apply to attributes', async () => {
  const wildcard = '<xs:anyAttribute processContents="skip" notNamespace="urn:x" notQName="a ##defined"/>';
  const schema = await load(`${root(wildcard)}<xs:attribute name="g"/>`);
  const refused = 'cvc-complex-type.3.2.2';
  await schema.expect([
    ['<r b="" xmlns:p="urn:y" p:a=""/>'],
    ['<r b="" xmlns:p="urn:x" p:a=""/>', refused],
    ['<r a=""/>', refused],
    ['<r g=""/>', refused],
  ]);
});

test('an element that a wildcard matches must agree with the local one of its name', async () => {
  const withGlobal = (type) =>
    load(root(sequence(element('a', 'type="xs:decimal"'), any(MANY))) + element('a', `type="${type}"`));
  await (await withGlobal('xs:int')).expect([['<r><a>1</a><a>2</a><a>3</a></r>']]);
  await (
    await withGlobal('xs:anySimpleType')
  ).expect([
    [`<r ${XS} ${XSI}><a>1</a><a xsi:type="xs:int">2</a><a xsi:type="xs:int">2</a></r>`],
    ['<r><a>1</a><a>2</a><a>3</a></r>', 'cvc-complex-type.5', 'cvc-complex-type.5'],
  ]);
});

test('an element may substitute for several heads', () =>
  expectChildren(
    root(sequence('<xs:element ref="a"/><xs:element ref="b"/>')) +
      element('a') +
      element('b') +
      element('c', 'substitutionGroup="a b"'),
    ['ab', 'cc'],
    ['ba', 'c'],
  ));

test('default attributes apply to every type that does not refuse them', async () => {
  const plain = '<xs:element name="p"><xs:complexType defaultAttributesApply="false"/></xs:element>';
  const group = '<xs:attributeGroup name="A"><xs:attribute name="a" use="required"/></xs:attributeGroup>';
  const schema = await load(root('') + plain + group, 'defaultAttributes="A"');
  await schema.expect([
    ['<r a=""/>'],
    ['<r/>', 'cvc-complex-type.4'],
    ['<p/>'],
    ['<p a=""/>', 'cvc-complex-type.3.2.2'],
  ]);
});

test('an ID identifies the element that has it as an attribute or a child, and may do so twice', async () => {
  const ids =
    '<xs:attribute name="a" type="xs:ID"/><xs:attribute name="b" type="xs:ID"/><xs:attribute name="to" type="xs:IDREF"/>';
  const item = `<xs:element name="e" ${MANY}><xs:complexType>${sequence(element('i', `type="xs:ID" ${MANY}`))}${ids}</xs:complexType></xs:element>`;
  const schema = await load(root(sequence(item)));
  await schema.expect([
    ['<r><e a="x" b="y"/><e to="y"/></r>'],
    ['<r><e a="x" b="x"><i>x</i><i>x</i></e><e a="y" b="y"><i>y</i></e></r>'],
    ['<r><e a="x" b="x"/><e a="x" b="y"/></r>', 'cvc-id.2'],
    ['<r><e><i>x</i></e><e><i>x</i></e></r>', 'cvc-id.2'],
    ['<r><e a="x"/><e><i>x</i></e></r>', 'cvc-id.2'],
  ]);
});

test('an ID may have a default, and may be an item of a list', async () => {
  const list = '<xs:simpleType name="IDs"><xs:list itemType="xs:ID"/></xs:simpleType>';
  const attributes =
    '<xs:attribute name="a" type="IDs" default="d"/><xs:attribute name="to" type="xs:IDREF"/>';
  const schema = await load(
    list +
      root(
        sequence(`<xs:element name="e" ${MANY}><xs:complexType>${attributes}</xs:complexType></xs:element>`),
      ),
  );
  await schema.expect([
    ['<r><e/><e a="x y" to="d"/><e a="z" to="y"/></r>'],
    ['<r><e/><e/></r>', 'cvc-id.2'],
    ['<r><e a="x y"/><e a="z y"/></r>', 'cvc-id.2'],
  ]);
});

test('a constraint holds where it is referred to, with the default namespace that its paths were given', async () => {
  const list = (name, constraint) =>
    `<xs:element name="${name}"><xs:complexType>${sequence(element('n', `type="xs:int" ${MANY}`))}</xs:complexType>${constraint}</xs:element>`;
  const schema = await load(
    list('a', '<xs:unique name="u"><xs:selector xpath="n"/><xs:field xpath="."/></xs:unique>') +
      list('b', '<xs:unique ref="t:u"/>'),
    'targetNamespace="urn:t" xmlns:t="urn:t" elementFormDefault="qualified" xpathDefaultNamespace="##targetNamespace"',
  );
  await schema.expect([
    ['<b xmlns="urn:t"><n>1</n><n>2</n></b>'],
    ['<b xmlns="urn:t"><n>1</n><n>01</n></b>', 'cvc-identity-constraint.4.1'],
  ]);
});

const restricted = (base, facet, value) =>
  `<xs:restriction base="xs:${base}">${facet ? `<xs:${facet} value="${value}"/>` : ''}</xs:restriction>`;

for (const [type, valid, invalid] of [
  [['dateTimeStamp'], ['2026-01-01T00:00:00Z', '2026-01-01T00:00:00.5-05:00'], ['2026-01-01T00:00:00']],
  [['date', 'explicitTimezone', 'required'], ['2026-01-01Z', '2026-01-01+01:00'], ['2026-01-01']],
  [['date', 'explicitTimezone', 'prohibited'], ['2026-01-01'], ['2026-01-01Z', '2026-01-01-05:00']],
  [['time', 'explicitTimezone', 'prohibited'], ['12:00:00'], ['12:00:00Z']],
  [['dateTime', 'explicitTimezone', 'prohibited'], ['2026-01-01T00:00:00'], ['2026-01-01T00:00:00Z']],
  [['gDay', 'explicitTimezone', 'optional'], ['---01', '---01Z'], ['---32']],
  [['yearMonthDuration'], ['P1Y', '-P1Y13M', 'P0M'], ['P1D', 'P1YT0S', 'P']],
  [
    ['dayTimeDuration', 'maxInclusive', 'P1D'],
    ['PT24H', '-P9DT1M'],
    ['P0M', 'PT25H', 'PT1.S'],
  ],
  [['date'], ['0000-02-29', '-0001-12-31', '-0004-02-29'], ['-0001-02-29', '00000-01-01']],
  [['gYear', 'minExclusive', '-0001'], ['0000', '-0000'], ['-0001']],
  [['double'], ['+INF', 'INF', '-INF'], ['+NaN', '++INF']],
  [['float', 'enumeration', 'INF'], ['+INF'], ['-INF']],
  [['double', 'minInclusive', '0'], ['-0', '+INF'], ['NaN']],
  [['time', 'enumeration', '04:00:00Z'], ['05:00:00+01:00'], ['23:00:00-05:00']],
  [['time', 'minInclusive', '12:00:00Z'], ['23:00:00-05:00'], ['01:00:00+05:00', '24:00:00Z']],
  [['anyURI'], ['a%zz#b#c'], []],
]) {
  test(`the values of ${type.join(' ')}`, async () => {
    const schema = await load(
      `<xs:simpleType name="S">${restricted(...type)}</xs:simpleType>` +
        root(`${sequence(element('e', `type="S" ${MANY}`))}<xs:attribute name="a" type="S"/>`),
    );
    for (const text of [...valid, ...invalid]) {
      const { errors } = await schema.validateInChunks(`<r a="${text}"><e>${text}</e><e>${text}</e></r>`);
      assert.is(errors.length, valid.includes(text) ? 0 : 3, text);
    }
  });
}

test('xs:error allows nothing, and xs:anyAtomicType any atomic type', async () => {
  const schema = await load(element('e', 'type="xs:error"') + element('a', 'type="xs:anyAtomicType"'));
  assert.match(schema.validate('<e/>').errors[0].message, 'has the type xs:error');
  await schema.expect([
    ['<a>x y</a>'],
    [`<a ${XS} ${XSI} xsi:type="xs:dayTimeDuration">P1D</a>`],
    [`<a ${XS} ${XSI} xsi:type="xs:NMTOKENS">x</a>`, 'cvc-elt.4.3'],
  ]);
});

test('a type may fix the value of xsi:nil', async () => {
  const xsi = 'http://www.w3.org/2001/XMLSchema-instance';
  const schema = await load(
    `<xs:import namespace="${xsi}"/>
    <xs:element name="r"><xs:complexType><xs:sequence maxOccurs="unbounded">
      <xs:element name="e" nillable="true">
        <xs:complexType><xs:attribute ref="xsi:nil" fixed="false"/></xs:complexType>
      </xs:element>
    </xs:sequence></xs:complexType></xs:element>`,
    `xmlns:xsi="${xsi}"`,
  );
  const twice = (nil) => `<r xmlns:xsi="${xsi}">${`<e xsi:nil="${nil}"/>`.repeat(2)}</r>`;
  await schema.expect([[twice('false')], [twice('0')], [twice('true'), 'cvc-au', 'cvc-au']]);
});

test.run();
