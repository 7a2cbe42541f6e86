import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build, buildValid, simpleType, testFaults } from '../../support/build.js';

const one = (base, facets) => simpleType('A', base, facets);
const two = (base, first, second) => one(base, first) + simpleType('B', 't:A', second);
const list = (item) => `<simpleType name="L"><list itemType="${item}"/></simpleType>`;
const union = (members) => `<simpleType name="U"><union memberTypes="${members}"/></simpleType>`;

testFaults(test, [
  ['cos-st-restricts.1.1', one('anySimpleType')],
  ['cos-st-restricts.2.1', list('NMTOKENS')],
  ['cos-st-restricts.2.1', list('t:U') + union('int IDREFS')],
  ['src-union-memberTypes-or-simpleTypes', union('')],
  ['st-props-correct.3', two('int'), { attributes: 'finalDefault="restriction"' }],
  ['cos-st-restricts.2.3.1.1', simpleType('A', 'int', '', 'final="list"') + list('t:A')],
  ['cos-st-restricts.3.3.1.1', simpleType('A', 'int', '', 'final="#all"') + union('t:A')],
  [
    '',
    '<simpleType name="L"><list><simpleType><restriction base="int"/></simpleType></list></simpleType>',
    { attributes: 'finalDefault="#all"' },
  ],
  ['cos-applicable-facets', one('int', 'length=1')],
  ['cos-applicable-facets', one('boolean', 'enumeration=true')],
  ['src-single-facet-value', one('string', 'length=1 length=1')],
  [
    'enumeration-valid-restriction enumeration-valid-restriction',
    one('byte', 'enumeration=x enumeration=1 enumeration=128'),
  ],
  ['load-invalid-pattern', one('string', 'pattern=(a pattern=b')],
  ['maxLength-valid-restriction', two('string', 'maxLength=2', 'maxLength=3')],
  ['maxLength-valid-restriction', two('string', 'maxLength=2!', 'maxLength=1')],
  ['whiteSpace-valid-restriction', one('token', 'whiteSpace=replace')],
  ['fractionDigits-valid-restriction', one('integer', 'fractionDigits=1')],
  ['maxInclusive-valid-restriction', two('int', 'maxExclusive=5', 'maxInclusive=5')],
  ['minInclusive-valid-restriction', two('int', 'minInclusive=5!', 'minInclusive=6')],
  ['', two('decimal', 'maxExclusive=5! minInclusive=1!', 'maxExclusive=5.0 minInclusive=01')],
  ['length-minLength-maxLength', one('string', 'length=2 minLength=1')],
  ['length-minLength-maxLength', two('string', 'minLength=3', 'length=2')],
  ['', two('string', 'minLength=1', 'length=2')],
  ['minLength-less-than-equal-to-maxLength', two('string', 'maxLength=2', 'minLength=3')],
  ['fractionDigits-totalDigits', one('decimal', 'totalDigits=1 fractionDigits=2')],
  ['minInclusive-minExclusive', one('int', 'minInclusive=1 minExclusive=1')],
  ['minInclusive-less-than-maxExclusive', one('date', 'minInclusive=2020-01-01 maxExclusive=2020-01-01')],
  ['', one('duration', 'minInclusive=P30D maxInclusive=P1M')],
  ['', '<notation name="n" public="p"/>' + one('NOTATION', 'enumeration=t:n')],
  ['enumeration-valid-restriction', one('NOTATION', 'enumeration=t:n')],
  ['enumeration-required-notation', '<attribute name="a" type="NOTATION"/>'],
]);

test('facets are inherited, and patterns keep their steps', async () => {
  const { type } = await buildValid(
    two('string', 'pattern=a pattern=b maxLength=4', 'pattern=c minLength=1'),
  );
  const { pattern, maxLength, minLength } = type('B').facets;
  assert.equal(
    pattern.map(({ value }) => value),
    [['a', 'b'], ['c']],
  );
  assert.ok(maxLength.owner === type('A') && minLength.owner === type('B'));
});

test('a lax load keeps a pattern with a stray hyphen', async () => {
  const { model, diagnostics } = await build(one('string', 'pattern=[a-c-x]'), { lax: true });
  assert.equal(
    diagnostics.map(({ severity }) => severity),
    ['warning'],
  );
  assert.equal(model.types.get('{urn:t}A').facets.pattern[0].value, ['[a-c-x]']);
});

test('escaped punctuation is a warning when lax or in XSD 1.1, and otherwise an error that points to that', async () => {
  const escaped = one('string', 'pattern=[a-c-x]\\$\\/[\\:]');
  const lax = await build(escaped, { lax: true });
  assert.equal(
    lax.diagnostics.map(({ severity }) => severity),
    ['warning'],
  );
  assert.match(lax.diagnostics[0].message, "Write '$' without the backslash");
  const [strict] = (await build(escaped, { xsdVersion: '1.0' })).diagnostics;
  assert.is(strict.severity, 'error');
  assert.match(strict.hints[0], '--lax-schema');
  const [in11] = (await build(escaped, { xsdVersion: '1.1' })).diagnostics;
  assert.is(in11.severity, 'warning');
});

test.run();
