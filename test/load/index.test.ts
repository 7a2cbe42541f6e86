import { existsSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { renderDiagnostic } from '../../src/diagnostics/render.js';
import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '../../src/model/names.js';
import { compileSchema } from '../../src/node.js';
import { importOf, include, inFolder, load, schemaText, testHost } from '../support/load.js';
import { needing, readCorpus } from '../support/shared.js';

const host = { ...testHost, fileSystem: undefined };
const loadFiles = (files, options) => load(Object.keys(files)[0], { files, host, ...options });
const namesOf = ({ documents }) => documents.map(({ file }) => basename(file));
const keysOf = ({ diagnostics }) =>
  diagnostics.map(({ key, severity }) => (severity === 'warning' ? `${key}?` : key));
const element = (name) => `<xs:element name="${name}"/>`;

test('locations resolve against the holding document, and cycles end', async () => {
  const result = await loadFiles({
    'x/a.xsd': schemaText(importOf('b', '../y/b.xsd'), 'a'),
    'y/b.xsd': schemaText(include('z/c.xsd') + importOf('a', '../x/./a.xsd'), 'b'),
    'y/z/c.xsd': schemaText(include('../b.xsd') + include(''), 'b'),
  });
  const [a, b, c] = result.documents;
  assert.equal(
    [result.documents.map(({ file }) => file), keysOf(result)],
    [['x/a.xsd', 'y/b.xsd', 'y/z/c.xsd'], []],
  );
  assert.ok(a.links[0].target === b && b.links[1].target === a && c.links[0].target === b);
});

test('a chameleon is one document for each namespace, and so is what it includes', async () => {
  const { documents } = await loadFiles({
    'a.xsd': schemaText(include('c.xsd') + include('d.xsd') + importOf('b', 'b.xsd'), 'a'),
    'b.xsd': schemaText('<xs:redefine schemaLocation="c.xsd"/>', 'b'),
    'c.xsd': schemaText(include('d.xsd')),
    'd.xsd': schemaText(),
  });
  const chameleons = documents
    .filter(({ chameleon }) => chameleon)
    .map((it) => `${it.file} ${it.targetNamespace}`);
  assert.equal(chameleons, ['c.xsd a', 'd.xsd a', 'c.xsd b', 'd.xsd b']);
});

test('spaces, accents, escapes and backslashes in locations', async () => {
  const targets = {
    'é b/1.xsd': 'é b/1.xsd',
    'é b/2.xsd': '%C3%A9%20b/2.xsd',
    'é b/3.xsd': 'é b\\3.xsd',
    '100%.xsd': '100%.xsd',
    'c#/a%20b.xsd': 'c#/a%20b.xsd',
  };
  const files = { 'a.xsd': schemaText(Object.values(targets).map(include).join('')) };
  for (const path of Object.keys(targets)) files[path] = schemaText(`<!--${path}-->`);
  const check = (result) => assert.equal([result.documents.length, keysOf(result)], [6, []]);
  check(await loadFiles(files));
  await inFolder(files, async (folder) => {
    check(await load('a.xsd', { baseDir: folder }));
    check(await load(pathToFileURL(join(folder, 'a.xsd'))));
    check(await load({ content: files['a.xsd'] }, { baseDir: pathToFileURL(folder) }));
  });
});

test('a file reached through a symbolic link is the same file', () =>
  inFolder(
    { 'a.xsd': schemaText(include('d/b.xsd') + include('e/b.xsd')), 'd/b.xsd': schemaText(element('b')) },
    async (baseDir) => {
      symlinkSync(join(baseDir, 'd'), join(baseDir, 'e'), 'junction');
      assert.equal(namesOf(await load('a.xsd', { baseDir })), ['a.xsd', 'b.xsd']);
    },
  ));

test('identical copies are one document, but the links of each are followed', async () => {
  const copy = schemaText(include('own.xsd'));
  const { documents } = await loadFiles({
    'a.xsd': schemaText(include('1/b.xsd') + include('2/b.xsd')),
    ...{ '1/b.xsd': copy, '1/own.xsd': schemaText(element('x')) },
    ...{ '2/b.xsd': copy, '2/own.xsd': schemaText(element('y')) },
  });
  assert.equal(
    documents.map(({ file }) => file),
    ['a.xsd', '1/b.xsd', '1/own.xsd', '2/own.xsd'],
  );
});

test('a second edition of an imported namespace is left out, and a second part is not', async () => {
  const result = await loadFiles({
    'a.xsd': schemaText(['1', '2', '3'].map((name) => importOf('b', name)).join('')),
    './1': schemaText(element('x'), 'b'),
    './2': schemaText(` ${element('x')}`, 'b'),
    './3': schemaText(element('y'), 'b'),
  });
  assert.equal([namesOf(result), keysOf(result)], [['a.xsd', '1', '3'], ['load-second-edition?']]);
});

test('links that break a rule', async () => {
  const files = { 'b.xsd': schemaText('', 'b'), 'none.xsd': schemaText(), 'x.xml': '<x/>' };
  for (const [link, namespace, key] of [
    [include('b.xsd'), 'a', 'src-include.2.1'],
    [include('b.xsd'), undefined, 'src-include.2.1'],
    [include('x.xml'), 'a', 'src-include.1'],
    [include('gone.xsd'), 'a', 'load-unresolved?'],
    [importOf('a'), 'a', 'src-import.1.1'],
    ['<xs:import/>', undefined, 'src-import.1.2'],
    [importOf('b', 'x.xml'), 'a', 'src-import.2'],
    [importOf('b', 'none.xsd'), 'a', 'src-import.3.1'],
    ['<xs:import schemaLocation="b.xsd"/>', 'a', 'src-import.3.2'],
    [importOf('c'), 'a', 'load-unresolved/namespace?'],
    [`<xs:redefine schemaLocation="gone.xsd"><xs:group/></xs:redefine>`, 'a', 'src-redefine.1'],
    ['<xs:redefine schemaLocation="gone.xsd"/>', 'a', 'load-unresolved?'],
    ['<xs:redefine schemaLocation="x.xml"/>', 'a', 'src-redefine.2'],
    ['<xs:redefine schemaLocation="b.xsd"/>', 'a', 'src-redefine.3.1'],
  ]) {
    const result = await loadFiles({ 'a.xsd': schemaText(`\n${link}`, namespace), ...files });
    assert.equal([keysOf(result), result.diagnostics[0].position.line], [[key], 2]);
    assert.is(result.documents[0].links[0].target, undefined);
    assert.not.match(renderDiagnostic(result.diagnostics[0]).message, /\{\w+\}/);
  }
});

test('a schema to redefine that cannot be read is reported with the reason', async () => {
  const link = '<xs:redefine schemaLocation="http://example.com/a.xsd"><xs:group/></xs:redefine>';
  const { diagnostics } = await loadFiles({ 'a.xsd': schemaText(link, 'a') });
  assert.match(renderDiagnostic(diagnostics[0]).message, /could not be read: .*remote/i);
});

test('entries that cannot be used', () =>
  inFolder({ 'd/x.xml': '<x/>' }, async (baseDir) => {
    const result = await load(['gone.xsd', 'd', 'd/x.xml', 'ftp://example.invalid/a.xsd'], { baseDir });
    assert.equal(keysOf(result), ['load-not-found', 'load-not-found', 'load-not-schema', 'load-not-found']);
    assert.is(
      renderDiagnostic(result.diagnostics[0]).message,
      "The schema 'gone.xsd' could not be read: there is no such file.",
    );
  }));

test('an import is satisfied by any document of its namespace', async () => {
  const contents = [schemaText(importOf('b') + importOf('b', 'gone.xsd'), 'a'), schemaText('', 'b')];
  const { documents, diagnostics } = await load(
    contents.map((content) => ({ content })),
    { host },
  );
  assert.equal(
    [diagnostics, documents[0].links.map(({ target }) => target.file)],
    [[], ['<schema 2>', '<schema 2>']],
  );
});

test('the xml, xs and xsi namespaces need no file, but a supplied one is used', async () => {
  const imports =
    importOf(XML_NAMESPACE, 'http://www.w3.org/2001/xml.xsd') +
    importOf(XSD_NAMESPACE) +
    importOf(XSI_NAMESPACE, 'xsi.xsd');
  for (const body of [imports, '<xs:attribute ref="xml:lang"/>']) {
    const result = await loadFiles({ 'a.xsd': schemaText(body) });
    assert.equal([namesOf(result), keysOf(result)], [['a.xsd', 'xsdkit:xml.xsd'], []]);
  }
  const files = {
    'a.xsd': schemaText(imports + importOf(XML_NAMESPACE, 'own.xsd')),
    'own.xsd': schemaText('', XML_NAMESPACE),
  };
  assert.equal(namesOf(await loadFiles(files)), ['a.xsd', 'own.xsd']);
});

test('maxSchemaSize counts all documents, and is reported once', async () => {
  const files = {
    'a.xsd': schemaText(include('b.xsd') + include('c.xsd')),
    'b.xsd': schemaText(' '.repeat(500)),
    'c.xsd': schemaText(),
  };
  const size = Object.values(files).join('').length;
  await inFolder(files, async (baseDir) => {
    for (const maxSchemaSize of [10, 300, size - 1, size]) {
      const result = await load('a.xsd', { baseDir, limits: { maxSchemaSize } });
      assert.equal(keysOf(result), maxSchemaSize < size ? ['limit-schema-size'] : []);
    }
  });
});

test('resolvers are chosen by pattern, and may decline, redirect or fail', async () => {
  const links = importOf('urn:x:1') + include('lib/b.xsd') + include('moved.xsd') + include('bad.xsd');
  const resolvers = [
    { resolve: () => undefined },
    { namespace: 'urn:x:*', resolve: ({ namespace }) => schemaText('', namespace) },
    { location: /^lib\//g, resolve: async () => Buffer.from(schemaText(element('b'))) },
    { location: '*/moved.xsd', resolve: () => ({ location: 'c.xsd' }) },
    { location: 'bad.xsd', resolve: () => Promise.reject(new Error('no database')) },
  ];
  const { documents, diagnostics } = await loadFiles(
    { 'a.xsd': schemaText(links), 'c.xsd': schemaText() },
    { resolvers },
  );
  assert.equal(
    documents.slice(1).map(({ file }) => file),
    ['a.xsd#urn:x:1', 'lib/b.xsd', 'c.xsd'],
  );
  assert.match(renderDiagnostic(diagnostics[0]).message, 'no database');
});

test('a resolver that gives one text for every location does not lead on for ever', async () => {
  const resolvers = [{ resolve: () => schemaText(include('deeper/a.xsd')) }];
  assert.equal(namesOf(await load('a.xsd', { host, resolvers })), ['a.xsd']);
});

test('every file that was tried is a dependency', () => {
  const files = {
    'a.xsd': schemaText(include('gone.xsd')),
    'c.xml': '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"/>',
  };
  return inFolder(files, async (baseDir) => {
    const { dependencies } = await load('a.xsd', { baseDir, catalog: 'c.xml' });
    const seen = dependencies.map(({ url, content }) => [basename(url), content?.toString()]);
    assert.equal(seen, [
      ['c.xml', files['c.xml']],
      ['a.xsd', files['a.xsd']],
      ['gone.xsd', undefined],
    ]);
  });
});

test('WSDL: embedded schemas inherit prefixes and find each other', async () => {
  const soap = 'http://schemas.xmlsoap.org/soap/encoding/';
  const wsdl = (imports, schema) =>
    `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:t="b" xmlns:xs="${XSD_NAMESPACE}">
      ${imports.map((location) => `<import namespace="n" location="${location}"/>`).join('')}<types>${schema}</types></definitions>`;
  const { documents, diagnostics } = await loadFiles({
    'a.wsdl': wsdl(
      ['d/b.wsdl'],
      `<xs:schema targetNamespace="a">${importOf('b')}${importOf(soap, soap)}</xs:schema>`,
    ),
    'd/b.wsdl': wsdl(['../a.wsdl', 'c.xsd'], '<xs:schema targetNamespace="b"/>'),
    'd/c.xsd': schemaText('', 'c'),
  });
  assert.equal(
    [diagnostics, documents.map(({ targetNamespace }) => targetNamespace)],
    [[], ['a', 'b', 'c', soap]],
  );
  assert.is(documents[0].links[0].target, documents[1]);
  assert.is(documents[0].root.namespaces.get('t'), 'b');
});

test('a DataSet of .NET is described by a reference to xs:schema, in a WSDL file alone', async () => {
  const xs = 'xmlns:s="http://www.w3.org/2001/XMLSchema"';
  const types = `<s:schema ${xs}><s:element name="result"><s:complexType><s:sequence>
    <s:element ref="s:schema"/><s:any processContents="lax"/></s:sequence></s:complexType></s:element></s:schema>`;
  const schema = await compileSchema(
    `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types>${types}</types></definitions>`,
  );
  assert.ok(
    schema.isValid(`<result><s:schema ${xs} id="Set"><s:element name="Row"/></s:schema><rows/></result>`),
  );
  assert.not.ok(schema.isValid('<result><rows/></result>'));
  assert.is(await compileSchema(types).catch(({ diagnostics }) => diagnostics[0].code), 'src-resolve');
});

needing(test, 'shared')('every schema of the corpus loads without a problem', async () => {
  for (const { name, schema, catalog } of readCorpus()) {
    const { documents, diagnostics } = await load(schema, { catalog });
    assert.equal([diagnostics, documents.length > 0], [[], true], name);
  }
});

test('a file that differs only in case is named', () =>
  inFolder(
    { 'a.xsd': schemaText(include('Parts/B.XSD') + include('c.xsd')), 'parts/b.xsd': schemaText() },
    async (folder) => {
      const hintsOf = ({ diagnostics }) => diagnostics.map(({ hints }) => hints[0].params?.file);
      const ignoresCase = existsSync(join(folder, 'A.xsd'));
      const expected = ignoresCase ? [undefined] : [join(folder, 'parts/b.xsd'), undefined];
      assert.equal(hintsOf(await load(join(folder, 'a.xsd'))), expected);
      assert.equal(hintsOf(await load('Held.xsd', { files: { 'held.xsd': schemaText() } })), ['held.xsd']);
    },
  ));

test.run();
