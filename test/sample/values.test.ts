import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { builtInDatatypes } from '../../src/node.js';

const xs = await builtInDatatypes();

function samplesOf(type, label) {
  return [1, 2, 3, 4].map((seed) => {
    const value = type.sample({ seed });
    assert.ok(value && type.isValid(value.text, value), label);
    return value.text;
  });
}

test('every built-in type has samples', () => {
  for (const [name, type] of Object.entries(xs)) samplesOf(type, name);
});

test('samples meet facets that leave little room', () => {
  for (const [base, facets, only] of [
    ['integer', { minExclusive: 10n ** 30n, maxExclusive: 10n ** 30n + 2n }, String(10n ** 30n + 1n)],
    ['decimal', { minExclusive: '-0.00002', maxExclusive: '-0.00001' }],
    ['decimal', { totalDigits: 1, minExclusive: '8' }, '9'],
    ['int', { pattern: '\\d{3}', maxInclusive: 20 }],
    ['double', { minExclusive: '1e300' }],
    ['float', { minExclusive: '-2e-30', maxExclusive: '-1e-30' }],
    ['date', { minExclusive: '1999-12-31', maxExclusive: '2000-01-02' }, '2000-01-01'],
    ['dateTime', { minExclusive: '2000-01-01T00:00:00Z', maxExclusive: '2000-01-01T00:00:01Z' }],
    ['dateTime', { pattern: '.*\\.\\d{3}\\+01:00' }],
    ['date', { pattern: '19\\d\\d-\\d\\d-3\\d' }],
    ['duration', { minExclusive: 'P1Y', maxExclusive: 'P1Y1D' }],
    ['duration', { maxExclusive: 'PT0S' }],
    ['string', { pattern: '(ab|c){2,}x?', length: 301 }],
    ['string', { pattern: '\\p{IsGreek}{2}\\s[^\\w]' }],
    ['string', { pattern: '[a-[a]]|b' }, 'b'],
    ['string', { length: 0 }, ''],
    ['language', { length: 20 }],
    ['boolean', { pattern: '1' }, '1'],
    ['int', { enumeration: [7], pattern: '00\\d' }, '007'],
    ['QName', { pattern: 'p:[a-z]+' }],
    ['base64Binary', { length: 4 }],
    ['base64Binary', { length: 5 }],
    ['hexBinary', { length: 3, pattern: '[0-9]*' }],
    ['NMTOKENS', { length: 500 }],
  ]) {
    const label = `${base} ${Object.entries(facets).join(' ')}`;
    for (const text of samplesOf(xs[base].restrict(facets), label))
      if (only !== undefined) assert.is(text, only);
  }
});

test('the patterns of all derivation steps are met', () => {
  const type = xs.string.restrict({ pattern: '[A-Z]{2}\\d{4}' }).restrict({ pattern: 'X.*7' });
  for (const text of samplesOf(type, 'two steps')) assert.match(text, /^X[A-Z]\d{3}7$/);
});

const stacked = (base, patterns, facets = {}) =>
  patterns.reduce((type, pattern) => type.restrict({ pattern }), xs[base]).restrict(facets);

test('patterns that each fix another part of the value are intersected', () => {
  for (const [base, patterns, facets] of [
    ['anyURI', ['urn:[a-z.]+:[^:]+', '.+:org\\.stock\\..+', '.+\\.Item=.+\\(\\d+\\.\\d+\\)']],
    ['string', ['.*[A-Z].*', '.*\\d{3}.*', '.*[#!].*', '.*qq.*'], { length: 40 }],
    ['NCName', ['.*-beta-.*', '.*\\.x\\..*']],
    ['token', ['.*\\p{IsGreek}{3}.*', '.* end .*', '[^0-9]*zz.*']],
    ['integer', ['\\d*123\\d*', '\\d*987\\d*']],
  ]) {
    assert.ok(new Set(samplesOf(stacked(base, patterns, facets), patterns.join(' '))).size > 1);
  }
});

test('patterns that have nothing in common give no sample', () => {
  assert.is(stacked('string', ['a.*', 'b.*']).sample(), undefined);
  assert.is(stacked('string', ['.*abc.*', '.*xyz.*'], { maxLength: 5 }).sample(), undefined);
});

test('a type without values, or with only huge ones, has no sample', () => {
  assert.is(xs.string.restrict({ pattern: 'a{5}', maxLength: 4 }).sample(), undefined);
  assert.is(xs.string.restrict({ minLength: 2 ** 31 }).sample(), undefined);
});

test.run();
