import '../../../scripts/embed-runtimes.js';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, languageNames } from '../../../src/generate.js';
import { compileSchema } from '../../../src/node.js';

const schema = await compileSchema(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:complexType name="order-line"><xs:attribute name="state" type="State"/></xs:complexType>
  <xs:complexType name="Other"/>
  <xs:simpleType name="State"><xs:restriction base="xs:token"><xs:enumeration value="new"/></xs:restriction></xs:simpleType>
</xs:schema>`);

async function sourceOf(options) {
  const files = await generate(schema, options);
  return files.map(({ content }) => content).join('');
}

for (const language of languageNames().filter((name) => name !== 'json-schema')) {
  test(`a template for one record or enumeration changes only that in ${language}`, async () => {
    const source = await sourceOf({
      language,
      templates: {
        'record:order-*': '<{{ record.name }}>\n{{ content }}',
        'enum:State': '{{ content }}\n<{{ enum.members.size }}>',
      },
    });
    assert.equal(
      source
        .match(/^[ \t]*<\w+>$/gm)
        .map((it) => it.trim())
        .sort(),
      ['<1>', '<OrderLine>'],
    );
    assert.is(source.replace(/^[ \t]*<\w+>\n/gm, ''), await sourceOf({ language }));
  });
}

test('one that matches nothing is warned of', async () => {
  const warnings = [];
  await sourceOf({
    language: 'java',
    templates: { 'record:State': '' },
    onWarning: ({ code }) => warnings.push(code),
  });
  assert.equal(warnings, ['generate-unused']);
});

test.run();
