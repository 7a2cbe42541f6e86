import { Readable } from 'node:stream';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema } from '../../src/node.js';
import { cut, XS } from '../support/replay.js';

const schema = await compileSchema(`<xs:schema ${XS}>
  <xs:element name="r"><xs:complexType><xs:sequence><xs:element ref="n" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>
  <xs:element name="n" type="xs:int"/>
  <xs:element name="s"><xs:simpleType><xs:restriction base="xs:string"><xs:enumeration value="€ é"/><xs:pattern value="...|🌲+"/></xs:restriction></xs:simpleType></xs:element>
  <xs:element name="trees"><xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="🌲+"/></xs:restriction></xs:simpleType></xs:element>
</xs:schema>`);

const failure = (promise) =>
  promise.then(
    () => assert.unreachable(),
    (error) => error,
  );

test('every kind of source gives the same result', async () => {
  const text = '<r><n>1</n><n>é</n></r>';
  const bytes = new TextEncoder().encode(text);
  const expected = schema.validate(text);
  assert.is(expected.errors.length, 1);
  assert.equal(schema.validate(bytes.buffer), expected);
  for (const source of [
    text,
    bytes,
    cut(text, () => 2),
    Readable.from(cut(bytes, () => 1)),
    new Blob([bytes]).stream(),
  ]) {
    assert.equal(await schema.validateStream(source), expected);
  }
  assert.throws(() => schema.validate(undefined), /Expected XML/);
  assert.instance(await failure(schema.validateStream({})), TypeError);
});

test('files as people save them give the same result as a clean one', async () => {
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n<s>€ é</s>`;
  const utf16 = Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le');
  for (const document of [
    declared('utf-16'),
    Buffer.from(`\ufeff${declared('UTF-8')}`),
    utf16,
    Buffer.from(utf16).swap16(),
    Buffer.from(declared('windows-1252').replace('€', '\x80'), 'latin1'),
    Buffer.from(declared('ISO-8859-15').replace('€', '\xa4'), 'latin1'),
  ]) {
    assert.equal(schema.validate(document).errors, []);
    assert.equal((await schema.validateStream(cut(document, () => 1))).errors, []);
  }
  assert.match(schema.validate(Buffer.from('<s>é</s>', 'latin1')).errors[0].message, /0xE9.*Latin-1/);
});

test('a surrogate pair may be cut anywhere, and half of one is refused', async () => {
  assert.ok(schema.isValid(`<trees>${'🌲'.repeat(100_000)}</trees>`));
  assert.ok((await schema.validateStream(cut('<trees>🌲🌲</trees>', () => 1))).valid);
  for (const text of ['<s>\ud83c</s>', '<n>1</n>\ud83c']) {
    assert.is(schema.validate(text).errors[0].code, 'xml-character');
    assert.equal(await schema.validateStream(cut(text, () => 1)), schema.validate(text));
  }
});

test('twenty thousand interleaved streams each get their own answer', async () => {
  async function* slowly(n) {
    for (const piece of ['<r><n', `>${n % 7 ? n : `x${n}`}`, '</n></r>']) yield await Promise.resolve(piece);
  }
  const results = await Promise.all(
    Array.from({ length: 20_000 }, (_, n) => schema.validateStream(slowly(n))),
  );
  results.forEach(({ errors }, n) =>
    assert.equal(
      errors.map(({ actual }) => actual),
      n % 7 ? [] : [`x${n}`],
    ),
  );
});

test('errors come as they are found, and leaving closes the source', async () => {
  let sent = 0;
  let closed = false;
  function* endless() {
    try {
      for (yield '<r>'; ; sent++) yield '<n>x</n>';
    } finally {
      closed = true;
    }
  }
  let count = 0;
  for await (const { code } of schema.errors(endless())) if (code && ++count === 2000) break;
  assert.equal([sent, closed], [1999, true]);
});

test('maxErrors says when it has cut the list', () => {
  const document = `<r>${'<n/>'.repeat(3)}</r>`;
  const summary = ({ errors, truncated }) => [errors.length, truncated];
  assert.equal(summary(schema.validate(document, { maxErrors: 2 })), [2, true]);
  assert.equal(summary(schema.validate(document, { maxErrors: 3 })), [3, undefined]);
});

test('root demands one element', () => {
  assert.ok(schema.isValid('<n>1</n>'));
  assert.ok(schema.isValid('<n>1</n>', { root: 'n' }));
  assert.equal(schema.validate('<n>1</n>', { root: 'r' }).errors[0].expected, ['r']);
  assert.throws(() => schema.validate('<n>1</n>', { root: 'none' }), /no global element 'none'/);
});

test('a signal stops a stream that has gone silent, and a failing source rejects', async () => {
  const silent = new Readable({ read() {} });
  silent.push('<r>');
  const controller = new AbortController();
  setImmediate(() => controller.abort(new Error('enough')));
  assert.is((await failure(schema.validateStream(silent, { signal: controller.signal }))).message, 'enough');
  assert.ok(silent.destroyed);

  const failing = new ReadableStream({ pull: (stream) => stream.error(new Error('lost')) });
  assert.is((await failure(schema.validateStream(failing))).message, 'lost');
  assert.ok(schema.isValid('<n>1</n>'));
});

test.run();
