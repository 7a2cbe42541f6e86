import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build, complexType, derivedType, particle, testFaults } from '../../support/build.js';

const GLOBALS = '<element name="head"/><element name="member" substitutionGroup="t:head"/>';
const model = (text) => GLOBALS + complexType('T', particle(text));
const TWO_TYPES = '<sequence><element name="a" type="int"/><element name="a" type="long"/></sequence>';

testFaults(test, [
  ...[
    '(a, a)',
    '(a{2}, a)',
    '(a+)*',
    '(a{1000000000}, a?)',
    '((a{2,3} | b){2}, b)',
    '(a?, #other)',
    '(#local | #other)',
  ].map((text) => ['', model(text)]),
  ...[
    '(a?, a)',
    '(a{2,3}, a)',
    '(a, a?){2}',
    '((a{2,3} | b){3}, b)',
    '(a & a)',
    '(a?, #)',
    '(#other*, #)',
    '(@head | @member)',
  ].map((text) => ['cos-nonambig', model(text)]),
  ['cos-nonambig', model('(a?)') + derivedType('D', 'extension', 't:T', particle('(a)'))],
  ['cos-nonambig', model('(a?, a)') + derivedType('D', 'extension', 't:T', particle('(b)'))],
  [
    'cos-nonambig',
    `<group name="G">${particle('(a?)')}</group>` +
      complexType('T', `<sequence>${'<group ref="t:G"/>'.repeat(2)}</sequence>`),
  ],
  ['cos-element-consistent', complexType('T', TWO_TYPES)],
  ['cos-element-consistent', `<group name="G">${TWO_TYPES}</group>`],
  [
    'cos-element-consistent',
    GLOBALS +
      complexType(
        'T',
        '<sequence><element ref="t:head"/><element name="member" form="qualified" type="int"/></sequence>',
      ),
  ],
]);

function randomModel(below, depth) {
  const min = [0, 1, 1, 1, 2, 3][below(6)];
  const max = [min, min, min, min + 1, min + 2, Infinity][below(6)] || 1;
  const counts = `{${min},${max === Infinity ? '' : max}}`;
  if (depth === 0 || (depth < 3 && below(3) === 0)) {
    const name = 'abcd'[below(4)];
    return { min, max, name, text: name + counts };
  }
  const separator = ',|'[below(2)];
  const parts = Array.from({ length: 1 + below(2) }, () => randomModel(below, depth - 1));
  return { min, max, separator, parts, text: `(${parts.map(({ text }) => text).join(separator)})${counts}` };
}

/** The spec's own method: unroll the counts, determinise over particles, and look for two of one name. */
function isAmbiguous(root) {
  const once = (node, after) => {
    if (node.name) return { leaf: node, after };
    if (node.separator === '|') return { skips: node.parts.map((part) => repeated(part, after)) };
    return node.parts.reduceRight((next, part) => repeated(part, next), after);
  };
  const repeated = (node, after) => {
    let state = { skips: [after] };
    if (node.max === Infinity) state.skips.push(once(node, state));
    else for (let count = node.min; count < node.max; count++) state = { skips: [after, once(node, state)] };
    for (let count = 0; count < node.min; count++) state = once(node, state);
    return state;
  };
  let ids = 0;
  const seen = new Set();
  const pending = [[repeated(root, {})]];
  for (const seeds of pending) {
    const states = new Set(seeds);
    for (const state of states) state.skips?.forEach((next) => states.add(next));
    const key = [...states]
      .map((state) => (state.id ??= ids++))
      .sort()
      .join();
    if (seen.has(key)) continue;
    seen.add(key);
    for (const name of 'abcd') {
      const takers = [...states].filter(({ leaf }) => leaf?.name === name);
      if (takers.some(({ leaf }) => leaf !== takers[0].leaf)) return true;
      pending.push(takers.map(({ after }) => after));
    }
  }
  return false;
}

test('agrees with an unrolled automaton on random models', async () => {
  let seed = Number(process.env.SEED ?? 1);
  const below = (bound) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound);
  const models = Array.from({ length: 3000 }, () => randomModel(below, 3));
  const { diagnostics } = await build(
    models.map(({ text }, index) => `\n${complexType(`T${index}`, particle(text))}`).join(''),
  );
  const flagged = new Set(diagnostics.map(({ position }) => position.line - 2));
  assert.ok(flagged.size > 300 && flagged.size < 2700);
  assert.equal(
    models.filter((each, index) => isAmbiguous(each) !== flagged.has(index)).map(({ text }) => text),
    [],
  );
});

test.run();
