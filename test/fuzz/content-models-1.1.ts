// Random content models of XSD 1.1, with wildcards, open content and repeats in xs:all, against a reference.
import * as assert from 'uvu/assert';
import { compileSchema } from '../../src/node.js';
import { Replay, XS } from '../support/replay.js';
import { accepts, canEnd, startOf, step, subsumes } from './derivatives.js';

const NAMES = ['a', 'b', 'c', 'd'];
/** No model names `x`. */
const ALPHABET = [...NAMES, 'x'];
const DECLARATIONS = NAMES.map((name) => `<xs:element name="${name}" type="xs:string"/>`).join('');

function randomBounds(random) {
  const min = random.pick([0, 0, 1, 1, 1, 2]);
  return { min, max: random.pick([Math.max(min, 1), Math.max(min, 1), min + 1, min + 2, Infinity]) };
}

const randomWildcard = (random) => ({ except: NAMES.filter(() => random.oneIn(3)) });

function randomParticle(random, depth) {
  if (depth > 0 && !random.oneIn(3)) return { ...randomBounds(random), ...randomGroup(random, depth - 1) };
  return {
    ...randomBounds(random),
    ...(random.oneIn(5) ? randomWildcard(random) : { name: random.pick(NAMES) }),
  };
}

function randomGroup(random, depth) {
  return {
    kind: random.pick(['sequence', 'choice']),
    children: random.times(1, 3, () => randomParticle(random, depth)),
  };
}

function randomAll(random) {
  const terms = [...NAMES.map((name) => ({ name })), randomWildcard(random)];
  const chosen = terms.filter((_, index) => index === 0 || random.oneIn(2));
  const children = chosen.map((term) => ({ ...randomBounds(random), ...term }));
  return { min: random.below(2), kind: 'all', children: random.oneIn(2) ? children : children.reverse() };
}

const randomOpenContent = (random) => ({
  mode: random.pick(['interleave', 'suffix']),
  ...randomWildcard(random),
});

function randomModel(random, depth) {
  const particle = { min: 1, max: 1, ...(random.oneIn(3) ? randomAll(random) : randomGroup(random, depth)) };
  return { particle, open: random.oneIn(2) ? randomOpenContent(random) : undefined };
}

const printWildcard = ({ except }, bounds = '') =>
  `<xs:any processContents="skip" notQName="${except.join(' ')}" ${bounds}/>`;

function printParticle(particle) {
  const { min, max, name, kind, children } = particle;
  const bounds = `minOccurs="${min}" maxOccurs="${max === Infinity ? 'unbounded' : max}"`;
  if (kind) return `<xs:${kind} ${bounds}>${children.map(printParticle).join('')}</xs:${kind}>`;
  return name ? `<xs:element ref="${name}" ${bounds}/>` : printWildcard(particle, bounds);
}

function print({ particle, open }) {
  const openContent = open
    ? `<xs:openContent mode="${open.mode}">${printWildcard(open)}</xs:openContent>`
    : '';
  return openContent + printParticle(particle);
}

/** It mostly follows the model, so that many words are valid and the others nearly so. */
function randomWord(random, model) {
  const word = [];
  for (let state = startOf(model); word.length < 12 && !(canEnd(state) && random.oneIn(4));) {
    const allowed = ALPHABET.filter((name) => step(model, state, name));
    if (allowed.length === 0) break;
    word.push(random.pick(allowed));
    state = step(model, state, word.at(-1)).state;
  }
  if (random.oneIn(2)) {
    word.splice(
      random.below(word.length + 1),
      random.below(2),
      ...random.times(0, 1, () => random.pick(ALPHABET)),
    );
  }
  return word;
}

export async function fuzzContentModels11(random) {
  const model = randomModel(random, 1);
  const body = `${DECLARATIONS}<xs:element name="r"><xs:complexType>${print(model)}</xs:complexType></xs:element>`;
  const schema = await Replay.of(body, '', { lax: true, xsdVersion: '1.1' });
  for (let round = 0; round < 30; round++) {
    const word = randomWord(random, model);
    const { valid, errors } = schema.validate(`<r>${word.map((name) => `<${name}/>`).join('')}</r>`);
    assert.is(valid, accepts(model, word), `${word.join('')} against ${print(model)}: ${errors[0]?.message}`);
  }
}

/** A particle that is close to this one, and often narrower. */
function vary(random, particle) {
  const { min, max, kind, children } = particle;
  const bounds = random.pick([
    {},
    {},
    { min: Math.min(min + 1, max) },
    { max: Math.max(min, 1) },
    randomBounds(random),
  ]);
  if (!kind) {
    const isNamed = particle.except && random.oneIn(3);
    return { ...(isNamed ? { min, max, name: random.pick(NAMES) } : particle), ...bounds };
  }
  const kept = children
    .filter((_, index) => index === 0 || !random.oneIn(5))
    .map((child) => vary(random, child));
  const newKind = random.oneIn(3) ? random.pick(['sequence', 'choice']) : kind;
  return {
    min,
    max,
    ...(newKind !== 'all' && bounds),
    kind: newKind,
    children: random.oneIn(6) ? kept.reverse() : kept,
  };
}

export async function fuzzRestrictions(random) {
  const base = randomModel(random, random.below(2));
  const open = random.pick([undefined, base.open, base.open, randomOpenContent(random)]);
  const derived = { particle: vary(random, base.particle), open };
  const types =
    `<xs:complexType name="B">${print(base)}</xs:complexType><xs:complexType name="D"><xs:complexContent>` +
    `<xs:restriction base="B">${print(derived)}</xs:restriction></xs:complexContent></xs:complexType>`;
  const { warnings } = await compileSchema(`<xs:schema ${XS}>${DECLARATIONS}${types}</xs:schema>`, {
    lax: true,
    xsdVersion: '1.1',
  });
  // The rule is not defined for ambiguous models.
  if (warnings.some(({ code }) => code === 'cos-nonambig')) return;
  assert.is(warnings.length === 0, subsumes(base, derived, ALPHABET), `${types}: ${warnings[0]?.message}`);
}
