import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, GENERATED_MARK } from '../../../src/generate.js';
import { failureOf, listing, shop } from '../shop.js';

const run = (templates, options = {}) => generate(shop, { language: listing, templates, ...options });
const ORDER = `{% assign order = plan.records | find: 'label', 'OrderType' %}`;

async function render(path, source, options?) {
  const files = await run({ [path]: ORDER + source }, options);
  return files.find((file) => file.path === path).content.replace(/.*DO NOT EDIT.*\n\n/, '');
}

test('templates wrap the default output in turn, and the mark stays on top', async () => {
  const [{ content: original }] = await run({});
  const [{ content }] = await run({
    '*.py': '1{{ content }}',
    'types.py': "{% render '_two' %}{{ content }}",
    _two: '2',
  });
  assert.is(content, original.replace('\n\n', '\n\n21'));
  const [script] = await run({ 'a.py': '#!/usr/bin/env python3\npass' });
  assert.is(script.content, `#!/usr/bin/env python3\n# ${GENERATED_MARK}\n\npass`);
});

for (const [path, source, expected] of [
  ['a.go', '{{ order.name }} {{ order.label }} {{ order.fields.size }}', 'OrderType "OrderType" 5'],
  ['a.go', '{{ order.documentation }}', '"Says \\"\\"\\" and */ and\\n      \\"more\\"."'],
  [
    'a.go',
    `{% echo order.label %} {% cycle order.label %} {{ order.name | append: '"' }}`,
    '"OrderType" "OrderType" "OrderType\\""',
  ],
  ['a.go', '{{ order.label | raw }} {{ order.label | code | indent }}', 'OrderType \tOrderType'],
  ['a.go', `{{ order.fields | map: 'key' | slice: 0, 2 }}`, '"state", "audit"'],
  ['a.ts', '{{ order.documentation | doc_comment }}', '/** Says """ and *\\/ and "more". */'],
  ['a.py', '{{ order.documentation | comment | indent: 2 }}', '        # Says """ and */ and "more".'],
  ['a.py', '{{ plan.roots[0].documentation | comment }}', ''],
  [
    'a.rs',
    `{{ 'salesPerson' | plural | snake_case }} {{ 'entries' | singular | constant_case }}`,
    'sales_people ENTRY',
  ],
  [
    'a.rs',
    `{{ 'a"; b' | pascal_case }} {{ 'a"; b' | plural }} {{ order.name | quote }}`,
    'AB "a\\"; bs" "OrderType"',
  ],
  ['a.html', `{{ '<b>&' }}{{ '-->' | comment }}`, '&#60;b&#62;&#38;<!-- - -&#62; -->'],
  ['a.md', `{{ '[a](b)|' }}`, '\\[a\\](b)\\|'],
  ['a.json', '{{ path }}', '"a.json"'],
]) {
  test(`${source} in ${path}`, async () => assert.is(await render(path, source), expected));
}

test("a plugin's helper gives text", async () => {
  const plugins = [{ name: 'p', helpers: { twice: (text) => text + text } }];
  assert.is(await render('a.go', `{{ 'a' | twice }}`, { plugins }), '"aa"');
});

for (const [source, message] of [
  ['\n{{ plam }}', /plam.*line:2/],
  ['{{ path | shout }}', /shout/],
  ['{% if path %}', /not closed/],
  ["{% render 'package.json' %}", /package.json/],
  ["{% render 'a.go' %}", /./],
  ['{% for i in (1..9999999999) %}{% endfor %}', /limit/],
]) {
  test(`${JSON.stringify(source)} fails, and is named`, async () => {
    const error = await failureOf(run({ 'a.go': source }));
    assert.match(error.message, "The template 'a.go' failed");
    assert.match(error.message, message);
  });
}

test('a template cannot write outside the folder', async () => {
  assert.is((await failureOf(run({ '../a.go': '' }))).code, 'generate-path');
});

test.run();
