import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { patternToRegExp } from '../../src/compile/pattern/index.js';
import { dialects } from '../../src/generate/patterns/dialects.js';
import { translatePattern } from '../../src/generate/patterns/translate.js';

const PATTERNS = [
  '.',
  '.{2}',
  '\\w+',
  '\\d',
  '^a$',
  '[😀-😎a]{2}',
  '[^😀]',
  '[a-z-[b-y]]*',
  'a|',
  '[a-[a]]',
  '[\\s\\S]',
  '(a{2,3}b?){2,7}',
  'a{4,}',
  '[\\-&~^]+',
  '\\i\\c*',
];
const TEXTS = [
  '',
  'a',
  'az',
  'b',
  '^a$',
  '😀',
  '😎a',
  '😏',
  '𝟗',
  '٣',
  '_',
  '\n',
  'a\n',
  '-&~^',
  ...[3, 4, 9, 21, 22].map((n) => 'a'.repeat(n)),
];

for (const [name, dialect, flags] of [
  ['code points', dialects.javascript, 'u'],
  ['UTF-16 units', { ...dialects.dotnet, start: '^', end: '$' }, ''],
  ['capped repeats', { ...dialects.javascript, maxRepeat: 3 }, 'u'],
]) {
  test(`a translation to ${name} matches the same strings`, () => {
    for (const pattern of PATTERNS) {
      const translated = new RegExp(translatePattern(pattern, dialect), flags);
      for (const text of TEXTS)
        assert.is(translated.test(text), patternToRegExp(pattern).test(text), `${pattern} on ${text}`);
    }
  });
}

test('RE2 gets counts within its cap, or nothing', () => {
  assert.is(translatePattern('a{1200,2500}', dialects.re2), '\\Aa{1000}a{200,1000}a{0,500}\\z');
  assert.is(translatePattern('(a{500}b){3}', dialects.re2), '\\A(?:a{500}b){2}(?:a{500}b){1}\\z');
  assert.is(translatePattern('a{2000000}', dialects.re2), undefined);
});

test.run();
