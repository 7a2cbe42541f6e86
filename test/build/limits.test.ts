import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build, complexType, derivedType, particle, simpleType, testFaults } from '../support/build.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const group = (name, body) => `<group name="${name}"><sequence>${body}</sequence></group>`;
const nested = (depth) =>
  '<sequence>'.repeat(depth) + particle('a') + particle('a?') + '</sequence>'.repeat(depth);

const LINKS = {
  simpleType: (name, next) => simpleType(name, next ?? 'int'),
  complexType: (name, next) => derivedType(name, 'extension', next ?? 'anyType'),
  group: (name, next) => group(name, next ? `<group ref="${next}"/>` : ''),
  attributeGroup: (name, next) =>
    `<attributeGroup name="${name}">${next ? `<attributeGroup ref="${next}"/>` : ''}</attributeGroup>`,
  element: (name, next) => `<element name="${name}" ${next ? `substitutionGroup="${next}"` : ''}/>`,
};

for (const [kind, link] of Object.entries(LINKS)) {
  test(`a chain of ${kind} definitions has the same limit in either order`, async () => {
    for (const [length, expected] of [
      [450, []],
      [5000, ['limit-schema-nesting']],
    ]) {
      const chain = times(length, (index) => link(`n${index}`, index > 0 ? `t:n${index - 1}` : undefined));
      assert.equal((await build(chain.join(''))).codes, expected);
      assert.equal((await build(chain.reverse().join(''))).codes, expected);
    }
  });
}

const groupBomb = (depth) =>
  group('g0', particle('a')) +
  times(depth, (index) => group(`g${index + 1}`, `<group ref="t:g${index}"/>`.repeat(2))).join('');
const unionBomb =
  simpleType('u0', 'int') +
  times(
    60,
    (index) => `<simpleType name="u${index + 1}"><union memberTypes="t:u${index} t:u${index}"/></simpleType>`,
  ).join('');
const deepRepeats = '<sequence maxOccurs="2">'.repeat(490) + particle('#') + '</sequence>'.repeat(490);

testFaults(test, [
  ['', complexType('T', nested(490))],
  ['', complexType('B', deepRepeats) + derivedType('D', 'restriction', 't:B', deepRepeats)],
  ['limit-schema-nesting', complexType('T', nested(600))],
  ['limit-schema-nesting', complexType('T', nested(9000))],
  ['limit-automaton-size', groupBomb(60)],
  ['limit-automaton-size', groupBomb(8), { limits: { maxAutomatonSize: 100 } }],
  [
    'limit-automaton-size',
    groupBomb(18) + times(1000, (index) => complexType(`T${index}`, '<group ref="t:g18"/>')).join(''),
  ],
  ['limit-automaton-size', unionBomb],
  ['', complexType('T', particle(`(a{1,${'9'.repeat(400)}}, b)`))],
]);

test('a flood of errors ends in a limit', async () => {
  const { codes } = await build('<element/>'.repeat(11_000));
  assert.equal([codes.length, codes.at(-1)], [10_001, 'limit-schema-errors']);
});

test.run();
