import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, schemaOf, xsdkit } from '../support/command.js';

const catalog = (entry) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entry}</catalog>`;
const LOCATION = 'https://schemas.invalid/n.xsd';
const FILES = {
  'main.xsd': schemaOf(
    `<xs:include schemaLocation="${LOCATION}"/><xs:element name="a"><xs:complexType><xs:group ref="g"/></xs:complexType></xs:element>`,
  ),
  'int.xsd': schemaOf('<xs:group name="g"><xs:sequence/></xs:group><xs:element name="n" type="xs:int"/>'),
  'date.xsd': schemaOf('<xs:group name="g"><xs:sequence/></xs:group><xs:element name="n" type="xs:date"/>'),
  'int.xml': catalog(`<uri name="${LOCATION}" uri="int.xsd"/>`),
  'a b/date.xml': catalog(`<system systemId="${LOCATION}" uri="../date.xsd"/>`),
  'broken.xml': 'PUBLIC "an SGML catalog"',
  'n.xml': '<n>1</n>',
};

const validate = (cwd, XML_CATALOG_FILES, ...flags) =>
  xsdkit(['validate', '-s', 'main.xsd', 'n.xml', ...flags], { cwd, env: { XML_CATALOG_FILES } });

test('XML_CATALOG_FILES counts after --catalog, and the cache sees it change', () => {
  const cwd = folderWith(FILES);
  const dateUrl = pathToFileURL(join(cwd, 'a b/date.xml')).href;
  const without = validate(cwd, '');
  assert.is(without.status, 2);
  assert.match(without.stderr, 'xsdkit vendor');
  assert.is(validate(cwd, 'int.xml').status, 0);
  assert.is(validate(cwd, 'a b/date.xml').status, 1);
  assert.is(validate(cwd, 'int.xml', '--catalog', 'a b/date.xml').status, 1);

  assert.is(validate(cwd, `later.xml ${dateUrl}`).status, 1);
  writeFileSync(join(cwd, 'later.xml'), FILES['int.xml']);
  assert.is(validate(cwd, `later.xml ${dateUrl}`).status, 0);
  writeFileSync(join(cwd, 'later.xml'), catalog(''));
  assert.is(validate(cwd, `later.xml ${dateUrl}`).status, 1);
});

test('a missing catalog there is passed over, and a broken one is a warning', () => {
  const { status, stderr } = validate(folderWith(FILES), 'missing.xml broken.xml int.xml', '-f', 'short');
  assert.is(status, 0);
  assert.match(stderr, /^broken.xml:1:1: warning.*\n$/);
});

test.run();
