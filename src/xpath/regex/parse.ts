// XPath's regular expressions are XSD's, with anchors, reluctant quantifiers, groups that capture, and
// back-references. Classes, escapes and counts are read by the parser of XSD's patterns.
import { CODE_POINT_END, union, type CodePoints } from '../../compile/pattern/code-points.js';
import { single } from '../../compile/pattern/named-sets.js';
import { parseQuantifier, parseSet } from '../../compile/pattern/parse.js';
import { PatternReader } from '../../compile/pattern/reader.js';
import { caseVariants } from './case-variants.js';

export type Anchor = 'start' | 'end' | 'lineStart' | 'lineEnd';

export type RegexNode =
  | { readonly kind: 'set'; readonly set: CodePoints }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly RegexNode[] }
  | {
      readonly kind: 'repeat';
      readonly body: RegexNode;
      readonly min: number;
      readonly max: number;
      readonly isGreedy: boolean;
    }
  | { readonly kind: 'group'; readonly number: number; readonly body: RegexNode }
  | { readonly kind: 'backReference'; readonly number: number }
  | { readonly kind: 'anchor'; readonly anchor: Anchor };

const BACK_REFERENCE = /\\[1-9]/y;

export class RegexReader extends PatternReader {
  groupCount = 0;
  hasBackReferences = false;
  readonly closedGroups = new Set<number>();

  constructor(
    source: string,
    readonly flags: string,
  ) {
    super(flags.includes('x') ? withoutSpaces(source) : source);
  }

  override escapesItself(character: string): boolean {
    return character === '$' || super.escapesItself(character);
  }

  override literally(characters: CodePoints): CodePoints {
    return this.flags.includes('i')
      ? union([characters, ...caseVariants(characters).map(single)])
      : characters;
  }
}

/** White space counts only in a character class. */
function withoutSpaces(source: string): string {
  let result = '';
  let depth = 0;
  let isEscaped = false;
  for (const character of source) {
    if (depth === 0 && ' \t\n\r'.includes(character)) continue;
    if (!isEscaped && character === '[') depth++;
    if (!isEscaped && character === ']') depth--;
    isEscaped = !isEscaped && character === '\\';
    result += character;
  }
  return result;
}

export function parseRegex(reader: RegexReader): RegexNode {
  const regex = parseBranches(reader);
  if (reader.accept(')')) reader.fail('phrase/pattern-unescaped', reader.offset - 1);
  return regex;
}

// regExp ::= piece* ( '|' piece* )*
function parseBranches(reader: RegexReader): RegexNode {
  const branches: RegexNode[] = [];
  do {
    const items: RegexNode[] = [];
    while (!['', '|', ')'].includes(reader.peek())) items.push(parsePiece(reader));
    branches.push({ kind: 'sequence', items });
  } while (reader.accept('|'));
  return { kind: 'choice', items: branches };
}

// piece ::= atom ( quantifier '?'? )?
function parsePiece(reader: RegexReader): RegexNode {
  const body = parseAtom(reader);
  const bounds = parseQuantifier(reader);
  return bounds
    ? { kind: 'repeat', body, min: bounds[0], max: bounds[1], isGreedy: !reader.accept('?') }
    : body;
}

// atom ::= Char | charClass | '(' regExp ')' | '^' | '$' | backReference
function parseAtom(reader: RegexReader): RegexNode {
  const start = reader.offset;
  const isMultiline = reader.flags.includes('m');
  if (reader.accept('^')) return { kind: 'anchor', anchor: isMultiline ? 'lineStart' : 'start' };
  if (reader.accept('$')) return { kind: 'anchor', anchor: isMultiline ? 'lineEnd' : 'end' };
  if (reader.flags.includes('s') && reader.accept('.')) return { kind: 'set', set: [0, CODE_POINT_END] };
  if (reader.match(BACK_REFERENCE)) return parseBackReference(reader, start);
  if (!reader.accept('(')) return { kind: 'set', set: parseSet(reader) };

  // Groups that do not capture are XPath 3.0, but rule sets for 2.0 are written against processors that have them.
  const number = reader.accept('?:') ? undefined : ++reader.groupCount;
  reader.enter();
  const body = parseBranches(reader);
  reader.leave();
  if (!reader.accept(')')) reader.fail('phrase/pattern-unclosed-group', start);
  if (number === undefined) return body;
  reader.closedGroups.add(number);
  return { kind: 'group', number, body };
}

/** Further digits belong to it as long as there is such a group. */
function parseBackReference(reader: RegexReader, start: number): RegexNode {
  let number = Number(reader.source[start + 1]);
  while (/\d/.test(reader.peek()) && number * 10 + Number(reader.peek()) <= reader.groupCount) {
    number = number * 10 + Number(reader.source[reader.offset++]);
  }
  if (!reader.closedGroups.has(number)) reader.fail('phrase/xpath-invalid-back-reference', start);
  reader.hasBackReferences = true;
  return { kind: 'backReference', number };
}
