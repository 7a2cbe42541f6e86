import { deepStrictEqual, rejects } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  ANY_NUMBER,
  attribute,
  collect,
  diagnosticsOf,
  element,
  faultsOf,
  IN_NAMESPACE,
  inPieces,
  root,
  schemaOf,
  sequence,
  XSI,
} from '../support.js';

const ITEM = `<xs:complexType name="Item">${sequence(element('n') + element('item', 'Item', ANY_NUMBER))}${attribute('id')}</xs:complexType>`;
const schema = await schemaOf(
  ITEM + root(sequence(element('title', 'xs:string') + element('item', 'Item', ANY_NUMBER))),
);
const item = (n, inner = '') => `<item><n>${n}</n>${inner}</item>`;
const list = (...items) => `<r><title>t</title>${items.join('')}</r>`;
const numbers = (entries) => entries.map(({ n }) => n);

const INVALID =
  '<r><title>t</title><title>u</title><item id="x" odd="1"><n>one</n><stray>s</stray></item></r>';
const SALVAGED = {
  r: {
    title: 't',
    $unexpected: [{ $name: '{}title', $value: 'u' }],
    item: [
      {
        id: 'x',
        $attributes: { odd: '1' },
        n: 'one',
        $unexpected: [{ $name: '{}stray', $content: ['s'] }],
        item: [],
      },
    ],
  },
};

test('strict throws with all diagnostics', () => {
  const { errors } = schema.validate(INVALID, { name: 'a.xml' });
  assert.is(errors.length, 5);
  assert.equal(
    diagnosticsOf(() => schema.decode(INVALID, { name: 'a.xml' })),
    errors,
  );
});

test('lax reports and skip does not, and both return what they can', () => {
  const errors = [];
  const onError = (error) => errors.push(error);
  deepStrictEqual(schema.decode(INVALID, { validation: 'skip', onError }), SALVAGED);
  assert.equal(errors, []);
  deepStrictEqual(schema.decode(INVALID, { validation: 'lax', onError }), SALVAGED);
  assert.equal(errors, schema.validate(INVALID).errors);
});

test('in lax decoding maxErrors cuts the reports but not the data', () => {
  let count = 0;
  const data = schema.decode(list(item('x').repeat(2000)), {
    validation: 'lax',
    maxErrors: 3,
    onError: () => count++,
  });
  assert.equal([count, data.r.item.length], [3, 2000]);
});

test('lax decoding survives any element in the wrong place or of the wrong type', () => {
  for (const [xml, data] of [
    ['<other>x</other>', { '{}other': { $content: ['x'] } }],
    [`<r ${XSI}><title xsi:type="Nope">t</title></r>`, 't'],
    [`<r ${XSI}><title xsi:nil="true"/></r>`, null],
    ['<r><title><b/></title></r>', ''],
    [`<r>${item(1)}<title>t</title>${item(2)}</r>`, 't'],
  ]) {
    const decoded = schema.decode(xml, { validation: 'lax' });
    assert.equal(decoded.r ? decoded.r.title : decoded, data, xml);
  }
});

test('lax decoding loses no text, however the document is cut', async () => {
  const amount = `<xs:complexType name="Amount"><xs:simpleContent><xs:extension base="xs:int">${attribute('id')}</xs:extension></xs:simpleContent></xs:complexType>`;
  const fields = [
    element('s', 'xs:string', 'minOccurs="0" nillable="true" default="d"'),
    element('a', 'Amount', 'minOccurs="0"'),
    element('e', 'Empty', 'minOccurs="0"'),
  ];
  const loose = await schemaOf(`${amount}<xs:complexType name="Empty"/>${root(sequence(fields.join('')))}`);
  const $unexpected = [{ $name: '{}b', $content: [] }];
  for (const [content, data] of [
    ['<s>t<b/></s>', { s: 't', $extra: { s: { $unexpected } } }],
    ['<s><b/>u v</s>', { s: 'u v', $extra: { s: { $unexpected } } }],
    ['<a>1 <b/> 2</a>', { a: { $value: '1  2', $unexpected } }],
    ['<e>x y</e>', { e: { $value: 'x y' } }],
    ['\n x y <s>t</s>z\n', { s: 't', $value: 'x y z' }],
    ['<s xsi:nil="true">t</s>', { s: 't', $extra: { s: { $nil: true } } }],
  ]) {
    const xml = `<r ${XSI}>${content}</r>`;
    for (const size of [1, 2, 1000]) {
      const stream = loose.decodeStream(inPieces(xml, size), { path: '/r', validation: 'lax' });
      deepStrictEqual(await collect(stream), [data]);
    }
    assert.equal(faultsOf(() => loose.decode(xml)).length, 1);
    assert.throws(() => loose.encode({ r: data }), undefined, content);
  }
});

test('malformed XML throws in every mode', async () => {
  for (const validation of ['strict', 'lax', 'skip']) {
    const cut = list(item(1)).slice(0, -4);
    assert.match(faultsOf(() => schema.decode(cut, { validation })).join(), /^xml-/);
    await rejects(collect(schema.decodeStream(cut, { path: '/r/item', validation })), {
      name: 'ValidationError',
    });
  }
  assert.throws(() => schema.decode('<r/>', { validation: 'none' }), /'strict', 'lax' or 'skip'/);
});

test('depth does not use the stack', () => {
  const depth = 50_000;
  const xml = list('<item><n>1</n>'.repeat(depth) + '</item>'.repeat(depth));
  const limits = { maxDepth: Infinity };
  assert.ok(schema.encode(schema.decode(xml, { limits }), { limits, declaration: false }) === xml);
});

test('a stream gives the same entries however it is cut', async () => {
  const mixed = await schemaOf(root(sequence(element('p', 'xs:anyType', ANY_NUMBER))));
  const xml = '<r xmlns:long="urn:l"><p a="é">x😀 long:y<b>&amp;</b>z</p><p/></r>';
  const bytes = Buffer.from(xml);
  for (const size of [1, 2, 7, 1000]) {
    deepStrictEqual(
      await collect(mixed.decodeStream(inPieces(bytes, size), { path: '/r/p' })),
      mixed.decode(xml).r.p,
    );
  }
});

test('an entry from inside untyped content has its prefixes', async () => {
  const open = await schemaOf(element('r', 'xs:anyType'));
  const entries = await collect(open.decodeStream('<r xmlns:p="urn:p"><a>p:b</a></r>', { path: '/r/a' }));
  assert.equal(entries, [{ $name: '{}a', $content: ['p:b'], $xmlns: { p: 'urn:p' } }]);
});

test('paths', async () => {
  const xml = list(item(1, item(2)), item(3));
  const at = (path) => collect(schema.decodeStream(xml, { path }));
  assert.equal(numbers(await at('/r/item')), [1, 3]);
  assert.equal(numbers(await at('//item')), [1, 3]);
  assert.equal(numbers(await at('/*/item/item')), [2]);
  assert.equal(await at('/r//n'), [1, 2, 3]);
  assert.equal(await at('/r'), [schema.decode(xml).r]);
  await rejects(at('/r/iten'), /no element 'iten'/);
  await rejects(at('/r/n'), /no element 'n'/);
  for (const path of ['r/item', '/r/item[1]', '/r/', '', undefined])
    await rejects(at(path), /The path must be/);

  const named = await schemaOf(root(sequence(element('n'))), IN_NAMESPACE);
  for (const path of ['/r/n', '/{urn:t}r/{urn:t}n', '/t:r/t:n']) {
    assert.equal(await collect(named.decodeStream('<r xmlns="urn:t"><n>1</n></r>', { path })), [1]);
  }
});

test('a path to an abstract element names what stands in its place', async () => {
  const grouped = await schemaOf(
    element('head', 'xs:int', 'abstract="true"') +
      element('member', 'xs:int', 'substitutionGroup="head"') +
      root(sequence(`<xs:element ref="head" ${ANY_NUMBER}/>`)),
  );
  const at = (path) => collect(grouped.decodeStream('<r><member>1</member></r>', { path }));
  for (const path of ['/r/head', '//head']) await rejects(at(path), /no element 'head'.* It has .*'member'/);
  for (const path of ['/r/member', '/r/*']) assert.equal(await at(path), [{ $name: 'member', $value: 1 }]);
});

test('a strict stream yields what comes before the first fault, however it is cut', async () => {
  for (const bad of [item('x'), '<item> </item>', '<item/>', item(3, item('x')), '<stray/>']) {
    for (const size of [1, 9, 1000]) {
      const entries = [];
      const stream = schema.decodeStream(inPieces(list(item(1), item(2), bad, item(4), item('y')), size), {
        path: '/r/item',
      });
      await rejects(collect(stream, entries), ({ diagnostics }) => diagnostics.length === 2);
      assert.equal(numbers(entries), [1, 2], `${bad} by ${size}`);
    }
  }
});

test('a lax stream reports and goes on', async () => {
  const errors = [];
  const options = { path: '/r/item', validation: 'lax', onError: (error) => errors.push(error) };
  assert.equal(numbers(await collect(schema.decodeStream(list(item('x'), item(2)), options))), ['x', 2]);
  assert.is(errors.length, 1);
});

test('a stream reads no further than it is asked to, and closes its source', async () => {
  const source = { given: 0, closed: false };
  function* endless() {
    try {
      yield '<r><title/>';
      for (;;) yield item(++source.given);
    } finally {
      source.closed = true;
    }
  }
  for await (const { n } of schema.decodeStream(endless(), { path: '/r/item' })) if (n === 5) break;
  assert.ok(source.given <= 7);
  assert.ok(source.closed);
});

test.run();
