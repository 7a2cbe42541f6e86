import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { planOf } from '../../src/generate.js';
import { compileSchema } from '../../src/node.js';
import { schema } from '../support/build.js';
import { namesOf, plain } from './support.js';

async function planAndWarnings(source, options = {}) {
  const warnings = [];
  const onWarning = ({ code, message }) => warnings.push(`${code}: ${message}`);
  const plan = await planOf(await compileSchema(source, { xsdVersion: '1.1' }), {
    language: plain,
    onWarning,
    ...options,
  });
  return { plan, warnings };
}

test('each assertion is warned of once, where validation is generated', async () => {
  const source = schema(`
    <complexType name="A"><assert test="@a"/><assert test="@b"/></complexType>
    <complexType name="B"><complexContent><extension base="t:A"/></complexContent></complexType>
    <element name="even"><simpleType><restriction base="int"><assertion test="$value mod 2 = 0"/></restriction></simpleType></element>`);
  const { warnings } = await planAndWarnings(source);
  assert.equal(warnings.map((it) => /assertion '(.*?)'/.exec(it)[1]).sort(), [
    '$value mod 2 = 0',
    '@a',
    '@b',
  ]);
  assert.equal((await planAndWarnings(source, { validation: false })).warnings, []);
});

test('an element keeps its declared type unless an alternative needs more', async () => {
  const { plan, warnings } = await planAndWarnings(
    schema(`
      <complexType name="A"><attribute name="kind"/></complexType>
      <complexType name="Less"><complexContent><restriction base="t:A"/></complexContent></complexType>
      <complexType name="More"><complexContent><extension base="t:A"/></complexContent></complexType>
      <element name="less" type="t:A"><alternative test="@kind" type="t:Less"/><alternative type="error"/></element>
      <element name="more" type="t:A"><alternative test="@kind" type="t:More"/></element>`),
  );
  assert.equal(
    plan.roots.map(({ type }) => type.kind),
    ['record', 'any'],
  );
  assert.match(warnings[0], "checks 'less' by its declared type");
  assert.match(warnings[1], 'keeps it as plain XML');
});

test('open content stays the last field of an extension', async () => {
  const open = '<openContent mode="suffix"><any namespace="##other"/></openContent>';
  const { plan, warnings } = await planAndWarnings(
    schema(`
      <complexType name="A">${open}<sequence><element name="a" type="int"/></sequence></complexType>
      <complexType name="B"><complexContent><extension base="t:A">
        <sequence><element name="b" type="int"/></sequence>
      </extension></complexContent></complexType>`),
  );
  const { fields } = plan.records.find(({ label }) => label === 'B');
  assert.is(namesOf(fields), 'a b open_content');
  assert.equal(
    fields.map(({ cardinality }) => cardinality),
    ['one', 'one', 'many'],
  );
  assert.equal(warnings, []);
});

test('explicitTimezone becomes a pattern', async () => {
  const restricted = (value) =>
    `<simpleType name="${value}"><restriction base="dateTime"><explicitTimezone value="${value}"/></restriction></simpleType>`;
  const { plan } = await planAndWarnings(schema(restricted('required') + restricted('prohibited')));
  const [required, prohibited] = plan.values.map(
    ({ constraints }) => new RegExp(constraints.patterns[0].regex, 'u'),
  );
  for (const local of ['2026-01-02T10:00:00', '10:00:00.5', '-0044-03-15', '---02']) {
    for (const zone of ['', 'Z', '-05:00', '+14:00'])
      assert.equal([required.test(local + zone), prohibited.test(local + zone)], [zone !== '', zone === '']);
  }
});

test('what the generated code does not keep of the sample schema is warned of', async () => {
  const { warnings } = await planAndWarnings(
    readFileSync(new URL('../languages/features/modern.xsd', import.meta.url), 'utf8'),
  );
  assert.equal(
    warnings.map((it) => it.split(':')[0]),
    ['generate-assertion', 'generate-alternatives', 'generate-open-content', 'generate-all-order'],
  );
});

test.run();
