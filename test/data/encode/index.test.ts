import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  ANY_NUMBER,
  attribute,
  diagnosticsOf,
  element,
  faultsOf,
  IN_NAMESPACE,
  root,
  schemaOf,
  sequence,
  write,
} from '../support.js';

const ITEM = `<xs:complexType name="Item">
  ${sequence(element('n') + element('text', 'xs:string', 'minOccurs="0"') + element('item', 'Item', ANY_NUMBER) + `<xs:any namespace="##other" processContents="skip" ${ANY_NUMBER}/>`)}
  ${attribute('id') + attribute('note', 'xs:string') + attribute('tags', 'xs:NMTOKENS')}
  <xs:anyAttribute processContents="skip"/>
</xs:complexType>`;
const schema = await schemaOf(ITEM + element('r', 'Item'), IN_NAMESPACE);
const faults = (r) => faultsOf(() => schema.encode({ r }));

test('children are in schema order, under a declaration, and indented on request', () => {
  assert.is(
    schema.encode({ r: { item: [{ text: '', n: 2 }], id: undefined, n: 1 } }, { indent: '\t' }),
    '<?xml version="1.0" encoding="UTF-8"?>\n<r xmlns="urn:t">\n\t<n>1</n>\n\t<item>\n\t\t<n>2</n>\n\t\t<text/>\n\t</item>\n</r>\n',
  );
  assert.throws(() => schema.encode({ r: { n: 1 } }, { indent: 'x' }), /indent must be/);
});

test("prefixes are the chosen ones, or else the schema's", async () => {
  assert.is(
    write(schema, { r: { n: 1 } }, { prefixes: { x: 'urn:t', unused: 'urn:u' } }),
    '<x:r xmlns:x="urn:t"><x:n>1</x:n></x:r>',
  );
  const local = await schemaOf(root(sequence(element('n'))), 'targetNamespace="urn:t" xmlns:own="urn:t"');
  assert.is(write(local, { r: { n: 1 } }), '<own:r xmlns:own="urn:t"><n>1</n></own:r>');
  assert.is(
    write(local, { r: { n: 1 } }, { prefixes: { '': 'urn:t' } }),
    '<r xmlns="urn:t"><n xmlns="">1</n></r>',
  );
  for (const prefix of ['a b', 'xmlns', 'xml']) {
    assert.throws(
      () => write(local, { r: { n: 1 } }, { prefixes: { [prefix]: 'urn:t' } }),
      /cannot stand for/,
    );
  }
});

test('a prefix that the data hides is not used for its old namespace', () => {
  const data = {
    r: { n: 1, item: [{ $xmlns: { x: 'urn:other', t: 'urn:other', '': 'urn:other' }, n: 2 }, { n: 3 }] },
  };
  const { r } = schema.decode(write(schema, data, { prefixes: { x: 'urn:t' } }));
  assert.equal(
    r.item.map(({ n }) => n),
    [2, 3],
  );
});

test('a null where none is allowed is called a null', () => {
  const [{ code, message, hints }] = diagnosticsOf(() => schema.encode({ r: { n: null } }));
  assert.is(code, 'cvc-elt.3.1');
  assert.match(message, /^r\.n: The value is null, but/);
  assert.match(hints[0], 'leave the key out');
});

test('indentation stops growing at a depth of 200', () => {
  let item = { n: 1 };
  for (let depth = 0; depth < 300; depth++) item = { n: 1, item: [item] };
  const margins = write(schema, { r: item }, { indent: 1 }).match(/^ */gm);
  assert.is(Math.max(...margins.map(({ length }) => length)), 200);
});

test('text stays text', () => {
  const text = '<a b="c">&amp; ]]> \t\r\n😀';
  const { r } = schema.decode(
    schema.encode({ r: { n: 1, text, note: text, $attributes: { [`{urn:"<&}a`]: text } } }),
  );
  assert.equal([r.text, r.note, r.$attributes], [text, text, { '{urn:"<&}a': text }]);
});

test('what XML cannot hold is refused', () => {
  for (const text of ['\0', '\x1b', '\ud800', '\uffff']) {
    assert.equal(faults({ n: 1, note: text, text }), ['data-character r.note', 'data-character r.text']);
  }
  assert.equal(faults({ n: 1, tags: ['a b'] }), ['data-list-item r.tags']);
});

test('nothing but a name reaches the markup', () => {
  assert.equal(faults({ n: 1, $any: [{ $name: '{urn:x}a b="c"' }] }), ['data-name r.$any[0].$name']);
  assert.equal(faults({ n: 1, $attributes: { 'a="" b': '' } }), ['data-name r.$attributes["a=\\"\\" b"]']);
  assert.equal(faults({ n: 1, $attributes: { xmlns: 'urn:x' } }), ['data-name r.$attributes.xmlns']);
  assert.equal(faults({ n: 1, $xmlns: { 'a="" b': 'urn:x' } }), ['data-prefix r.$xmlns']);
});

test('every unknown key and wrong type is reported', () => {
  assert.equal(
    faults({
      n: 1.5,
      id: true,
      nn: 1,
      $value: 1,
      $name: 'x',
      text: {},
      item: [{ n: 1, item: {} }, 'x', new Map(), undefined],
    }),
    [
      'data-type r.id',
      'data-key r.nn',
      'data-key r.$value',
      'data-key r.$name',
      'data-type r.n',
      'data-type r.text',
      'data-type r.item[0].item',
      'data-type r.item[1]',
      'data-type r.item[2]',
      'data-type r.item[3]',
    ],
  );
  assert.equal(faults({ n: 1, $extra: { text: { $type: 'xs:token' } } }), ['data-key r.$extra.text']);
  assert.equal(faults({ n: 1, $type: 'Nope' }), ['data-name r.$type']);
  assert.equal(faults({ n: 1, $any: [{ $name: '{urn:t}x' }, {}] }), [
    'data-name r.$any[0].$name',
    'data-type r.$any[1].$name',
  ]);
});

test('the data must have one known root', () => {
  for (const [data, code] of [
    [null, 'data-type'],
    [[], 'data-type'],
    [{}, 'data-root'],
    [{ r: {}, s: {} }, 'data-root'],
    [{ s: {} }, 'data-root'],
  ]) {
    assert.is(diagnosticsOf(() => schema.encode(data))[0].code, code);
  }
  assert.is(write(schema, { '{urn:t}r': { n: 1 } }), write(schema, { r: { n: 1 } }));
});

test("the validator's errors name the path in the data", () => {
  const item = [
    { n: 1, text: 'é😀'.repeat(50) },
    { n: 'x', id: 'y' },
    { n: 1, item: [{ n: 1 }, {}] },
    { n: null },
  ];
  const diagnostics = diagnosticsOf(() => schema.encode({ r: { n: 1, item } }, { indent: 2 }));
  assert.equal(
    diagnostics.map(({ path }) => path),
    ['r.item[1].id', 'r.item[1].n', 'r.item[2].item[1]', 'r.item[3].n'],
  );
  assert.ok(
    diagnostics.every(
      ({ code, message, path }) => code.startsWith('cvc-') && message.startsWith(`${path}: `),
    ),
  );
});

test('a missing last child is the fault of its parent', async () => {
  const pair = await schemaOf(root(sequence(element('a') + element('b'))));
  assert.equal(
    diagnosticsOf(() => pair.encode({ r: { a: 1 } })).map(({ path }) => path),
    ['r'],
  );
});

test('a cycle is an error, and an object that is used twice is not', () => {
  const loop = { n: 1, item: [] };
  loop.item.push(loop, loop);
  assert.equal(faults(loop), ['data-cycle r.item[0]']);
  const shared = { n: 1 };
  let deep = { n: 1, item: [shared, shared] };
  for (let depth = 0; depth < 100; depth++) deep = { n: 1, item: [shared, deep] };
  assert.ok(schema.isValid(schema.encode({ r: deep })));
});

test('messages follow the locale', () => {
  assert.match(
    diagnosticsOf(() => schema.encode({ r: { x: 1 } }, { locale: 'zh' }))[0].message,
    /^r\.x: 此处没有键/,
  );
});

test('a token of white space alone does not come back as the default', async () => {
  const schema = await schemaOf('<xs:element name="t" type="xs:token" default="usual"/>');
  assert.equal(schema.decode(schema.encode(schema.decode('<t>\n\t</t>'))), { t: ' ' });
  assert.equal(schema.decode('<t/>'), { t: 'usual' });
});

test('a required attribute with a fixed value is filled in, with the prefixes of the document', async () => {
  const fixed = (name, type, value, use = 'required') =>
    attribute(name, type, `fixed="${value}" use="${use}"`);
  const attributes =
    fixed('v', 'xs:decimal', '1.0') + fixed('q', 'xs:QName', 't:a') + fixed('o', 'xs:int', 1, 'optional');
  const bill = await schemaOf(root(attributes), IN_NAMESPACE);
  const prefixes = { p: 'urn:t' };
  assert.is(write(bill, { r: {} }, { prefixes }), '<p:r xmlns:p="urn:t" v="1.0" q="p:a"/>');
  assert.match(write(bill, { r: { v: '1' } }), ' v="1" ');
});

test.run();
