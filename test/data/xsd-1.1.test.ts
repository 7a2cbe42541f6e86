import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  ANY_NUMBER,
  assertData,
  attribute,
  collect,
  element,
  faultsOf,
  root,
  schemaOf,
  sequence,
  write,
  XS,
  XSI,
} from './support.js';

const load = (body) => schemaOf(body, '', { xsdVersion: '1.1' });
const open = (mode) => `<xs:openContent mode="${mode}"><xs:any processContents="lax"/></xs:openContent>`;
const A_THEN_BS = sequence(element('a', 'xs:int', 'minOccurs="0"') + element('b', 'xs:int', ANY_NUMBER));
const X = { $name: '{}x', $content: [] };

/** The data is as given, and is written back as the same text. */
function assertExact(schema, xml, data) {
  assertData(schema, xml, data);
  assert.is(write(schema, data), xml);
}

test('open content goes into $open, and a global declaration gives it its shape', async () => {
  const schema = await load(root(open('suffix') + A_THEN_BS) + element('g'));
  assertExact(schema, '<r><a>1</a></r>', { r: { a: 1, b: [], $open: [] } });
  assertExact(schema, '<r><b>1</b><x/><g>2</g></r>', {
    r: { b: [1], $open: [X, { $name: '{}g', $value: 2 }] },
  });
});

test('open content is all that an empty type has, and is among the text of a mixed one', async () => {
  assertExact(await load(root(open('interleave'))), '<r><x/></r>', { r: { $open: [X] } });
  assertExact(await load(root(open('interleave') + A_THEN_BS, 'mixed="true"')), '<r>t<x/><a>1</a></r>', {
    r: { $content: ['t', X, { $name: 'a', $value: 1 }] },
  });
});

test('interleaved open content keeps its places, also when the data is edited', async () => {
  const schema = await load(root(open('interleave') + A_THEN_BS));
  assertExact(schema, '<r><b>1</b><x/></r>', { r: { b: [1], $open: [X] } });
  const r = { b: [1, 2], $open: [X, X], $order: ['$open', 'b', '$open', 'b'] };
  assertExact(schema, '<r><x/><b>1</b><x/><b>2</b></r>', { r });
  assert.is(write(schema, { r: { ...r, a: 0, b: [1] } }), '<r><x/><a>0</a><b>1</b><x/></r>');
});

test('xs:all with repeats has a field for each member, and keeps their order', async () => {
  const schema = await load(
    root(
      `<xs:all>${element('a', 'xs:int', ANY_NUMBER)}${element('b', 'xs:int', 'nillable="true"')}</xs:all>`,
    ),
  );
  assertExact(schema, '<r><a>1</a><a>2</a><b>3</b></r>', { r: { a: [1, 2], b: 3 } });
  const r = { a: [1, 2], b: 3, $order: ['a', 'b', 'a'] };
  assertExact(schema, '<r><a>1</a><b>3</b><a>2</a></r>', { r });
  assert.is(write(schema, { r: { ...r, a: [] } }), '<r><b>3</b></r>');
  assert.is(write(schema, { r: { ...r, a: [1, 2, 4] } }), '<r><a>1</a><b>3</b><a>2</a><a>4</a></r>');
  assert.equal(
    faultsOf(() => write(schema, { r: { ...r, a: [1, 'x'] } })),
    ['cvc-datatype-valid r.a[1]'],
  );
  assert.equal(
    faultsOf(() => write(schema, { r: { ...r, $order: ['c'] } })),
    ['data-key r.$order'],
  );
  assert.equal(
    faultsOf(() => write(schema, { r: { ...r, $order: 'a' } })),
    ['data-type r.$order'],
  );
});

test('an xs:all that XSD 1.0 could have has the shape that it has there', async () => {
  const schema = await load(root(`<xs:all>${element('a')}${element('b')}</xs:all>`));
  deepStrictEqual(schema.decode('<r><b>2</b><a>1</a></r>'), { r: { a: 1, b: 2 } });
});

test('a wildcard in xs:all is written after the elements that win over it', async () => {
  const schema = await load(root(`<xs:all><xs:any processContents="skip"/>${element('a')}</xs:all>`));
  assertExact(schema, '<r><a>1</a><a>x</a></r>', { r: { a: 1, $any: { $name: '{}a', $content: ['x'] } } });
});

test('the new types are strings, and +INF is a number', async () => {
  const types = ['dateTimeStamp', 'dayTimeDuration', 'anyAtomicType', 'double'];
  const schema = await load(
    root(sequence(types.map((type, index) => element('abcd'[index], `xs:${type}`)).join(''))),
  );
  assertData(
    schema,
    `<r ${XS} ${XSI}><a>0000-01-01T00:00:00Z</a><b>PT1H</b><c xsi:type="xs:yearMonthDuration">P1Y</c><d>+INF</d></r>`,
    {
      r: {
        a: '0000-01-01T00:00:00Z',
        b: 'PT1H',
        c: 'P1Y',
        d: Infinity,
        $extra: { c: { $type: 'xs:yearMonthDuration' } },
      },
    },
  );
});

const alternative = (test, body) =>
  `<xs:alternative test="${test}"><xs:complexType>${body}</xs:complexType></xs:alternative>`;
const KIND = attribute('kind', 'xs:string');
const SHAPE = `<xs:element name="shape" ${ANY_NUMBER}>
  ${alternative("@kind = 'circle'", sequence(element('r')) + KIND)}
  ${alternative('@sides = 4', sequence(element('w') + element('r', 'xs:boolean')) + attribute('sides'))}
  <xs:alternative test="@kind = 'blob'" type="xs:error"/>
</xs:element>`;

test('an element has the fields of the alternative that its attributes select', async () => {
  const schema = await load(root(sequence(SHAPE)));
  const xml =
    '<r><shape kind="circle"><r>1</r></shape><shape sides="4"><w>2</w><r>true</r></shape><shape kind="dot"/></r>';
  const shape = [
    { kind: 'circle', r: 1 },
    { sides: 4, r: true, w: 2 },
    { $attributes: { kind: 'dot' }, $content: [] },
  ];
  assertExact(schema, xml, { r: { shape } });
  assert.equal(await collect(schema.decodeStream(xml, { path: '/r/shape/w' })), [2]);
  assert.equal(
    faultsOf(() => write(schema, { r: { shape: [{ kind: 'circle', r: 1, w: 2 }] } })),
    ['data-key r.shape[0].w'],
  );
  assert.equal(
    faultsOf(() => write(schema, { r: { shape: [{ kind: 'blob' }] } })),
    ['cvc-type-alternative r.shape[0]'],
  );
});

test('an inherited attribute selects an alternative, even by its default', async () => {
  const size = `<xs:element name="size">${alternative("@unit = 'mm'", sequence(element('n')))}${alternative('@unit', sequence(element('n', 'xs:boolean')))}</xs:element>`;
  const schema = await load(
    root(sequence(size) + attribute('unit', 'xs:string', 'inheritable="true" default="mm"')),
  );
  assertExact(schema, '<r unit="any"><size><n>true</n></size></r>', {
    r: { unit: 'any', size: { n: true } },
  });
  assert.is(write(schema, { r: { size: { n: 5 } } }), '<r><size><n>5</n></size></r>');
});

test('an element of a simple type stays bare unless an alternative gives it attributes', async () => {
  const withAlternative = (body) =>
    load(
      root(
        sequence(`<xs:element name="n" type="xs:decimal" ${ANY_NUMBER}>${body}</xs:element>`) +
          attribute('whole', 'xs:int', 'inheritable="true"'),
      ),
    );
  const bare = await withAlternative('<xs:alternative test="@whole" type="xs:int"/>');
  assertExact(bare, '<r whole="1"><n>5</n></r>', { r: { whole: 1, n: ['5'] } });
  const priced = await withAlternative(
    alternative(
      '@kind',
      `<xs:simpleContent><xs:extension base="xs:decimal">${KIND}</xs:extension></xs:simpleContent>`,
    ),
  );
  assertExact(priced, '<r><n>5</n><n kind="net">6</n></r>', {
    r: { n: [{ $value: '5' }, { kind: 'net', $value: '6' }] },
  });
});

test.run();
