import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, generatedNames, planOf } from '../../src/generate.js';
import { compileSchema } from '../../src/node.js';
import { schemaOf } from '../support/command.js';
import { failureOf, listing, shop } from './shop.js';
import { namesOf, plain } from './support.js';

async function shaped(options, source = shop) {
  const warnings = [];
  const plan = await planOf(source, {
    language: listing,
    onWarning: ({ code }) => warnings.push(code),
    ...options,
  });
  const types = [...plan.records, ...plan.values, ...plan.choices]
    .map(({ name }) => name.text)
    .sort()
    .join(' ');
  const order = plan.records.find(({ xmlName }) => xmlName?.localName === 'OrderType');
  return { plan, types, order, warnings };
}

const FOR_ORDERS = 'Audit By Code OrderType OrderTypeItem StateType';

for (const [options, types, roots] of [
  [{}, 'Audit By Code OrderType OrderTypeItem Spare StateType', 'Order Receipt Spare'],
  [{ followImports: false }, FOR_ORDERS, 'Order Receipt'],
  [{ namespaces: ['urn:common'] }, 'Code Spare', 'Spare'],
  [{ types: ['order'] }, FOR_ORDERS, 'Order'],
  [{ types: ['S*'] }, 'Spare StateType', ''],
  [{ types: ['{urn:common}S*', 'receipt'] }, 'Spare', 'Receipt'],
  [{ types: ['/^sp/i'] }, 'Spare', 'Spare'],
  [{ types: [/^S/g], namespaces: ['urn:shop'] }, 'StateType', ''],
]) {
  test(`${JSON.stringify(options)} selects ${types}`, async () => {
    const result = await shaped(options);
    assert.equal([result.types, namesOf(result.plan.roots)], [types, roots]);
  });
}

test("SOAP's own types come only where they are needed", async () => {
  const arrays = await compileSchema(readFileSync(new URL('../languages/harness/soap.xsd', import.meta.url)));
  assert.is(namesOf((await shaped({}, arrays)).plan.roots), 'Declared Reply Grid');
});

test('an ignored element takes along its types, its patterns and the rules that demand it', async () => {
  const { plan, types, order, warnings } = await shaped({
    ignoreElements: ['audit', 'cash', 'gift', 'receipt'],
  });
  assert.is(types, 'Code OrderType OrderTypeItem Spare StateType');
  assert.equal(
    [namesOf(order.fields), order.rules, order.fields.at(-1).minOccurs],
    ['state card content', [], 0],
  );
  assert.equal(
    [namesOf(plan.choices[0].members), namesOf(plan.roots), warnings],
    ['Person', 'Order Spare', []],
  );
  assert.equal(
    plan.patterns.map(({ index, source }) => [index, source]),
    [[0, '[0-9]+']],
  );
});

test('a choice that loses all its members goes too', async () => {
  const { plan, order } = await shaped({ ignoreElements: ['gift', 'person'] });
  assert.equal([namesOf(order.fields), plan.choices], ['state audit card cash', []]);
});

test('ignoring what is required, and options that match nothing, are reported', async () => {
  const { order, warnings } = await shaped({
    validation: false,
    ignoreAttributes: ['state', 'card'],
    renames: [{ match: 'none', replace: '' }],
    mappings: { Spare: 'Mine' },
  });
  assert.is(namesOf(order.fields), 'audit card cash content');
  assert.equal(warnings, ['generate-ignored', 'generate-unused', 'generate-unused', 'generate-unused']);
});

test('renames apply in order, and their results are made legal and unique', async () => {
  const { plan, types, order } = await shaped({
    renames: [
      { match: 'Type$', replace: '' },
      { match: '^(State|Code)$', replace: '1; drop' },
      { match: /^CA(..)/i, replace: 'by $1', kinds: ['element'] },
      { match: 'paid', replace: 'settled', kinds: ['value'] },
    ],
  });
  assert.is(types, 'Audit By Order OrderItem Spare Type1Drop Type1Drop2');
  assert.is(namesOf(order.fields), 'state audit by_rd by_sh content');
  const { name, value } = plan.values.find(({ kind }) => kind === 'enum').members[1];
  assert.equal([name.text, value, order.fields[2].key], ['Settled', 'paid', 'card']);
});

test('mappings go by full name, local name or xs:name', async () => {
  const mappings = { 'xs:date': { type: 'Day', import: 'days' }, Code: 'Vague', '{urn:common}Code': 'Exact' };
  const { plan } = await shaped({ mappings });
  const mapped = [...plan.builtIns, ...plan.values].flatMap(({ mapping }) => mapping ?? []);
  assert.equal(mapped, [{ type: 'Day', import: 'days' }, { type: 'Exact' }]);
});

test('PLC types get their sizes, unless the schema spells them another way', async () => {
  const type = (name, base, facets = '') =>
    `<xs:simpleType name="${name}"><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType>`;
  const source = await compileSchema(
    schemaOf(
      type('INT', 'integer', '<xs:minInclusive value="-5"/><xs:maxInclusive value="99999"/>') +
        type('BOOL', 'string') +
        type('LREAL', 'decimal') +
        type('WORD', 'string', '<xs:pattern value="16#[0-9A-F]+"/>') +
        type('SINT', 'int', '<xs:minInclusive value="500"/>') +
        type('TIME', 'string'),
    ),
  );
  const scalarsOf = ({ plan }) => plan.values.map(({ scalar }) => scalar).join(' ');
  const result = await shaped({ plc: true }, source);
  assert.is(scalarsOf(result), 'int16 boolean double string int32 string');
  assert.equal(result.plan.values[0].constraints.bounds, [{ facet: 'minInclusive', value: '-5' }]);
  assert.equal(result.warnings, Array(3).fill('generate-plc'));
  assert.match(scalarsOf(await shaped({}, source)), 'string decimal');
});

test('the samples for tests hold only what PLC types can', async () => {
  const bases = { BOOL: 'string', REAL: 'string', SINT: 'long' };
  const names = Object.keys(bases);
  const source = await compileSchema(
    schemaOf(`
      <xs:element name="block"><xs:complexType>
        ${names.map((name) => `<xs:attribute name="${name}" type="${name}"/>`).join('')}
      </xs:complexType></xs:element>
      ${names.map((name) => `<xs:simpleType name="${name}"><xs:restriction base="xs:${bases[name]}"/></xs:simpleType>`).join('')}`),
  );
  const language = { ...plain, generate: ({ samples }) => [{ path: 'a.xml', content: samples[0].xml }] };
  const sample = async (plc) => (await generate(source, { language, plc, tests: true }))[0].content;
  assert.match(await sample(true), /BOOL="(true|false)" REAL="\d+" SINT="\d\d?"/);
  assert.not.match(await sample(false), /REAL="\d+"/);
});

test('a path in place of a schema is refused in words', async () => {
  assert.match((await failureOf(generate('a.xsd', { language: 'go' }))).message, 'Await loadSchema');
});

test('the generated names of an XML name', async () => {
  const { plan } = await shaped({});
  assert.equal(generatedNames(plan, 'audit'), [
    { kind: 'type', name: 'Audit' },
    { kind: 'field', name: 'audit', owner: 'OrderType', key: 'audit' },
  ]);
  assert.equal(generatedNames(plan, '{urn:shop}order'), [{ kind: 'root', name: 'Order' }]);
  assert.equal(generatedNames(plan, 'paid'), [{ kind: 'member', name: 'Paid', owner: 'StateType' }]);
  assert.equal(generatedNames(plan, '{urn:common}order'), []);
});

test('the log level decides what is heard', async () => {
  for (const [logLevel, expected] of [
    ['error', []],
    [undefined, ['warn']],
    ['info', ['warn', 'info']],
  ]) {
    const levels = [];
    await shaped({ logLevel, onLog: ({ level }) => levels.push(level), ignoreElements: ['none'] });
    assert.equal(levels, expected);
  }
});

for (const [options, message] of [
  [{ types: ['Invoice'] }, "matches 'Invoice'"],
  [{ namespaces: ['urn:shops'] }, "It has them in 'urn:shop', 'urn:common'"],
  [{ lang: 'go' }, "Did you mean 'language'?"],
  [{ types: 'order' }, `'types' cannot be "order"`],
  [{ types: ['/(/'] }, "'/(/' is not a regular expression"],
  [{ renames: [{ match: 'a' }] }, "'renames[0].replace' is required"],
  [{ language: undefined }, 'Name a language'],
  [{ language: { ...listing, naming: {} } }, "'language.naming.type' is required"],
  [{ jsno: true, locale: 'zh' }, '没有选项'],
]) {
  test(`refused: ${message}`, async () => assert.match((await failureOf(shaped(options))).message, message));
}

test.run();
