/** What a SARIF log says of a code. It is the same in every run, so it holds nothing from a document. */
import type { Diagnostic } from '../diagnostic.js';
import type { Locale } from '../locale.js';
import { renderMessage } from '../render.js';

/** The first that matches a code describes it. Any other code names a rule that a schema must obey. */
const TOPICS = [
  [/^xml-/, 'xml'],
  [/^limit-/, 'limit'],
  [/^load-/, 'load'],
  [/^cvc-(id|identity-constraint)(\.|$)/, 'identity'],
  [/^cvc-assert/, 'assertion'],
  [/^cvc-(\w+-valid|simple-type|au)(\.|$)/, 'value'],
  [/^cvc-/, 'structure'],
] as const;

export interface RuleDescription {
  title: string;
  description: string;
  help: string;
}

export function describeRule({ code, specRef, schematron }: Diagnostic, locale?: Locale): RuleDescription {
  const isSchematron = schematron !== undefined || code.startsWith('schematron-');
  const topic = isSchematron ? 'schematron' : (TOPICS.find(([codes]) => codes.test(code))?.[1] ?? 'schema');
  const summary = renderMessage({ key: `format/topic-${topic}` }, locale);
  const advice = renderMessage({ key: `format/advice-${topic}` }, locale);
  return {
    title: renderMessage({ key: 'format/rule-title', params: { summary, code } }, locale),
    description: renderMessage({ key: 'format/rule-description', params: { summary, code } }, locale),
    help: specRef ? `${advice}\n\n${renderMessage({ key: 'format/rule' }, locale)}${specRef}` : advice,
  };
}
