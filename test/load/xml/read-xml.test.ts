import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { XmlReader } from '../../../src/load/xml/read-xml.js';
import { clarkName, XML_NAMESPACE } from '../../../src/model/names.js';
import { DEFAULT_LIMITS } from '../../../src/xml/limits.js';
import { schemaText, testHost } from '../../support/load.js';

async function read(content, limits = {}, host = testHost) {
  const file = (await XmlReader.create(host, { ...DEFAULT_LIMITS, ...limits })).read(content, 'a.xsd');
  return Array.isArray(file) ? file : file.root;
}

const attributesOf = (element) =>
  Object.fromEntries(element.attributes.map((it) => [clarkName(it), it.value]));
const outline = (element) => [
  clarkName(element),
  attributesOf(element),
  element.text,
  element.children.map(outline),
];
const placeOf = ({ position }) => [position.line, position.column, position.offset];

test('namespaces are resolved, and their declarations are not attributes', async () => {
  const root = await read(
    '<a xmlns="u" p:x="1" y="2" xml:lang="en" xmlns:p="v"><p:b xmlns:p="w"/><c xmlns=""/></a>',
  );
  assert.equal(attributesOf(root), { '{v}x': '1', y: '2', [`{${XML_NAMESPACE}}lang`]: 'en' });
  assert.equal([root, ...root.children].map(clarkName), ['{u}a', '{w}b', 'c']);
  assert.is(root.children[1].namespaces.get('p'), 'v');
});

test('references, line ends and attribute white space are normalised', async () => {
  const root = await read(
    '<a x=" 1\r\n2\t&#10;&amp;lt;&#x1F600;">1\r\n&#13;<![CDATA[&lt;]]]><!--x--><b>no</b>&lt;\r</a>',
  );
  assert.equal([attributesOf(root), root.text], [{ x: ' 1 2 \n&lt;😀' }, '1\n\r&lt;]<\n']);
});

test('documentation is the text of all that it holds, and has no children', async () => {
  const content =
    '1<b c=">">2</b><!--</xs:documentation>--><xs:documentation>3</xs:documentation><xs:appinfo />4';
  const root = await read(
    schemaText(`<xs:documentation>${content}</xs:documentation ><documentation><b/></documentation>`),
  );
  assert.equal([root.children[0].text, root.children[0].children.length], ['1234', 0]);
  assert.is(root.children[1].children.length, 1);
});

test('annotations are cut out only where their prefix is sure to mean XML Schema', async () => {
  const XSD = 'http://www.w3.org/2001/XMLSchema';
  const annotation = (p, content = '1<b/>2') =>
    `<${p}annotation>\n<${p}documentation>${content}</${p}documentation> </${p}annotation>`;
  const isCut = (element) => element.children.length === 0 || element.children[0].children.length === 0;
  for (const [xml, expected] of [
    [`<a xmlns:x="${XSD}">${annotation('x:')}</a>`, true],
    [`<a xmlns='${XSD}'>${annotation('')}</a>`, true],
    [`<a xmlns:x="${XSD}">${annotation('x:', '<b/>'.repeat(2000))}</a>`, true],
    [`<a xmlns:x="${XSD}x">${annotation('x:')}</a>`, false],
    [`<a xmlns:x="${XSD}"><b xmlns:x = 'u'>${annotation('x:')}</b></a>`, false],
    [`<a c=" xmlns='${XSD}'"><b xmlns="${XSD}"/>${annotation('')}</a>`, false],
    [
      `<!DOCTYPE a [<!ATTLIST b xmlns:x CDATA "u">]><a xmlns:x="${XSD}"><b>${annotation('x:')}</b></a>`,
      false,
    ],
  ]) {
    let element = await read(xml);
    while (element.localName !== 'annotation') element = element.children.at(-1);
    assert.is(isCut(element), expected, xml);
  }
  const root = await read(
    `<a xmlns:x="${XSD}"><!--c-->${annotation('x:')}${annotation('x:', '')}<c d="1"/></a>`,
  );
  assert.equal(
    root.children.map((child) => [child.markup, child.position.line]),
    [
      ['1<b/>2', 1],
      ['', 2],
      ['', 3],
    ],
  );
});

test('an element is blank unless it has text of its own, however that is written', async () => {
  for (const [content, expected] of [
    [' <b/> <!--x--> ', true],
    ['<b>x</b>&#32;', true],
    ['<b/><![CDATA[ ]]>', true],
    ['<b/><![CDATA[x]]>', false],
    ['<!--x-->x<b/>', false],
    ['<b/> x', false],
    ['x', false],
  ]) {
    assert.is((await read(`<a>${content}</a>`)).isBlank, expected, content);
  }
});

test('internal entities and attribute defaults apply', async () => {
  const root = await read(`<!-- <a> --><!DOCTYPE a SYSTEM "a>.dtd" [<!-- ' ]> -->
    <!ENTITY n "1&#10;2"> <!ENTITY e "<b x='&n;'>&n;&#13;</b>"> <!ENTITY twice "&e;&e;">
    <!ATTLIST a xmlns CDATA "u" t NMTOKENS #IMPLIED d CDATA "&n;" o CDATA "no">]>
<a t=" x  y " o="yes">&twice;<![CDATA[&e;]]>&unread;<c/></a>`);
  const b = ['{u}b', { x: '1 2' }, '1\n2\r', []];
  assert.equal(outline(root), [
    '{u}a',
    { t: 'x y', o: 'yes', d: '1 2' },
    '&e;',
    [b, b, ['{u}c', {}, '', []]],
  ]);
  assert.equal(
    root.children.map((child) => placeOf(child).slice(0, 2)),
    [
      [4, 23],
      [4, 23],
      [4, 53],
    ],
  );
});

test('an entity from an unread DTD is not silently left out of a value', async () => {
  const [draft] = await read('<!DOCTYPE a SYSTEM "a.dtd"><a x="&e;"/>');
  assert.equal([draft.key, draft.position.column], ['load-unread-entity', 31]);
});

test('expansion is capped, and the reader works afterwards', async () => {
  const doctype = '<!DOCTYPE a [<!ENTITY e "123456">]>';
  for (const body of ['<a>&e;&e;</a>', '<a><b x="&e;&e;"/></a>']) {
    assert.is((await read(doctype + body, { maxEntityExpansion: 10 }))[0].key, 'limit-entity-expansion');
    assert.equal(outline(await read('<c>1</c>')), ['c', {}, '1', []]);
  }
});

test('columns count characters, and offsets bytes', async () => {
  const root = await read('\ufeff<a>é\r\n\r😀<é 中="1" b="2"/></a>');
  const [child] = root.children;
  assert.equal([root, child, ...child.attributes].map(placeOf), [
    [1, 1, 3],
    [3, 2, 15],
    [3, 5, 19],
    [3, 11, 27],
  ]);
});

test('bytes are decoded, and strings are not', async () => {
  const text = '<?xml version="1.0" encoding="UTF-16"?><a>é</a>';
  assert.is((await read(text)).text, 'é');
  assert.is((await read(Buffer.from(text, 'utf16le'))).text, 'é');
  assert.is((await read('<a>\ud83d</a>'))[0].key, 'xml-encoding/surrogate');
  const [draft] = await read(Buffer.from('<?xml version="1.0" encoding="ascii"?>\n<a>é</a>'));
  assert.equal([draft.key, placeOf(draft)], ['xml-encoding/byte', [2, 4, 42]]);
});

test('what the core finds is passed on', async () => {
  const diagnostics = [{ key: 'load-no-root' }];
  assert.is(await read('<a/>', {}, { ...testHost, checkWellFormed: () => diagnostics }), diagnostics);
});

test('depth and long values need no stack', async () => {
  const value = 'é>'.repeat(2_000_000);
  let element = await read(`${'<a>'.repeat(50_000)}<appinfo x="${value}"/>${'</a>'.repeat(50_000)}`);
  let depth = 0;
  for (; element.children.length > 0; depth++) [element] = element.children;
  assert.ok(depth === 50_000 && element.attributes[0].value === value);
});

test('random trees are read back, however they are spelt and wherever chunks end', async () => {
  let seed = 1;
  const below = (limit) => ((seed = (seed * 48271) % 2147483647), seed % limit);
  const pick = (...choices) => choices[below(choices.length)];
  const space = () => pick(' ', '\t', '\n', '\r', '\r\n', ' \r\n\t');
  const maybeSpace = () => pick('', '', space());
  const generate = (depth) => {
    const name = pick('a', 'é', '_b.c-1', '𐐀', 'script', 'appinfo');
    const attributes = {};
    let xml = `<${name}`;
    for (const key of ['x', 'üy', '_'].slice(below(4))) {
      const [quote, other] = pick(`"'`, `'"`);
      attributes[key] = pick('', '>', '/>', '{', '} =', '\\', ' é ', other);
      xml += `${space()}${key}${maybeSpace()}=${maybeSpace()}${quote}${attributes[key]}${quote}`;
    }
    if (below(3) === 0) return [`${xml}${maybeSpace()}/>`, [name, attributes, '', []]];
    const tree = [name, attributes, '', []];
    xml += `${maybeSpace()}>`;
    for (let count = below(depth); count > 0; count--) {
      const [written, text] = pick(
        ['', ''],
        ['/>', '/>'],
        ['{"', '{"'],
        ['<!--<a>-->', ''],
        ['<?p <a>??>', ''],
        ['<![CDATA[<a>]]]>', '<a>]'],
      );
      const [childXml, child] = generate(depth - 1);
      xml += written + childXml;
      tree[2] += text;
      tree[3].push(child);
    }
    return [`${xml}</${name}${maybeSpace()}>`, tree];
  };
  for (let round = 0; round < 300; round++) {
    const [xml, tree] = generate(5);
    const padding = ' '.repeat(32 * 1024 - below(Math.min(xml.length, 60)) - '<r>'.length);
    assert.equal(outline((await read(`<r>${padding}${xml}</r>`)).children[0]), tree, xml);
  }
});

test.run();
