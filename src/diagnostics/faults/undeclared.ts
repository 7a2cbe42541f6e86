/** Names that need a global declaration or definition, and have none. */
import { clarkName, type QName } from '../../model/names.js';
import type { SchemaNotes } from '../../model/notes.js';
import {
  namePhrase,
  namespaceHint,
  namespacePhrase,
  namespacesOf,
  rootsOf,
  vocabularyOf,
} from '../hints/names.js';
import { didYouMean } from '../hints/values.js';
import { memoize } from '../memoize.js';
import type { Phrase } from '../problem.js';
import { hintsOf, MAX_EXPECTED, nameOf, placeOf, type Description, type Finding } from './finding.js';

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

export function describeUndeclaredRoot(finding: Finding): Description {
  const { element, notes } = finding;
  const found = nameOf(finding, element);
  const { names, namespaces, vocabulary } = rootsOf(notes);
  const details = { actual: clarkName(found), expected: [...rootNamesOf(notes)] };
  const namesakes = vocabulary.exactly(found.localName);
  if (namesakes.length === 1) return { ...details, ...inWrongNamespace(finding, namesakes[0]!) };

  const bindings = finding.bindings();
  const phrases = (list: QName[]) => list.slice(0, 20).map((name) => namePhrase(name, bindings));
  const isKnown = namespaces.includes(found.namespace);
  const near = namesakes.length
    ? namesakes
    : vocabulary.nearest(found.localName, (name) => !isKnown || name.namespace === found.namespace);
  const namespace = namespacePhrase(found.namespace);
  const choices = isKnown ? names.filter((name) => name.namespace === found.namespace) : names;
  const roots: Phrase = {
    key: names.length ? 'hint/roots' : 'hint/no-roots',
    params: { names: phrases(choices) },
  };
  return {
    ...details,
    key: 'cvc-elt.1',
    params: { name: element },
    ...(near.length
      ? hintsOf(didYouMean(phrases(near)))
      : hintsOf(!isKnown && names.length > 0 && { key: 'hint/other-schema', params: { namespace } }, roots)),
  };
}

export function describeWrongRoot(finding: Finding): Description {
  const { element, root } = finding;
  const found = nameOf(finding, element);
  const details = { actual: clarkName(found), expected: [clarkName(root!)] };
  if (found.localName === root!.localName) return { ...details, ...inWrongNamespace(finding, root!) };
  const params = { name: element, root: [namePhrase(root!, finding.bindings())] };
  return { ...details, key: 'cvc-elt.1/wrong-root', params };
}

function inWrongNamespace(finding: Finding, wanted: QName): Description {
  const { element, namespace } = finding;
  return {
    key: 'cvc-elt.1/namespace',
    params: { element, found: namespacePhrase(namespace), wanted: namespacePhrase(wanted.namespace) },
    hints: [namespaceHint(element, wanted, finding.bindings())],
  };
}

/** Under a wildcard whose `processContents` is strict. */
export function describeUndeclared(finding: Finding): Description {
  const { element, parent, attribute, notes } = finding;
  const found = nameOf(finding, attribute || element);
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
      ? placeOf(finding.type, 'related/attributes', { element })
      : placeOf(finding.type, 'related/content', { element: parent }),
    ...hintsOf(
      didYouMean(near.map((name) => namePhrase(name, finding.bindings()))),
      isForeign && { key: 'hint/load-namespace', params: { namespace } },
    ),
  };
}

export function unknownTypeHint(finding: Finding): Phrase | undefined {
  const { localName, namespace } = nameOf(finding, finding.text);
  const types = typesOf(finding.notes);
  const namesakes = types.exactly(localName);
  const near = namesakes.length
    ? namesakes
    : types.nearest(localName, (name) => name.namespace === namespace);
  return didYouMean(near.map((name) => namePhrase(name, finding.bindings())));
}
