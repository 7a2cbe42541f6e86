import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../src/generate.js';
import { compileSchema } from '../../src/node.js';

async function rowWith(content: string) {
  const warnings: string[] = [];
  const schema = await compileSchema(
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:complexType name="Row">${content}</xs:complexType></xs:schema>`,
  );
  const files = await generate(schema, { language: 'csharp', onWarning: ({ code }) => warnings.push(code) });
  return { source: files[0]!.content, warnings };
}

test('XmlSerializer is given an escaped name decoded', async () => {
  const { source, warnings } = await rowWith('<xs:attribute name="_x0032_nd_x0020_try" type="xs:string"/>');
  assert.match(source, '[XmlAttribute("2nd try")]');
  assert.equal(warnings, []);
});

test('a name that XmlSerializer cannot spell is warned of', async () => {
  const { source, warnings } = await rowWith(
    `<xs:sequence><xs:element name="a_x002e_b" type="xs:int"/></xs:sequence>
     <xs:attribute name="c_x0032_" type="xs:string"/>`,
  );
  assert.match(source, '[XmlAnyElement]');
  assert.not.match(source, '[XmlAttribute');
  assert.equal(warnings, ['generate-csharp-escape']);
});

test.run();
