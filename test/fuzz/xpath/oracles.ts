// Axes, decimals, dates and regular expressions, each against an implementation that shares nothing with the engine.
import * as assert from 'uvu/assert';
import { evaluate } from '../../xpath/support.js';
import { isElement, parseXml } from '../../xpath/xml.js';
import { ELEMENT_AXES, randomDocument } from './expressions.js';

/** The axes by their definitions, on elements that know their ancestors. */
const AXES = {
  self: (from, to) => from === to,
  child: (from, to) => to.ancestors.at(-1) === from,
  parent: (from, to) => AXES.child(to, from),
  descendant: (from, to) => to.ancestors.includes(from),
  ancestor: (from, to) => AXES.descendant(to, from),
  'descendant-or-self': (from, to) => from === to || AXES.descendant(from, to),
  'ancestor-or-self': (from, to) => from === to || AXES.ancestor(from, to),
  following: (from, to) => to.id > from.id && !AXES.descendant(from, to),
  preceding: (from, to) => AXES.following(to, from),
  'following-sibling': (from, to) => to.id > from.id && to.ancestors.at(-1) === from.ancestors.at(-1),
  'preceding-sibling': (from, to) => AXES['following-sibling'](to, from),
};

function checkAxes(random) {
  let serial = 0;
  const xml = randomDocument(random).replace(/<[\w:]+/g, (start) => `${start} id="${serial++}"`);
  const elements = [];
  const visit = (node, ancestors) => {
    const element = { id: elements.length, name: node.name, ancestors };
    elements.push(element);
    for (const child of node.children.filter(isElement)) visit(child, [...ancestors, element]);
  };
  visit(parseXml(xml)[0], []);

  const from = random.pick(elements);
  const axis = random.pick(ELEMENT_AXES);
  const name = random.pick(['a', 'p:a', '*']);
  const found = elements
    .filter((to) => AXES[axis](from, to) && [to.name, '*'].includes(name))
    .map(({ id }) => id);
  const step = `//*[@id = ${from.id}]/${axis}::${name}`;
  assert.is(evaluate(`data(${step}/@id)`, xml), found.join(' '), `${step} in ${xml}`);
  const second = /^(preceding|ancestor)/.test(axis) ? found.at(-2) : found[1];
  assert.is(evaluate(`data(${step}[2]/@id)`, xml), `${second ?? ''}`, `${step}[2] in ${xml}`);
}

function printDecimal(units, scale) {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, '0');
  const point = digits.length - scale;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${`.${digits.slice(point)}`.replace(/\.?0*$/, '')}`;
}

/** The sizes lie around the point where the engine leaves doubles for big integers. */
function checkDecimals(random) {
  const scale = random.pick([0, 2, 9, 20]);
  const [a, b] = random.times(2, 2, () => {
    const digits = random.times(1, random.pick([2, 8, 16, 17, 40]), () => random.pick('0123456789999'));
    return BigInt(digits.join('')) * (random.oneIn(3) ? -1n : 1n);
  });
  const [left, right] = [a, b].map((units) => `(${printDecimal(units, scale)})`);
  const expected = {
    '+': printDecimal(a + b, scale),
    '-': printDecimal(a - b, scale),
    '*': printDecimal(a * b, 2 * scale),
    idiv: b ? `${a / b}` : 'FOAR0001',
    mod: b ? printDecimal(a % b, scale) : 'FOAR0001',
    lt: `${a < b}`,
  };
  for (const [operator, result] of Object.entries(expected)) {
    assert.is(evaluate(`${left} ${operator} ${right}`), result, `${left} ${operator} ${right}`);
  }
}

function checkDates(random) {
  const instant = () =>
    new Date(Date.UTC(random.between(1000, 3000), 0, 1, 0, 0, random.below(366 * 86_400)));
  const written = (date) => date.toISOString().replace('.000', '');
  const [from, to] = [instant(), instant()];
  const seconds = (to - from) / 1000;
  const duration = `xs:dayTimeDuration('${seconds < 0 ? '-' : ''}PT${Math.abs(seconds)}S')`;
  const [start, end] = [from, to].map((date) => `xs:dateTime('${written(date)}')`);
  const elsewhere = `adjust-dateTime-to-timezone(${end}, xs:dayTimeDuration('PT${random.below(840)}M'))`;
  const expression = `${start} + ${duration}, ${elsewhere} - ${start} eq ${duration}`;
  assert.is(evaluate(expression), `${written(to)} true`, expression);
}

/** JavaScript treats a repeated empty match in its own way, so what is repeated here takes a character. */
function randomRegex(random, depth) {
  const atom = () =>
    depth > 0 && random.oneIn(3)
      ? `(${randomRegex(random, depth - 1)})`
      : random.pick(['a', 'b', '[ab]', '[^a]', '.']);
  const repeated = () => atom() + random.pick(['', '', '*', '+', '?', '{1,2}', '*?', '+?']);
  const branch = () => [...random.times(0, 2, repeated), atom()].join('');
  return random.times(1, 2, branch).join('|');
}

function checkRegexes(random) {
  const pattern = random.pick(['', '', '^']) + randomRegex(random, 2) + random.pick(['', '', '$']);
  const input = random.times(0, 10, () => random.pick('aabbc')).join('');
  const regex = new RegExp(pattern, 'g');
  const expression = `matches('${input}', '${pattern}'), replace('${input}', '${pattern}', '<$0>')`;
  assert.is(evaluate(expression), `${regex.test(input)} ${input.replace(regex, '<$&>')}`, expression);
}

export async function fuzzAgainstOracles(random) {
  for (const check of [checkAxes, checkDecimals, checkDates, checkRegexes]) check(random);
}
