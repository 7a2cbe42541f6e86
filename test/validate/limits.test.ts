import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema } from '../../src/node.js';
import { Replay } from '../support/replay.js';

const schema = await Replay.of(`
  <xs:element name="a"/><xs:element name="file" type="xs:base64Binary"/><xs:element name="n" type="xs:integer"/>
  <xs:element name="keys">
    <xs:complexType><xs:sequence><xs:element name="k" type="xs:int" maxOccurs="unbounded"/></xs:sequence></xs:complexType>
    <xs:key name="k"><xs:selector xpath="k"/><xs:field xpath="."/></xs:key>
  </xs:element>`);

const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
const attributes = (count) => `<a${Array.from({ length: count }, (_, n) => ` b${n}=""`).join('')}/>`;

function laughs(content, levels = 9) {
  const entities = Array.from({ length: levels }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  return `<!DOCTYPE a [<!ENTITY e0 "ha">${entities.join('')}]>${content.replace('&e;', `&e${levels};`)}`;
}

for (const [name, document, option] of [
  ['two million nested elements', () => nested(2_000_000), 'maxDepth'],
  ['a million attributes', () => attributes(1_000_000), 'maxAttributes'],
  ['a billion-fold entity', () => laughs('<a>&e;</a>'), 'maxEntityExpansion'],
  ['a billion-fold entity in an attribute', () => laughs('<a b="&e;"/>'), 'maxEntityExpansion'],
  [
    'a large default on many elements',
    () => `<!DOCTYPE a [<!ATTLIST b c CDATA "${'x'.repeat(1e5)}">]><a>${'<b/>'.repeat(1e5)}</a>`,
    'maxEntityExpansion',
  ],
]) {
  test(`${name}: refused by the name of the limit, and the schema stays usable`, () => {
    const { errors } = schema.release.validate(document());
    assert.is(errors.length, 1);
    assert.match(errors[0].code, /^limit-/);
    assert.match(errors[0].message, option);
    assert.ok(schema.release.isValid('<a/>'));
  });
}

test('each limit is exact, and can be moved either way', async () => {
  for (const [document, limit, enough] of [
    [nested(5), 'maxDepth', 5],
    [attributes(40), 'maxAttributes', 40],
    [`<a b="${'x'.repeat(91)}"/>`, 'maxTokenSize', 100],
    [`<n>${'1'.repeat(100)}</n>`, 'maxTokenSize', 100],
    [laughs('<a>&e;</a>', 1), 'maxEntityExpansion', 60],
  ]) {
    assert.equal(await schema.codes(document, { limits: { [limit]: enough } }), [], limit);
    assert.match((await schema.codes(document, { limits: { [limit]: enough - 1 } }))[0], /^limit-/);
  }
  assert.ok(schema.release.isValid(nested(200_000), { limits: { maxDepth: Infinity } }));
});

test('diagnostics stay small under huge names and namespaces', () => {
  const name = 'é'.repeat(1_000_000);
  const inside = '<keys><x/></keys>'.repeat(500);
  const deep = `${'<a>'.repeat(9000).replaceAll('a', 'abcd')}${inside}${'</abcd>'.repeat(9000)}`;
  for (const [content, path] of [
    [`<${name} xmlns:p="urn:${name}">${inside}</${name}>`, /^\/a\/é{512}…\/keys\/x$/],
    [deep, /^\/…(\/abcd){6000,7000}\/keys\/x$/],
  ]) {
    const { errors } = schema.debug.validate(`<a>${content}</a>`);
    assert.is(errors.length, 500);
    assert.match(errors[499].path, path);
  }
});

test('a wrong limit is a mistake of the caller', () => {
  assert.throws(() => schema.release.validate('<a/>', { limits: { maxDeep: 1 } }), /no limit 'maxDeep'/);
  assert.throws(() => schema.release.validate('<a/>', { limits: { maxDepth: NaN } }), /maxDepth must be/);
});

test('a 100 MB attachment passes', async () => {
  const line = Buffer.from(`${'QUJD'.repeat(19)}\n`.repeat(10_000));
  assert.ok((await schema.release.validateStream(['<file>', ...Array(180).fill(line), '</file>'])).valid);
});

test('five million keys pass, and a duplicate among them is found', async () => {
  function* keys() {
    yield '<keys>';
    for (let n = 0; n < 5_000_000; n += 10_000)
      yield Array.from({ length: 10_000 }, (_, i) => `<k>${n + i}</k>`).join('');
    yield '<k>4321</k></keys>';
  }
  const { errors } = await schema.release.validateStream(keys());
  assert.equal(
    errors.map(({ code, actual }) => [code, actual]),
    [['cvc-identity-constraint.4.2.2', '4321']],
  );
});

test('maxMemory ends a document whose IDs outgrow it, wherever that happens, and the schema stays usable', async () => {
  const schema = await compileSchema(`<schema xmlns="http://www.w3.org/2001/XMLSchema">
    <element name="r"><complexType><sequence><element name="id" type="ID" maxOccurs="unbounded"/></sequence></complexType></element>
  </schema>`);
  const ids = Array.from({ length: 2000 }, (_, index) => `<id>${'a'.repeat(1000)}${index}</id>`);
  const xml = `<r>${ids.join('')}</r>`;
  for (const maxMemory of [0, 1000, 200_000, 2 ** 20]) {
    const { errors } = schema.validate(xml, { limits: { maxMemory } });
    assert.equal(
      errors.map(({ code }) => code),
      ['limit-memory'],
    );
    assert.match(errors[0].message, `more than ${maxMemory} bytes`);
    assert.not(schema.isValid(xml, { limits: { maxMemory } }));
    assert.throws(() => schema.decode(xml, { limits: { maxMemory } }), /maxMemory/);
  }
  for (const maxMemory of [2 ** 23, Infinity]) assert.ok(schema.isValid(xml, { limits: { maxMemory } }));
});

test.run();
