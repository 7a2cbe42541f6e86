// The WSDL files of real services, and the inputs on which 0.1.0 went wrong.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSchema } from '../../src/node.js';
import { collect } from '../data/support.js';
import { needing, readCorpus, sharedPath } from '../support/shared.js';
import { codesOf, envelope, SOAP_11, SOAP_12 } from './support.js';

const WSDL = 'http://schemas.xmlsoap.org/wsdl/';
const soap = { soap: true };

/** The name of the body's entry in each request and response, read without the help of xsdkit. */
function entriesOf(path) {
  const document = new DOMParser().parseFromString(readFileSync(path, 'utf8'), 'text/xml');
  const all = (parent, name, namespace = WSDL) => [...parent.getElementsByTagNameNS(namespace, name)];
  const localName = (qualified) => qualified.split(':').at(-1);
  const [soapBinding] = all(document, 'binding', `${WSDL}soap/`);
  const bound = all(all(document, 'binding')[0], 'operation');
  const messages = new Map(all(document, 'message').map((it) => [it.getAttribute('name'), it]));
  return all(all(document, 'portType')[0], 'operation').flatMap((operation) =>
    ['input', 'output'].map((direction) => {
      if (soapBinding.getAttribute('style') === 'rpc') {
        const binding = bound.find((it) => it.getAttribute('name') === operation.getAttribute('name'));
        const [soapBody] = all(all(binding, direction)[0], 'body', `${WSDL}soap/`);
        const suffix = direction === 'output' ? 'Response' : '';
        return `{${soapBody.getAttribute('namespace')}}${operation.getAttribute('name')}${suffix}`;
      }
      const [part] = all(
        messages.get(localName(all(operation, direction)[0].getAttribute('message'))),
        'part',
      );
      const [prefix, name] = part.getAttribute('element').split(':');
      return `{${part.lookupNamespaceURI(prefix)}}${name}`;
    }),
  );
}

needing(test, 'shared')(
  'each operation of the corpus has a request and a response that come back from data',
  async () => {
    const families = readCorpus().filter(({ kind }) => kind === 'wsdl');
    assert.ok(families.length > 0);
    for (const { schema: path, catalog } of families) {
      // Without the catalog, SOAP encoding is the built-in one.
      for (const schema of [await loadSchema(path, { catalog }), await loadSchema(path)]) {
        const entries = entriesOf(path);
        assert.ok(entries.length > 20);
        for (const [seed, root] of entries.entries()) {
          const entry = schema.sample({ root, seed }).replace(/^<\?.*\n/, '');
          const xml = envelope(entry, undefined, seed % 3 ? SOAP_11 : SOAP_12);
          assert.equal(schema.validate(xml, soap).errors, [], root);
          const data = schema.decode(xml, soap);
          assert.equal(
            Object.keys(data.body).map((key) => key.split('}').at(-1)),
            [root.split('}')[1]],
          );
          deepStrictEqual(schema.decode(schema.encode(data, soap), soap), data, root);
          assert.not(schema.isValid(envelope(entry + entry), soap), root);
        }
      }
    }
  },
);

const fault = (folder) => ({
  load: (name, options) => loadSchema(sharedPath('faults/soap', folder, name), options),
  read: (name) => readFileSync(sharedPath('faults/soap', folder, name), 'utf8'),
});

needing(test, 'shared')("a DataSet's reply is taken when lax, and otherwise the hint says so", async () => {
  const { load, read } = fault('dataset-diffgram');
  const lax = await load('service.wsdl', { lax: true });
  assert.ok(lax.isValid(read('valid.xml')));
  assert.ok(lax.isValid(envelope(read('valid.xml')), soap));
  assert.not(lax.isValid(read('invalid.xml')));
  assert.match((await load('service.wsdl')).validate(read('valid.xml')).errors[0].hints[0], '--lax-schema');
});

needing(test, 'shared')('a local element is validated alone, and encoded from a stream', async () => {
  const { load, read } = fault('local-element-fragment');
  const schema = await load('schema.xsd');
  const asElement = '/ledger/entry';
  assert.ok(schema.isValid(read('fragment-good.xml'), { asElement }));
  assert.not(schema.isValid(read('fragment-bad.xml'), { asElement }));
  const [entry] = await collect(schema.decodeStream(read('valid.xml'), { path: asElement }));
  assert.is(schema.encode(entry, { asElement, declaration: false }), read('fragment-good.xml').trim());
});

needing(test, 'shared')('an envelope is checked with the option, and names it without', async () => {
  const { load, read } = fault('soap-envelope');
  const schema = await load('svc.wsdl');
  assert.equal(schema.decode(read('env.xml'), soap).body, { ping: 1 });
  assert.match(schema.validate(read('env.xml')).errors[0].hints[0], '--soap');
});

needing(test, 'shared')('the parts of an rpc operation are checked', async () => {
  const { load, read } = fault('wsdl-rpc-parts');
  const schema = await load('service.wsdl');
  for (const name of ['valid.xml', 'invalid.xml']) {
    assert.is(schema.isValid(read(name)), name === 'valid.xml');
    assert.is(schema.isValid(envelope(read(name)), soap), name === 'valid.xml');
  }
});

needing(test, 'shared')('a missing import and a skipped schema are warnings', async () => {
  assert.equal(codesOf((await fault('wsdl-missing-import').load('svc.wsdl')).warnings), ['load-wsdl-import']);
  assert.equal(codesOf((await fault('wsdl-silently-empty').load('svc.wsdl')).warnings), [
    'load-wsdl-skipped',
  ]);
});

test.run();
