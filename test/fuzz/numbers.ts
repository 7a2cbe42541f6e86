// Bounds and digit counts of decimals against arithmetic on big integers, and bounds of doubles against JavaScript's.
import * as assert from 'uvu/assert';
import { Replay } from '../support/replay.js';

const SCALE = 45;
const HOLDS = {
  minInclusive: (a, b) => a >= b,
  minExclusive: (a, b) => a > b,
  maxInclusive: (a, b) => a <= b,
  maxExclusive: (a, b) => a < b,
};

function randomNumeral(random) {
  const digits = (most) => random.times(0, most, () => random.pick('0001234599')).join('');
  const size = random.pick([1, 2, 2, 9, 20, 40]);
  const numeral =
    random.pick(['', '', '-', '+']) + digits(size) + (random.oneIn(2) ? `.${digits(size)}` : '');
  return /\d/.test(numeral) ? numeral : '0';
}

function near(random, numeral) {
  const edits = [
    () =>
      numeral +
      (numeral.includes('.') ? '' : '.') +
      random.pick(['0', '1', '000000000000000000001']).slice(0, 4),
    () => numeral.replace(/\d(?=\D*$)/, () => String(random.below(10))),
    () => numeral.replace(/\.\d*/, '').replace(/^[+-]?$/, '0'),
    () => numeral,
    () => randomNumeral(random),
  ];
  return random.pick(edits)();
}

function scaled(numeral) {
  const [whole, fraction = ''] = numeral.replace(/^[+-]/, '').split('.');
  return BigInt(whole + fraction.padEnd(SCALE, '0')) * (numeral.startsWith('-') ? -1n : 1n);
}

function digitCounts(numeral) {
  const [whole, fraction = ''] = numeral.replace(/^[+-]?0*/, '').split('.');
  const fractionDigits = fraction.replace(/0+$/, '').length;
  return { fractionDigits, totalDigits: whole.length + fractionDigits };
}

export async function fuzzNumbers(random) {
  const bound = randomNumeral(random);
  const facet = random.pick(Object.keys(HOLDS));
  const counted = random.pick(['totalDigits', 'fractionDigits']);
  const most = random.between(1, 6);
  const element = (name, base, restriction, value) =>
    `<xs:element name="${name}"><xs:simpleType><xs:restriction base="xs:${base}">` +
    `<xs:${restriction} value="${value}"/></xs:restriction></xs:simpleType></xs:element>`;
  const schema = await Replay.of(
    element('decimal', 'decimal', facet, bound) +
      element('double', 'double', facet, bound) +
      element('digits', 'decimal', counted, most),
  );
  for (let round = 0; round < 40; round++) {
    const value = near(random, bound);
    const expected = {
      decimal: HOLDS[facet](scaled(value), scaled(bound)),
      double: HOLDS[facet](Number(value), Number(bound)),
      digits: digitCounts(value)[counted] <= most,
    };
    for (const [name, valid] of Object.entries(expected)) {
      const message = `${value} as ${name}, with ${facet} ${bound} or ${counted} ${most}`;
      assert.is(schema.validate(`<${name}>${value}</${name}>`).valid, valid, message);
    }
  }
}
