/** The values that the parts of a test had: `@min = 7`, `no note`. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import { memoize } from '../../diagnostics/memoize.js';
import type { TestNote } from '../../model/notes.js';
import {
  atomize,
  Compiler,
  isNode,
  lexicalName,
  operandsOf,
  parseXPath,
  typeOf,
  XPathError,
} from '../../xpath/index.js';
import type { Expr, Item, XPath } from '../../xpath/index.js';
import { normalizeSpace } from '../../xpath/values/text.js';
import { attempt, staticContextOf, type Subject } from './expressions.js';

const MAX_OPERANDS = 8;
const MAX_ITEMS = 5;
const MAX_TEXT_LENGTH = 60;
/** An operand that takes longer is left out. */
const MAX_STEPS = 10_000_000;
/** For these, the result says more than the argument. */
const SUMMARIES = ['count', 'sum', 'avg', 'min', 'max', 'string-length'];
const READERS = ['path', 'step', 'filter', 'variable', 'contextItem'];

interface Operand {
  readonly label: string;
  readonly xpath: XPath;
  /** Its items are those for which an `every` does not hold, so that none is no news. */
  readonly listsExceptions: boolean;
}

/** The parts of an expression that read the document. */
function findOperands(expr: Expr, source: string): (readonly [label: string, expr: Expr])[] {
  const isSummary = expr.kind === 'call' && SUMMARIES.includes(expr.name.localName);
  if (isSummary || READERS.includes(expr.kind))
    return [[normalizeSpace(source.slice(expr.start, expr.end)), expr]];
  if (expr.kind !== 'binding') return operandsOf(expr).flatMap((operand) => findOperands(operand, source));
  if (expr.keyword !== 'every') return findOperands(expr.source, source);
  const { start, end, name } = expr;
  const none = { kind: 'sequence', operands: [], start, end } as const;
  const otherwise = { kind: 'variable', name, start, end } as const;
  const body = { kind: 'if', condition: expr.body, then: none, otherwise, start, end } as const;
  return [[`$${name.localName}`, { ...expr, keyword: 'for', body }]];
}

const compileOperands = memoize((test: TestNote): Operand[] => {
  const host = staticContextOf(test);
  // Rewrites would number names in a table that the tree does not have.
  const compiler = new Compiler({ isTyped: true, optimize: false });
  const operands = new Map(findOperands(parseXPath(test.xpath, host), test.xpath));
  // The message of a facet starts with the value.
  if (test.use === 'assertion') operands.delete('$value');
  return [...operands].slice(0, MAX_OPERANDS).map(([label, expr]) => ({
    label,
    xpath: compiler.compile(expr, host),
    listsExceptions: expr.kind === 'binding',
  }));
});

function printItem(item: Item, subject: Subject): string[] {
  const values = attempt((_, context) => atomize([item], context), subject);
  if (values instanceof XPathError || (values.length === 0 && isNode(item))) {
    return [`<${lexicalName(subject.context.tree.name(item as number)!)}>`];
  }
  return values.slice(0, MAX_ITEMS + 1).map((value) => {
    const text = String(value);
    const short =
      text.length > MAX_TEXT_LENGTH ? `${[...text.slice(0, MAX_TEXT_LENGTH)].slice(0, -1).join('')}…` : text;
    return typeOf(value).isNumeric || typeof value === 'boolean' ? short : `'${short}'`;
  });
}

function describeOperand(
  { label: operand, xpath, listsExceptions }: Operand,
  subject: Subject,
): MessageDraft[] {
  const items = attempt(xpath.evaluate, subject);
  if (items instanceof XPathError || (items.length === 0 && listsExceptions)) return [];
  if (items.length === 0) return [{ key: 'phrase/operand-absent', params: { operand } }];
  const printed = items.slice(0, MAX_ITEMS + 1).flatMap((item) => printItem(item, subject));
  const shown = printed.length > MAX_ITEMS ? [...printed.slice(0, MAX_ITEMS), '…'] : printed;
  const value = shown.length === 1 ? shown[0]! : `(${shown.join(', ')})`;
  return [{ key: 'phrase/operand', params: { operand, value } }];
}

export function describeOperands(test: TestNote, subject: Subject): MessageDraft[] {
  const { context } = subject;
  context.stepsLeft = Math.min(context.limits.maxSteps, MAX_STEPS);
  return compileOperands(test).flatMap((operand) => {
    try {
      return describeOperand(operand, subject);
    } catch (error) {
      // The test itself has come to an end, so a limit costs only a part of its explanation.
      if (error instanceof XPathError) return [];
      throw error;
    }
  });
}
