/** Says why a test came out as it did: what the schema says of it, and the values that its operands had. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import { hintsOf, placeOf, type Description } from '../../diagnostics/faults/fault-report.js';
import { patternMessages as patternEn } from '../../diagnostics/messages/en/pattern.js';
import { assertionMessages as en } from '../../diagnostics/messages/en/assertions.js';
import { xpathMessages as xpathEn } from '../../diagnostics/messages/en/xpath.js';
import { patternMessages as patternZh } from '../../diagnostics/messages/zh/pattern.js';
import { assertionMessages as zh } from '../../diagnostics/messages/zh/assertions.js';
import { xpathMessages as xpathZh } from '../../diagnostics/messages/zh/xpath.js';
import type { TestNote } from '../../model/notes.js';
import { collapseSpaces } from '../../xml/syntax.js';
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
import type { Expr, Item } from '../../xpath/index.js';
import { normalizeSpace } from '../../xpath/values/text.js';
import { attempt, staticContextOf, type Subject, type Use } from './expressions.js';

/** A validator that has no XPath has none of these, so they travel with the drafts. */
export const catalogue = { en: { ...en, ...xpathEn, ...patternEn }, zh: { ...zh, ...xpathZh, ...patternZh } };

const MAX_OPERANDS = 8;
const MAX_ITEMS = 5;
const MAX_TEXT_LENGTH = 60;
/** For these, the result says more than the argument. */
const SUMMARIES = ['count', 'sum', 'avg', 'min', 'max', 'string-length', 'exists', 'empty'];
const LEADING_COMMENT = /^\s*\(:((?:(?!\(:|:\))[^])*):\)/;

export interface Outcome {
  readonly test: TestNote;
  readonly use: Use;
  readonly subject: Subject;
  readonly error?: XPathError;
}

/** The parts of an expression that read the document. */
function findOperands(expr: Expr, source: string): (readonly [label: string, expr: Expr])[] {
  const isSummary = expr.kind === 'call' && SUMMARIES.includes(expr.name.localName);
  if (isSummary || ['path', 'step', 'filter', 'variable', 'contextItem'].includes(expr.kind)) {
    return [[normalizeSpace(source.slice(expr.start, expr.end)), expr]];
  }
  if (expr.kind !== 'binding') return operandsOf(expr).flatMap((operand) => findOperands(operand, source));
  if (expr.keyword !== 'every') return findOperands(expr.source, source);
  // The items for which it does not hold.
  const { start, end, name } = expr;
  const none = { kind: 'sequence', operands: [], start, end } as const;
  const otherwise = { kind: 'variable', name, start, end } as const;
  const body = { kind: 'if', condition: expr.body, then: none, otherwise, start, end } as const;
  return [[`$${name.localName}`, { ...expr, keyword: 'for', body }]];
}

function printItem(item: Item, subject: Subject): string[] {
  const { tree } = subject.context;
  const values = attempt((_, context) => atomize([item], context), subject);
  if (values instanceof XPathError || (values.length === 0 && isNode(item)))
    return [`<${lexicalName(tree.name(item as number)!)}>`];
  return values.slice(0, MAX_ITEMS + 1).map((value) => {
    const text = String(value);
    const short =
      text.length > MAX_TEXT_LENGTH ? `${[...text.slice(0, MAX_TEXT_LENGTH)].slice(0, -1).join('')}…` : text;
    return typeOf(value).isNumeric || typeof value === 'boolean' ? short : `'${short}'`;
  });
}

function describeOperands({ test, use, subject }: Outcome): MessageDraft[] {
  const host = staticContextOf(test, use);
  // Rewrites would need the names to be numbered before the tree was made.
  const compiler = new Compiler({ isTyped: true, optimize: false });
  const operands = new Map(findOperands(parseXPath(test.xpath, host), test.xpath));
  // The message of a facet starts with the value.
  if (use === 'assertion') operands.delete('$value');
  return [...operands].slice(0, MAX_OPERANDS).flatMap(([operand, expr]): MessageDraft[] => {
    const items = attempt(compiler.compile(expr, host).evaluate, subject);
    if (items instanceof XPathError) return [];
    if (items.length === 0)
      return expr.kind === 'binding' ? [] : [{ key: 'phrase/operand-absent', params: { operand } }];
    const printed = items.slice(0, MAX_ITEMS + 1).flatMap((item) => printItem(item, subject));
    const shown = printed.length > MAX_ITEMS ? [...printed.slice(0, MAX_ITEMS), '…'] : printed;
    const value = shown.length === 1 ? shown[0]! : `(${shown.join(', ')})`;
    return [{ key: 'phrase/operand', params: { operand, value } }];
  });
}

export interface Explanation extends Pick<Description, 'hints' | 'related' | 'expected'> {
  readonly params: { test: string; values: MessageDraft | ''; reason: MessageDraft | '' };
}

/** Call this while the subject's tree stands. */
export function explain(outcome: Outcome): Explanation {
  const { test, use, error } = outcome;
  // Some schemas, ONIX among them, put their message into a comment at the start of the test.
  const [comment = '', remark] = LEADING_COMMENT.exec(test.xpath) ?? [];
  const text = collapseSpaces(test.xpath.slice(comment.length).replace(/[\t\n\r]/g, ' '));
  const message = normalizeSpace(test.message ?? remark ?? '');
  const operands = describeOperands(outcome);
  const cause =
    error && ({ key: 'hint/test-raised', params: { code: error.code, cause: error.draft } } as const);
  return {
    params: {
      test: text,
      values: operands.length > 0 ? { key: 'phrase/operands', params: { operands } } : '',
      reason: message && { key: 'phrase/schema-says', params: { message } },
    },
    expected: [text],
    ...hintsOf(cause),
    related: placeOf(test, use === 'alternative' ? 'related/alternative' : 'related/assertion', {}),
  };
}

/** `subject` is what the message is about: an element's name, or a phrase for a value. */
export function describe(
  key: MessageDraft['key'],
  subject: string | MessageDraft,
  { params, ...details }: Explanation,
): Description {
  return { key, params: { subject, ...params }, ...details, catalogue };
}
