import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, LIST_SCHEMA, schemaOf, xsdkit } from '../../support/command.js';

const cwd = folderWith({
  'all/good.xsd': LIST_SCHEMA,
  'all/twice.xsd': schemaOf('<xs:element name="a" type="None"/>\n<xs:element name="b" type="Other"/>'),
  'idle.xsd': schemaOf(
    '<xs:element name="a"><xs:unique name="u"><xs:selector xpath="a"/><xs:field xpath="."/></xs:unique></xs:element>',
    'targetNamespace="urn:a"',
  ),
  'cut.xsd': '<xs:schema',
  'ambiguous.xsd': schemaOf(`<xs:complexType name="T"><xs:sequence>
    <xs:element name="a" minOccurs="0"/><xs:element name="a"/></xs:sequence></xs:complexType>`),
  'importer.xsd': schemaOf(
    '<xs:import namespace="urn:b"/><xs:element name="a" type="b:T"/>',
    'xmlns:b="urn:b"',
  ),
  'b.xsd': schemaOf('<xs:complexType name="T"/>', 'targetNamespace="urn:b"'),
});
const check = (args, input?) => xsdkit(`check ${args}`, { cwd, input });

test('each schema gets its own verdict, with all its faults', () => {
  const { status, stdout } = check('all cut.xsd - --format json', LIST_SCHEMA);
  assert.is(status, 1);
  assert.equal(
    JSON.parse(stdout).map(({ valid, errors }) => [valid, errors.length]),
    [
      [true, 0],
      [false, 2],
      [false, 1],
      [true, 0],
    ],
  );
  assert.equal(check('b.xsd'), { status: 0, stdout: 'b.xsd: valid\n', stderr: '' });
});

test('a path that matches nothing is shown to the author, and not to those who validate', () => {
  assert.match(check('idle.xsd').stdout, 'warning[load-idle-path]');
  const { status, stderr } = xsdkit('validate -s idle.xsd --no-cache -', {
    cwd,
    input: '<a xmlns="urn:a"/>',
  });
  assert.equal([status, stderr], [0, '']);
});

test('a missing schema is exit code 2', () => {
  const { status, stdout, stderr } = check('none.xsd b.xsd');
  assert.is(status, 2);
  assert.match(stdout, 'b.xsd: valid');
  assert.match(stderr, "'none.xsd' could not be read");
});

test('the strict error points to --lax-schema, which makes it a warning', () => {
  const strict = check('ambiguous.xsd');
  assert.is(strict.status, 1);
  assert.match(strict.stdout, '--lax-schema');
  const lax = check('ambiguous.xsd --lax-schema -f json');
  const [{ valid, errors, warnings }] = JSON.parse(lax.stdout);
  assert.equal([lax.status, valid, errors, warnings[0].code], [0, true, [], 'cos-nonambig']);
});

test('-s supplies a missing import', () => {
  assert.is(check('importer.xsd').status, 1);
  assert.is(check('importer.xsd -s b.xsd').status, 0);
});

test.run();
