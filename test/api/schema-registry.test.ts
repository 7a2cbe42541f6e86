import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  compileSchema,
  listNamespaces,
  SchemaError,
  SchemaRegistry,
  ValidationError,
} from '../../src/node.js';
import { envelope } from '../soap/support.js';

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
const schemaOf = (namespace, body) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${namespace && `targetNamespace="${namespace}"`}>${body}</xs:schema>`;
const NUMBER = '<xs:element name="n" type="xs:int"/>';
const BOX =
  '<xs:element name="box"><xs:complexType><xs:sequence><xs:any/></xs:sequence></xs:complexType></xs:element>';
const files = {
  'in/a.xsd': schemaOf('urn:a', NUMBER),
  'in/box.xsd': schemaOf('urn:box', BOX),
  'in/plain.xsd': schemaOf('', NUMBER),
  'text.xsd': schemaOf('urn:a', '<xs:element name="n" type="xs:string"/>'),
};
const hinting = (location) => `<n xmlns="urn:a" xmlns:i="${XSI}" i:schemaLocation="urn:a ${location}">x</n>`;
const codes = async (result) => (await result).errors.map(({ code }) => code);
const failure = (promise) =>
  promise.then(
    () => assert.unreachable(),
    (error) => error,
  );

test("the root's namespace picks the schema, and the default takes the rest", async () => {
  const registry = new SchemaRegistry({ files, default: 'in/plain.xsd' })
    .register('urn:a', 'in/a.xsd')
    .register('urn:box', await compileSchema(files['in/box.xsd']));
  assert.equal(await codes(registry.validate('<p:n xmlns:p="urn:a" xmlns="urn:box">1</p:n>')), []);
  assert.equal(await codes(registry.validate('<box xmlns="urn:box"/>')), ['cvc-complex-type.2.4']);
  assert.equal(await codes(registry.validate('<n>x</n>')), ['cvc-datatype-valid']);
  const first = await registry.schemaFor('<n/>');
  assert.is(await registry.schemaFor('<n/>'), first);
  registry.clearCache();
  assert.is.not(await registry.schemaFor('<n/>'), first);
});

test('no schema, or a malformed start, is a result', async () => {
  const registry = new SchemaRegistry({ files }).register('urn:box', 'in/box.xsd');
  const [error] = (await registry.validate(`\n ${hinting('a.xsd')}`, { name: 'in/d.xml' })).errors;
  assert.is(error.code, 'load-no-schema');
  assert.equal(error.position, { file: 'in/d.xml', line: 2, column: 2, offset: 2 });
  assert.match(error.hints[0], '--use-hints');
  assert.equal(await codes(registry.validate('')), ['xml-root']);
  assert.equal(await codes(registry.validate('<box xmlns="urn:box"></b>')), ['xml-end-tag']);
  assert.instance(await failure(registry.schemaFor('<a b>')), ValidationError);
});

test('hints are relative to the document, and a registration outranks them', async () => {
  const registry = new SchemaRegistry({ files, useHints: true });
  const validate = (xml) => codes(registry.validate(xml, { name: 'in/d.xml' }));
  assert.equal(await validate(hinting('a.xsd urn:other missing.xsd')), ['cvc-datatype-valid']);
  assert.equal(await validate(`<n xmlns:i="${XSI}" i:noNamespaceSchemaLocation="plain.xsd">1</n>`), []);
  assert.instance(await failure(validate(hinting('missing&quot;.xsd'))), SchemaError);
  registry.register('urn:a', 'text.xsd');
  assert.equal(await validate(hinting('a.xsd')), []);
});

test('a remote hint needs allowRemote, and a remote document cannot hint at a local file', async () => {
  const remote = hinting('https://schemas.test/a.xsd');
  assert.match(
    (await failure(new SchemaRegistry({ useHints: true }).validate(remote))).message,
    'allowRemote',
  );
  const fetch = async () => new Response(files['in/a.xsd']);
  const registry = new SchemaRegistry({ useHints: true, allowRemote: { fetch } });
  assert.equal(await codes(registry.validate(remote)), ['cvc-datatype-valid']);
  const local = registry.validate(hinting('file:///no-such-folder/a.xsd'), {
    name: 'https://schemas.test/d.xml',
  });
  assert.match((await failure(local)).message, 'may not use a local file');
});

test('a stream is read once, even if it reuses its buffer', async () => {
  function* byteByByte(xml) {
    const buffer = new Uint8Array(1);
    for (buffer[0] of Buffer.from(`\ufeff${xml}`, 'utf16le')) yield buffer;
  }
  const registry = new SchemaRegistry({ files }).register('urn:a', 'in/a.xsd');
  assert.equal(await codes(registry.validate(byteByByte('<!-- é --><n xmlns="urn:a">1</n>'))), []);
});

test('only the head of an endless stream is read, and an endless prolog is refused', async () => {
  let closed = 0;
  function* endless(start) {
    try {
      for (yield start; ;) yield '<!-- more -->';
    } finally {
      closed++;
    }
  }
  const registry = new SchemaRegistry({ files, default: 'in/plain.xsd', limits: { maxTokenSize: 1000 } });
  assert.ok((await registry.schemaFor(endless('<n>'))).isValid('<n>1</n>'));
  assert.equal(await codes(registry.validate(endless(''))), ['limit-token-size']);
  assert.is(closed, 2);
});

test('the namespaces of a document are listed, and loaded together', async () => {
  const xml =
    '<box xmlns="urn:box"><!-- xmlns="urn:no" --><a:n xmlns:a="urn:&#97;" xmlns:u="urn:u">x</a:n></box>';
  const namespaces = await listNamespaces(xml);
  assert.equal(namespaces, ['urn:box', 'urn:a', 'urn:u']);
  assert.equal(await listNamespaces(`<a b="😀">é<c xmlns="urn:c"/></a>`), ['', 'urn:c']);
  assert.instance(await failure(listNamespaces('<a>')), ValidationError);

  const resolvers = [{ namespace: 'urn:a', resolve: () => files['in/a.xsd'] }];
  const registry = new SchemaRegistry({ files, resolvers }).register('urn:box', 'in/box.xsd');
  const schema = await registry.loadNamespaces(namespaces);
  assert.equal(await codes(schema.validate(xml)), ['cvc-datatype-valid']);
  assert.match(schema.warnings[0].message, 'urn:u');
});

test('with only or soap, the part picks the schema', async () => {
  const registry = new SchemaRegistry({ files })
    .register('urn:a', 'in/a.xsd')
    .register('urn:box', 'in/box.xsd');
  const boxed = (content) => `<box xmlns="urn:box"><label><n/></label>${' '.repeat(9000)}${content}</box>`;
  const only = '/box/n';
  assert.equal(await codes(registry.validate(boxed('<n xmlns="urn:a">x</n>'), { only })), [
    'cvc-datatype-valid',
  ]);
  assert.equal(await codes(registry.validate(boxed('<n xmlns="urn:b"/>'), { only })), ['load-no-schema']);
  assert.equal(await codes(registry.validate(boxed(''), { only })), ['part-no-match']);
  const message = envelope('<n xmlns="urn:a">1</n>', '<box xmlns="urn:box"/>');
  assert.equal(await codes(registry.validate(message, { soap: true })), []);
  const hinted = new SchemaRegistry({ files, useHints: true });
  assert.equal(await codes(hinted.validate(boxed(hinting('in/a.xsd')), { only })), ['cvc-datatype-valid']);
});

test.run();
