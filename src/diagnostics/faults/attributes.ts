/** Attributes that should not be there, and those that should. */
import { clarkName, XSI_NAMESPACE } from '../../model/names.js';
import type { ComplexTypeNote, DeclarationNote, SchemaNotes } from '../../model/notes.js';
import { describeName, namespaceHint, describeNamespace, vocabularyOf } from '../hints/names.js';
import { didYouMean } from '../hints/values.js';
import { memoize } from '../memoize.js';
import type { DiagnosticDraft } from '../draft.js';
import {
  hintsOf,
  MAX_EXPECTED,
  nameOf,
  placeOf,
  spell,
  type Description,
  type FaultReport,
} from './fault-report.js';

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

export function describeUnexpectedAttribute(report: FaultReport): Description {
  const { element, attribute } = report;
  const type = report.type as ComplexTypeNote;
  const bindings = report.bindings();
  const found = nameOf(report, attribute);
  const declared = attributesOf(type, report.notes);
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
        found: describeNamespace(found.namespace),
        wanted: describeNamespace(meant.namespace),
      },
      actual: clarkName(found),
      hints: [namespaceHint(attribute, meant, bindings, true)],
    };
  }
  const describeAll = (list: typeof names) =>
    list.slice(0, 20).map((name) => describeName(name, bindings, true));
  const hint =
    didYouMean(describeAll(near)) ??
    (childNamesOf(type, report).has(attribute)
      ? { key: 'hint/is-element' as const, params: { name: attribute, element } }
      : names.length > 0 && {
          key: 'hint/attributes' as const,
          params: { element, names: describeAll(names) },
        });
  return { ...description, key: 'cvc-complex-type.3.2.2', params, ...hintsOf(hint) };
}

const childNamesOf = memoize(
  (type: ComplexTypeNote, report: FaultReport) =>
    new Set(
      [...report.leavesOf(type).values()].map(({ note }) => note.kind !== 'wildcard' && note.name.localName),
    ),
);

export function describeMissingAttribute(report: FaultReport): Description {
  const declaration = report.declaration as DeclarationNote;
  const attribute = spell(declaration.name, report.bindings(), true);
  return {
    key: 'cvc-complex-type.4',
    params: { element: report.element, attribute },
    attribute,
    expected: [attribute],
    related: placeOf(declaration, 'related/declared', { name: attribute }),
  };
}

/** One mistake, one error: a required attribute that was misspelt is not also missing. */
export function isEcho(
  { key, attribute, position }: DiagnosticDraft,
  earlier: readonly DiagnosticDraft[],
): boolean {
  if (key !== 'cvc-complex-type.4') return false;
  // A missing attribute is reported last but placed at its tag, so only that tag's faults lie beyond it.
  for (let i = earlier.length - 1; i >= 0 && earlier[i]!.position.offset >= position.offset; i--) {
    if (earlier[i]!.params?.meant === attribute && earlier[i]!.position.offset > position.offset) return true;
  }
  return false;
}
