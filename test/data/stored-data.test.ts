// Users keep decoded JSON. The fixtures are what the command of 0.1.0 printed, and must never be made again:
//
//   xsdkit decode -s shapes.xsd shapes.xml > shapes.json
//   xsdkit decode -s shapes.xsd shapes.xml --no-prefixes --no-defaults > shapes-bare.json
//   xsdkit encode -s shapes.xsd shapes.json > encoded.xml
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSchema } from '../../src/node.js';
import { PROJECT_ROOT } from '../support/shared.js';

const FOLDER = join(PROJECT_ROOT, 'test/fixtures/0.1.0/data');
const read = (name) => readFileSync(join(FOLDER, name), 'utf8').replaceAll('\r\n', '\n');
const schema = await loadSchema(join(FOLDER, 'shapes.xsd'));

for (const [name, options] of [
  ['shapes.json', { keepPrefixes: true }],
  ['shapes-bare.json', { useDefaults: false }],
]) {
  const decode = (xml) => schema.decode(xml, { ...options, json: true });

  test(`decode still gives ${name}, key for key`, () => {
    assert.fixture(`${JSON.stringify(decode(read('shapes.xml')), null, 2)}\n`, read(name));
  });

  test(`${name} still encodes, and loses nothing`, () => {
    const stored = JSON.parse(read(name));
    assert.equal(decode(schema.encode(stored)), stored);
  });
}

test('stored data gives the document that it gave, but for the choice of prefixes', () => {
  const xml = schema.encode(JSON.parse(read('shapes.json')));
  assert.equal(schema.decode(xml), schema.decode(read('encoded.xml')));
});

test.run();
