import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkPattern, checkPatterns, parsePattern } from '../../../src/compile/pattern/index.js';
import { renderMessage } from '../../../src/diagnostics/render.js';
import { DEFAULT_LIMITS } from '../../../src/xml/limits.js';

const check = (source, limits = {}) => checkPattern(source, { ...DEFAULT_LIMITS, ...limits });

test('the grammar allows its odd corners', () => {
  const sources = String.raw`| () (|) ^$ a{0} a{007,7} , - [-] [--] [-a-] [^-] [^^] [a^] [a-z--[b]] [\--\^] [(){}|.?*+]`;
  for (const source of ['', ...sources.split(' ')]) assert.is(check(source), undefined, source);
});

const FAULTS = [
  ['ab(c', 3, 'unclosed-group'],
  ['😀)', 2, 'unescaped'],
  ['a]', 2, 'unescaped'],
  ['a}', 2, 'unescaped'],
  ['a\\', 2, 'unescaped'],
  ['[a[b]', 3, 'unescaped'],
  ['[+--]', 4, 'unescaped'],
  ['[--a]', 3, 'unescaped'],
  ['*a', 1, 'nothing-to-repeat'],
  ['a|{2}', 3, 'nothing-to-repeat'],
  ['a+?', 3, 'second-quantifier'],
  ['a{2}{3}', 5, 'second-quantifier'],
  ['(?:a)', 1, 'special-group'],
  ['a{,2}', 2, 'bad-quantity'],
  ['a{1, 2}', 2, 'bad-quantity'],
  ['a{10,9}', 2, 'reversed-quantity'],
  ['(){99999999999999999999,99999999999999999998}', 3, 'reversed-quantity'],
  ['[', 1, 'unclosed-class'],
  ['a[b-', 2, 'unclosed-class'],
  ['[a-[b]', 1, 'unclosed-class'],
  ['[]', 1, 'empty-class'],
  ['[^-[a]]', 1, 'empty-class'],
  ['[a-[b]c]', 7, 'after-subtraction'],
  ['[az-b]', 3, 'reversed-range'],
  ['[a-\\d]', 2, 'range-to-set'],
  ['\\b', 1, 'unknown-escape'],
  ['a\\1', 2, 'unknown-escape'],
  ['\\pL', 1, 'missing-property'],
  ['\\p{Cs}', 1, 'unknown-property'],
  ['\\p{}', 1, 'unknown-property'],
  ['\\p{IsKlingon}', 1, 'unknown-property'],
  ['\\p{Isbasiclatin}', 1, 'unknown-property'],
];

for (const [source, place, reason] of FAULTS) {
  test(`${source} is refused: ${reason}`, () => {
    const { params } = check(source);
    assert.equal([params.place, params.reason.key], [place, `phrase/pattern-${reason}`]);
  });
}

test('a message names the pattern, the place and the fix', () => {
  assert.is(
    renderMessage(check('+1')),
    "The pattern '+1' is not valid at character 1. There is nothing before '+' to repeat. To match the character itself, write '\\+'.",
  );
});

test('a stray hyphen is a fault, but still has its meaning', () => {
  assert.equal(check('[0-9-_]'), {
    key: 'load-invalid-pattern/stray-hyphen',
    params: { pattern: '[0-9-_]', place: 5, text: '-' },
  });
  assert.equal(parsePattern('[\\w-.]'), parsePattern('[\\w\\-.]'));
  assert.is(check('[0-9-_](').key, 'load-invalid-pattern');
});

test('escaped punctuation is a fault, but stands for itself', () => {
  for (const character of '$/:!"#%&\',;<=>@_`~ ') {
    assert.is(check(`a\\${character}`).key, 'load-invalid-pattern/needless-escape', character);
    assert.equal(
      parsePattern(`\\${character}[\\${character}-~]`),
      parsePattern(`${character}[${character}-~]`),
    );
  }
  assert.match(
    renderMessage(check('a\\/')),
    "at character 2. XML Schema has no escape '\\/'. Write '/' without",
  );
  assert.is(check('\\$\\b').key, 'load-invalid-pattern');
});

test('size is limited without expanding the pattern', () => {
  for (const source of [
    'a{1000000}',
    '((a{999}b){999}c){999}',
    `a{${'9'.repeat(400)}}`,
    'a'.repeat(1e6 + 1),
  ]) {
    assert.match(renderMessage(check(source)), 'maxAutomatonSize');
  }
  assert.match(renderMessage(check('('.repeat(40) + 'a' + '){9999999999}'.repeat(40))), 'maxAutomatonSize');
  assert.is(check('a{1000000}', { maxAutomatonSize: 1_000_001 }), undefined);
});

test('the table of sets is limited too', () => {
  const distinct = (count) => Array.from({ length: count }, (_, at) => String.fromCodePoint(0x10000 + at));
  assert.is(check(distinct(3000).join('')), undefined);
  assert.is(check(distinct(30_000).join('')).key, 'limit-automaton-size/pattern');
  assert.is(check('[\\w-]'.repeat(100_000)).key, 'limit-automaton-size/pattern');
  const unlimited = { maxAutomatonSize: Infinity };
  assert.is(check(distinct(70_000).join(''), unlimited).key, 'limit-automaton-size/pattern-classes');
});

test('alternatives share the limit, but not their parentheses', () => {
  assert.is(checkPatterns(['a{600000}', 'b{600000}'], DEFAULT_LIMITS).key, 'limit-automaton-size/pattern');
  assert.is(checkPatterns(['(a', 'b)'], DEFAULT_LIMITS).key, 'load-invalid-pattern');
});

test('deep nesting is refused before the stack overflows', () => {
  for (const opening of ['(', '[a-']) {
    assert.is(check(opening.repeat(100_000)).key, 'limit-automaton-size/pattern-nesting');
  }
});

test.run();
