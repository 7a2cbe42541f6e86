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
import { XPathError } from '../../xpath/index.js';
import { normalizeSpace } from '../../xpath/values/text.js';
import { attempt, type Subject } from './expressions.js';
import { describeOperands } from './operands.js';

/** A validator that has no XPath has none of these, so they travel with the drafts. */
export const catalogue = { en: { ...en, ...xpathEn, ...patternEn }, zh: { ...zh, ...xpathZh, ...patternZh } };

const CODES = {
  assert: 'cvc-assertion',
  assertion: 'cvc-assertions-valid',
  alternative: 'cvc-type-alternative',
} as const;

/** Some schemas, ONIX among them, put their message into a comment at the start of the test. */
const LEADING_COMMENT = /^\s*\(:((?:(?!\(:|:\))[^])*):\)/;

export interface Outcome {
  readonly test: TestNote;
  readonly subject: Subject;
  readonly error?: XPathError;
}

/** `about` is an element's name, or a phrase for a value. Call this while the subject's tree stands. */
export function explain({ test, subject, error }: Outcome, about: string | MessageDraft): Description {
  const [comment = '', remark = ''] = LEADING_COMMENT.exec(test.xpath) ?? [];
  const text = normalizeSpace(test.xpath.slice(comment.length));
  // Xerces fills in this one placeholder.
  const message = normalizeSpace(test.message ?? remark).replaceAll('{$value}', () => valueOf(subject));
  const operands = describeOperands(test, subject);
  const values: MessageDraft | '' =
    operands.length > 0 ? { key: 'phrase/operands', params: { operands } } : '';
  return {
    key: message ? `${CODES[test.use]}/explained` : CODES[test.use],
    params: {
      subject: about,
      test: text,
      values,
      ...(message && { message: message.replace(/[.。]$/, '') }),
    },
    expected: [text],
    ...hintsOf(error && { key: 'hint/test-raised', params: { code: error.code, cause: error.draft } }),
    related: placeOf(test, test.use === 'alternative' ? 'related/alternative' : 'related/assertion', {}),
    catalogue,
  };
}

function valueOf(subject: Subject): string {
  const value = attempt(subject.value, subject);
  return value instanceof XPathError ? '' : value.join(' ');
}
