// The grammar is that of XML Schema 1.0 Part 2, appendix F.
import { choiceOf, sequenceOf, type PatternNode } from './ast.js';
import type { CodePoints } from './code-points.js';
import { single, WILDCARD } from './named-sets.js';
import { parseCharClassExpr, parseEscape } from './parse-class.js';
import type { PatternReader } from './reader.js';

const QUANTITY = /\{(\d+)(?:,(\d*))?\}/y;

export function parse(reader: PatternReader): PatternNode {
  const pattern = parseRegExp(reader);
  if (reader.accept(')')) reader.fail('phrase/pattern-unescaped', reader.offset - 1);
  return pattern;
}

// regExp ::= branch ( '|' branch )*
// branch ::= piece*
function parseRegExp(reader: PatternReader): PatternNode {
  const branches: PatternNode[] = [];
  do {
    const pieces: PatternNode[] = [];
    while (!['', '|', ')'].includes(reader.peek())) pieces.push(parsePiece(reader));
    if (pieces.length === 0) reader.spend(1);
    branches.push(sequenceOf(pieces));
  } while (reader.accept('|'));
  return choiceOf(branches);
}

// piece ::= atom quantifier?
// atom  ::= Char | charClass | '(' regExp ')'
function parsePiece(reader: PatternReader): PatternNode {
  const body: PatternNode = reader.sees('(') ? parseGroup(reader) : { kind: 'set', set: parseSet(reader) };
  const bounds = parseQuantifier(reader);
  if (!bounds) return body;
  const start = reader.offset;
  if (parseQuantifier(reader)) reader.fail('phrase/pattern-second-quantifier', start);
  return { kind: 'repeat', body, min: bounds[0], max: bounds[1] };
}

function parseGroup(reader: PatternReader): PatternNode {
  const start = reader.offset++;
  if (reader.accept('?')) reader.fail('phrase/pattern-special-group', start);
  reader.enter();
  const group = parseRegExp(reader);
  reader.leave();
  if (!reader.accept(')')) reader.fail('phrase/pattern-unclosed-group', start);
  return group;
}

// charClass ::= charClassEsc | charClassExpr | WildcardEsc
export function parseSet(reader: PatternReader): CodePoints {
  const start = reader.offset;
  reader.spend(1);
  if (reader.accept('.')) return WILDCARD;
  if (reader.sees('[')) return parseCharClassExpr(reader);
  if (reader.sees('\\')) {
    const escaped = parseEscape(reader);
    return typeof escaped === 'number' ? reader.literally(single(escaped)) : escaped;
  }
  const character = reader.peek();
  const codePoint = reader.takeCodePoint();
  if ('?*+{'.includes(character)) reader.fail('phrase/pattern-nothing-to-repeat', start);
  if (']}'.includes(character)) reader.fail('phrase/pattern-unescaped', start);
  return reader.literally(single(codePoint));
}

// quantifier ::= [?*+] | '{' quantity '}'
// quantity   ::= QuantExact ( ',' QuantExact? )?
export function parseQuantifier(reader: PatternReader): [min: number, max: number] | undefined {
  if (reader.accept('?')) return [0, 1];
  if (reader.accept('*')) return [0, Infinity];
  if (reader.accept('+')) return [1, Infinity];
  if (!reader.sees('{')) return undefined;
  const start = reader.offset;
  const [, min = '', max = min] = reader.match(QUANTITY) ?? reader.fail('phrase/pattern-bad-quantity', start);
  if (max === '') return [toCount(min), Infinity];
  if (min.padStart(max.length, '0') > max.padStart(min.length, '0')) {
    reader.fail('phrase/pattern-reversed-quantity', start);
  }
  return [toCount(min), toCount(max)];
}

/** No value is long enough to tell larger counts apart. */
const toCount = (digits: string) => Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
