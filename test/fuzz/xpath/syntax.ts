// Precedence against an arithmetic of its own, and any text at all: a result or an error of the spec, never a crash.
import * as assert from 'uvu/assert';
import { parseXPath, XPathError } from '../../../src/xpath/index.js';
import { attempt, evaluate, HOST } from '../../xpath/support.js';
import { ExpressionMaker, randomDocument } from './expressions.js';

const TOKEN = /'[^']*'|\$?[a-z][\w-]*(?::[a-z*])?|\d+(?:\.\d+|e\d+)?|::|\.\.|\/\/|[!<>]=|\S/g;
const STRAY =
  `( ) [ ] , / // @ :: : * - + $ ' " (: :) . .. 1e 1.5 if then else for in return to div is << instance of
  cast as ? xs:date xs:QName item() element( \u{1F600} \u00a0 { ! || =>`.split(/[ \n]+/);
const GAPS = [' ', '\n', '\t ', ' (: a (: b :) :) '];

/** By precedence, from the loosest. */
const OPERATORS = [
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, idiv: (a, b) => a / b, mod: (a, b) => a % b },
];

/** Written with no more brackets than it needs. */
function arithmetic(random, depth) {
  if (depth === 0) {
    const value = BigInt(random.between(-9, 9)) ** BigInt(random.pick([1, 1, 9, 25]));
    return { text: `${value}`, value, level: OPERATORS.length };
  }
  const level = random.below(OPERATORS.length);
  const [symbol, apply] = random.pick(Object.entries(OPERATORS[level]));
  const [left, right] = random.times(2, 2, () => arithmetic(random, random.below(depth)));
  if (right.value === 0n) return left;
  const operand = ({ text, level: own }, least) => (own < least ? `(${text})` : text);
  return {
    text: `${operand(left, level)} ${symbol} ${operand(right, level + 1)}`,
    value: apply(left.value, right.value),
    level,
  };
}

const shapeOf = (text) =>
  JSON.stringify(parseXPath(text, HOST), (key, value) =>
    key === 'start' || key === 'end' ? undefined : key === 'value' ? `${value}` : value,
  );

export async function fuzzSyntax(random) {
  const { text, value } = arithmetic(random, 6);
  assert.is(evaluate(text), `${value}`, text);

  const sound = new ExpressionMaker(random).any(2);
  const tokens = sound.match(TOKEN);
  const spaced = tokens.map((token) => token + random.pick(GAPS)).join('');
  assert.is(shapeOf(spaced), shapeOf(sound), `white space changes ${sound}`);

  const document = randomDocument(random, 8);
  for (let round = 0; round < 10; round++) {
    const stray = random.times(0, 2, () => random.pick(random.oneIn(2) ? STRAY : tokens));
    const mutant = tokens
      .toSpliced(random.below(tokens.length), random.below(3), ...stray)
      .join(random.pick([' ', ' ', '']));
    const parsed = attempt(() => parseXPath(mutant, HOST));
    if (parsed instanceof XPathError) {
      assert.match(parsed.code, /^XPST/, mutant);
      assert.ok(parsed.offset >= 0 && parsed.offset <= mutant.length, `no place for the error in ${mutant}`);
    } else {
      assert.type(evaluate(mutant, document), 'string');
    }
  }
}
