/** Attributes that should not be there, and those that should. */
import { clarkName, XSI_NAMESPACE } from '../../model/names.js';
import type { ComplexTypeNote, DeclarationNote, SchemaNotes } from '../../model/notes.js';
import { namePhrase, namespaceHint, namespacePhrase, vocabularyOf } from '../hints/names.js';
import { didYouMean } from '../hints/values.js';
import { memoize } from '../memoize.js';
import type { Problem } from '../problem.js';
import { hintsOf, MAX_EXPECTED, nameOf, placeOf, spell, type Description, type Finding } from './finding.js';

const XSI_ATTRIBUTES = vocabularyOf(
  ['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation'].map((localName) => ({
    namespace: XSI_NAMESPACE,
    localName,
  })),
);

const attributesOf = memoize((type: ComplexTypeNote, { components }: SchemaNotes) => {
  // A simple type has no list.
  const names = (type.attributes ?? []).map((index) => (components[index] as DeclarationNote).name);
  return { names, vocabulary: vocabularyOf(names) };
});

export function describeUnexpectedAttribute(finding: Finding): Description {
  const { element, attribute } = finding;
  const type = finding.type as ComplexTypeNote;
  const bindings = finding.bindings();
  const found = nameOf(finding, attribute);
  const declared = attributesOf(type, finding.notes);
  const names = declared.names.slice(0, MAX_EXPECTED);
  const meansXsi = found.namespace === XSI_NAMESPACE || /^xsi:|chemaLocation$/.test(attribute);
  const vocabulary = meansXsi ? XSI_ATTRIBUTES : declared.vocabulary;
  // An attribute of another vocabulary is no misspelling of one of ours.
  const namesakes = vocabulary.exactly(found.localName);
  const near = namesakes.length
    ? namesakes
    : vocabulary.nearest(found.localName, ({ namespace }) => meansXsi || namespace === found.namespace);
  const meant = near.length === 1 ? near[0] : undefined;

  const params = { element, attribute, meant: meant ? spell(meant, bindings, true) : '' };
  const description = {
    actual: attribute,
    expected: names.map((name) => spell(name, bindings, true)),
    related: placeOf(type, 'related/attributes', params),
  };
  if (meant?.localName === found.localName) {
    return {
      ...description,
      key: 'cvc-complex-type.3.2.2/namespace',
      params: {
        ...params,
        found: namespacePhrase(found.namespace),
        wanted: namespacePhrase(meant.namespace),
      },
      actual: clarkName(found),
      hints: [namespaceHint(attribute, meant, bindings, true)],
    };
  }
  const phrases = (list: typeof names) => list.slice(0, 20).map((name) => namePhrase(name, bindings, true));
  const hint =
    didYouMean(phrases(near)) ??
    (childNamesOf(type, finding).has(attribute)
      ? { key: 'hint/is-element' as const, params: { name: attribute, element } }
      : names.length > 0 && { key: 'hint/attributes' as const, params: { element, names: phrases(names) } });
  return { ...description, key: 'cvc-complex-type.3.2.2', params, ...hintsOf(hint) };
}

const childNamesOf = memoize(
  (type: ComplexTypeNote, finding: Finding) =>
    new Set(
      [...finding.leavesOf(type).values()].map(({ note }) => note.kind !== 'wildcard' && note.name.localName),
    ),
);

export function describeMissingAttribute(finding: Finding): Description {
  const declaration = finding.declaration as DeclarationNote;
  const attribute = spell(declaration.name, finding.bindings(), true);
  return {
    key: 'cvc-complex-type.4',
    params: { element: finding.element, attribute },
    attribute,
    expected: [attribute],
    related: placeOf(declaration, 'related/declared', { name: attribute }),
  };
}

/** One mistake, one error: a required attribute that was misspelt is not also missing. */
export function isEcho({ key, attribute, position }: Problem, earlier: readonly Problem[]): boolean {
  if (key !== 'cvc-complex-type.4') return false;
  // A missing attribute is reported last but placed at its tag, so only that tag's faults lie beyond it.
  for (let i = earlier.length - 1; i >= 0 && earlier[i]!.position.offset >= position.offset; i--) {
    if (earlier[i]!.params?.meant === attribute && earlier[i]!.position.offset > position.offset) return true;
  }
  return false;
}
