import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../src/generate/generate.js';
import { reference } from '../../src/generate/reference/index.js';
import { compileSchema } from '../../src/node.js';

const source = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="item" type="Item"/><xs:element name="Item" type="xs:int"/>
  <xs:complexType name="Item">
    <xs:annotation><xs:documentation>&lt;img src=x> [a](evil.md)</xs:documentation></xs:annotation>
    <xs:sequence><xs:element ref="Item" maxOccurs="3"/></xs:sequence>
  </xs:complexType>
</xs:schema>`;

for (const markdown of [false, true]) {
  const write = async () =>
    generate(await compileSchema(source), { plugins: [{ plugin: reference, config: { markdown } }] });

  test(`${markdown ? 'Markdown' : 'HTML'} has whole links, inert text and valid examples, and repeats`, async () => {
    const files = await write();
    assert.equal(await write(), files);
    const paths = new Set(files.map(({ path }) => path.toLowerCase()));
    assert.is(paths.size, markdown ? 4 : 5);
    const all = files.map(({ content }) => content).join('');
    const links = [...all.matchAll(markdown ? /(?<!\\)\]\((.*?)\)/g : /href="(.*?)"/g)];
    assert.ok(links.length > 5);
    for (const [, target] of links) assert.ok(paths.has(target), target);
    assert.match(all, 'img src');
    assert.not.match(all, /(?<!\\)<img/);
    assert.match(all, '1..3');
    if (!markdown) return;
    const schema = await compileSchema(source);
    const examples = [...all.matchAll(/```xml\n(.*?)```/gs)];
    assert.equal(
      examples.map(([, xml]) => schema.validate(xml).valid),
      [true, true],
    );
  });
}

test.run();
