/** The types of the attributes in schema documents. */
import type { Datatypes } from '../../compile/datatypes.js';
import type { MessageDraft } from '../../diagnostics/draft.js';
import { builtInSimpleType } from '../../model/builtins.js';
import { nameTokenAt, startsName } from '../../xml/syntax.js';
import { tokensOf } from '../node.js';

export interface ValueType {
  readonly expected: MessageDraft;
  /** Any text is valid, and its white space is kept as written. */
  readonly verbatim: boolean;
  /** Accepts the usual values in one step. It matches only valid ones that have no white space. */
  readonly usual: RegExp | undefined;
  readonly accepts: (value: string, datatypes: Datatypes) => boolean;
}

const ASCII_NCNAME = /^[A-Za-z_][\w.-]*$/;
const ASCII_QNAME = /^[A-Za-z_][\w.-]*(?::[A-Za-z_][\w.-]*)?$/;
const NO_PREFIXES = new Map<string, string>();

export function isNcName(text: string): boolean {
  return (
    ASCII_NCNAME.test(text) || (startsName(text) && nameTokenAt(text, 0) === text && !text.includes(':'))
  );
}

export function isQName(text: string): boolean {
  const colon = text.indexOf(':');
  return isNcName(text.slice(colon + 1)) && (colon < 0 || isNcName(text.slice(0, colon)));
}

export function collapse(text: string): string {
  return /[ \t\n\r]/.test(text) ? text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '') : text;
}

function valueType(key: MessageDraft['key'], accepts: ValueType['accepts'], values?: string[]): ValueType {
  return { expected: { key, params: values && { values } }, verbatim: false, usual: undefined, accepts };
}

function usually(pattern: RegExp, type: ValueType): ValueType {
  const { expected, verbatim, accepts } = type;
  return { expected, verbatim, usual: pattern, accepts };
}

function builtIn(name: string, key: MessageDraft['key']): ValueType {
  return valueType(key, (value, datatypes) => !datatypes.check(builtInSimpleType(name), value, NO_PREFIXES));
}

export function oneOf(...values: string[]): ValueType {
  return valueType('phrase/s4s-one-of', (value) => values.includes(value), values);
}

export function derivationSet(...values: string[]): ValueType {
  const accepts = (value: string) =>
    value === '#all' || tokensOf(value).every((item) => values.includes(item));
  return valueType('phrase/s4s-derivations', accepts, values);
}

const isCount = (value: string) => /^(\+?\d+|-0+)$/.test(value);

export const text: ValueType = { ...valueType('phrase/s4s-text', () => true), verbatim: true };
export const token = valueType('phrase/s4s-text', () => true);
export const ncName = usually(ASCII_NCNAME, valueType('phrase/s4s-ncname', isNcName));
export const qName = usually(ASCII_QNAME, valueType('phrase/s4s-qname', isQName));
export const qNames = valueType('phrase/s4s-qnames', (value) => tokensOf(value).every(isQName));
export const boolean = oneOf('true', 'false', '1', '0');
export const form = oneOf('qualified', 'unqualified');
export const count = usually(/^\d+$/, valueType('phrase/s4s-count', isCount));
export const positiveCount = valueType('phrase/s4s-positive', (value) => isCount(value) && Number(value) > 0);
export const maxOccurs = usually(
  /^(?:\d+|unbounded)$/,
  valueType('phrase/s4s-max-occurs', (value) => value === 'unbounded' || isCount(value)),
);
export const decimal = builtIn('decimal', 'phrase/s4s-decimal');
export const uri = builtIn('anyURI', 'phrase/s4s-uri');
export const language = builtIn('language', 'phrase/s4s-language');

export const namespaceName = valueType(
  'phrase/s4s-namespace',
  (value, datatypes) => value !== '' && uri.accepts(value, datatypes),
);

function isNamespace(item: string, datatypes: Datatypes): boolean {
  return item.startsWith('##')
    ? item === '##local' || item === '##targetNamespace'
    : uri.accepts(item, datatypes);
}

export const namespaceList = valueType(
  'phrase/s4s-namespaces',
  (value, datatypes) =>
    value === '##any' || value === '##other' || tokensOf(value).every((item) => isNamespace(item, datatypes)),
);

export const namespaceNames = valueType(
  'phrase/s4s-namespace-names',
  (value, datatypes) => value !== '' && tokensOf(value).every((item) => isNamespace(item, datatypes)),
);

export const xpathDefaultNamespace = valueType(
  'phrase/s4s-xpath-namespace',
  (value, datatypes) => value === '##defaultNamespace' || isNamespace(value, datatypes),
);

export function disallowedNames(...keywords: string[]): ValueType {
  const accepts = (value: string) =>
    tokensOf(value).every((item) => keywords.includes(item) || isQName(item));
  return valueType('phrase/s4s-disallowed-names', accepts, keywords);
}

export function countAmong(...values: string[]): ValueType {
  return valueType(
    'phrase/s4s-one-of',
    (value) => isCount(value) && values.includes(`${Number(value)}`),
    values,
  );
}
