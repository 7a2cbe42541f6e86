import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cut, Replay } from '../support/replay.js';

const restricted = (name, base, facets) =>
  `<xs:element name="${name}"><xs:simpleType><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType></xs:element>`;
const atMost = (length) => `<xs:maxLength value="${length}"/>`;

function* repeated(character, count) {
  const chunk = Buffer.alloc(2 ** 22, character);
  for (let left = count; left > 0; left -= chunk.length) yield chunk.subarray(0, left);
}

test('lengths and columns are counted past 2^32', async () => {
  const octets = 2 ** 32 + 2;
  const symbols = (octets / 3) * 4;
  const { release } = await Replay.of(`<xs:element name="r"><xs:complexType><xs:sequence>
    ${restricted('a', 'base64Binary', atMost(octets - 1))}</xs:sequence></xs:complexType></xs:element>`);
  const { errors } = await release.validateStream(['<r><a>', ...repeated('A', symbols), '</a><stray/></r>']);
  assert.is(errors.length, 2);
  assert.is(errors[0].code, 'cvc-maxLength-valid');
  assert.match(errors[0].message.replaceAll(',', ''), `${octets}`);
  assert.equal(errors[1].position, { line: 1, column: symbols + 11, offset: symbols + 10 });
});

test('lines are counted past 2^32', async () => {
  const { release } = await Replay.of('<xs:element name="r"><xs:complexType mixed="true"/></xs:element>');
  const { errors } = await release.validateStream(['<r>', ...repeated('\n', 2 ** 32), '<stray/></r>']);
  assert.equal(errors[0].position, { line: 2 ** 32 + 1, column: 1, offset: 2 ** 32 + 3 });
});

const COUNT = 500_000;

for (const [base, facets, piece, length] of [
  ['string', '', 'é a', 3 * COUNT],
  ['token', '', '  é\na ', 4 * COUNT - 1],
  ['NMTOKENS', '', 'one two\t', 2 * COUNT],
  ['hexBinary', '', '0aFF', 2 * COUNT],
  ['base64Binary', '<xs:pattern value="[A-Z ]*"/>', 'QUJD ', 3 * COUNT],
]) {
  test(`${base} that is past its maxLength is counted, but not held`, async () => {
    const { debug } = await Replay.of(restricted('a', base, facets + atMost(35)));
    const document = Buffer.from(`<a>${piece.repeat(COUNT)}</a>`);
    const limits = { maxTokenSize: 2 ** 20 };
    const { errors } = await debug.validateStream(
      cut(document, () => 9973),
      { limits },
    );
    assert.equal(
      errors.map(({ code }) => code),
      ['cvc-maxLength-valid'],
    );
    assert.match(errors[0].message.replaceAll(',', ''), ` ${length} `);
  });
}

test('keys that are past their maxLength are compared whole', async () => {
  const { debug } = await Replay.of(`<xs:element name="r">
    <xs:complexType><xs:sequence maxOccurs="2">${restricted('a', 'string', atMost(35))}</xs:sequence></xs:complexType>
    <xs:unique name="u"><xs:selector xpath="a"/><xs:field xpath="."/></xs:unique></xs:element>`);
  const codes = async (...endings) => {
    const pieces = endings.flatMap((ending) => [
      '<a>',
      ...Array(40).fill('x'.repeat(2 ** 14)),
      ending,
      '</a>',
    ]);
    return (await debug.validateStream(['<r>', ...pieces, '</r>'])).errors.map(({ code }) => code);
  };
  const tooLong = ['cvc-maxLength-valid', 'cvc-maxLength-valid'];
  assert.equal(await codes('1', '2'), tooLong);
  assert.equal(await codes('1', '1'), [...tooLong, 'cvc-identity-constraint.4.1']);
});

test('an assertion sees all of a value that is past its maxLength', async () => {
  const { debug } = await Replay.of(
    `<xs:element name="r"><xs:complexType><xs:sequence>${restricted('a', 'string', atMost(35))}</xs:sequence>
      <xs:assert test="ends-with(string(a), 'end')"/></xs:complexType></xs:element>`,
    '',
    { xsdVersion: '1.1' },
  );
  const { errors } = await debug.validateStream([
    '<r><a>',
    ...Array(40).fill('x'.repeat(2 ** 14)),
    'end</a></r>',
  ]);
  assert.equal(
    errors.map(({ code }) => code),
    ['cvc-maxLength-valid'],
  );
});

test('white space that collapses does not count towards maxLength', async () => {
  const schema = await Replay.of(restricted('a', 'token', atMost(3)));
  assert.ok(schema.validate(`<a>x${' '.repeat(2 ** 20)}y</a>`).valid);
});

test.run();
