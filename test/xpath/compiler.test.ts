// A sample of each part of the language. The QT3 suite has the breadth, and ../fuzz/xpath the combinations.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { evaluate } from './support.js';

const DOCUMENT = '<a n="2" xmlns:p="urn:p"><b n="10"><c/>x<d/></b><!--y--><e n="9"><p:f/></e><g/></a>';

/** A line is an expression, `=>`, and its result. */
function testRows(name, rows) {
  test(name, () => {
    for (const row of rows.trim().split('\n')) {
      const [expression, expected] = row.split('=>').map((part) => part.trim());
      for (const optimize of [true, false])
        assert.is(evaluate(expression, DOCUMENT, { optimize }), expected, expression);
    }
  });
}

testRows(
  'the grammar',
  `
  1 + 2 * 3 - -4 => 11
  2 = 2 or 1 = 2 and 1 = 2 => true
  (: a (: nested :) comment :) 'it''s' => it's
  count(div div div) => 0
  for $x in 1 to 2, $y in ($x, 5) return $x * $y => 1 5 4 10
  if (()) then 1 else 2 => 2
  every $x in () satisfies false() => true
  1 = 1 = 1 => XPST0003
  10div 3 => XPST0003
  q:a => XPST0081
  $x => XPST0008
  count() => XPST0017`,
);

testRows(
  'axes and positions',
  `
  //d/preceding::node() => c x
  //d/following::* => e p:f g
  //d/ancestor::*[1] => b
  (//d/ancestor::*)[1] => a
  //g/preceding-sibling::*[last()] => b
  //b/@n/following::*[1] => c
  //*[2] => d e
  //p:* | //*:c => c p:f
  /a/* except //*[@n] => g
  /a/comment() => y
  count(//g/namespace::*) => 2
  //b << //e => true
  /a/(b, 1) => XPTY0018`,
);

testRows(
  'numbers are exact',
  `
  0.1 + 0.2 eq 0.3 => true
  9007199254740993 + 1 => 9007199254740994
  99999999999999999999 * 99999999999999999999 => 9999999999999999999800000000000000000001
  -7 idiv 2, -7 mod 2, 7 div 2 => -3 -1 3.5
  round(-2.5), round-half-to-even(2.345, 2) => -2 2.34
  1e6, 1e0 div 0, -0e0 => 1.0E6 INF -0
  1 div 0 => FOAR0001`,
);

testRows(
  'comparisons',
  `
  //b/@n > 9, //b/@n > //e/@n => true false
  (1, 2) = (2, 3), (1, 2) != (1, 2) => true true
  () eq 1 =>
  '\u{10000}' gt '\uFFFD' => true
  //b/@n eq 10 => XPTY0004`,
);

testRows(
  'types and casts',
  `
  xs:byte(127) instance of xs:int, 1.0 instance of xs:integer => true false
  '1900-02-29' castable as xs:date => false
  xs:integer(2.9), xs:boolean(' 1 '), xs:hexBinary(xs:base64Binary('YQ==')) => 2 true 61
  xs:byte(128) => FORG0001
  (1, 2) treat as xs:integer => XPDY0050`,
);

testRows(
  'dates and durations',
  `
  xs:date('2020-01-31') + xs:yearMonthDuration('P1M') => 2020-02-29
  xs:dateTime('2000-01-01T00:00:00+01:00') - xs:dateTime('1999-12-30T23:00:00.5Z') => PT23H59M59.5S
  adjust-time-to-timezone(xs:time('23:00:00Z'), xs:dayTimeDuration('PT2H')) => 01:00:00+02:00
  xs:duration('P1M') lt xs:duration('P2M') => XPTY0004`,
);

testRows(
  'functions',
  `
  substring('a\u{1F600}bc', 2, 2), string-length('\u{1F600}') => \u{1F600}b 1
  sum(//@n), max(//@n), avg((1, 2)) => 21 10 1.5
  distinct-values((1, 1.0, 1e0, '1')) => 1 1
  tokenize('a1b22c', '[0-9]+'), replace('abc', '(a)(b)', '$2$1') => a b c bac
  matches('A', '^a$', 'i'), matches('abab', '^(ab)\\1$') => true true
  matches('a', '(') => FORX0002
  doc('a.xml') => FODC0002`,
);

test('what grows without bound meets a limit', () => {
  for (const [expression, limit] of [
    ['for $a in 1 to 9999, $b in 1 to 9999 return ()', 'limit-xpath-steps'],
    ['reverse(1 to 1000000000)', 'limit-xpath-size/items'],
    ["matches('a', '((a{999}){999}){999}')", 'limit-xpath-size/regex'],
    [`${'('.repeat(9999)}1${')'.repeat(9999)}`, 'limit-xpath-depth/nesting'],
  ]) {
    assert.is(evaluate(expression, '<a/>', { maxSteps: 1e5 }), limit);
  }
});

test('a regular expression without back-references takes linear steps', () => {
  assert.is(evaluate(`matches('${'a'.repeat(2000)}', '(a*)*b')`, '<a/>', { maxSteps: 100_000 }), 'false');
});

test.run();
