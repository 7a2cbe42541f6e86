import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema } from '../../../src/node.js';
import { ANY_CHILDREN, asserts, attribute, compile, element, RANGE, schemaOf } from './support.js';

const XERCES = 'xmlns:xerces="http://xerces.apache.org"';

async function messageOf(assertion, document) {
  const schema = await compile(element('a', ANY_CHILDREN + attribute('n', 'xs:int') + assertion));
  return schema.validate(document).errors[0].message;
}

test('a failure shows the test, its operands and its place in the schema', async () => {
  const schema = await compile(`\n${RANGE}`, { name: 'range.xsd' });
  const [error] = schema.validate('<range min="7" max="3"/>').errors;
  assert.is(
    error.message,
    "The element 'range' fails the assertion '@min le @max', with @min = 7, @max = 3.",
  );
  assert.equal(error.expected, ['@min le @max']);
  const { file, line, column } = error.related[0].position;
  assert.equal([file, line, column], ['range.xsd', 2, RANGE.indexOf('test=') + 1]);
  const [chinese] = schema.validate('<range max="3"/>', { locale: 'zh' }).errors;
  assert.is(chinese.message, '元素“range”不满足断言“@min le @max”，其中 没有 @min、@max = 3。');
});

test("the schema's own message comes first", async () => {
  for (const assertion of [
    `<xs:assert test="@n gt 5" ${XERCES} xerces:message="Too small."/>`,
    '<xs:assert test="@n gt 5" xmlns:saxon="http://saxon.sf.net/" saxon:message="Too small"/>',
    '<xs:assert test="@n gt 5"><xs:annotation><xs:documentation>Too\n <b>small</b></xs:documentation></xs:annotation></xs:assert>',
    asserts('(: Too small :)\n  @n gt 5'),
  ]) {
    const expected = "The element 'a' fails an assertion: Too small. The test is '@n gt 5', with @n = 1.";
    assert.is(await messageOf(assertion, '<a n="1"/>'), expected);
  }
});

test("Xerces's {$value} is filled in", async () => {
  const facet = `<xs:assertion test="$value lt 5" ${XERCES} xerces:message="{$value} is too many"/>`;
  const schema = await compile(
    `<xs:element name="n"><xs:simpleType><xs:restriction base="xs:int">${facet}</xs:restriction></xs:simpleType></xs:element>`,
  );
  assert.match(schema.validate('<n>07</n>').errors[0].message, ': 7 is too many.');
});

test('operands are counted, picked out and cut short', async () => {
  const children = [1, 2, 3, 4, 5, 6, 7].map((n) => `<b>${n}</b>`).join('');
  for (const [expression, operands] of [
    ['count(b) lt 3 or c', 'count(b) = 7, no c'],
    ['b = 9', "b = ('1', '2', '3', '4', '5', …)"],
    ['every $b in b satisfies $b < 6', "$b = ('6', '7')"],
    ['not(long)', `long = '${'x'.repeat(59)}…'`],
  ]) {
    const message = await messageOf(asserts(expression), `<a>${children}<long>${'x'.repeat(999)}</long></a>`);
    assert.is(message.split("', with ")[1], `${operands}.`);
  }
});

test('a test that raises an error says which', async () => {
  const schema = await compile(element('a', attribute('n', 'xs:int') + asserts('1 div @n')));
  assert.match(schema.validate('<a n="0"/>').errors[0].hints[0], '(FOAR0001). The divisor is zero.');
});

test('a static error has the line and column where it is written', async () => {
  const start = schemaOf('<xs:element name="a"><xs:complexType>').replace('</xs:schema>', '');
  for (const [written, culprit, code] of [
    ['test="@a &lt; 1 and\r\n  nope(@a)"', 'nope', 'XPST0017'],
    ['test = \'"&#x1F600;&amp;" = p:b\'', 'p:b', 'XPST0081'],
    ['test="1 +\n\n $other"', '$other', 'XPST0008'],
    ['test="a[1]]"', ']"', 'XPST0003'],
    ['test="a cast as xs:nothing"', 'xs:nothing', 'XPST0051'],
  ]) {
    const text = `${start}\n<xs:assert ${written}/></xs:complexType></xs:element></xs:schema>`;
    const { diagnostics } = await compileSchema(text).catch((error) => error);
    const lines = text.slice(0, text.lastIndexOf(culprit)).split('\n');
    const found = diagnostics.map(({ code, position }) => [code, position.line, position.column]);
    assert.equal(found, [['xpath-valid', lines.length, lines.at(-1).length + 1]], written);
    assert.match(diagnostics[0].message, code);
  }
});

test.run();
