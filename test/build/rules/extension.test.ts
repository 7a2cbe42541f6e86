import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build, complexType, derivedType, testFaults } from '../../support/build.js';

const attribute = (type) => `<attribute name="a" type="${type}"/>`;
const element = (type) => `<sequence><element name="a" type="${type}" minOccurs="0"/></sequence>`;
const PROHIBITED = '<attribute name="a" use="prohibited"/>';

const bringBack = (original, removal, added) =>
  complexType('A', original) +
  derivedType('B', 'restriction', 't:A', removal) +
  derivedType('C', 'extension', 't:B') +
  derivedType('D', 'extension', 't:C', added);

for (const xsdVersion of ['1.0', '1.1']) {
  testFaults(
    test,
    [
      ['cos-ct-extends.1.5', bringBack(attribute('int'), PROHIBITED, attribute('date'))],
      ['cos-ct-extends.1.5', bringBack(element('int'), '', element('date'))],
      ['', bringBack(attribute('int'), PROHIBITED, attribute('int'))],
      ['', bringBack(attribute('int'), PROHIBITED, attribute('byte'))],
      ['', bringBack(element('int'), '', element('int'))],
      ['', bringBack(element('int'), '', attribute('date'))],
    ],
    { xsdVersion },
  );
}

test('the fault points at what was taken away, and a lax load only warns of it', async () => {
  const [fault] = (await build(bringBack(element('int'), '', element('date')), { lax: true })).diagnostics;
  assert.equal([fault.code, fault.severity, fault.related.length], ['cos-ct-extends.1.5', 'warning', 1]);
  assert.match(fault.message, "'a'");
});

test('complex content may add attributes to simple content in XSD 1.0, and in a lax load of 1.1', async () => {
  const body =
    derivedType('A', 'extension', 'int', '', 'simpleContent') +
    derivedType('B', 'extension', 't:A', attribute('int'));
  const severities = async (options) =>
    (await build(body, options)).diagnostics.map(({ severity }) => severity);
  assert.equal(await severities({}), []);
  assert.equal(await severities({ xsdVersion: '1.1' }), ['error']);
  assert.equal(await severities({ xsdVersion: '1.1', lax: true }), ['warning']);
});

test.run();
