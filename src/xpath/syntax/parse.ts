// The grammar is that of XPath 2.0, appendix A.1. Binary operators are parsed by precedence.
import { fail } from '../error.js';
import { NodeKind } from '../tree/names.js';
import { Decimal } from '../values/decimal.js';
import { double } from '../values/floating.js';
import { ANY_ATOMIC, DECIMAL, INTEGER, NOTATION } from '../values/types.js';
import { AXES, type Axis, type Expr, type ExprOf, type NodeTest, type SequenceType } from './ast.js';
import { FUNCTION_NAMESPACE, OPERATORS, type Operator } from './operators.js';
import {
  defaultNamespaceOf,
  parseAtomicType,
  parseKindTest,
  parseSequenceType,
  seesKindTest,
} from './parse-types.js';
import { Reader, type SyntaxContext } from './reader.js';

const RESERVED_FUNCTION_NAMES = ['empty-sequence', 'if', 'item', 'typeswitch'];
const STEP_SYMBOLS = ['*', '@', '.', '..', '(', '$'];

/** Throws an `XPathError` for bad syntax, and for unknown prefixes and types. */
export const parseXPath = (source: string, context: SyntaxContext): Expr =>
  parseWhole(new Reader(source, context), parseExpr);

/** For a type that stands alone, as in XSLT's attribute `as`. */
export const parseType = (source: string, context: SyntaxContext): SequenceType =>
  parseWhole(new Reader(source, context), parseSequenceType);

function parseWhole<Result>(reader: Reader, parse: (reader: Reader) => Result): Result {
  const result = parse(reader);
  if (reader.token.kind !== 'end') reader.unexpected();
  return result;
}

// Expr ::= ExprSingle ( ',' ExprSingle )*
function parseExpr(reader: Reader): Expr {
  const { start } = reader.token;
  const operands = parseList(reader);
  return operands.length === 1 ? operands[0]! : reader.finish(start, { kind: 'sequence', operands });
}

function parseList(reader: Reader): Expr[] {
  const list: Expr[] = [];
  do list.push(reader.nested(parseSingle));
  while (reader.accept(','));
  return list;
}

// ExprSingle ::= ForExpr | LetExpr | QuantifiedExpr | IfExpr | OrExpr
function parseSingle(reader: Reader): Expr {
  const { text, start } = reader.token;
  const binds =
    text === 'for' || text === 'some' || text === 'every' || (text === 'let' && reader.allowsLaterSyntax);
  if (binds && reader.peek().text === '$') {
    reader.take();
    return parseBinding(reader, text, start);
  }
  return text === 'if' && reader.peek().text === '(' ? parseIf(reader) : parseBinary(reader, 0);
}

// ForExpr ::= 'for' '$' VarName 'in' ExprSingle ( ',' '$' VarName 'in' ExprSingle )* 'return' ExprSingle
function parseBinding(reader: Reader, keyword: ExprOf<'binding'>['keyword'], start: number): Expr {
  reader.expect('$');
  const name = reader.takeName('');
  reader.expect(keyword === 'let' ? ':=' : 'in');
  const source = reader.nested(parseSingle);
  const bindsMore = reader.accept(',');
  if (!bindsMore) reader.expect(keyword === 'for' || keyword === 'let' ? 'return' : 'satisfies');
  const body = reader.nested(
    bindsMore ? () => parseBinding(reader, keyword, reader.token.start) : parseSingle,
  );
  return reader.finish(start, { kind: 'binding', keyword, name, source, body });
}

// IfExpr ::= 'if' '(' Expr ')' 'then' ExprSingle 'else' ExprSingle
function parseIf(reader: Reader): Expr {
  const { start } = reader.take();
  reader.expect('(');
  const condition = parseExpr(reader);
  reader.expect(')');
  reader.expect('then');
  const then = reader.nested(parseSingle);
  reader.expect('else');
  return reader.finish(start, { kind: 'if', condition, then, otherwise: reader.nested(parseSingle) });
}

function currentOperator(reader: Reader): Operator | undefined {
  const operator = OPERATORS.get(reader.token.text);
  return operator?.isLaterSyntax && !reader.allowsLaterSyntax ? undefined : operator;
}

/** Parses the operators that bind more tightly than `precedence`. */
function parseBinary(reader: Reader, precedence: number): Expr {
  const { start } = reader.token;
  let left = parseTypeOperators(reader);
  for (let operator; (operator = currentOperator(reader)) && operator.precedence > precedence;) {
    const operands = [left];
    do {
      reader.take();
      operands.push(parseBinary(reader, operator.precedence));
    } while (operator.chains === 'flat' && currentOperator(reader) === operator);
    left = reader.finish(start, operator.build(operands));
    const isChained = currentOperator(reader)?.precedence === operator.precedence;
    if (isChained && operator.chains === 'never' && reader.context.version !== '1.0') reader.unexpected();
  }
  return left;
}

// InstanceofExpr ::= UnaryExpr ( 'cast' 'as' SingleType )? ( 'castable' 'as' SingleType )?
//                    ( 'treat' 'as' SequenceType )? ( 'instance' 'of' SequenceType )?
function parseTypeOperators(reader: Reader): Expr {
  const { start } = reader.token;
  let operand = parseUnary(reader);
  while (reader.allowsLaterSyntax && reader.accept('=>')) operand = parseCall(reader, start, [operand]);
  for (const kind of ['cast', 'castable'] as const) {
    if (!reader.accept(kind)) continue;
    reader.expect('as');
    const { text, start: offset } = reader.token;
    const type = parseAtomicType(reader);
    if (type === NOTATION || type === ANY_ATOMIC) fail('XPST0080', 'abstract-type', { name: text }, offset);
    operand = reader.finish(start, { kind, operand, type, allowsEmpty: reader.accept('?') });
  }
  if (reader.accept('treat')) {
    reader.expect('as');
    operand = reader.finish(start, { kind: 'treat', operand, type: parseSequenceType(reader) });
  }
  if (!reader.accept('instance')) return operand;
  reader.expect('of');
  return reader.finish(start, { kind: 'instanceOf', operand, type: parseSequenceType(reader) });
}

// UnaryExpr ::= ( '-' | '+' )* PathExpr ( '!' PathExpr )*
function parseUnary(reader: Reader): Expr {
  const { start } = reader.token;
  let negates: boolean | undefined;
  while (reader.token.text === '-' || reader.token.text === '+') {
    negates = (reader.take().text === '-') !== (negates ?? false);
  }
  let operand = parsePath(reader);
  while (reader.allowsLaterSyntax && reader.accept('!')) {
    operand = reader.finish(operand.start, { kind: 'map', left: operand, right: parsePath(reader) });
  }
  return negates === undefined ? operand : reader.finish(start, { kind: 'unary', negates, operand });
}

// PathExpr ::= '/' | ( '/' | '//' )? StepExpr ( ( '/' | '//' ) StepExpr )*
function parsePath(reader: Reader): Expr {
  const { text, start } = reader.token;
  if (text === '/') {
    const next = reader.peek();
    if (next.kind === 'end' || (next.kind === 'symbol' && !STEP_SYMBOLS.includes(next.text))) {
      reader.take();
      return reader.finish(start, { kind: 'root' });
    }
  }
  let left: Expr =
    text === '/' || text === '//' ? { kind: 'root', start, end: start + 1 } : parseStep(reader);
  while (reader.token.text === '/' || reader.token.text === '//') {
    const slash = reader.take();
    if (slash.text === '//') {
      const step = { kind: 'step', axis: 'descendant-or-self', test: {}, predicates: [] } as const;
      left = reader.finish(start, { kind: 'path', left, right: reader.finish(slash.start, step) });
    }
    left = reader.finish(start, { kind: 'path', left, right: parseStep(reader) });
  }
  return left;
}

// StepExpr ::= ( '..' | ( Axis '::' | '@' )? NodeTest | PrimaryExpr ) Predicate*
function parseStep(reader: Reader): Expr {
  const { kind, text, start } = reader.token;
  const step = (axis: Axis, test = parseNodeTest(reader, axis)) =>
    reader.finish(start, { kind: 'step', axis, test, predicates: parsePredicates(reader) });
  if (reader.accept('..')) return step('parent', {});
  if (reader.accept('@')) return step('attribute');
  if (kind === 'name' && reader.peek().text === '::') {
    const axis =
      AXES.find((name) => name === text) ?? fail('XPST0003', 'unknown-axis', { name: text }, start);
    reader.take();
    reader.take();
    return step(axis);
  }
  if (seesKindTest(reader)) return step(text === 'attribute' ? 'attribute' : 'child');
  if (text === '*' || (kind === 'name' && reader.peek().text !== '(')) return step('child');
  const base = parsePrimary(reader);
  const predicates = parsePredicates(reader);
  return predicates.length === 0 ? base : reader.finish(start, { kind: 'filter', base, predicates });
}

// NodeTest ::= KindTest | QName | '*' | NCName ':*' | '*:' NCName
function parseNodeTest(reader: Reader, axis: Axis): NodeTest {
  if (seesKindTest(reader)) return parseKindTest(reader);
  let nodeKind = NodeKind.Element;
  if (axis === 'attribute') nodeKind = NodeKind.Attribute;
  if (axis === 'namespace') nodeKind = NodeKind.Namespace;
  return { nodeKind, ...reader.takeWildcard(defaultNamespaceOf(reader, nodeKind)) };
}

// Predicate ::= '[' Expr ']'
function parsePredicates(reader: Reader): Expr[] {
  const predicates: Expr[] = [];
  while (reader.accept('[')) {
    predicates.push(parseExpr(reader));
    reader.expect(']');
  }
  return predicates;
}

// PrimaryExpr ::= Literal | '$' VarName | '(' Expr? ')' | '.' | FunctionCall
function parsePrimary(reader: Reader): Expr {
  const { kind, text, start } = reader.token;
  if (kind === 'name') return parseCall(reader, start, []);
  if (kind === 'string') return reader.finish(start, { kind: 'literal', value: reader.takeString() });
  if (kind === 'number') {
    reader.take();
    const value = Decimal.parse(text, text.includes('.') ? DECIMAL : INTEGER) ?? double(Number(text));
    return reader.finish(start, { kind: 'literal', value });
  }
  if (reader.accept('$')) return reader.finish(start, { kind: 'variable', name: reader.takeName('') });
  if (reader.accept('.')) return reader.finish(start, { kind: 'contextItem' });
  if (!reader.accept('(')) reader.unexpected();
  if (reader.accept(')')) return reader.finish(start, { kind: 'sequence', operands: [] });
  const inner = parseExpr(reader);
  reader.expect(')');
  // The predicates of `(a)[1]` are not those of the step, and `parseStep` keeps them apart.
  return inner;
}

// FunctionCall ::= QName '(' ( ExprSingle ( ',' ExprSingle )* )? ')'
function parseCall(reader: Reader, start: number, leading: Expr[]): Expr {
  if (RESERVED_FUNCTION_NAMES.includes(reader.token.text)) reader.unexpected();
  const name = reader.takeName(FUNCTION_NAMESPACE);
  reader.expect('(');
  const args = reader.token.text === ')' ? leading : leading.concat(parseList(reader));
  reader.expect(')');
  return reader.finish(start, { kind: 'call', name, args });
}
