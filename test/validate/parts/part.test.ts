import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkXml } from '../../../src/node.js';
import { ANY_NUMBER, attribute, element, IN_NAMESPACE, sequence } from '../../data/support.js';
import { Replay, XSI } from '../../support/replay.js';

const SCHEMA = `
  <xs:element name="ledger">
    <xs:complexType>${sequence(
      `${element('title', 'xs:string')}${element('entry', 'Entry', ANY_NUMBER)}
      <xs:element name="old" minOccurs="0">
        <xs:complexType>${sequence(element('title', 'xs:int', 'nillable="true"'))}</xs:complexType>
      </xs:element>`,
    )}</xs:complexType>
  </xs:element>
  <xs:complexType name="Entry">
    ${sequence(element('sum', 'xs:int', ANY_NUMBER))}
    ${attribute('id', 'xs:ID')}${attribute('after', 'xs:IDREF')}${attribute('kind', 'xs:QName')}
  </xs:complexType>
  <xs:complexType name="Refund">
    <xs:complexContent><xs:extension base="Entry">${sequence(element('why', 'xs:date'))}</xs:extension></xs:complexContent>
  </xs:complexType>
  <xs:element name="payment" type="Entry">
    <xs:unique name="sums"><xs:selector xpath="t:sum"/><xs:field xpath="."/></xs:unique>
  </xs:element>`;
const replay = await Replay.of(SCHEMA, IN_NAMESPACE);
const schema = replay.release;

const faults = async (xml, options) =>
  (await replay.validateInChunks(xml, options)).errors.map(({ code, path }) => `${code} ${path}`);
const wrapped = (content) => `<box xmlns:t="urn:t" ${XSI}>text<head><x/></head><load>${content}</load></box>`;
const only = { only: '/box/load/*' };

test('only validates each element at a path by its global declaration', async () => {
  const good = '<t:payment><t:sum>1</t:sum></t:payment>';
  const bad = '<t:payment><t:sum>1</t:sum><t:sum>1</t:sum><t:sum>x</t:sum></t:payment>';
  assert.equal(await faults(wrapped(good + good), only), []);
  assert.equal(await faults(wrapped(`${good}text${bad}<t:other/>${good}`), only), [
    'cvc-identity-constraint.4.1 /box/load/t:payment/t:sum',
    'cvc-datatype-valid /box/load/t:payment/t:sum',
    'cvc-elt.1 /box/load/t:other',
  ]);
  assert.equal(await faults(wrapped('<any xsi:type="t:Entry"><t:sum>1</t:sum></any>'), only), []);
  assert.equal(await faults(`<payment xmlns="urn:t"><x/></payment>`, { only: '/*' }), [
    'cvc-complex-type.2.4 /payment/x',
  ]);
});

test('prefixes from outside the part count, and positions are those of the file', async () => {
  assert.equal(await faults(wrapped('<t:payment kind="t:a"/>'), only), []);
  const xml = wrapped('\n  <t:payment kind="u:a"/>');
  const [{ position }] = schema.validate(xml, { ...only, name: 'a.xml' }).errors;
  assert.equal(position, { file: 'a.xml', line: 2, column: 14, offset: xml.indexOf('kind') });
});

test('a path may skip levels and name namespaces, and the rest need only be well-formed', async () => {
  const xml = `<a xmlns:t="urn:t" ${XSI} xsi:type="t:Gone"><t:ledger><b><t:payment x=""/></b></t:ledger><payment/></a>`;
  assert.equal(await faults(xml, { only: '//{urn:t}payment' }), [
    'cvc-complex-type.3.2.2 /a/t:ledger/b/t:payment',
  ]);
  assert.equal(await faults(xml, { only: '/a/payment' }), ['cvc-elt.1 /a/payment']);
  assert.is((await faults(xml, { only: '//payment' })).length, 2);
  assert.is((await faults(xml, { only: '/a//b/t:payment' })).length, 1);
  assert.not(schema.isValid(`${wrapped('<t:payment/>')}<second/>`, only));
  assert.not(schema.isValid(wrapped('<t:payment/>').replace('</head>', ''), only));
});

test('no match is an error that names the step', async () => {
  const { errors } = await replay.validateInChunks(wrapped('<t:payment/>'), { only: '/box/lode/*' });
  assert.equal(
    errors.map(({ code, hints }) => [code, hints]),
    [['part-no-match', ["Nothing matches its step 'lode'."]]],
  );
});

test('each part has its own IDs', async () => {
  assert.equal(await faults(wrapped('<t:payment id="a" after="a"/><t:payment id="a"/>'), only), []);
  const xml = wrapped('<t:payment after="a"/><t:payment id="a"/><t:payment after="a"/>');
  assert.equal(await faults(xml, only), Array(2).fill('cvc-id.1 /box/load/t:payment'));
});

test('memory does not grow with the number of parts', async () => {
  async function* many() {
    yield '<box xmlns:t="urn:t">';
    for (let chunk = 0; chunk < 100; chunk++) yield '<t:payment after="a" id="a"/>'.repeat(1000);
    yield '</box>';
  }
  const limits = { maxMemory: 2 ** 21, maxIdentityEntries: 10 };
  assert.equal(await schema.validateStream(many(), { only: '//payment', limits }), {
    valid: true,
    errors: [],
  });
});

test('asElement names a local element by its path', async () => {
  const entry = (content, attributes = '') => `<entry xmlns="urn:t" ${XSI} ${attributes}>${content}</entry>`;
  for (const asElement of ['/ledger/entry', '//entry', 'entry', '/{urn:t}ledger/entry']) {
    assert.equal(await faults(entry('<sum>1</sum>'), { asElement }), []);
    assert.equal(await faults(entry('<sum>x</sum>'), { asElement }), ['cvc-datatype-valid /entry/sum']);
  }
  const asElement = '/ledger/entry';
  assert.equal(await faults(entry('<why>2026-01-01</why>', 'xsi:type="Refund"'), { asElement }), []);
  assert.equal(await faults('<payment xmlns="urn:t"><x/></payment>', { asElement }), ['cvc-elt.1 /payment']);
  assert.match(schema.validate('<entry/>', { asElement }).errors[0].message, /must be in .*urn:t/);
  assert.equal(
    await faults(`<title xmlns="urn:t" ${XSI} xsi:nil="1"/>`, { asElement: '/ledger/old/title' }),
    [],
  );
  assert.equal(await faults('<why xmlns="urn:t">x</why>', { asElement: '/ledger/entry/why' }), [
    'cvc-datatype-valid /why',
  ]);
});

test('asType gives the root a type, whatever its name', async () => {
  assert.equal(await faults('<x xmlns:t="urn:t"><t:sum>1</t:sum></x>', { asType: 'Entry' }), []);
  assert.equal(await faults('<ledger xmlns="urn:t"/>', { asType: '{urn:t}Refund' }), [
    'cvc-complex-type.2.4 /ledger',
  ]);
  assert.equal(await faults('<n>x</n>', { asType: 'xs:int' }), ['cvc-datatype-valid /n']);
  assert.equal(await faults(`<x xmlns:t="urn:t" ${XSI} xsi:type="t:Entry"/>`, { asType: 'Refund' }), [
    'cvc-elt.4.3 /x',
  ]);
});

test('what a core learns from a part does not reach the next document', async () => {
  const xml = '<payment xmlns="urn:t">1</payment>';
  for (let round = 0; round < 2; round++) {
    assert.is((await faults(xml)).length, 1);
    assert.equal(await faults(xml, { asType: 'xs:int' }), []);
  }
});

test('an option that the schema cannot meet throws, and says why', async () => {
  for (const [options, message] of [
    [{ asElement: '/ledger/entri' }, /no element 'entri'.*'entry'/],
    [{ asElement: '//title' }, /ambiguous/],
    [{ asType: 'Entri' }, /Did you mean '\{urn:t\}Entry'/],
    [{ only: 'box[1]' }, /must be element names/],
    [{ only: '/a'.repeat(32) }, /at most 31 steps/],
    [{ only: '/a', asType: 'Entry' }, /only and asType cannot/],
    [{ root: 'ledger', soap: true }, /soap and root cannot/],
    [{ asType: 1 }, /must be a string/],
    [{ soap: '1.3' }, /true, '1.1' or '1.2'/],
  ]) {
    assert.throws(() => schema.validate('<a/>', options), message);
  }
  const deep = `${'<a>'.repeat(30)}<payment xmlns="urn:t"/>${'</a>'.repeat(30)}`;
  assert.equal(await faults(deep, { only: '/*'.repeat(31) }), []);
  assert.ok((await checkXml('<a/>', { soap: true })).valid);
});

test.run();
