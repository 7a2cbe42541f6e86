import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { collect, diagnosticsOf, element, faultsOf, inPieces, sequence } from '../../data/support.js';
import {
  codesOf,
  ENCODING,
  envelope,
  inline,
  loadWsdl,
  service,
  SOAP_11,
  SOAP_12,
  typed,
} from '../../soap/support.js';

const arrayOf = (
  name,
  item,
) => `<xs:complexType name="${name}"><xs:complexContent><xs:restriction base="enc:Array">
  <xs:attribute ref="enc:arrayType" w:arrayType="${item}[]"/></xs:restriction></xs:complexContent></xs:complexType>`;
const OPTIONAL = 'minOccurs="0" nillable="true"';
const TYPES = inline(`<xs:import namespace="${ENCODING}"/>
  <xs:complexType name="Stop">${sequence(
    element('name', 'xs:string') +
      element('time', 'xs:int', OPTIONAL) +
      element('kind', 'xs:QName', OPTIONAL) +
      element('next', 't:Stop', OPTIONAL) +
      element('other', 't:Stop', OPTIONAL),
  )}</xs:complexType>
  <xs:complexType name="Port"><xs:complexContent><xs:extension base="t:Stop">
    ${sequence(element('pier'))}</xs:extension></xs:complexContent></xs:complexType>
  ${arrayOf('Stops', 't:Stop')}${arrayOf('Counts', 'xs:int')}${arrayOf('Things', 'xs:anyType')}${element('session', 't:Stop')}`);
const schema = await loadWsdl(
  TYPES,
  service('rpc', 'encoded', [
    {
      name: 'visit',
      input: typed('stop', 't:Stop'),
      output: typed('stops', 't:Stops'),
      fault: typed('fault', 't:Stop'),
    },
    { name: 'keep', input: typed('things', 't:Things') },
    { name: 'count', input: typed('counts', 't:Counts'), output: typed('any', 'xs:anyType') },
  ]),
);
const soap = { soap: true };

const visit = (rest, stop = '<stop href="#a"/>') => envelope(`<t:visit>${stop}</t:visit>${rest}`);
const multiRef = (id, content, more = '') =>
  `<multiRef id="${id}" enc:root="0" s:encodingStyle="${ENCODING}" ${more}>${content}</multiRef>`;

async function assertBody(xml, body) {
  assert.equal(await schema.validateStream(inPieces(xml, 5), soap), { valid: true, errors: [] });
  assert.ok(schema.isValid(Buffer.from(xml), soap));
  deepStrictEqual(schema.decode(xml, soap).body, body);
  deepStrictEqual(schema.decode(schema.encode(schema.decode(xml, soap), soap), soap).body, body);
}

function faults(xml, options = {}) {
  assert.not(schema.isValid(xml, { ...soap, ...options }));
  const { errors } = schema.validate(xml, { ...soap, ...options });
  return errors.map(
    ({ code, position }) =>
      `${code} ${xml
        .slice(position.offset)
        .match(/^[^>]*/)[0]
        .slice(0, 16)}`,
  );
}

test('references are resolved, forwards and backwards, as often as they are used', async () => {
  const ely = { name: 'Ely', time: 9 };
  await assertBody(
    visit(
      multiRef('n', '9', 'xsi:type="enc:int"') +
        multiRef('a', '<name>Bath</name><next href="#b"/><other href="#b"/>', 'xsi:type="t:Stop"') +
        multiRef('b', '<name xsi:type="enc:string">Ely</name><time href="#n"/>'),
    ),
    { visit: { stop: { name: 'Bath', next: ely, other: ely } } },
  );
  await assertBody(
    visit('', '<stop><name/><next id="b"><name>Ely</name><time>9</time></next><other href="#b"/></stop>'),
    {
      visit: { stop: { name: '', next: ely, other: ely } },
    },
  );
});

test("a target keeps its own prefixes and type, and a struct's members may come in any order", async () => {
  const port = '<pier>2</pier><kind>t:ferry</kind><time xsi:nil="true"/><name>a &amp; b\r\n&#13;</name>';
  await assertBody(visit(multiRef('a', port, 'xmlns:u="urn:t" xmlns:t="urn:other" xsi:type="u:Port"')), {
    visit: { stop: { $type: 'Port', name: 'a & b\n\r', time: null, kind: '{urn:other}ferry', pier: 2 } },
  });
});

test('the items of an array may have any name, and be references', async () => {
  const stops = `<stops xsi:type="enc:Array" enc:arrayType="t:Stop[3]"><stops href="#a"/><x><name>b</name></x><item xsi:nil="1"/></stops>`;
  await assertBody(
    envelope(`<t:visitResponse>${stops}</t:visitResponse>${multiRef('a', '<name>a</name>')}`),
    {
      visitResponse: { stops: [{ name: 'a' }, { name: 'b' }, null] },
    },
  );
  const counts = (items) =>
    envelope(`<t:count><counts enc:arrayType="xs:int[2]">${items}</counts></t:count>`);
  await assertBody(counts('<n>1</n><enc:int>2</enc:int>'), { count: { counts: [1, 2] } });
  assert.equal(faults(counts('<n>1</n><n>two</n>')), ['cvc-datatype-valid <n']);
});

test('an item that the schema leaves open has the type that its name or its array gives', async () => {
  const things = (type, items) =>
    envelope(`<t:keep><things enc:arrayType="${type}[1]">${items}</things></t:keep>`);
  await assertBody(things('xs:anyType', '<enc:int>1</enc:int>'), {
    keep: { things: [{ $type: 'xs:int', $value: 1 }] },
  });
  assert.equal(faults(things('xs:int', '<x>one</x>')), ['cvc-datatype-valid <x']);
});

test('a sample of an array has only its items, and says their type', () => {
  for (const maxOptional of [2, 3, 4, 1000]) {
    const sample = schema.sample({ root: 'count', maxOptional });
    assert.match(sample, /<counts xmlns:items="[^"]*XMLSchema" \w+:arrayType="items:int\[\]">/);
    assert.ok(schema.decode(sample).count.counts.every(Number.isInteger));
  }
});

test("headers and a fault's detail may refer too", () => {
  const fault = `<s:Fault><faultcode>s:Server</faultcode><faultstring/><detail><fault href="#a"/></detail></s:Fault>`;
  const xml = envelope(
    fault + multiRef('a', '<name>a</name>'),
    '<t:session href="#a" s:mustUnderstand="1"/>',
  );
  const { headers, body } = schema.decode(xml, soap);
  assert.equal(headers, { session: { $attributes: { [`{${SOAP_11}}mustUnderstand`]: '1' }, name: 'a' } });
  assert.equal(body.Fault.detail, { fault: { name: 'a' } });
});

test('the namespace of a response and the name of its return value mean nothing, but those of a request do', async () => {
  const response = '<u:countResponse xmlns:u="urn:u"><return xsi:type="xs:int">1</return></u:countResponse>';
  await assertBody(envelope(response), { countResponse: { any: { $type: 'xs:int', $value: 1 } } });
  assert.not(schema.isValid(envelope('<t:countResponse><return/><any/></t:countResponse>'), soap));
  assert.not(schema.isValid(envelope('<u:count xmlns:u="urn:u"><counts/></u:count>'), soap));
  assert.not(schema.isValid(envelope('<t:count><numbers/></t:count>'), soap));
});

test("a struct's members may be unqualified although the schema qualifies them", async () => {
  const pair = `<xs:complexType name="Pair">${sequence(element('a') + element('b'))}</xs:complexType>`;
  const operations = service('rpc', 'encoded', [{ name: 'add', input: typed('pair', 't:Pair') }]);
  const qualified = await loadWsdl(inline(pair, 'elementFormDefault="qualified"'), operations);
  const { body } = qualified.decode(envelope('<t:add><pair><b>2</b><t:a>1</t:a></pair></t:add>'), soap);
  assert.equal(body, { add: { pair: { a: 1, b: 2 } } });
});

test('a service may have operations of both kinds', async () => {
  const literal = service('rpc', 'literal', [{ name: 'plain', input: typed('stop', 't:Stop') }]);
  const encoded = service('rpc', 'encoded', [{ name: 'visit', input: typed('stop', 't:Stop') }]);
  const both = await loadWsdl(TYPES, encoded + literal.replace(/(Port|Binding|Service|input0)"/g, '$1_2"'));
  const stop = '<stop><time>1</time><name/></stop>';
  assert.ok(both.isValid(envelope(`<t:visit>${stop}</t:visit>`), soap));
  assert.not(both.isValid(envelope(`<t:plain>${stop}</t:plain>`), soap));
  assert.not.match(both.encode({ plain: { stop: { name: '' } } }, soap), 'encodingStyle');
});

test('SOAP 1.2 has its own attributes for references and arrays', async () => {
  const encoding = 'http://www.w3.org/2003/05/soap-encoding';
  const response = `<t:visitResponse s:encodingStyle="${encoding}" xmlns:e="${encoding}">
    <r:result xmlns:r="http://www.w3.org/2003/05/soap-rpc">stops</r:result>
    <stops e:itemType="t:Stop" e:arraySize="2"><a e:id="a"><name>a</name></a><b e:ref="a"/></stops></t:visitResponse>`;
  const xml = envelope(response, undefined, SOAP_12);
  await assertBody(xml, { visitResponse: { stops: [{ name: 'a' }, { name: 'a' }] } });
  assert.match(
    schema.encode(schema.decode(xml, soap), soap),
    `:visitResponse soap:encodingStyle="${encoding}"`,
  );
});

test('encode says that the message is encoded', () => {
  const xml = schema.encode({ count: { counts: [1, 2] } }, soap);
  assert.match(xml, `soap:encodingStyle="${ENCODING}"`);
  assert.match(xml, 'enc:arrayType="xs:int[2]"');
  assert.equal(
    faultsOf(() => schema.encode({ count: { counts: [1, 'x'] } }, soap)),
    ['cvc-datatype-valid count.counts[1]'],
  );
});

test('a fault is placed where it is written, once', () => {
  const xml = visit(
    multiRef('a', '<name/><next href="#b"/><other href="#b"/>') + multiRef('b', '\n<name/><time>late</time>'),
  );
  assert.equal(faults(xml), ['cvc-datatype-valid <time']);
  const [{ position, path }] = schema.validate(xml, { ...soap, name: 'a.xml' }).errors;
  assert.equal([position.file, position.line, position.column], ['a.xml', 2, 8]);
  assert.is(path, '/s:Envelope/s:Body/t:visit/stop/next/time');
  assert.equal(faults(visit(multiRef('a', '<name/><stray/>'))), ['cvc-complex-type.2.4 <stray/']);
  assert.equal(faults(visit(multiRef('a', '1', 'xsi:type="xs:int"'))), ['cvc-elt.4.3 xsi:type="xs:int']);
});

test('a reference that leads nowhere, or to two places, is an error', async () => {
  const stop = multiRef('a', '<name/>');
  assert.equal(faults(visit('')), ['soap-reference <stop href="#a"/']);
  assert.equal(faults(visit(stop + stop)), ['soap-reference <stop href="#a"/']);
  assert.equal(faults(visit(stop, '<stop href="#a"><name/></stop>')), ['soap-reference <stop href="#a"']);
  assert.equal(faults(visit('<multiRef id="a" href="#a"/>')), ['soap-reference <stop href="#a"/']);
  assert.match(
    schema.validate(visit('', '<stop href="cid:a"><name/></stop>'), soap).errors[0].hints[0],
    /Attachments/,
  );

  const names = [];
  const stream = schema.decodeStream(visit('', '<stop><name href="#x"/></stop>'), {
    ...soap,
    path: '//name',
  });
  const { diagnostics } = await collect(stream, names).catch((error) => error);
  assert.equal([names, codesOf(diagnostics)], [[], ['soap-reference']]);
});

test('a cycle is refused, even by lax decoding', () => {
  const xml = visit(multiRef('a', '<name/><next href="#b"/>') + multiRef('b', '<name/><next href="#a"/>'));
  assert.equal(faults(xml), ['soap-reference <next href="#a"/']);
  for (const validation of ['strict', 'lax', 'skip']) {
    assert.match(diagnosticsOf(() => schema.decode(xml, { ...soap, validation }))[0].message, /cycle/);
  }
  assert.equal(faults(visit('', '<stop id="a"><name/><next href="#a"/></stop>')), [
    'soap-reference <next href="#a"/',
  ]);
});

test('references cannot make a message grow past the limits', () => {
  const chain = (length, content) =>
    visit(
      Array.from({ length }, (_, index) =>
        multiRef(`r${index}`, `<name/>${content(`href="#r${index + 1}"`)}`),
      ).join('') + multiRef(`r${length}`, '<name/>'),
      '<stop href="#r0"/>',
    );
  const codes = (xml, limits) => codesOf(schema.validate(xml, { ...soap, limits }).errors);
  const doubling = chain(60, (href) => `<next ${href}/><other ${href}/>`);
  assert.equal(codes(doubling, { maxEntityExpansion: 100_000 }), ['limit-entity-expansion']);
  const deep = chain(12_000, (href) => `<next ${href}/>`);
  assert.equal(codes(deep), ['limit-depth']);
  assert.equal(codes(deep, { maxMemory: 2 ** 24 }), ['limit-memory']);
});

test('maxErrors counts faults of references and of values together', () => {
  const xml = visit('', '<stop><name href="#x"/><time>late</time><next href="#y"/></stop>');
  assert.equal(codesOf(schema.validate(xml, soap).errors), [
    'soap-reference',
    'cvc-datatype-valid',
    'soap-reference',
  ]);
  const { errors, truncated } = schema.validate(xml, { ...soap, maxErrors: 2 });
  assert.equal([errors.length, truncated], [2, true]);
});

test('what is no message gets the same errors as from a literal service', () => {
  for (const [xml, code] of [
    ['<a/>', 'soap-envelope'],
    ['', 'xml-root'],
    [`<!DOCTYPE a>${visit('')}`, 'soap-doctype'],
  ]) {
    assert.equal(codesOf(schema.validate(xml, soap).errors), [code]);
  }
});

test.run();
