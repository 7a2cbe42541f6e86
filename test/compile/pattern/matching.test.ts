import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  checkPattern,
  compilePatterns,
  parsePattern,
  patternToRegExp,
} from '../../../src/compile/pattern/index.js';
import { simplify } from '../../../src/compile/pattern/simplify.js';
import { measure } from '../../../src/compile/pattern/size.js';
import { DEFAULT_LIMITS } from '../../../src/xml/limits.js';
import { randomPatterns } from '../../support/patterns.js';
import { interpret } from './interpreter.js';

const accepts = (source, text) => interpret(compilePatterns([source]), text).accepts;

test('automata agree with the reference on random patterns', () => {
  const verdicts = { true: 0, false: 0 };
  for (const { source, matches, values } of randomPatterns(1, 1500)) {
    assert.is(checkPattern(source, DEFAULT_LIMITS), undefined, source);
    const program = compilePatterns([source]);
    assert.is(measure(simplify(parsePattern(source))).states, program.states.length / 2, source);
    for (const value of values) {
      const expected = matches(value);
      assert.is(interpret(program, value).accepts, expected, JSON.stringify({ source, value }));
      verdicts[expected]++;
    }
  }
  assert.ok(verdicts.true > 3000 && verdicts.false > 3000, JSON.stringify(verdicts));
});

test('regular expressions agree with the reference on random patterns', () => {
  for (const { source, matches, values } of randomPatterns(2, 500)) {
    // A backtracking engine can take for ever on anything long.
    if (source.length > 60) continue;
    const expression = patternToRegExp(source);
    for (const value of values.filter(({ length }) => length < 10)) {
      assert.is(expression.test(value), matches(value), JSON.stringify({ source, value }));
    }
  }
});

test('a regular expression stays readable', () => {
  assert.is(patternToRegExp('[A-Z]{2}(\\.[^/]+|$)?').source, '^[A-Z]{2}(?:\\.[^/]+|\\$)?$');
});

test('patterns of one step are alternatives', () => {
  const program = compilePatterns(['a+', 'b', '']);
  const verdicts = ['aa', 'b', '', 'ab'].map((text) => interpret(program, text).accepts);
  assert.equal(verdicts, [true, true, true, false]);
});

test('characters that no set tells apart share a class', () => {
  const { classCount, asciiClasses, rangeStarts, rangeClasses, sets } = compilePatterns([
    '[a-zé][a-f0-9][éa-z]',
  ]);
  assert.equal([classCount, sets.length, ...rangeStarts], [4, 2, 128, 0xe9, 0xea]);
  assert.equal([...rangeClasses], [asciiClasses[0], asciiClasses[0x7a], asciiClasses[0]]);
});

test('sets span several words when there are many classes', () => {
  const word = String.fromCodePoint(...Array.from({ length: 70 }, (_, at) => 0x4e00 + at));
  assert.ok(accepts(word, word));
  assert.not(accepts(word, word.replace(word[33], word[1])));
});

test('blocks go by their XSD 1.0 names and by their modern ones', () => {
  for (const [name, inside, outside] of [
    ['Greek', 'Ω', 'Ѐ'],
    ['GreekandCoptic', 'Ω', 'Ѐ'],
    ['Latin-1Supplement', 'ÿ', 'Ā'],
    ['LatinExtended-A', 'Ā', 'ÿ'],
    ['Emoticons', '😀', 'a'],
    ['PrivateUse', '\u{f0000}', '\uf900'],
    ['Specials', '\ufeff', '\uff00'],
  ]) {
    assert.equal(
      [accepts(`\\p{Is${name}}`, inside), accepts(`\\p{Is${name}}`, outside)],
      [true, false],
      name,
    );
  }
});

test('huge counts of bodies that may be empty stay small', () => {
  for (const body of ['', '|', 'a{0}', 'a*', 'a+|', '(a?)*']) {
    const source = `(${body}){4000000000}`;
    assert.is(checkPattern(source, DEFAULT_LIMITS), undefined, source);
    assert.ok(compilePatterns([source]).states.length <= 6, source);
  }
});

test('few states are live in a long counted repeat', () => {
  for (const source of ['a{0,5000}', '(a?){5000}', '(a?b?){5000}', '(a{1,50}){1,100}']) {
    const { accepts, mostLive } = interpret(compilePatterns([source]), 'a'.repeat(100));
    assert.ok(accepts && mostLive < 10, `${source}: ${mostLive}`);
  }
});

test('the deepest nesting that passes the check compiles', () => {
  const source = '(b|a'.repeat(250) + ')?'.repeat(250);
  assert.is(checkPattern(source, DEFAULT_LIMITS), undefined);
  assert.ok(accepts(source, 'a'.repeat(250)) && patternToRegExp(source).test('aab'));
  assert.not(accepts(source, 'a'.repeat(251)));
});

test.run();
