import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Replay, XSI } from '../../support/replay.js';
import { ANY_CHILDREN, asserts, attribute, compile, element, many, RANGE, sequence } from './support.js';

const FAILED = 'cvc-assertion';

test('every record is tested, also once the fast path knows it', async () => {
  const schema = await Replay.of(element('list', sequence(many('range'))) + RANGE);
  const good = '<range min="9" max="10"/>';
  const bad = '<range min="10" max="9"></range>';
  await schema.expect([
    [`<list>${good.repeat(5)}</list>`],
    [`<list>${good}${good}${bad}${good}${bad}</list>`, FAILED, FAILED],
    ['<list><range/></list>', FAILED],
  ]);
});

test('a test sees typed values, defaults, lists, unions and nil', async () => {
  const holds = async (expression, content, attributes = '') => {
    const children = sequence(
      '<xs:element name="price" type="xs:decimal" minOccurs="0" maxOccurs="9" nillable="true"/>',
      '<xs:element name="unit" type="xs:token" default="kg" minOccurs="0"/>',
      '<xs:element name="sizes" type="Sizes" minOccurs="0"/>',
      '<xs:element name="name" type="xs:QName" minOccurs="0"/>',
    );
    const schema = await Replay.of(
      element('a', children + attribute('on', 'xs:date', 'default="2020-02-29"') + asserts(expression)) +
        '<xs:simpleType name="Sizes"><xs:list><xs:simpleType><xs:union memberTypes="xs:int xs:NCName"/></xs:simpleType></xs:list></xs:simpleType>',
    );
    assert.equal(await schema.codes(`<a ${attributes}>${content}</a>`), [], expression);
  };
  await holds('sum(price) eq 0.3', '<price>0.1</price><price> 0.20 </price>');
  await holds("@on + xs:dayTimeDuration('P1D') eq xs:date('2020-03-01')", '');
  await holds("unit eq 'kg'", '<unit/>');
  await holds("unit eq 'a b'", '<unit> a&#10; b </unit>');
  await holds("data(sizes)[1] instance of xs:int and data(sizes)[2] eq 'XL'", '<sizes> 38 XL</sizes>');
  await holds('empty(data(sizes))', '<sizes/>');
  await holds('nilled(price) and empty(data(price))', '<price xsi:nil="true"/>', XSI);
  await holds("name eq QName('urn:p', 'x')", '<name>p:x</name>', 'xmlns:p="urn:p"');
  await holds(
    'price instance of element(*, xs:decimal) and data(.) instance of xs:untypedAtomic',
    '<price>1</price>',
  );
  await holds('empty(text())', '\n <price>1</price>\n');
  await holds('empty($value) and empty(collection())', '');
});

test("a default's prefixes are the schema's", async () => {
  const content =
    sequence('<xs:element name="b" type="xs:QName" default="p:x"/>') +
    attribute('c', 'xs:QName', 'default="p:x"');
  const schema = await Replay.of(
    element('a', content + asserts("b eq QName('urn:p', 'x')", 'b eq @c')),
    'xmlns:p="urn:p"',
  );
  await schema.expect([
    ['<a><b/></a>'],
    ['<a xmlns:p="urn:other"><b/></a>'],
    ['<a xmlns:p="urn:other" c="p:x"><b/></a>', FAILED],
  ]);
});

test('a test sees nothing outside its element, but the prefixes in scope', async () => {
  const tests = [
    'empty(..)',
    'empty(preceding::node() | following::node())',
    'root() is .',
    "namespace::p = 'urn:p'",
  ];
  const schema = await Replay.of(
    element('outer', sequence(many('inner')) + asserts('every $i in inner satisfies $i/.. is .')) +
      element('inner', asserts(...tests)) +
      element('rooted', asserts('not(//x)')),
  );
  await schema.expect([
    ['<outer xmlns:p="urn:p"><inner/><inner/><inner/></outer>'],
    ['<outer><inner/></outer>', FAILED],
  ]);
  assert.match(schema.validate('<rooted/>').errors[0].hints[0], /XPDY0050.*write '\.\/\/'/);
});

test('mixed content is seen whole, without its comments', async () => {
  const schema = await Replay.of(
    element(
      'p',
      ANY_CHILDREN + asserts(". = 'a&b<c\u{1F600}d' and count(text()) = 2 and empty(comment())"),
      'mixed="true"',
    ),
  );
  await schema.expect([
    ['<p>a&amp;<!-- - -->b<![CDATA[<]]><i>c\u{1F600}</i>d</p>'],
    ['<p>a&amp;b&lt;<i>c</i>d</p>', FAILED],
  ]);
});

test('simple content is $value, and derived types keep the tests of their base', async () => {
  const type = (name, base, expression) =>
    `<xs:complexType name="${name}"><xs:simpleContent><xs:extension base="${base}">${asserts(expression)}</xs:extension></xs:simpleContent></xs:complexType>`;
  const schema = await Replay.of(
    type('Even', 'xs:int', '$value mod 2 eq 0') +
      type('SmallEven', 'Even', '$value lt 10') +
      element('list', sequence('<xs:element name="n" type="xs:int" maxOccurs="9"/>')),
  );
  const list = (...values) =>
    `<list ${XSI}><n>1</n>${values.map((value) => `<n xsi:type="SmallEven">${value}</n>`).join('')}</list>`;
  await schema.expect([[list(2, 4, 6)], [list(2, 4, 3), FAILED], [list(2, 4, 11), FAILED, FAILED]]);
});

test('an invalid value is reported once, and hides no other failure', async () => {
  const schema = await Replay.of(
    RANGE +
      element(
        'n',
        `<xs:simpleContent><xs:extension base="xs:int">${asserts('$value gt 0')}</xs:extension></xs:simpleContent>`,
      ) +
      element('noted', attribute('n', 'xs:int') + asserts('@note')),
  );
  await schema.expect([
    ['<range min="x" max="1"/>', 'cvc-datatype-valid'],
    ['<n>x</n>', 'cvc-datatype-valid'],
    ['<noted n="x"/>', 'cvc-datatype-valid', FAILED],
  ]);
});

test('an element may span many windows', async () => {
  const schema = await Replay.of(
    element(
      'sum',
      sequence('<xs:element name="n" type="xs:int" maxOccurs="unbounded"/>') +
        attribute('is', 'xs:int') +
        asserts('sum(n) eq @is'),
    ),
  );
  const numbers = '<n>3</n>'.repeat(30_000);
  assert.ok((await schema.validateInChunks(`<sum is="90000">${numbers}</sum>`, {}, () => 9999)).valid);
  assert.not.ok(schema.validate(`<sum is="90001">${numbers}</sum>`).valid);
});

test('documents in progress do not see each other', async () => {
  const schema = await compile(element('a', ANY_CHILDREN + asserts('count(*) eq 2')));
  const stream = async function* (count) {
    yield* ['<a>', ...Array(count).fill(`<b>${' '.repeat(70_000)}</b>`), '</a>'];
  };
  const results = await Promise.all([2, 3, 2, 1].map((count) => schema.validateStream(stream(count))));
  assert.equal(
    results.map(({ valid }) => valid),
    [true, false, true, false],
  );
  assert.not.ok(schema.validate('<a><b/><b>').valid);
  assert.ok(schema.validate('<a><b/><b/></a>').valid);
});

test('decoding and encoding are checked too', async () => {
  const schema = await compile(RANGE);
  const isFailure = ({ diagnostics }) => diagnostics[0].code === FAILED;
  assert.equal(schema.decode('<range min="1" max="2"/>'), { range: { min: 1, max: 2 } });
  assert.throws(() => schema.decode('<range min="3" max="2"/>'), isFailure);
  assert.throws(() => schema.encode({ range: { min: 3, max: 2 } }), isFailure);
  assert.equal(schema.decode('<range min="3" max="2"/>', { validation: 'skip' }), {
    range: { min: 3, max: 2 },
  });
});

test.run();
