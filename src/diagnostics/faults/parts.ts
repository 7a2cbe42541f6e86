/** Faults that come of the options for parts of documents and for SOAP, and hints that lead to those options. */
import { Fault } from '../../../assembly/layout/session.js';
import { clarkName } from '../../model/names.js';
import { ENVELOPE_NAMESPACES, soapVersionOf } from '../../model/soap.js';
import type { MessageDraft } from '../draft.js';
import { describeName, describeNamespace, namespaceHint } from '../hints/names.js';
import { MAX_EXPECTED, nameOf, type Description, type FaultReport } from './fault-report.js';
import { describeUndeclaredRoot } from './undeclared.js';

const XOP_INCLUDE = '{http://www.w3.org/2004/08/xop/include}Include';
const DIFFGRAM = '{urn:schemas-microsoft-com:xml-diffgram-v1}diffgram';

/** Undefined for any other fault. */
export function describePartFault(report: FaultReport): Description | undefined {
  const { fault, part, element, parent } = report;
  if (fault === Fault.NoPart) {
    const hint = { key: 'hint/path-step', params: { step: part!.steps![report.detail]!.text } } as const;
    return { key: 'part-no-match', params: { path: part!.only! }, hints: [hint] };
  }
  if (fault === Fault.WrongRoot && part?.roots) {
    return part.soap ? describeWrongEnvelope(report) : describeWrongElement(report);
  }
  if (fault !== Fault.UndeclaredRoot) return undefined;
  const description = describeUndeclaredRoot(report);
  if (soapVersionOf(nameOf(report, element))) return { ...description, hints: [{ key: 'hint/soap' }] };
  if (!parent) return description;
  const key = description.key === 'cvc-elt.1' ? 'cvc-elt.1/part' : 'cvc-elt.1/part-namespace';
  const hints = description.hints?.map((hint): MessageDraft =>
    hint.key === 'hint/roots' ? { ...hint, key: 'hint/globals' } : hint,
  );
  return { ...description, key, hints };
}

function describeWrongElement(report: FaultReport): Description {
  const { element, part } = report;
  const bindings = report.bindings();
  const found = nameOf(report, element);
  const names = part!.roots!.slice(0, MAX_EXPECTED).map(({ name }) => name);
  const details = { actual: clarkName(found), expected: names.map(clarkName) };
  const wanted = names.find(({ localName }) => localName === found.localName);
  if (!wanted) {
    const root = names.slice(0, 20).map((name) => describeName(name, bindings));
    return { ...details, key: 'cvc-elt.1/wrong-root', params: { name: element, root } };
  }
  return {
    ...details,
    key: 'cvc-elt.1/namespace',
    params: {
      element,
      found: describeNamespace(found.namespace),
      wanted: describeNamespace(wanted.namespace),
    },
    hints: [namespaceHint(element, wanted, bindings)],
  };
}

function describeWrongEnvelope(report: FaultReport): Description {
  const { element, part, notes } = report;
  const found = nameOf(report, element);
  const names = part!.roots!.map(({ name }) => name);
  const details = { actual: clarkName(found), expected: names.map(clarkName) };
  const version = soapVersionOf(found);
  if (version) {
    return {
      ...details,
      key: 'soap-envelope/version',
      params: { version, wanted: soapVersionOf(names[0]!)! },
    };
  }
  if (found.localName === 'Envelope') {
    const { '1.1': first, '1.2': second } = ENVELOPE_NAMESPACES;
    const params = { element, found: describeNamespace(found.namespace), first, second };
    return { ...details, key: 'soap-envelope/namespace', params };
  }
  const isDeclared = notes.roots.some(({ name }) => clarkName(name) === details.actual);
  const hints: MessageDraft[] = isDeclared ? [{ key: 'hint/not-soap' }] : [];
  return { ...details, key: 'soap-envelope', params: { element }, hints };
}

/** What a fault has to do with the ways of web services. It says more than any other hint. */
export function serviceHint(report: FaultReport): MessageDraft | undefined {
  const { fault, part, element, attribute, position } = report;
  switch (fault) {
    case Fault.TextOutsideRoot:
      // A MIME package starts with its headers, or with a line break and its boundary.
      return part?.soap && position.line <= 2 && position.column === 1 ? { key: 'hint/mime' } : undefined;
    case Fault.ElementInSimpleContent:
    case Fault.UnexpectedElement:
      return clarkName(nameOf(report, element)) === XOP_INCLUDE ? { key: 'hint/mtom' } : undefined;
    case Fault.UndeclaredElement:
      return clarkName(nameOf(report, element)) === DIFFGRAM ? { key: 'hint/diffgram' } : undefined;
    case Fault.UnexpectedAttribute:
      return part?.soap && attribute === 'href' ? { key: 'hint/soap-href' } : undefined;
    default:
      return undefined;
  }
}
