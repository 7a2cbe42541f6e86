import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema, loadSchema } from '../../src/node.js';
import { schemaOf } from '../support/command.js';
import { needing, PROJECT_ROOT, readCorpus } from '../support/shared.js';
import { inspect, referenceOf, textOf } from './support.js';

const documented = (content) =>
  `<xs:annotation><xs:documentation>${content}</xs:documentation></xs:annotation>`;
const element = (name, more = '') => `<xs:element name="${name}" type="xs:int" ${more}/>`;
const sequence = (content, more = '') => `<xs:sequence ${more}>${content}</xs:sequence>`;
const complexType = (name, content) => `<xs:complexType name="${name}">${content}</xs:complexType>`;
const restriction = (base, facets) => `<xs:restriction base="${base}">${facets}</xs:restriction>`;

/** Both formats, which must be free of faults. */
async function soundReferenceOf(schema) {
  const formats = [await referenceOf(schema), await referenceOf(schema, { markdown: true })];
  for (const files of formats) {
    const { faults, links } = inspect(files, schema);
    assert.equal(faults, []);
    assert.ok(links > 0);
  }
  return new Map(formats.flatMap((files) => [...files]));
}

const pagesOf = async (body, attributes) => soundReferenceOf(await compileSchema(schemaOf(body, attributes)));
const diagramOf = (page) => /```text\n(.*?)\n```/s.exec(page)[1].split('\n');

function assertSays(page, ...messages) {
  for (const message of messages) assert.ok(page.includes(message), `'${message}' is not in:\n${page}`);
}

test('a type shows what it derives from, what it inherits, and where it is used', async () => {
  const pages = await pagesOf(`
    ${complexType('Item', documented('For sale.') + sequence(element('price')) + '<xs:attribute name="sku" use="required"/>')}
    ${complexType('Book', `<xs:complexContent><xs:extension base="Item">${sequence(element('pages', 'minOccurs="0" default="1"'))}</xs:extension></xs:complexContent>`)}
    <xs:element name="shelf"><xs:complexType>
      ${sequence(`<xs:element name="book" type="Book" maxOccurs="9">${documented('Left to right.')}</xs:element>`)}
    </xs:complexType><xs:key name="skus"><xs:selector xpath="book"/><xs:field xpath="@sku"/></xs:key></xs:element>`);
  assertSays(
    pages.get('type-book.md'),
    '**Derivation:** extends [`Item`](type-item.md)\n',
    '**`@sku`** | 1 | `xs:anySimpleType` | From [`Item`](type-item.md) |',
    '**`price`** | 1 | `xs:int` | From [`Item`](type-item.md) |',
    '`pages` | 0..1 | `xs:int` | Default: `1` |',
    '**Shortest path:** /[`shelf`](element-shelf.md)/`book`',
    '| [`shelf`](element-shelf.md) | `book` | 1..9 | Left to right. |',
    'xsi:type="Book"',
  );
  assertSays(pages.get('type-item.md'), 'For sale.', 'Derived types\n\n[`Book`](type-book.md)');
  assert.not.match(pages.get('type-item.md'), 'anyType');
  assertSays(pages.get('element-shelf.md'), 'for each `book`, `@sku` must be present and unique');
  assertSays(pages.get('index.html'), 'data-fields="price sku"');
});

test('the diagram drops groups that say nothing, and keeps the bounds of the rest', async () => {
  const pages = await pagesOf(
    complexType(
      'T',
      sequence(`${sequence(element('a') + element('b', 'maxOccurs="unbounded"'))}
        <xs:choice minOccurs="0">${element('c')}</xs:choice><xs:sequence/>
        <xs:choice>${element('d')}${sequence(element('e') + element('f'))}<xs:sequence/></xs:choice>
        ${sequence(element('g', 'minOccurs="2" maxOccurs="2"'), 'maxOccurs="3"')}`),
    ),
  );
  assert.equal(diagramOf(pages.get('type-t.md')), [
    'T',
    '└─ sequence',
    '   ├─ a',
    '   ├─ b  [1..*]',
    '   ├─ c  [0..1]',
    '   ├─ choice  [0..1]',
    '   │  ├─ d',
    '   │  └─ sequence',
    '   │     ├─ e',
    '   │     └─ f',
    '   └─ sequence  [1..3]',
    '      └─ g  [2]',
  ]);
  const required = [...pages.get('type-t.html').matchAll(/id="field-(\w)" class="required"/g)];
  assert.equal(
    required.map(([, name]) => name),
    ['a', 'b', 'g'],
  );
});

test('groups that multiply are cut short, and the page says so', async () => {
  const groups = Array.from({ length: 12 }, (_, level) => {
    const content = level === 0 ? element('a') : `<xs:group ref="g${level - 1}"/>`.repeat(2);
    return `<xs:group name="g${level}">${sequence(content)}</xs:group>`;
  });
  const page = (await pagesOf(groups.join('') + complexType('T', '<xs:group ref="g11"/>'))).get('type-t.md');
  assertSays(page, 'sequence (not shown)', 'The smallest has 2048 children.');
  assert.ok(diagramOf(page).length < 1000);
});

test('facets are those in force, without those of built-in types', async () => {
  const pages = await pagesOf(`
    <xs:simpleType name="Even">${restriction('xs:int', '<xs:pattern value="\\d*(0|2)"/><xs:minInclusive value="2"/>')}</xs:simpleType>
    <xs:simpleType name="Pair">${restriction('Even', `<xs:enumeration value="2">${documented('Two.')}</xs:enumeration>`)}</xs:simpleType>`);
  const page = pages.get('type-pair.md');
  assertSays(page, '| minInclusive | `2` | From [`Even`]', '| pattern | `\\d*(0\\|2)` |', '| `2` | Two. |');
  assert.not.match(page, /maxInclusive|whiteSpace/);
});

test('an anonymous type is described once, and has an anchor', async () => {
  const pages = await pagesOf(`
    <xs:group name="g">${sequence(`<xs:element name="size"><xs:simpleType><xs:list>
      <xs:simpleType>${restriction('xs:token', '<xs:maxLength value="3"/>')}</xs:simpleType>
    </xs:list></xs:simpleType></xs:element>`)}</xs:group>
    ${complexType('A', '<xs:group ref="g"/>')}${complexType('B', '<xs:group ref="g"/>')}`);
  assertSays(
    pages.get('type-a.md'),
    '<a id="type-size"></a>A/size',
    'list of [`A/size/item`](type-a.md#type-item)',
    '| maxLength | `3` |',
  );
  assertSays(pages.get('type-b.md'), '[`anonymous`](type-a.md#type-size)');
  assert.not.match(pages.get('type-b.md'), 'maxLength');
});

test('wildcards name their namespaces', async () => {
  for (const [namespace, words] of [
    ['##any', 'In any namespace, or in none.'],
    ['##other', 'In any namespace but `urn:t`.'],
    ['##local', 'In no namespace.'],
    ['urn:a ##local', 'In `urn:a`, or in none.'],
    ['', 'No name is allowed.'],
  ]) {
    const body = complexType('T', `<xs:anyAttribute namespace="${namespace}"/>`);
    assertSays((await pagesOf(body, 'targetNamespace="urn:t"')).get('type-t.md'), words);
  }
});

test('what is abstract is shown by a stand-in, or the page says why it cannot be', async () => {
  const pages = await pagesOf(
    element('shape', 'abstract="true"') +
      element('dot', 'substitutionGroup="shape"') +
      element('lone', 'abstract="true"'),
  );
  assertSays(pages.get('element-shape.md'), 'Shown as [`dot`](element-dot.md).', '```xml\n<dot>');
  assertSays(pages.get('element-dot.md'), '**Substitutes for:** [`shape`](element-shape.md)');
  assertSays(pages.get('element-lone.md'), "There is no example. The element 'lone' is abstract");
});

test('structured documentation keeps its parts, and prose its paragraphs', async () => {
  const cases = [
    [
      `<c:Component xmlns:c="urn:c"><c:UniqueID>7</c:UniqueID><c:Definition>A &amp; <![CDATA[<B>]]></c:Definition>
        <c:Empty/><!-- <c:No>no</c:No> --><c:AlternativeBusinessTerms a=">">C</c:AlternativeBusinessTerms></c:Component>`,
      'A \\& \\<B\\>\n\nAlternative business terms: C\n\n<details><summary>More</summary>\n\n- **Unique ID:** 7\n',
    ],
    ['<name>Ann</name><since>2</since>', 'Name: Ann\n\nSince: 2\n'],
    ['<div><h3>One</h3><p>t<b>w</b>o</p></div>', 'One\n\ntwo\n'],
    ['See <ref>this</ref>\n too.\n\nNext:\n - a\n 1. b', 'See this too.\n\nNext:\n\n\\- a\n\n1\\. b\n'],
    ['Plain.</xs:documentation><xs:documentation><since>2</since>', 'Plain.\n\nSince: 2\n'],
  ];
  for (const [content, expected] of cases) {
    assertSays((await pagesOf(complexType('T', documented(content)))).get('type-t.md'), `# T\n\n${expected}`);
  }
});

test('text from the schema stays text', async () => {
  const text = `</p></pre><img src=x onerror="f()"> <script>f()</script> ![a](b.png) [c](d.md) | \` ' &lt;`;
  const written = text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const facets = `<xs:enumeration value="${written}">${documented(written)}</xs:enumeration>`;
  const body = `<xs:element name="e" default="${written}">${documented(written)}
    <xs:simpleType>${restriction('xs:string', facets)}</xs:simpleType></xs:element>
    ${complexType('T', documented(`<a1>${written}</a1>`) + sequence('<xs:element ref="e"/>'))}`;
  const namespace = 'urn:&lt;img>&quot;[a](b.md)`|';
  const schema = await compileSchema(schemaOf(body, `targetNamespace="${namespace}" xmlns="${namespace}"`));
  const pages = await soundReferenceOf(schema);
  assertSays(textOf(pages.get('element-e.html')), text);
  for (const markdown of [false, true]) {
    assert.equal(inspect(await referenceOf(schema, { markdown, title: text }), schema).faults, []);
  }
  await soundReferenceOf(await loadSchema(join(PROJECT_ROOT, 'test/languages/harness/hostile.xsd')));
});

test('file names are short, and differ on any file system', async () => {
  const long = '名'.repeat(200);
  const names = [
    'a',
    'A',
    'a_2',
    'a-2',
    'a.2',
    'caf\u00e9',
    'cafe\u0301',
    'ß',
    'SS',
    'σ',
    'ς',
    '_',
    'index',
    long,
    `${long}x`,
  ];
  const paths = [...(await pagesOf(names.map((name) => element(name)).join('')))].map(([path]) => path);
  const folded = paths.filter((path) => path.endsWith('.md')).map((path) => path.normalize().toUpperCase());
  assert.is(new Set(folded).size, names.length + 1);
  assert.equal(
    paths.filter((path) => Buffer.byteLength(path) > 140),
    [],
  );
});

test('the same schema gives the same files, with no folder of this machine in them', async () => {
  const write = async () => [
    ...(await referenceOf(await loadSchema(join(PROJECT_ROOT, 'test/fixtures/library.xsd')))),
  ];
  const files = await write();
  assert.equal(await write(), files);
  assert.not.ok(files.join().includes(PROJECT_ROOT));
});

test('an empty schema has an index', async () => {
  const files = await referenceOf(await compileSchema(schemaOf('')), { markdown: true });
  assert.equal([...files.keys()], ['index.md']);
  assertSays(files.get('index.md'), 'has no global elements');
});

for (const family of ['ubl-2.1-invoice', 'saml-2.0-metadata', 'maven-pom-4.0.0', 'xhtml-1.0-strict']) {
  needing(test, 'shared')(
    `${family}: every element and type has a valid example, and no link is dead`,
    async () => {
      const { schema, catalog } = readCorpus().find(({ name }) => name === family);
      const pages = await soundReferenceOf(await loadSchema(schema, { catalog }));
      const lacking = [...pages].filter(
        ([path, page]) => /^(element|type)-.*md$/.test(path) && !/```xml|is abstract/.test(page),
      );
      assert.equal(
        lacking.map(([path]) => path),
        [],
      );
    },
  );
}

test.run();
