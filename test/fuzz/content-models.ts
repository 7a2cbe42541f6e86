// Random content models, ambiguous ones too, against a matcher that simply tries everything.
import * as assert from 'uvu/assert';
import { SchemaError } from '../../src/node.js';
import { Replay } from '../support/replay.js';

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
/** Enough for a group that has an index, and for an `xs:all` whose tally has three words. */
const MANY_NAMES = [...NAMES, ...Array.from({ length: 130 }, (_, index) => `n${index}`)];

function randomParticle(random, depth) {
  const min = random.pick([0, 0, 1, 1, 1, 2, 3]);
  const max = random.pick([Math.max(min, 1), Math.max(min, 1), min + 1, min + 2, Infinity]);
  if (depth === 0 || random.oneIn(3)) return { min, max, name: random.pick(NAMES) };
  const children = random.times(1, 3, () => randomParticle(random, depth - 1));
  return { min, max, kind: random.pick(['sequence', 'choice']), children };
}

function randomWideGroup(random) {
  const children = random.times(15, 40, () =>
    random.oneIn(12)
      ? randomParticle(random, 1)
      : { min: Number(random.oneIn(15)), max: random.pick([1, 1, 2]), name: random.pick(MANY_NAMES) },
  );
  return { min: 1, max: random.pick([1, 2, Infinity]), kind: random.pick(['sequence', 'choice']), children };
}

function randomModel(random) {
  if (random.oneIn(8)) return randomAll(random, NAMES, 2);
  if (random.oneIn(8)) return randomAll(random, MANY_NAMES, 20);
  if (random.oneIn(6)) return randomWideGroup(random);
  return { min: 1, max: 1, kind: 'sequence', children: random.times(1, 2, () => randomParticle(random, 2)) };
}

function randomAll(random, names, oddsOfRequired) {
  const children = names
    .filter(() => random.oneIn(2))
    .map((name) => ({
      min: Number(random.oneIn(oddsOfRequired)),
      max: 1,
      name,
    }));
  return { min: random.below(2), max: 1, kind: 'all', children };
}

function print({ min, max, name, kind, children }) {
  const bounds = `minOccurs="${min}" maxOccurs="${max === Infinity ? 'unbounded' : max}"`;
  return name
    ? `<xs:element ref="${name}" ${bounds}/>`
    : `<xs:${kind} ${bounds}>${children.map(print).join('')}</xs:${kind}>`;
}

/** The places in `word` that a particle can reach from any of `starts`. */
function reach(particle, word, starts) {
  const ends = new Set(particle.min === 0 ? starts : []);
  let places = starts;
  for (let count = 1; count <= Math.min(particle.max, word.length + particle.min); count++) {
    places = reachOnce(particle, word, places);
    if (count >= particle.min) places.forEach((place) => ends.add(place));
  }
  return [...ends];
}

function reachOnce({ name, kind, children }, word, starts) {
  if (name) return starts.filter((at) => word[at] === name).map((at) => at + 1);
  if (kind === 'sequence') return children.reduce((places, child) => reach(child, word, places), starts);
  if (kind === 'choice') return [...new Set(children.flatMap((child) => reach(child, word, starts)))];
  const count = (wanted) => word.filter((found) => found === wanted).length;
  const known = word.every((found) => children.some((child) => child.name === found));
  return known && children.every((child) => count(child.name) >= child.min && count(child.name) <= 1)
    ? [word.length]
    : [];
}

function randomWord(random, { min, max, name, kind, children }) {
  const once = () => {
    if (name) return [name];
    if (kind === 'choice') return randomWord(random, random.pick(children));
    const word = children.flatMap((child) => randomWord(random, child));
    return kind === 'all' && random.oneIn(2) ? word.reverse() : word;
  };
  return random.times(min, Math.min(max, min + 2), once).flat();
}

export async function fuzzContentModels(random) {
  const particle = randomModel(random);
  const body =
    MANY_NAMES.map((name) => `<xs:element name="${name}" type="xs:string"/>`).join('') +
    `<xs:element name="r"><xs:complexType>${print(particle)}</xs:complexType></xs:element>`;
  const schema = await Replay.of(body, '', { lax: true }).catch((error) => {
    throw error instanceof SchemaError ? new Error(`${error.message} in ${print(particle)}`) : error;
  });
  for (let round = 0; round < 30; round++) {
    const word = randomWord(random, particle).slice(0, 60);
    for (let edits = random.below(3); edits > 0; edits--) {
      word.splice(
        random.below(word.length + 1),
        random.below(2),
        ...random.times(0, 1, () => random.pick(random.oneIn(2) ? NAMES : [...word, 'n0'])),
      );
    }
    const { valid, errors } = schema.validate(`<r>${word.map((name) => `<${name}/>`).join('')}</r>`);
    const expected = reach(particle, word, [0]).includes(word.length);
    assert.is(valid, expected, `${word.join('')} against ${print(particle)}: ${errors[0]?.message}`);
  }
}
