import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Replay } from '../support/replay.js';

const RULE = 'cvc-identity-constraint';
const constraint = (kind, name, selector, ...fields) =>
  `<xs:${kind} name="${name}" ${kind === 'keyref' ? 'refer="k"' : ''}><xs:selector xpath="${selector}"/>` +
  `${fields.map((field) => `<xs:field xpath="${field}"/>`).join('')}</xs:${kind}>`;

const schemaWith = (onRoot, onGroup = '') =>
  Replay.of(`
    <xs:complexType name="node">
      <xs:choice minOccurs="0" maxOccurs="unbounded">
        <xs:element ref="g"/><xs:element name="e" type="node"/><xs:element name="ref" type="node"/>
        <xs:element name="v" type="xs:decimal" default="9"/>
      </xs:choice>
      <xs:attribute name="n" type="xs:decimal"/><xs:attribute name="s" type="xs:string"/>
      <xs:attribute name="d" type="xs:string" default="usual"/>
      <xs:attribute name="id" type="xs:ID"/><xs:attribute name="to" type="xs:IDREFS"/>
    </xs:complexType>
    <xs:element name="r" type="node">${onRoot}</xs:element><xs:element name="g" type="node">${onGroup}</xs:element>`);

test('keys are compared as values, field by field', async () => {
  const schema = await schemaWith(constraint('unique', 'u', 'e | .//e', '@n | @s', '@d'));
  await schema.expect([
    ['<r><e n="1"/><e s="1"/><e n="1" d="other"/><e/><e/></r>'],
    ['<r><e s="a" d="bc"/><e s="ab" d="c"/></r>'],
    ['<r><e n="1.0"/><g><e n="+1" d="usual"/></g></r>', `${RULE}.4.1`],
    ['<r><e n="1" s="1"/></r>', `${RULE}.3`],
  ]);
});

test('a key needs each field, once, and with a simple value', async () => {
  const schema = await schemaWith(constraint('key', 'k', 'e', './/v | ref'));
  await schema.expect([
    ['<r><e><v>1</v></e><e><g><v/></g></e></r>'],
    ['<r><e><v>9</v></e><e><v/></e></r>', `${RULE}.4.2.2`],
    ['<r><e/></r>', `${RULE}.4.2.1`],
    ['<r><e><v>1</v><v>2</v></e></r>', `${RULE}.3`],
    ['<r><e><ref/></e></r>', `${RULE}.3`],
  ]);
});

test('a keyref sees the keys of scopes inside its own, unless two of them have the same', async () => {
  const schema = await schemaWith(
    constraint('keyref', 'f', './/ref', '@n'),
    constraint('key', 'k', 'e', '@n'),
  );
  await schema.expect([
    ['<r><ref n="2"/><g><e n="1"/></g><g><e n="1"/><g><e n="2"/></g></g></r>'],
    ['<r><ref n="1"/><g><e n="1"/></g><g><e n="1"/></g></r>', `${RULE}.4.3`],
    ['<r><ref n="3"/></r>', `${RULE}.4.3`],
  ]);
});

test('a fault that is found at the end still says where it stands', async () => {
  const schema = await schemaWith('');
  const document = `<r>\n<e id="a" to="b"><ref to="a lost"/></e>${'<v/>'.repeat(40_000)}\n<e id="b"/><e id="a"/></r>`;
  const [duplicate, dangling] = schema.validate(document).errors;
  assert.equal(
    [duplicate.code, duplicate.position.line, duplicate.related[0].position.line],
    ['cvc-id.2', 3, 2],
  );
  assert.equal(
    [dangling.code, dangling.path, dangling.attribute, dangling.actual, dangling.position],
    ['cvc-id.1', '/r/e/ref', 'to', 'lost', { line: 2, column: 23, offset: 26 }],
  );
});

test('the entries of a closed scope no longer count against the limit', async () => {
  const schema = await schemaWith('', constraint('key', 'k', 'e', '@n'));
  const limits = { maxIdentityEntries: 2 };
  assert.equal(await schema.codes(`<r>${'<g><e n="1"/><e n="2"/></g>'.repeat(5)}</r>`, { limits }), []);
  assert.equal(await schema.codes('<g><e n="1"/><e n="2"/><e n="3"/></g>', { limits }), [
    'limit-identity-entries',
  ]);
});

test.run();
