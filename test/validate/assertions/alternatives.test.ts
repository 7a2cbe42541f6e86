import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Replay, XSI } from '../../support/replay.js';
import { asserts, attribute, compile, element, many, sequence } from './support.js';

const INVALID = 'cvc-datatype-valid';
const ANY_ATTRIBUTE = '<xs:anyAttribute processContents="lax"/>';

const valued = (name, base, more = ANY_ATTRIBUTE, attributes = '') =>
  `<xs:complexType ${name && `name="${name}"`} ${attributes}><xs:simpleContent><xs:extension base="${base}">${more}</xs:extension></xs:simpleContent></xs:complexType>`;
const TYPES = valued('Int', 'xs:int') + valued('Date', 'xs:date');
const choosing = (...alternatives) =>
  `<xs:element name="v">${alternatives.map(([expression, type]) => `<xs:alternative ${expression && `test="${expression}"`} type="${type}"/>`).join('')}</xs:element>`;
const BY_KIND = choosing(["@kind = 'int'", 'Int'], ["@kind = 'date'", 'Date']);
const group = (attributes) =>
  element(
    'g',
    `<xs:choice minOccurs="0" maxOccurs="unbounded"><xs:element ref="v"/><xs:element ref="g"/><xs:element ref="plain"/></xs:choice>${attributes}`,
  ) + element('plain', sequence(many('v')) + '<xs:attribute name="kind"/>');

test('the first test that holds chooses the type, each time anew', async () => {
  const schema = await Replay.of(TYPES + BY_KIND + group(''));
  const int = '<v kind="int">1</v>';
  await schema.expect([
    [`<g>${int}${int}<v kind="date">2020-01-01</v>${int}<v kind="other"><x/></v></g>`],
    [`<g>${int}${int}<v kind="date">1</v></g>`, INVALID],
    [`<g><v>x</v><v>x</v><v kind="int">x</v></g>`, INVALID],
  ]);
});

test('attributes are untyped, children unseen, and an error counts as false', async () => {
  const schema = await Replay.of(
    TYPES + choosing(['node() or ..', 'xs:error'], ['@n &gt; 5', 'Int'], ['', 'Date']),
  );
  await schema.expect([['<v n="10">1</v>'], ['<v n="x">2020-01-01</v>'], ['<v n="1">1</v>', INVALID]]);
});

test('xs:error forbids the element, and says why', async () => {
  const schema = await Replay.of(TYPES + choosing(['@old', 'xs:error'], ['@n', 'Int'], ['', 'xs:error']));
  const messages = (document) => schema.validate(document).errors.map(({ message }) => message);
  assert.equal(messages('<v old="1">x</v>'), [
    "The element 'v' is not allowed when '@old', with @old = '1'.",
  ]);
  assert.equal(messages('<v/>'), ["The attributes of the element 'v' fit none of its type alternatives."]);
});

test('xsi:type must derive from the selected type, as that allows', async () => {
  const types =
    TYPES +
    valued('MoreInt', 'Int', '') +
    valued('Shut', 'xs:int', ANY_ATTRIBUTE, 'block="#all"') +
    valued('MoreShut', 'Shut', '');
  const schema = await Replay.of(types + choosing(['@shut', 'Shut'], ['', 'Int']));
  await schema.expect([
    [`<v ${XSI} xsi:type="MoreInt">1</v>`],
    [`<v ${XSI} xsi:type="Date">2020-01-01</v>`, 'cvc-elt.4.3'],
    [`<v ${XSI} xsi:type="MoreShut" shut="">1</v>`, 'cvc-elt.4.3'],
  ]);
});

test('the selected type brings its assertions', async () => {
  const schema = await Replay.of(
    valued('Int', 'xs:int', ANY_ATTRIBUTE + asserts('$value gt 0')) + choosing(['@n', 'Int']),
  );
  await schema.expect([['<v n="">1</v>'], ['<v>0</v>'], ['<v n="">0</v>', 'cvc-assertion']]);
});

test('inheritable attributes reach descendants until their element ends', async () => {
  const schema = await Replay.of(TYPES + BY_KIND + group('<xs:attribute name="kind" inheritable="true"/>'));
  await schema.expect([
    ['<g kind="int"><g><g><v>1</v></g></g></g>'],
    ['<g kind="int"><g><g><v>x</v></g></g></g>', INVALID],
    ['<g kind="int"><g kind="date"><v>2020-01-01</v></g><g kind="date"/><g kind="date"></g><v>1</v></g>'],
    ['<g><g kind="int"></g><g kind="int"></g><g kind="int"></g><v>x</v></g>'],
    ['<g kind="int"><v kind="date">2020-01-01</v><v>1</v></g>'],
    // An attribute that is not inheritable hides nothing.
    ['<g kind="int"><plain kind="date"><v>1</v></plain></g>'],
  ]);
});

const DEFAULTED = group('<xs:attribute name="kind" inheritable="true" default="int"/>');
const GLOBAL = `<xs:attribute name="kind" inheritable="true"/>${group(ANY_ATTRIBUTE)}`;

test('a default is inherited, and so is a global attribute that a wildcard takes', async () => {
  await (await Replay.of(TYPES + BY_KIND + DEFAULTED)).expect([['<g><v>x</v></g>', INVALID]]);
  await (
    await Replay.of(TYPES + BY_KIND + GLOBAL)
  ).expect([['<g kind="int"><v>x</v></g>', INVALID], ['<g><v>x</v></g>']]);
});

const SHAPES = `<xs:element name="shape">
  <xs:alternative test="not(@sides)"><xs:complexType>${sequence('<xs:element name="radius" type="xs:int"/>')}</xs:complexType></xs:alternative>
  <xs:alternative test="@sides = 4"><xs:complexType>${sequence('<xs:element name="width" type="xs:int" maxOccurs="2"/>')}${attribute('sides', 'xs:int')}</xs:complexType></xs:alternative>
  <xs:alternative type="xs:error"/>
</xs:element>`;

test('data has the shape of the selected type, and no $type', async () => {
  const schema = await compile(SHAPES);
  for (const [xml, shape] of [
    ['<shape><radius>1</radius></shape>', { radius: 1 }],
    ['<shape sides="4"><width>2</width></shape>', { sides: 4, width: [2] }],
  ]) {
    assert.equal(schema.decode(xml), { shape });
    assert.is(schema.encode({ shape }, { declaration: false }), xml);
  }
  const failsWith = (code) => (error) => error.diagnostics[0].code === code;
  assert.throws(() => schema.encode({ shape: { sides: 3, width: [2] } }), failsWith('cvc-type-alternative'));
  assert.throws(() => schema.encode({ shape: { sides: 4, widht: [2] } }), failsWith('data-key'));
});

test('encoding follows inherited attributes', async () => {
  for (const [body, xml] of [
    [DEFAULTED, '<g><v>1</v><g kind="date"><v>2020-01-01</v></g><v>2</v></g>'],
    [GLOBAL, '<g kind="int"><g><v>1</v></g><v kind="date">2020-01-01</v></g>'],
  ]) {
    const schema = await compile(TYPES + BY_KIND + body);
    assert.is(schema.encode(schema.decode(xml, { useDefaults: false }), { declaration: false }), xml);
  }
});

test.run();
