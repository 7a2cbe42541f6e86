import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema } from '../../../src/node.js';
import { xsdkit } from '../../support/command.js';

const SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="a"><xs:complexType><xs:attribute name="n" type="xs:int"/></xs:complexType></xs:element>
  <xs:element name="never" abstract="true"/>
</xs:schema>`;

const sample = (...flags) => xsdkit(['sample', '-', ...flags], { input: SCHEMA });

test('prints what the library makes', async () => {
  const { status, stdout } = sample('--root', 'a', '--seed', '5');
  assert.is(status, 0);
  assert.is(stdout, (await compileSchema(SCHEMA)).sample({ seed: 5 }));
  assert.match(sample('--minimal').stdout, '\n<a/>\n');
});

test('says why it cannot, and prints no document', () => {
  const { status, stdout, stderr } = sample('--root', 'never');
  assert.equal([status, stdout], [2, '']);
  assert.match(stderr, "'never' is abstract");
});

test.run();
