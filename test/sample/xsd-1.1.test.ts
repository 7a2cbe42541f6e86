import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SampleError } from '../../src/node.js';
import { ANY_NUMBER, attribute, choice, element, root, schemaOf, sequence } from '../data/support.js';

const load = (body) => schemaOf(body, '', { xsdVersion: '1.1' });
const asserting = (...tests) => tests.map((each) => `<xs:assert test="${each}"/>`).join('');
const required = (name, type = 'xs:int') => attribute(name, type, 'use="required"');
const optional = (name, type = 'xs:int') => element(name, type, 'minOccurs="0"');
const holder = (name, body, more = '') =>
  `<xs:element name="${name}" ${more}><xs:complexType>${body}</xs:complexType></xs:element>`;
const facet = (base, assertion) =>
  `<xs:simpleType name="S"><xs:restriction base="xs:${base}"><xs:assertion test="${assertion}"/></xs:restriction></xs:simpleType>`;
const alternative = (condition, body) =>
  `<xs:alternative test="${condition}"><xs:complexType>${body}</xs:complexType></xs:alternative>`;
const OTHERWISE_ERROR = '<xs:alternative type="xs:error"/>';
const ITEMS = sequence(element('item', 'xs:decimal', ANY_NUMBER));

/** Valid samples of both kinds, for several seeds. */
async function samplesOf(body) {
  const schema = await load(body);
  const samples = ['minimal', 'full'].flatMap((mode) =>
    [1, 2, 3].map((seed) => schema.sample({ root: 'r', mode, seed })),
  );
  for (const xml of samples) assert.equal(schema.validate(xml).errors, []);
  return samples;
}

async function obstacleOf(body, options = {}) {
  const schema = await load(body);
  try {
    schema.sample({ root: 'r', ...options });
  } catch (error) {
    assert.instance(error, SampleError);
    return error.diagnostics[0];
  }
  assert.unreachable('A sample was made.');
}

for (const [body, ...tests] of [
  [required('min') + required('max'), '@min le @max'],
  [attribute('min') + attribute('max'), '@min lt @max', '@min gt 1000'],
  [required('unit', 'xs:string') + required('n'), "@unit = 'kg' and @n = 500"],
  [required('a') + required('b') + required('c'), '@a + @b = @c'],
  [required('from', 'xs:date') + required('to', 'xs:date'), '@from lt @to', "@from gt xs:date('2040-01-01')"],
  [required('a', 'xs:string') + required('b', 'xs:string'), '@a = @b', "starts-with(@a, 'ID-')"],
  [required('code', 'xs:string'), "matches(@code, '^[A-Z]{2}[0-9]{5}$')"],
  [attribute('a') + attribute('b'), 'exists(@a) ne exists(@b)'],
  [sequence(optional('a') + optional('b')), 'a and not(b)'],
  [choice(element('a') + element('b') + element('c')), 'b = 7'],
  [sequence(holder('a', sequence(optional('b')), 'minOccurs="0"')), 'a/b lt 0'],
  ['<xs:attribute name="untyped"/>', '@untyped > 300'],
  [ITEMS, 'count(item) = 4'],
  [ITEMS + required('count'), 'count(item) = @count', 'item'],
  [ITEMS + required('total', 'xs:decimal'), 'count(item) gt 1', '@total = sum(item)'],
  [
    sequence(element('price', 'xs:decimal') + element('n') + element('total', 'xs:decimal')),
    'total = price * n',
  ],
  [ITEMS, 'every $item in item satisfies $item gt 200'],
]) {
  test(`a sample meets ${tests.join(' and ')}`, () => samplesOf(root(body + asserting(...tests))));
}

test('a sample meets an assertion on simple content', () =>
  samplesOf(
    root(
      `<xs:simpleContent><xs:extension base="xs:int">${required('max')}${asserting('$value gt 500 and $value le @max')}</xs:extension></xs:simpleContent>`,
    ),
  ));

for (const [base, assertion] of [
  ['int', '$value mod 7 = 0'],
  ['decimal', '$value gt 1000 and $value lt 1001'],
  ['int', '$value = -40'],
  ['string', 'string-length($value) = 20'],
  ['string', "ends-with($value, '.xml')"],
  ['token', "matches($value, '^\\d{3}-[a-f]+$')"],
  ['date', "$value lt xs:date('1900-01-01')"],
  ['date', "starts-with(string($value), '2008')"],
  ['string', '$value castable as xs:double'],
  ['NMTOKENS', 'count($value) = 5'],
]) {
  test(`a value meets ${assertion}`, () => samplesOf(facet(base, assertion) + element('r', 'S')));
}

test('keys stay unique where assertions add elements', () =>
  samplesOf(root(sequence(holder('e', required('id', 'xs:ID'), ANY_NUMBER)) + asserting('count(e) ge 5'))));

test('an optional element whose assertion cannot be met is left out', async () => {
  for (const xml of await samplesOf(
    root(sequence(holder('a', asserting('false()'), ANY_NUMBER) + element('b'))),
  )) {
    assert.not.match(xml, '<a');
  }
});

test('the error names the assertion that could not be met, and points at it', async () => {
  const body = root(
    sequence(holder('a', `${required('n')}${asserting('@n gt 0')}\n${asserting('@n ne @n')}`)),
  );
  const { code, message, position, path } = await obstacleOf(body);
  assert.equal([code, position.line, path], ['sample-not-found', 2, '/r/a']);
  assert.is(message, "No sample of the element 'a' was found that meets the assertion '@n ne @n'.");
  for (const user of [element('r', 'S'), root(required('a', 'S'))]) {
    const fault = await obstacleOf(facet('int', '$value ne $value') + user);
    assert.is(fault.code, 'sample-no-value');
    assert.match(fault.message, "meets the assertion '$value ne $value'");
  }
});

test('a sample has the attributes that select its type alternatives', async () => {
  const shape = `<xs:element name="shape" minOccurs="3" maxOccurs="3">
    ${alternative("@kind = 'circle'", sequence(element('radius')) + attribute('kind', 'xs:string'))}
    ${alternative('@sides > 100 and not(@kind)', sequence(element('side')) + attribute('sides') + attribute('kind'))}
    ${alternative('false()', '')}${OTHERWISE_ERROR}</xs:element>`;
  const samples = (await samplesOf(root(sequence(shape)))).join('');
  assert.match(samples, '<radius>');
  assert.match(samples, '<side>');
  assert.not.match(samples, 'xsi:type');
});

test('an inherited attribute is set to select an alternative', () => {
  const text = `<xs:element name="text" minOccurs="2" maxOccurs="2">${alternative("@lang = 'ja'", sequence(element('ruby')))}${OTHERWISE_ERROR}</xs:element>`;
  return samplesOf(root(sequence(text) + attribute('lang', 'xs:language', 'inheritable="true"')));
});

test('an element of the type xs:error has no sample', async () => {
  assert.match(
    (await obstacleOf(root(sequence(element('a', 'xs:error'))))).message,
    "'a' has the type xs:error",
  );
});

test('a strict wildcard gets an element that it allows, and that no sibling takes', async () => {
  const globals = ['a', 'b', 'c'].map((name) => element(name)).join('');
  const body = root(sequence('<xs:element ref="a" minOccurs="0"/><xs:any notQName="b r"/>')) + globals;
  for (const xml of await samplesOf(body)) assert.match(xml, '<c>');
  await samplesOf(root(sequence('<xs:any notQName="##defined"/>')) + globals);
});

test('xs:all gets as many of each member as it requires', () =>
  samplesOf(
    root(
      `<xs:all>${element('a', 'xs:dateTimeStamp', 'minOccurs="3" maxOccurs="4"')}<xs:any processContents="lax"/></xs:all>`,
    ),
  ));

test.run();
