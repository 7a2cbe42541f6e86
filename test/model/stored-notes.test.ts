import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fromStoredNotes, toStoredNotes } from '../../src/model/stored-notes.js';
import { folderWith, schemaOf, xsdkit } from '../support/command.js';

test('an enumeration that types share is stored once, and shared again when it is read', () => {
  const [colours, sizes] = [['red', 'green'], ['S']];
  const notes = [
    null,
    ...[colours, sizes, colours, undefined].map((enumeration) => ({ kind: 'simpleType', enumeration })),
  ];
  const json = JSON.stringify(toStoredNotes(notes));
  assert.is(json.split('green').length, 2);
  const restored = fromStoredNotes(JSON.parse(json));
  assert.is(JSON.stringify(restored), JSON.stringify(notes));
  assert.is(restored[3].enumeration, restored[1].enumeration);
});

test('an error names the inherited values, from the cache and from a bundle', async () => {
  const cwd = folderWith({
    's.xsd': schemaOf(`
      <xs:simpleType name="Colour"><xs:restriction base="xs:token"><xs:enumeration value="red"/></xs:restriction></xs:simpleType>
      <xs:element name="first" type="Colour"/>
      <xs:element name="second"><xs:simpleType><xs:restriction base="Colour"/></xs:simpleType></xs:element>`),
    'a.xml': '<second>blue</second>',
  });
  for (const run of ['fresh', 'cached']) {
    const { stdout } = xsdkit(['validate', '-s', 's.xsd', 'a.xml', '-f', 'json'], { cwd });
    assert.equal(JSON.parse(stdout)[0].errors[0].expected, ['red'], run);
  }
  xsdkit(['bundle', 's.xsd', '--target', 'node', '-o', 'bundle'], { cwd });
  const { schema } = await import(pathToFileURL(join(cwd, 'bundle/index.js')).href);
  assert.equal(schema.validate(readFileSync(join(cwd, 'a.xml'))).errors[0].expected, ['red']);
});

test.run();
