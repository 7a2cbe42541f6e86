// Character classes and escapes: XML Schema 1.0 Part 2, appendix F.1.
import { complement, subtract, union, type CodePoints } from './code-points.js';
import { namedSet, single } from './named-sets.js';
import type { PatternReader } from './reader.js';

const CONTROL_ESCAPES: Partial<Record<string, number>> = { n: 0x0a, r: 0x0d, t: 0x09 };
/** Other dialects let any of these be escaped, and so do Xerces and libxml2. */
const PUNCTUATION = /[ -/:-@[-`{-~]/;
const SET_ESCAPE = /[sSiIcCdDwW]|[pP]\{[^}]*\}/y;

// charClassExpr ::= '[' '^'? posCharGroup ( '-' charClassExpr )? ']'
// posCharGroup  ::= ( charRange | charClassEsc )+
export function parseCharClassExpr(reader: PatternReader): CodePoints {
  const start = reader.offset++;
  const isNegated = reader.accept('^');
  const members = new Set<CodePoints>();
  while (!isAtGroupEnd(reader)) {
    members.add(reader.sees('-') ? parseHyphen(reader, members.size === 0) : parseMember(reader));
    reader.spend(1);
  }
  if (members.size === 0 && reader.peek()) reader.fail('phrase/pattern-empty-class', start);

  let set = union([...members]);
  if (isNegated) set = complement(set);
  if (reader.accept('-')) {
    reader.enter();
    set = subtract(set, parseCharClassExpr(reader));
    reader.leave();
    if (reader.peek() && !reader.sees(']')) reader.fail('phrase/pattern-after-subtraction', reader.offset);
  }
  if (!reader.accept(']')) reader.fail('phrase/pattern-unclosed-class', start);
  reader.spend(set.length / 2);
  return set;
}

const isAtGroupEnd = (reader: PatternReader) => !reader.peek() || reader.sees(']') || reader.sees('-[');

/** A `-` stands for itself only at the beginning or the end of a group. */
function parseHyphen(reader: PatternReader, isFirst: boolean): CodePoints {
  const start = reader.offset;
  const hyphen = reader.takeCodePoint();
  if (isFirst || isAtGroupEnd(reader)) return single(hyphen);
  // Other dialects read a range in `[--a]`.
  if (reader.source[start - 1] === '-') reader.fail('phrase/pattern-unescaped', start);
  reader.tolerate('load-invalid-pattern/stray-hyphen', start);
  return single(hyphen);
}

// seRange ::= charOrEsc '-' charOrEsc
function parseMember(reader: PatternReader): CodePoints {
  const start = reader.offset;
  const first = parseCharOrEsc(reader);
  if (typeof first !== 'number') return first;
  if (isAtGroupEnd(reader) || !reader.accept('-')) return reader.literally(single(first));
  if (isAtGroupEnd(reader)) {
    reader.offset--;
    return reader.literally(single(first));
  }
  const last = parseCharOrEsc(reader);
  if (typeof last !== 'number') reader.fail('phrase/pattern-range-to-set', start);
  if (last < first) reader.fail('phrase/pattern-reversed-range', start);
  return reader.literally([first, last + 1]);
}

function parseCharOrEsc(reader: PatternReader): number | CodePoints {
  if (reader.sees('\\')) return parseEscape(reader);
  if (reader.accept('[') || reader.accept('-')) reader.fail('phrase/pattern-unescaped', reader.offset - 1);
  return reader.takeCodePoint();
}

// charClassEsc ::= SingleCharEsc | MultiCharEsc | catEsc | complEsc
export function parseEscape(reader: PatternReader): number | CodePoints {
  const start = reader.offset++;
  const name = reader.match(SET_ESCAPE)?.[0];
  if (name) return namedSet(name) ?? reader.fail('phrase/pattern-unknown-property', start);

  const character = reader.peek();
  if (!character) reader.fail('phrase/pattern-unescaped', start);
  const codePoint = reader.takeCodePoint();
  if (reader.escapesItself(character)) return codePoint;
  if (PUNCTUATION.test(character)) {
    reader.tolerate('load-invalid-pattern/needless-escape', start);
    return codePoint;
  }
  if ('pP'.includes(character)) reader.fail('phrase/pattern-missing-property', start);
  return CONTROL_ESCAPES[character] ?? reader.fail('phrase/pattern-unknown-escape', start);
}
