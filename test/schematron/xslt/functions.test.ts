// The kinds of function and expression that published rule sets have. Saxon-HE 12 gives the same values, except
// that it writes the numbers of XPath 1.0 with exponents.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertValues, messages, pattern, show, values } from '../rules.js';

const ORDER = `<order xmlns:p="urn:p" date="2024-02-29" xml:lang="en">
  <line n="1" kind="S">10.10</line><line n="2" kind="Z">20.20</line><note> two  words </note><p:paid>true</p:paid>
</order>`;

test('a function may give its boolean or its number as text, and stand after the patterns', async () => {
  const functions = `<function xmlns="http://www.w3.org/1999/XSL/Transform" name="u:hasCheckDigit" as="xs:boolean">
      <param name="code"/>
      <variable name="digits" select="reverse(for $c in string-to-codepoints($code) return $c - 48)"/>
      <variable name="total" as="xsd:integer">
        <value-of select="sum(for $i in 1 to count($digits) return $digits[$i] * (if ($i mod 2) then 1 else 3))"/>
      </variable>
      <value-of select="$total mod 10 = 0"/>
    </function>`;
  const body = pattern('id', '<assert test="u:hasCheckDigit(.)"><value-of select="."/></assert>') + functions;
  assert.equal(await messages(body, '<r><id>4006381333931</id><id>4006381333932</id></r>'), [
    '4006381333932',
  ]);
});

test('functions recurse, branch, loop and convert their arguments', async () => {
  const before = `<let name="rate" value="0.25"/>
    <xsl:function name="u:digitSum" as="xs:integer"><xsl:param name="text" as="xs:string?"/>
      <xsl:choose>
        <xsl:when test="not($text)"><xsl:sequence select="0"/></xsl:when>
        <xsl:otherwise>
          <xsl:variable name="rest" select="u:digitSum(substring($text, 2))"/>
          <xsl:sequence select="$rest + xs:integer(substring($text, 1, 1))"/>
        </xsl:otherwise>
      </xsl:choose></xsl:function>
    <xsl:function name="u:tax" as="xs:decimal"><xsl:param name="net" as="xs:decimal"/>
      <xsl:sequence select="$net * $rate"/></xsl:function>
    <xsl:function name="u:tax"><xsl:sequence select="$rate"/></xsl:function>
    <xsl:function name="u:list" as="xs:string"><xsl:param name="items" as="element()*"/>
      <xsl:variable name="text"><xsl:for-each select="$items">
        <xsl:value-of select="position(), current()/@kind" separator=":"/>
        <xsl:if test="position() != last()"><xsl:text>, </xsl:text></xsl:if>
      </xsl:for-each></xsl:variable>
      <xsl:sequence select="$text"/></xsl:function>
    <xsl:function name="u:isLetters"><xsl:param name="text"/>
      <xsl:variable name="letters">ABCDEF</xsl:variable>
      <xsl:value-of select="translate($text, $letters, '') = ''"/></xsl:function>`;
  const rows = [
    ["u:digitSum('98765'), u:digitSum(())", '35 0'],
    ['u:tax(line[1]), u:tax()', '2.525 0.25'],
    ['u:list(line)', '1:S, 2:Z'],
    // Without a type the result is a text node, which is true whatever it says.
    ["u:isLetters('AX'), boolean(u:isLetters('AX'))", 'false true'],
  ];
  await assertValues(rows, ORDER, { before });
  assert.match((await values(["u:tax('1')"], ORDER, { before }))[0], 'XPTY0004');
});

test('a variable with content is a table to search', async () => {
  const before = '<let name="units"><u:unit code="KG">mass</u:unit><u:unit code="M">length</u:unit></let>';
  await assertValues([["$units/u:unit[@code = 'M']", 'length']], ORDER, { before });
});

test('key(), current() and generate-id() find repeats', async () => {
  const body = `<xsl:key name="byId" match="a | b" use="@id"/>${pattern(
    '*[@id]',
    `
    <assert test="generate-id() = generate-id(key('byId', @id)[1])">repeat <name/></assert>
    <assert test="../ref[@to = current()/@id]">unused <value-of select="@id"/></assert>`,
  )}`;
  assert.equal(await messages(body, '<r><a id="1"/><b id="1"/><a id="2"/><ref to="1"/></r>'), [
    'repeat b',
    'unused 2',
  ]);
});

test('money is exact as a decimal, and binary where the rule leaves it untyped', async () => {
  const rows = [
    ['sum(line/xs:decimal(.))', '30.3'],
    ['sum(line)', '30.299999999999997'],
    ['round(sum(line) * 100) div 100', '30.3'],
    ['xs:decimal(line[1]) div 7', '1.4428571428571428571'],
    ['round(-2.5), round(2.345, 2), round-half-to-even(2.345, 2)', '-2 2.35 2.34'],
    ["xs:integer('3214282912345698765432161182') mod 97", '1'],
  ];
  await assertValues(rows, ORDER);
});

test('lists of codes, patterns and dates', async () => {
  const rows = [
    ["every $line in line satisfies $line/@kind = ('S', 'Z')", 'true'],
    ["some $code in tokenize('A S', '\\s') satisfies line[2]/@kind = $code", 'false'],
    ["line/@kind/contains(' S E ', concat(' ', ., ' '))", 'true false'],
    ["matches('a+b', '^(?:[a-z+.-])+$'), matches(note, '^two', 'm')", 'true false'],
    ["note/tokenize(., 'o')[last()]", 'rds'],
    ["replace(note, '(\\w+) +(\\w+)', '$2-$1')", 'words-two'],
    ["@date castable as xs:date, xs:date('2024-03-01') - xs:date(@date)", 'true P1D'],
    ["*:paid = true(), index-of(line/@n, '2'), boolean((note, 1))", 'true 2 true'],
  ];
  await assertValues(rows, ORDER);
});

test('format-number() and format-date()', async () => {
  const rows = [
    ["format-number(1234.565, '#,##0.00')", '1,234.56'],
    ["format-number(line[1], '000.0000')", '010.1000'],
    ["format-number(0.256, '0.0%'), format-number(-7, '0;(0)'), format-number((), '0')", '25.6% (7) NaN'],
    ["format-date(@date, '[Y0001][M01][D01]')", '20240229'],
    ["format-date(@date, '[FNn,*-3] [D1o] [MNn], week [W], day [d]')", 'Thu 29th February, week 9, day 60'],
    [
      "format-dateTime(xs:dateTime('2024-01-02T15:04:05.678+01:00'), '[h]:[m01] [f001] [Z]')",
      '3:04 678 +01:00',
    ],
  ];
  await assertValues(rows, ORDER);
  assert.match((await values(["format-date(@date, '[H]')"], ORDER))[0], 'XTDE13');
});

test('the simple parts of XPath 3.1', async () => {
  const before = '<ns prefix="math" uri="http://www.w3.org/2005/xpath-functions/math"/>';
  const rows = [
    ['head(line)/@n, tail(line)/@n/data()', '1 2'],
    ["let $x := 2 return ($x || 'a') => upper-case(), line ! string(@kind)", '2A S Z'],
    ["string-join(1 to 3, '-'), string-join(line/@n)", '1-2-3 12'],
    ["contains-token(note, 'two'), contains-token(note, 'wo')", 'true false'],
    ['sort((3, 1, 2)), innermost((., line))/name(), outermost((., line))/name()', '1 2 3 line line order'],
    ['path(line[2]/@n)', '/Q{}order[1]/Q{}line[2]/@n'],
    ['math:pow(10, 2), math:sqrt(9)', '100 3'],
  ];
  await assertValues(rows, ORDER, { before, attributes: 'queryBinding="xslt3"' });
});

test('the default binding has the semantics of XPath 1.0', async () => {
  const rows = [
    ['line', '10.10'],
    ['line/@n + 1', '2'],
    ["concat(line, '|', line/@kind)", '10.10|S'],
    ["'10' > '9'", 'true'],
    ['missing = false()', 'true'],
    ['missing + 1', 'NaN'],
    ['note = 1', 'false'],
    ['0.1 + 0.2 = 0.3', 'false'],
    ['1 div 0', 'Infinity'],
    ['1000000 * 10', '10000000'],
    ["count(line) = '2'", 'true'],
    ["format-number('3', '0.0')", '3.0'],
  ];
  await assertValues(rows, ORDER, { attributes: '' });
});

test('contexts may be unions, absolute, positional or any path', async () => {
  const document = '<r><a i="1"><b i="2"/><b i="3"/></a><c i="4"><a i="5"><b i="6"/></a></c></r>';
  const before = `<let name="isOn" value="exists(/r/c)"/><let name="picked" value="//b[@i > 2]"/>
    <xsl:key name="k" match="*" use="@i"/>`;
  for (const [context, expected] of [
    ['/r/a/b | //c', '2 3 4'],
    ['r//a', '1 5'],
    ['b[1]', '2 6'],
    ['b[last()][$isOn]', '3 6'],
    ['b[count(../b)]', '3 6'],
    ['(a | c)[@i > 1]/*', '5 6'],
    ['/*/(a | c)/*', '2 3 5'],
    ["*[starts-with(name(), 'b') and ancestor::c]", '6'],
    ['b except a[@i = 1]/b', '6'],
    ["key('k', '4')//b", '6'],
    ['$picked', '3 6'],
    ['b[../@i = current()/@i - 1]', '2 6'],
  ]) {
    const found = await messages(before + pattern(context, show('@i')), document);
    assert.is(found.join(' '), expected, context);
  }
});

test.run();
