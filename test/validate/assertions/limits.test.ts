import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Replay } from '../../support/replay.js';
import { ANY_CHILDREN, asserts, compile, element, many, RANGE, restriction, sequence } from './support.js';

const RUNAWAY = 'every $a in 1 to 100000, $b in 1 to 100000 satisfies $a + $b gt 0';
const FEW_STEPS = { limits: { maxXPathSteps: 10_000 } };
const codesOf = ({ errors }) => errors.map(({ code }) => code);

test('a runaway test ends the document, wherever it stands', async () => {
  const facet = restriction('T', 'xs:int', RUNAWAY);
  for (const body of [
    element('a', ANY_CHILDREN + asserts(RUNAWAY), 'mixed="true"'),
    `${facet}<xs:element name="a" type="T"/>`,
    `${facet}<xs:element name="a"><xs:simpleType><xs:union memberTypes="T xs:string"/></xs:simpleType></xs:element>`,
    `<xs:element name="a"><xs:alternative test="${RUNAWAY}" type="xs:int"/></xs:element>`,
  ]) {
    const schema = await Replay.of(body + element('list', sequence(many('a'))));
    assert.equal(await schema.codes('<list><a>1</a><a>1</a><b/></list>', FEW_STEPS), ['limit-xpath-steps']);
    assert.ok(schema.validate('<list/>').valid);
  }
});

test('a runaway test of a default ends the load', async () => {
  const body = `${restriction('T', 'xs:int', RUNAWAY)}<xs:element name="a" type="T" default="1"/>`;
  const { diagnostics } = await compile(body).catch((error) => error);
  assert.match(diagnostics[0].message, 'Evaluating XPath took more than');
});

test('the limits hold for each record, so a stream may be of any length', async () => {
  const schema = await Replay.of(element('list', sequence(many('range'))) + RANGE);
  const limits = { maxTreeNodes: 3, maxXPathSteps: 50, maxMemory: 2 ** 21 };
  assert.ok(schema.validate(`<list>${'<range min="1" max="2"/>'.repeat(20_000)}</list>`, { limits }).valid);
});

test('the limit on nodes is met before an asserted element ends', async () => {
  const schema = await compile(element('a', ANY_CHILDREN + asserts('true()'), 'mixed="true"'));
  for (const piece of ['<b/>', 'text']) {
    const endless = function* () {
      yield '<a>';
      for (;;) yield piece.repeat(1000);
    };
    assert.equal(codesOf(await schema.validateStream(endless(), { limits: { maxTreeNodes: 5000 } })), [
      'limit-tree-nodes',
    ]);
  }
});

test('a deep document does not fill the stack', async () => {
  const tests = [
    'count(.//b) eq 9000',
    'deep-equal(b, b)',
    "string(.) eq 'x'",
    'count((.//b)[last()]/ancestor::*) eq 9000',
  ];
  const schema = await compile(element('a', ANY_CHILDREN + asserts(...tests)));
  assert.equal(codesOf(schema.validate(`<a>${'<b>'.repeat(9000)}x${'</b>'.repeat(9000)}</a>`)), []);
});

test('a deep expression is refused, and a long one is not', async () => {
  const load = (expression) =>
    compile(element('a', ANY_CHILDREN + asserts(expression))).catch((error) => error);
  for (const expression of [
    `${'('.repeat(50_000)}1${')'.repeat(50_000)}`,
    `${'-'.repeat(50_000)}not(${'not('.repeat(50_000)}`,
    Array(50_000).fill('a').join('/'),
    Array(50_000).fill('1').join(' + '),
    `a${'[1]'.repeat(50_000)}`,
    `for ${Array(50_000).fill('$a in 1').join(', ')} return 1`,
  ]) {
    assert.is((await load(expression)).diagnostics[0].code, 'limit-xpath-depth', expression.slice(0, 20));
  }
  const choice = await load(Array.from({ length: 5000 }, (_, index) => `b = ${index}`).join(' or '));
  assert.equal(
    ['4999', '5000'].map((n) => choice.isValid(`<a><b>${n}</b></a>`)),
    [true, false],
  );
  assert.ok((await load(`${'not('.repeat(390)}b${')'.repeat(390)}`)).isValid('<a><b/></a>'));
});

test('a test can read no file', async () => {
  const here = import.meta.url;
  const schema = await compile(element('a', asserts(`not(doc-available('${here}'))`, `doc('${here}')`)));
  const { errors } = schema.validate('<a/>');
  assert.is(errors.length, 1);
  assert.match(errors[0].hints[0], 'FODC0002');
});

test.run();
