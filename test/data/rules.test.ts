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
  restriction,
  root,
  schemaOf,
  sequence,
  XSI,
} from './support.js';

const load = (attributes) =>
  schemaOf(
    `${restriction('Even', 'xs:long')}${restriction('SmallEven', 'Even')}
    <xs:simpleType name="Evens"><xs:list itemType="Even"/></xs:simpleType>
    <xs:complexType name="Range">${sequence(element('low', 'SmallEven') + element('high'))}${attribute('steps', 'Evens')}</xs:complexType>
    <xs:complexType name="Span"><xs:complexContent><xs:extension base="Range"/></xs:complexContent></xs:complexType>
    ${root(sequence(element('range', 'Range', `${ANY_NUMBER} nillable="true"`)))}`,
    attributes,
  );
const range = (low, high, more = '') => `<range ${more}><low>${low}</low><high>${high}</high></range>`;
const ranges = (...items) => `<r ${XSI}>${items.join('')}</r>`;
const ordered = ({ low, high }) => low <= high || `${low} is above ${high}.`;

async function seenBy(target, xml) {
  const schema = await load();
  const seen = [];
  schema.addRule(target, (value) => void seen.push(value));
  schema.validate(xml);
  return seen;
}

test('each kind of target gets typed values', async () => {
  const xml = ranges(range(2, 3, 'steps="4 6"'), range(8, 9, 'xsi:type="Span"'), '<range xsi:nil="true"/>');
  const objects = [
    { steps: [4n, 6n], low: 2n, high: 3 },
    { $type: 'Span', low: 8n, high: 9 },
  ];
  deepStrictEqual(await seenBy({ type: 'Even' }, xml), [4n, 6n, 2n, 8n]);
  deepStrictEqual(await seenBy({ type: 'Evens' }, xml), [[4n, 6n]]);
  deepStrictEqual(await seenBy({ type: 'xs:int' }, xml), [3, 9]);
  deepStrictEqual(await seenBy({ type: 'Range' }, xml), objects);
  deepStrictEqual(await seenBy({ type: 'Span' }, xml), objects.slice(1));
  deepStrictEqual(await seenBy({ element: 'range' }, xml), objects);
  deepStrictEqual(await seenBy({ element: 'high' }, xml), [3, 9]);
  deepStrictEqual(await seenBy({ attribute: 'steps' }, xml), [[4n, 6n]]);
});

test('a rule sees only what the schema accepts', async () => {
  const xml = `<r>${range('x', 1)}${range(2, 2)}<range><low>4</low></range>${range(6, 6, 'steps="y"')}${range(8, 8)}text</r>`;
  assert.equal(
    (await seenBy({ type: 'Range' }, xml)).map(({ high }) => high),
    [2, 8],
  );
  deepStrictEqual(await seenBy({ element: 'low' }, xml), [2n, 4n, 6n, 8n]);
  assert.equal(await seenBy({ attribute: 'steps' }, xml), []);
  assert.equal(await seenBy({ element: 'r' }, xml), []);
});

test('a failure is an ordinary diagnostic', async () => {
  const schema = await load(IN_NAMESPACE);
  schema.addRule({ attribute: 'steps' }, () => ({
    code: 'steps',
    message: 'No {steps}.',
    hints: ['Drop them.'],
  }));
  schema.addRule({ element: '{urn:t}high' }, () => false);
  const xml = '<t:r xmlns:t="urn:t">\n<t:range steps="2"><t:low>2</t:low><t:high>2</t:high></t:range></t:r>';
  const [first, second] = schema.validate(xml, { name: 'a.xml' }).errors;
  assert.equal(first, {
    severity: 'error',
    code: 'steps',
    message: 'No {steps}.',
    position: { file: 'a.xml', line: 2, column: 10, offset: 31 },
    path: '/t:r/t:range',
    element: 't:range',
    attribute: 'steps',
    hints: ['Drop them.'],
  });
  assert.equal(
    [second.code, second.message, second.path],
    ['custom-rule', "'t:high' breaks a custom rule.", '/t:r/t:range/t:high'],
  );
});

test('rules apply on every path, until they are removed', async () => {
  const schema = await load();
  const remove = schema.addRule({ type: 'Range' }, ordered);
  const xml = ranges(range(0, 1), range(4, 3), range('x', 1), range(6, 5));
  const { errors } = schema.validate(xml);
  assert.equal(
    errors.map(({ code }) => code === 'custom-rule'),
    [true, false, true],
  );
  assert.equal(
    errors.map(({ path }) => path),
    ['/r/range', '/r/range/low', '/r/range'],
  );
  assert.equal((await schema.validateStream(inPieces(xml, 5))).errors, errors);
  assert.equal(await collect(schema.errors(inPieces(xml, 1))), errors);
  assert.equal(
    diagnosticsOf(() => schema.decode(xml)),
    errors,
  );
  assert.ok(schema.validate(xml, { maxErrors: 2 }).truncated);
  const entries = [];
  await rejects(collect(schema.decodeStream(xml, { path: '/r/range' }), entries), { diagnostics: errors });
  assert.is(entries.length, 1);

  const backwards = ranges(range(4, 3));
  const data = schema.decode(backwards, { validation: 'skip' });
  assert.equal(
    faultsOf(() => schema.encode(data)),
    ['custom-rule r.range[0]'],
  );
  assert.equal([schema.isValid(backwards), schema.isValid(ranges(range(0, 1)))], [false, true]);
  remove();
  assert.ok(schema.isValid(backwards));
});

test('state is new for each document, and values do not depend on how it is decoded', async () => {
  const schema = await load();
  schema.addRule({ element: 'low' }, (low, { state }) => {
    assert.type(low, 'bigint');
    return state.has(low) ? 'Twice.' : void state.set(low, true);
  });
  assert.is(schema.validate(ranges(range(2, 2), range(2, 2))).errors.length, 1);
  assert.is(schema.decode(ranges(range(2, 2)), { json: true }).r.range[0].low, '2');
});

test('mistakes in rules are thrown, and leave the schema usable', async () => {
  const schema = await load();
  assert.throws(() => schema.addRule({ element: 'lwo' }, ordered), /no element 'lwo'/);
  assert.throws(() => schema.addRule({ type: 'Rnage' }, ordered), /no type 'Rnage'/);
  assert.throws(() => schema.addRule({ type: 'Range', element: 'r' }, ordered), /needs one of/);
  const remove = schema.addRule({ element: 'r' }, () => Promise.resolve('Late.'));
  assert.throws(() => schema.validate(ranges()), /cannot be async/);
  remove();
  assert.ok(schema.isValid(ranges()));
});

test.run();
