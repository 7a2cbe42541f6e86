import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { builtInDatatypes, SchemaError } from '../../src/node.js';

const xs = await builtInDatatypes({ xsdVersion: '1.1' });
const xs10 = await builtInDatatypes();

test('XSD 1.1 adds five types, and values to others', () => {
  const added = Object.keys(xs).filter((name) => !(name in xs10));
  assert.equal(added.sort(), [
    'anyAtomicType',
    'dateTimeStamp',
    'dayTimeDuration',
    'error',
    'yearMonthDuration',
  ]);
  assert.equal([xs.gYear.isValid('0000'), xs10.gYear.isValid('0000')], [true, false]);
  assert.equal([xs.float.parse('+INF'), xs10.float.isValid('+INF')], [Infinity, false]);
  assert.equal([xs.anyAtomicType.parse(' a '), xs.error.isValid('')], [' a ', false]);
  assert.is(xs.dayTimeDuration.compare('PT36H', 'P1DT1H'), 1);
});

for (const [type, text, canonical, in10] of [
  ['decimal', '+01.00', '1', '1.0'],
  ['decimal', '-0.50', '-0.5', '-0.5'],
  ['double', '-0', '-0.0E0', '0.0E0'],
  ['double', '+INF', 'INF'],
  ['dateTime', '2027-01-01T00:30:00.50+01:00', '2027-01-01T00:30:00.5+01:00', '2026-12-31T23:30:00.5Z'],
  ['dateTime', '-0001-12-31T24:00:00-00:00', '0000-01-01T00:00:00Z', '0001-01-01T00:00:00Z'],
  ['date', '2026-01-01+13:00', '2026-01-01+13:00', '2025-12-31-11:00'],
  ['time', '24:00:00-05:00', '00:00:00-05:00', '05:00:00Z'],
  ['gYear', '-0000', '0000'],
  ['yearMonthDuration', '-P0Y', 'P0M'],
  ['yearMonthDuration', 'P13M', 'P1Y1M'],
  ['dayTimeDuration', 'P0D', 'PT0S'],
]) {
  test(`the canonical ${type} of ${text} is ${canonical}`, () => {
    assert.is(xs[type].canonical(text), canonical);
    if (in10) assert.is(xs10[type].canonical(text), in10);
  });
}

test('explicitTimezone is a facet only in XSD 1.1', () => {
  const statuses = [xs.date, xs.dateTimeStamp, xs10.date].map((type) => type.facetStatus('explicitTimezone'));
  assert.equal(statuses, ['applicable', 'fixed', 'not-allowed']);
  const zoned = xs.date.restrict({ explicitTimezone: 'required' });
  assert.is(zoned.validate('2026-01-01').errors[0].code, 'cvc-explicitTimezone-valid');
  for (const base of [xs10.date, xs.anyAtomicType, xs.error]) {
    assert.throws(
      () => base.restrict({ explicitTimezone: 'required' }),
      (error) => error instanceof SchemaError,
    );
  }
});

test('the new types have samples, but for xs:error', () => {
  const local = xs.dateTime.restrict({ explicitTimezone: 'prohibited', minInclusive: '2030-01-01T00:00:00' });
  const zoned = xs.gYear
    .restrict({ minInclusive: '2030', maxInclusive: '2032' })
    .restrict({ explicitTimezone: 'required' });
  for (const type of [
    xs.dateTimeStamp,
    xs.dayTimeDuration,
    xs.yearMonthDuration,
    xs.anyAtomicType,
    local,
    zoned,
  ]) {
    assert.ok(type.isValid(type.sample().text));
  }
  assert.is(xs.error.sample(), undefined);
});

test.run();
