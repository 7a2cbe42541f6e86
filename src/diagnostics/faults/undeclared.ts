/** Names that need a global declaration or definition, and have none. */
import { clarkName, type QName } from '../../model/names.js';
import type { SchemaNotes } from '../../model/notes.js';
import {
  describeName,
  namespaceHint,
  describeNamespace,
  namespacesOf,
  rootsOf,
  vocabularyOf,
} from '../hints/names.js';
import { didYouMean } from '../hints/values.js';
import { memoize } from '../memoize.js';
import type { MessageDraft } from '../draft.js';
import {
  hintsOf,
  MAX_EXPECTED,
  nameOf,
  placeOf,
  type Description,
  type FaultReport,
} from './fault-report.js';

const rootNamesOf = memoize((notes: SchemaNotes) =>
  rootsOf(notes).names.slice(0, MAX_EXPECTED).map(clarkName),
);

const typesOf = memoize(({ components }: SchemaNotes) =>
  vocabularyOf(
    components.flatMap(
      (note) => ((note?.kind === 'complexType' || note?.kind === 'simpleType') && note.name) || [],
    ),
  ),
);

export function describeUndeclaredRoot(report: FaultReport): Description {
  const { element, notes } = report;
  const found = nameOf(report, element);
  const { names, namespaces, vocabulary } = rootsOf(notes);
  const details = { actual: clarkName(found), expected: [...rootNamesOf(notes)] };
  const namesakes = vocabulary.exactly(found.localName);
  if (namesakes.length === 1) return { ...details, ...inWrongNamespace(report, namesakes[0]!) };

  const bindings = report.bindings();
  const describeAll = (list: QName[]) => list.slice(0, 20).map((name) => describeName(name, bindings));
  const isKnown = namespaces.includes(found.namespace);
  const near = namesakes.length
    ? namesakes
    : vocabulary.nearest(found.localName, (name) => !isKnown || name.namespace === found.namespace);
  const namespace = describeNamespace(found.namespace);
  const choices = isKnown ? names.filter((name) => name.namespace === found.namespace) : names;
  const roots: MessageDraft = {
    key: names.length ? 'hint/roots' : 'hint/no-roots',
    params: { names: describeAll(choices) },
  };
  return {
    ...details,
    key: 'cvc-elt.1',
    params: { name: element },
    ...(near.length
      ? hintsOf(didYouMean(describeAll(near)))
      : hintsOf(!isKnown && names.length > 0 && { key: 'hint/other-schema', params: { namespace } }, roots)),
  };
}

export function describeWrongRoot(report: FaultReport): Description {
  const { element, root } = report;
  const found = nameOf(report, element);
  const details = { actual: clarkName(found), expected: [clarkName(root!)] };
  if (found.localName === root!.localName) return { ...details, ...inWrongNamespace(report, root!) };
  const params = { name: element, root: [describeName(root!, report.bindings())] };
  return { ...details, key: 'cvc-elt.1/wrong-root', params };
}

function inWrongNamespace(report: FaultReport, wanted: QName): Description {
  const { element, namespace } = report;
  return {
    key: 'cvc-elt.1/namespace',
    params: { element, found: describeNamespace(namespace), wanted: describeNamespace(wanted.namespace) },
    hints: [namespaceHint(element, wanted, report.bindings())],
  };
}

/** Under a wildcard whose `processContents` is strict. */
export function describeUndeclared(report: FaultReport): Description {
  const { element, parent, attribute, notes } = report;
  const found = nameOf(report, attribute || element);
  const { namespace, localName } = found;
  const near = attribute
    ? []
    : rootsOf(notes).vocabulary.nearest(localName, (name) => name.namespace === namespace);
  const isForeign = namespace !== '' && !namespacesOf(notes).has(namespace);
  return {
    key: attribute ? 'cvc-complex-type.3.2.2/undeclared' : 'cvc-complex-type.2.4/undeclared',
    params: { name: element, element, parent, attribute },
    actual: clarkName(found),
    related: attribute
      ? placeOf(report.type, 'related/attributes', { element })
      : placeOf(report.type, 'related/content', { element: parent }),
    ...hintsOf(
      didYouMean(near.map((name) => describeName(name, report.bindings()))),
      isForeign && { key: 'hint/load-namespace', params: { namespace } },
    ),
  };
}

export function unknownTypeHint(report: FaultReport): MessageDraft | undefined {
  const { localName, namespace } = nameOf(report, report.text);
  const types = typesOf(report.notes);
  const namesakes = types.exactly(localName);
  const near = namesakes.length
    ? namesakes
    : types.nearest(localName, (name) => name.namespace === namespace);
  return didYouMean(near.map((name) => describeName(name, report.bindings())));
}
