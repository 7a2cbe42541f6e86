import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build, complexType, derivedType, particle, testFaults } from '../../support/build.js';

const GLOBALS =
  '<element name="head"/><element name="one" substitutionGroup="t:head"/><element name="two" substitutionGroup="t:head"/>';
const pair = (base, derived) =>
  GLOBALS + complexType('B', base) + derivedType('D', 'restriction', 't:B', derived);
const models = (base, derived) => pair(particle(base), particle(derived));
const elements = (...traits) =>
  pair(...traits.map((each) => `<sequence><element name="a" ${each}/></sequence>`));

testFaults(test, [
  ['', models('(a, b?, c{1,5})', '(a, c{2,3})')],
  ['', models('(a, (b, (c)))', '((a, b), (), c)')],
  ['', models('(a | b | c)', '(a | c)')],
  ['', models('(a | b){2}', '(b, a)')],
  ['', models('(a & b & c?)', '(b, a)')],
  ['', models('(#{2,3})', '(a, (b | c), #other?)')],
  ['', models('(@head, a)', '((@two | @one), a)')],
  ['range-ok', models('(a, b{1,2})', '(a, b{1,3})')],
  ['range-ok', models('(a | b)', '(a, b)')],
  ['range-ok', models('(#{1,2})', '(a, b, c)')],
  ['rcase-Recurse.2', models('(a?, b?)', '(b, a)')],
  ['rcase-Recurse.2.2', models('(a, b, c)', '(a, b)')],
  ['rcase-RecurseLax.2', models('(a | b)', '(b | a)')],
  ['rcase-RecurseUnordered.2.1', models('(a & b?)', '(a, a)')],
  ['rcase-RecurseUnordered.2.3', models('(a & b & c)', '(b, a)')],
  ['rcase-MapAndSum.1', models('(a | b)*', '(a, c)')],
  ['rcase-NSCompat.1', models('(#other)', '(a)')],
  ['rcase-NSSubset.2', models('(#other)', '(#)')],
  ['cos-particle-restrict.2', models('(a, b)', '(a | b)')],
  ['rcase-NameAndTypeOK.1', models('(a)', '(b)')],
  ['rcase-NameAndTypeOK.2', elements('', 'nillable="true"')],
  ['rcase-NameAndTypeOK.4', elements('type="int" fixed="1"', 'type="int" fixed="2"')],
  ['', elements('fixed="1"', 'type="int" fixed="1"')],
  ['rcase-NameAndTypeOK.6', elements('block="extension"', '')],
  ['rcase-NameAndTypeOK.7', elements('type="int"', 'type="long"')],
]);

const member = (name, head, more = '') => `<element name="${name}" substitutionGroup="t:${head}" ${more}/>`;
const ABSTRACT = 'abstract="true"';
const FAMILY = [
  member('middle', 'head', ABSTRACT),
  member('left', 'middle'),
  member('right', 'middle'),
  member('lone', 'head', ABSTRACT),
  member('only', 'lone'),
  member('vacant', 'middle', ABSTRACT),
].join('');
const inFamily = (base, derived) => FAMILY + models(base, derived);

testFaults(test, [
  ['', inFamily('(a, @head)', '(a, @middle)')],
  ['', inFamily('(a, @head*)', '(a, @middle{1,3})')],
  ['', inFamily('(a | @head)', '(a | @lone | @middle)')],
  ['', inFamily('(a, (@left | @right))', '(a, @middle)')],
  ['', inFamily('(a, @only)', '(a, @lone)')],
  ['', inFamily('(a, @head)', '(a, @vacant)')],
  ['range-ok', inFamily('(a, @head)', '(a, @middle*)')],
  ['rcase-Recurse.2', inFamily('(a, @lone)', '(a, @vacant)')],
  ['rcase-RecurseLax.2', inFamily('(a, @middle)', '(a, @head)')],
]);

test('a message names the particle that has no match', async () => {
  const messageOf = async (base, derived) => (await build(inFamily(base, derived))).diagnostics[0].message;
  assert.match(await messageOf('(a, (b | c))', '(a, (x | b))'), "has the element 'x' where");
  assert.match(await messageOf('(a, (b | c)?, d)', '(a, (b | x), d)'), "has the element 'x' where");
  assert.match(await messageOf('(a, @middle)', '(a, (@left | @one))'), /'.*one', which is not in .*middle'/);
  assert.is(
    await messageOf('(a, b)', '(a, (x | y))'),
    "The restriction has the choice (x | y) where its base requires the element 'b'.",
  );
});

test('a lax load warns where a strict one points to it', async () => {
  const body = models('(a, b)', '(a, b?)');
  const [[strict], [lax]] = [(await build(body)).diagnostics, (await build(body, { lax: true })).diagnostics];
  assert.equal([strict.severity, lax.severity, lax.hints], ['error', 'warning', undefined]);
  assert.match(strict.hints[0], '--lax-schema');
  assert.is(
    strict.message,
    "The restriction lets the element 'b' occur 0..1 times, but its base allows only 1..1.",
  );
});

test.run();
