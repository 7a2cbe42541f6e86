import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, planOf } from '../../src/generate.js';
import { loadSchema } from '../../src/node.js';
import { HOSTILE } from '../languages/harness/subjects.js';
import { complexType, derivedType, particle, simpleType } from '../support/build.js';
import { namesOf, plain, planFor } from './support.js';

const GROUP = '<element name="h" type="int"/><element name="m" substitutionGroup="t:h"/>';
const describeRule = (rule) =>
  rule.kind === 'exclusive'
    ? rule.groups.map(namesOf).join(' | ')
    : `${namesOf(rule.when)} > ${namesOf(rule.anyOf)}`.trim();

for (const [model, fields, rules] of [
  ['(a{2,5}, (b | c), (d, e)?)', 'a 2-5, b 0-1, c 0-1, d 0-1, e 0-1', '> b c; b | c; e > d; d > e'],
  ['((a, b?) | b)', 'a 0-1, b 0-1', '> a b'],
  ['(a, (b | c){2,3}, a)', 'a 1-1, content 2-3, a2 1-1', ''],
  ['((a, b) | c)?', 'a 0-1, b 0-1, c 0-1', 'a b | c; b > a; a > b'],
  ['(@h, a, @h+, #other?)', 'h 1-1, a 1-1, h2 1-Infinity, any 0-1', ''],
]) {
  test(`fields and rules of ${model}`, async () => {
    const [record] = (await planFor(GROUP + complexType('T', particle(model)))).records;
    assert.is(record.fields.map((it) => `${it.name} ${it.minOccurs}-${it.maxOccurs}`).join(', '), fields);
    assert.is(record.rules.map(describeRule).join('; '), rules);
  });
}

test('a substitution group is one shared choice, also where an extension names it again', async () => {
  const { records, choices } = await planFor(
    GROUP + complexType('A', particle('(@h)')) + derivedType('B', 'extension', 't:A', particle('(x, @h)')),
  );
  assert.is(namesOf(choices), 'HGroup');
  assert.is(namesOf(records[1].fields), 'h x h2');
  assert.is(records[1].fields[2].choice, records[0].fields[0].choice);
});

test('scalars, and the constraints that they leave to check', async () => {
  const { values } = await planFor(
    simpleType('a', 'int', 'maxInclusive=9') +
      simpleType('b', 'positiveInteger') +
      simpleType('c', 'integer', 'totalDigits=3') +
      simpleType('d', 'date', 'pattern=.*Z'),
  );
  assert.equal(
    values.map(({ scalar, constraints, keepsText }) => [
      scalar,
      constraints.bounds.map((it) => it.value).join(),
      constraints.patterns.length,
      keepsText,
    ]),
    [
      ['int32', '9', 0, false],
      ['integer', '1', 0, false],
      ['int64', '', 0, false],
      ['date', '', 1, true],
    ],
  );
});

test('hostile names, recursion, and both layouts of derived types', async () => {
  const schema = await loadSchema(HOSTILE.schemas);
  const layOut = async (subclassing) => {
    const plan = await planOf(schema, { language: { ...plain, subclassing } });
    return Object.fromEntries([...plan.records, ...plan.values].map((it) => [it.name.text, it]));
  };
  const flat = await layOut(false);
  assert.is(namesOf(flat.Type.members.slice(0, 6)), 'Empty Space A3 A Value1 Minus1');
  assert.ok(flat.Type2 && flat.String_);
  assert.is(namesOf(flat.Class.fields.slice(0, 5)), 'type_attribute class other_attributes type_ type_2');
  assert.ok(flat.Error.fields.at(-1).recursive);
  assert.not(flat.Class.fields.some(({ recursive }) => recursive));
  assert.is(namesOf(flat.Object.derived), 'Option Result');
  assert.is(flat.Result.base, undefined);
  assert.is(flat.Result.fields.at(-1).cardinality, 'one');

  const nested = await layOut(true);
  assert.is(nested.Result.fields.at(-1), nested.Object.fields.at(-1));
  assert.is(namesOf(nested.Result.narrowed), 'hash_code object');
  assert.is(nested.RichText.base, nested.Text);
  assert.is(namesOf(nested.Text.fields[0].choice.members), 'Text Any');
});

test('paths stay in the folder, and options are checked', async () => {
  const schema = await loadSchema(HOSTILE.schemas);
  const outcome = (paths, options = {}) =>
    generate(schema, {
      language: { ...plain, generate: () => paths.map((path) => ({ path, content: '' })) },
      ...options,
    }).then(
      (files) => files.map(({ path }) => path).join(),
      (error) => error.code,
    );
  assert.is(await outcome(['b/c.x', '.a']), '.a,b/c.x');
  for (const paths of [['../a'], ['/a'], ['a/../../b'], ['C:a'], ['a\\b'], ['a', 'A']])
    assert.is(await outcome(paths), 'generate-path');
  for (const options of [
    { packageName: '../x' },
    { errorLang: 'fr' },
    { strict: true, validation: false },
    { language: 'cobol' },
  ]) {
    assert.is(await outcome([], options), 'generate-option');
  }
});

test.run();
