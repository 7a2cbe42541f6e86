import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fileURLToPath } from 'node:url';
import { planOf } from '../../src/generate.js';
import { compileSchema, loadSchema } from '../../src/node.js';
import { namesOf, plain } from './support.js';

const language = { ...plain, packages: true };
const city = await loadSchema(fileURLToPath(new URL('../languages/features/city.xsd', import.meta.url)));
const buildingsOf = ({ records }) => namesOf(records.filter(({ label }) => label === 'BuildingType'));

test('a package is named after its namespace, with its version', async () => {
  for (const [namespace, name] of [
    ['http://www.opengis.net/citygml/building/2.0', 'building_2_0'],
    ['urn:iso:std:iso:20022:tech:xsd:pain.001.001.09', 'pain_001_001_09'],
    ['http://www.w3.org/2000/09/xmldsig#', 'xmldsig'],
    ['urn:shop:type', 'type_'],
    ['urn:2026', 'ns_2026'],
  ]) {
    const source = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="${namespace}"><element name="a"/></schema>`;
    const { modules } = await planOf(await compileSchema(source), { language, packagePerNamespace: true });
    assert.is(modules[0].packageName, name);
  }
});

test('names are unique only within a package, which namespaces may share', async () => {
  const planWith = (namespacePackages) => planOf(city, { language, namespacePackages });
  assert.is(buildingsOf(await planWith({})), 'BuildingType BuildingType2');
  assert.is(buildingsOf(await planWith({ 'urn:building:2': 'v2' })), 'BuildingType BuildingType');
  assert.is(
    buildingsOf(await planWith({ 'urn:building:1': 'b', 'urn:building:2': 'b' })),
    'BuildingType BuildingType2',
  );
});

test("modules have the schema's own prefixes", async () => {
  const { modules } = await planOf(city, { language });
  assert.equal(modules.map(({ prefix }) => prefix).sort(), ['', 'b1', 'b2', 'city']);
});

test('a package or a check that nothing uses is warned of', async () => {
  const messages = [];
  const onWarning = ({ message }) => messages.push(message);
  await planOf(city, {
    language,
    namespacePackages: { 'urn:town': 'town' },
    checks: { Door: 'f' },
    onWarning,
  });
  assert.match(messages.join(), /check for 'Door'.*package for 'urn:town'/);
});

test('a language that cannot print packages refuses the option', async () => {
  const error = await planOf(city, { language: plain, packagePerNamespace: true }).catch((it) => it);
  assert.match(error.message, "'plain' cannot give each namespace a package");
});

test.run();
