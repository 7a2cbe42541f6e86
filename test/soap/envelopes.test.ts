import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadParts } from '../../src/api/load-schema.js';
import { Schema } from '../../src/api/schema.js';
import { compileSchema } from '../../src/node.js';
import { collect, element, faultsOf, schemaOf, sequence, write } from '../data/support.js';
import { Replay } from '../support/replay.js';
import {
  codesOf,
  declared,
  envelope,
  inline,
  loadWsdl,
  service,
  SOAP_11,
  SOAP_12,
  typed,
  wsdl,
} from './support.js';

const TYPES = inline(
  `${element('ping')}${element('pong')}${element('second')}${element('key', 'xs:token')}${element('refusal', 'xs:date')}
  <xs:element name="session"><xs:complexType>${sequence(element('id'))}</xs:complexType></xs:element>
  ${element('file', 'xs:base64Binary')}`,
);
const OPERATIONS = service('document', 'literal', [
  {
    name: 'ping',
    input: declared('p', 't:ping'),
    output: declared('p', 't:pong'),
    fault: declared('f', 't:refusal'),
  },
  {
    name: 'both',
    input: declared('p', 't:ping') + declared('q', 't:second'),
    fault: typed('code', 'xs:int'),
  },
  { name: 'upload', input: declared('p', 't:file'), output: '' },
]);
const parts = await loadParts([{ content: wsdl(TYPES, OPERATIONS) }], {});
const soap = { soap: true };
parts.engine.resolvePart(soap);
const replay = new Replay(parts.engine);
const schema = new Schema(parts);

const PING = '<t:ping>1</t:ping>';
const fault11 = (rest = '') =>
  `<s:Fault><faultcode>s:Client</faultcode><faultstring>No.</faultstring>${rest}</s:Fault>`;
const fault12 = (code = '<s:Value>s:Sender</s:Value>', rest = '') =>
  `<s:Fault><s:Code>${code}</s:Code><s:Reason><s:Text xml:lang="en">No.</s:Text></s:Reason>${rest}</s:Fault>`;

async function expect(cases) {
  for (const [xml, ...codes] of cases) assert.equal(await replay.codes(xml, soap), codes, xml);
}

function assertMessage(xml, data) {
  deepStrictEqual(schema.decode(xml, soap), data);
  deepStrictEqual(schema.decode(schema.encode(data, soap), soap), data);
  const json = JSON.stringify(schema.decode(xml, { ...soap, json: true, keepPrefixes: true }));
  deepStrictEqual(schema.decode(schema.encode(JSON.parse(json), { ...soap, indent: 2 }), soap), data);
}

for (const [version, namespace] of [
  ['1.1', SOAP_11],
  ['1.2', SOAP_12],
]) {
  const message = (body, header) => envelope(body, header, namespace);

  test(`SOAP ${version}: the envelope's own structure`, () =>
    expect([
      [message(PING)],
      [message('', '')],
      [message(PING).replace(/<s:Body>.*<\/s:Body>/, ''), 'cvc-complex-type.2.4'],
      [message(PING).replace('</s:Body>', '$&<s:Header/>'), 'cvc-complex-type.2.4'],
      [message(PING).replace('</s:Body>', '$&<s:Body/>'), 'cvc-complex-type.2.4'],
      [
        message(PING).replace('</s:Body>', '$&<t:trailer/>'),
        ...(version === '1.2' ? ['cvc-complex-type.2.4'] : []),
      ],
      [message(`text${PING}`), 'cvc-complex-type.2.3'],
      [message(PING).replace('<s:Envelope', '$& plain="1"'), 'cvc-complex-type.3.2.2'],
      [message(PING).replace('<s:Body', '$& t:id="1"')],
      [`<!DOCTYPE a>${message(PING)}`, 'soap-doctype'],
    ]));

  test(`SOAP ${version}: the body is that of an operation`, () =>
    expect([
      [message(`${PING}<t:second>2</t:second>`)],
      [message('<t:ping>x</t:ping>'), 'cvc-datatype-valid'],
      [message(PING + PING), 'cvc-complex-type.2.4'],
      [message('<t:key>a</t:key>'), 'cvc-complex-type.2.4'],
      [message('<t:ping s:mustUnderstand="1">1</t:ping>'), 'cvc-complex-type.3.2.2'],
    ]));

  test(`SOAP ${version}: a header block is checked if it is declared`, () =>
    expect([
      [
        message(
          PING,
          '<t:key s:mustUnderstand="1">a</t:key><t:session s:mustUnderstand="0"><id>1</id></t:session>',
        ),
      ],
      [message(PING, '<u:token xmlns:u="urn:u" s:mustUnderstand="1"><any/></u:token>')],
      [message(PING, '<t:session><id>x</id></t:session>'), 'cvc-datatype-valid'],
      [message(PING, '<t:session><id s:mustUnderstand="1">1</id></t:session>'), 'cvc-complex-type.3.2.2'],
      [message(PING, '<u:token xmlns:u="urn:u" s:mustUnderstand="yes"/>'), 'cvc-datatype-valid'],
      [message(PING, '<unqualified/>'), 'cvc-complex-type.2.4'],
    ]));

  test(`SOAP ${version}: decode gives the headers and the body, and encode writes them`, () => {
    assertMessage(message(PING), { version, headers: {}, body: { ping: 1 } });
    assertMessage(message(''), { version, headers: {}, body: {} });
    const $attributes = { [`{${namespace}}mustUnderstand`]: '1' };
    const headers = `<t:key s:mustUnderstand="1">a</t:key><t:key>b</t:key>
      <t:session s:mustUnderstand="1"><id>1</id></t:session><token xmlns="urn:u">c</token>`;
    assertMessage(message(`${PING}<t:second>2</t:second>`, headers), {
      version,
      headers: {
        key: 'a',
        $extra: { key: { $attributes } },
        key$2: 'b',
        session: { $attributes, id: 1 },
        '{urn:u}token': { $content: ['c'] },
      },
      body: { ping: 1, second: 2 },
    });
  });
}

test('a fault of SOAP 1.1, with its detail', async () => {
  await expect([
    [envelope(fault11('<faultactor>urn:a</faultactor><detail><trace>at</trace></detail>'))],
    [envelope(fault11().replace('<faultstring', '$& xml:lang="en"'))],
    [envelope(fault11('<detail><t:refusal>soon</t:refusal></detail>')), 'cvc-datatype-valid'],
    [envelope(fault11('<detail><code>x</code></detail>')), 'cvc-datatype-valid'],
    [envelope('<s:Fault><faultstring/></s:Fault>'), 'cvc-complex-type.2.4'],
    [envelope(fault11() + fault11()), 'cvc-complex-type.2.4'],
    [envelope(fault11().replace('s:Client', 'u:Client')), 'cvc-datatype-valid'],
  ]);
  const Fault = {
    faultcode: `{${SOAP_11}}Client`,
    faultstring: 'No.',
    detail: { refusal: '2026-01-01', code: 7 },
  };
  assertMessage(envelope(fault11('<detail><t:refusal>2026-01-01</t:refusal><code>7</code></detail>')), {
    version: '1.1',
    headers: {},
    body: { Fault },
  });
});

test('a fault of SOAP 1.2, with its detail', async () => {
  const message = (fault) => envelope(fault, undefined, SOAP_12);
  await expect([
    [message(fault12('<s:Value>s:Client</s:Value>')), 'cvc-enumeration-valid'],
    [message(fault12().replace(' xml:lang="en"', '')), 'cvc-complex-type.4'],
    [message(fault12(undefined, '<s:Detail><t:refusal>soon</t:refusal></s:Detail>')), 'cvc-datatype-valid'],
  ]);
  const code = '<s:Value>s:Sender</s:Value><s:Subcode><s:Value>t:Late</s:Value></s:Subcode>';
  const Fault = {
    Code: { Value: `{${SOAP_12}}Sender`, Subcode: { Value: '{urn:t}Late' } },
    Reason: { Text: [{ 'xml:lang': 'en', $value: 'No.' }] },
    Detail: { refusal: '2026-01-01' },
  };
  assertMessage(message(fault12(code, '<s:Detail><t:refusal>2026-01-01</t:refusal></s:Detail>')), {
    version: '1.2',
    headers: {},
    body: { Fault },
  });
});

test('encode takes a body alone, and the version from the option, the data or the binding', async () => {
  assert.is(
    write(schema, { ping: 1 }, soap),
    `<soap:Envelope xmlns:soap="${SOAP_11}" xmlns:t="urn:t"><soap:Body><t:ping>1</t:ping></soap:Body></soap:Envelope>`,
  );
  assert.match(write(schema, { version: '1.1', body: { ping: 1 } }, { soap: '1.2' }), SOAP_12);
  const bound12 = await compileSchema(wsdl(TYPES, OPERATIONS).replace('wsdl/soap/', 'wsdl/soap12/'));
  assert.match(write(bound12, { ping: 1 }, soap), SOAP_12);
  assert.equal(
    faultsOf(() => schema.encode({ ping: 'x' }, soap)),
    ['cvc-datatype-valid ping'],
  );
  assert.equal(
    faultsOf(() => schema.encode({ headers: { session: { id: 'x' } }, body: { pong: 1 } }, soap)),
    ['cvc-datatype-valid headers.session.id'],
  );
  assert.equal(
    faultsOf(() => schema.encode({ body: { pang: 1 } }, soap)),
    ['data-root body.pang'],
  );
  assert.equal(
    faultsOf(() => schema.encode({ version: '2', body: {} }, soap)),
    ['data-type version'],
  );
});

test('the entries of a body are written in the order of their parts', () => {
  assert.match(write(schema, { second: 2, ping: 1 }, soap), '<t:ping>1</t:ping><t:second>2</t:second>');
});

test('the body of an rpc operation, and a stream of what is in it', async () => {
  const rpc = await loadWsdl(
    '',
    service('rpc', 'literal', [{ name: 'add', input: typed('a', 'xs:int'), output: '' }]),
  );
  const xml = envelope('<t:add><a>1</a></t:add>');
  assert.equal(rpc.decode(xml, soap).body, { add: { a: 1 } });
  assert.equal(await collect(rpc.decodeStream(xml, { soap: true, path: '/Envelope/Body/add/a' })), [1]);
  assert.equal(codesOf(rpc.validate(envelope('<t:add/>'), soap).errors), ['cvc-complex-type.2.4']);
});

test('with a plain schema the body holds any declared elements, and rules and other documents go on as before', async () => {
  const plain = await schemaOf(
    `${element('a', 'Even')}<xs:simpleType name="Even"><xs:restriction base="xs:int"/></xs:simpleType>`,
  );
  plain.addRule({ type: 'Even' }, (value) => value % 2 === 0);
  const codes = (xml, options) => codesOf(plain.validate(xml, options).errors);
  assert.equal(codes('<a>1</a>'), ['custom-rule']);
  assert.equal(codes(envelope('<a>2</a><a>3</a><b/>'), soap), ['custom-rule', 'cvc-complex-type.2.4']);
  assert.equal(codes('<a>1</a>'), ['custom-rule']);
  assert.equal(codes(envelope('')), ['cvc-elt.1']);
  assert.equal(plain.decode(envelope('<a>2</a><a>4</a>'), soap).body, { a: 2, a$2: 4 });
});

test('errors lead to the right option', () => {
  const explain = (xml, options) => {
    const [{ message, hints }, ...others] = schema.validate(xml, options).errors;
    assert.equal(others, []);
    return [message, ...(hints ?? [])].join(' ');
  };
  assert.match(explain(envelope(PING)), /option soap \(--soap\)/);
  assert.match(explain('<ping xmlns="urn:t">1</ping>', soap), /leave out the option soap/);
  assert.match(explain(envelope(PING, undefined, SOAP_11.slice(0, -1)), soap), SOAP_11);
  assert.match(explain(envelope(PING), { soap: '1.2' }), /SOAP 1.1 message/);
  const include = '<xop:Include xmlns:xop="http://www.w3.org/2004/08/xop/include" href="cid:a"/>';
  assert.match(explain(envelope(`<t:file>${include}</t:file>`), soap), /MTOM.*not read/);
  for (const start of ['--part\r\n', '\r\n--part\r\n', 'MIME-Version: 1.0\r\n']) {
    assert.match(explain(`${start}Content-Type: text/xml\r\n\r\n${envelope(PING)}`, soap), /MTOM.*not read/);
  }
});

test.run();
