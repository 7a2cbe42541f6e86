import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, GenerateError, removeFields } from '../../../src/generate.js';
import { failureOf, listing, shop } from '../shop.js';

const HOOKS = ['setUp', 'checkSchema', 'transform', 'run', 'postProcess', 'checkCode', 'cleanUp'];
const run = (plugins, options = {}) => generate(shop, { language: listing, plugins, ...options });
const tracer = (name, calls) => ({
  name,
  ...Object.fromEntries(HOOKS.map((hook) => [hook, () => void calls.push(`${name}.${hook}`)])),
});

test('each hook is called for all plugins in turn, and clean-up runs backwards', async () => {
  const calls = [];
  await run([tracer('a', calls), tracer('b', calls)]);
  const forwards = HOOKS.slice(0, -1).flatMap((hook) => [`a.${hook}`, `b.${hook}`]);
  assert.equal(calls, [...forwards, 'b.cleanUp', 'a.cleanUp']);
});

for (const hook of HOOKS) {
  test(`a failure in ${hook} names the plugin, and those that were set up are cleaned up`, async () => {
    const calls = [];
    const cause = new Error('No luck.');
    const fail = () => {
      throw cause;
    };
    const error = await failureOf(run([tracer('a', calls), { ...tracer('b', calls), [hook]: fail }]));
    assert.instance(error, GenerateError);
    assert.equal([error.message, error.cause], [`The plugin 'b' failed in ${hook}: No luck.`, cause]);
    assert.is(calls.at(-1), 'a.cleanUp');
    assert.is(calls.includes('b.cleanUp'), hook !== 'setUp' && hook !== 'cleanUp');
  });
}

test('a plugin has its own config and state, and can run without a language', async () => {
  const plugin = {
    name: 'count',
    defaults: { file: 'count.txt', unit: 'roots' },
    setUp: ({ state }) => void (state.start = 10),
    run: ({ plan, config, state }) => [
      { path: config.file, content: `${state.start + plan.roots.length} ${config.unit}` },
    ],
  };
  const files = await generate(shop, { plugins: [{ plugin, config: { file: 'n.txt' } }] });
  assert.equal(files, [{ path: 'n.txt', content: '13 roots' }]);
  const { message } = await failureOf(run([{ plugin, config: { fiel: 'a' } }]));
  assert.match(message, /plugin 'count'.*Did you mean 'file'/);
});

test('a transform works before names are given, and what it orphans is dropped', async () => {
  const transform = ({ records }) => {
    for (const record of records) removeFields(record, ({ key }) => key === 'audit');
    records.find(({ label }) => label === 'OrderType').label = 'my order!';
  };
  const [{ content }] = await run([{ name: 'edit', transform }]);
  assert.match(content, 'MyOrder:');
  assert.not.match(content, /audit/i);
});

test('post-processors run in order, before the checks, whose findings are all reported', async () => {
  const append = (name) => ({ name, postProcess: async ({ content }) => content + name });
  const checkCode = ([{ content }]) => [{ message: content.slice(-2) }, { message: 'Two.' }];
  const { message } = await failureOf(run([{ name: 'lint', checkCode }, append('x'), append('y')]));
  assert.is(message, "The plugin 'lint' reports: xy\nThe plugin 'lint' reports: Two.");
});

test('a finding may be a warning, with a place', async () => {
  const warnings = [];
  const checkSchema = ({ schema }) => [
    { severity: 'warning', message: 'Hm.', position: schema.model.elements.get('{urn:shop}order').position },
  ];
  await run([{ name: 'lint', checkSchema }], {
    onWarning: (it) => warnings.push([it.code, it.position.file]),
  });
  assert.equal(warnings, [['generate-check', 'shop.xsd']]);
});

test('a plugin can bring a language', async () => {
  const files = await run([{ name: 'more', languages: [listing] }], { language: 'listing' });
  assert.is(files[0].path, 'src/types.py');
});

for (const [plugin, message] of [
  [{ name: 'p', transform: (plan) => void delete plan.records[0].label }, "after the transforms of 'p'"],
  [{}, "'plugins[0].name' is required"],
  ['name', "'plugins[0]' cannot be"],
  [{ name: 'p', setup() {} }, "Did you mean 'setUp'?"],
  [{ name: 'p', run: () => ['a'] }, "'p' must return { path, content }[] from run"],
  [{ name: 'p', postProcess: (file) => file }, "'p' must return string"],
  [{ name: 'p', checkCode: () => false }, "'p' must return { message }[]"],
  [{ name: 'p', transform: async () => assert.unreachable() }, "'p' must return undefined"],
  [{ name: 'p', run: () => [{ path: '../a', content: '' }] }, 'not a plain path'],
  [{ name: 'p', languages: [{ name: 'l' }] }, "'plugins[0].languages[0].naming' is required"],
]) {
  test(`a faulty plugin: ${message}`, async () =>
    assert.match((await failureOf(run([plugin]))).message, message));
}

test.run();
