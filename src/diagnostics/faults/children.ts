/** Faults of an element's children against its content model. */
import { Misplacement } from '../../../assembly/layout/session.js';
import { clarkName, type NamespaceContext, type QName } from '../../model/names.js';
import type { ComplexTypeNote, DeclarationNote, WildcardNote } from '../../model/notes.js';
import { allowsNamespace } from '../../model/wildcards.js';
import { describeName, namespaceHint, describeNamespace, namespacesOf } from '../hints/names.js';
import { namesOf, neighboursOf, precedes } from '../hints/order.js';
import { Vocabulary } from '../hints/spelling.js';
import { didYouMean } from '../hints/values.js';
import { memoize } from '../memoize.js';
import type { MessageDraft } from '../draft.js';
import {
  hintsOf,
  MAX_EXPECTED,
  nameOf,
  placeOf,
  spell,
  type Description,
  type FaultReport,
  type Leaf,
} from './fault-report.js';

/** In the order of `Misplacement`. */
const MISPLACEMENTS = ['unknown', 'early', 'late', 'repeated', 'repeated'] as const;
/** How many names are put into words. A message shows only the first dozen. */
const MAX_DESCRIBED_NAMES = 20;

const modelOf = memoize((leaves: ReadonlyMap<number, Leaf>) => {
  const children = [...leaves.values()].flatMap((leaf) => namesOf(leaf).map((name) => ({ leaf, name })));
  const vocabulary = new Vocabulary(children, ({ name }) => name.localName);
  const leavesNamed = ({ namespace, localName }: QName) =>
    vocabulary
      .exactly(localName)
      .filter(({ name }) => name.namespace === namespace)
      .map(({ leaf }) => leaf);
  // Nothing simple can be said of where a name belongs if it has several places.
  const unique = [...leaves.values()].filter((leaf) =>
    namesOf(leaf).every((name) => leavesNamed(name).length === 1),
  );
  const open = [...leaves.values()].find(({ openContent }) => openContent);
  return { vocabulary, leavesNamed, unique, open };
});

export function describeUnexpectedElement(report: FaultReport): Description {
  const { element, parent } = report;
  const misplacement: Misplacement = report.detail;
  const bindings = report.bindings();
  const { expected, expectation } = expectationOf(possibleLeavesOf(report), parent, bindings);
  const description: Description = {
    key: `cvc-complex-type.2.4/${MISPLACEMENTS[misplacement]}`,
    params: { element, parent, expectation },
    actual: element,
    expected,
    related: placeOf(report.type, 'related/content', { element: parent }),
  };
  const explain = misplacement === Misplacement.Nowhere ? explainUnknown : explainMisplaced;
  return { ...description, ...explain(report, bindings, description.params) };
}

/** The core lists the model's leaves. Open content can come too: anywhere, or as a suffix where none of them can. */
function possibleLeavesOf(report: FaultReport): readonly Leaf[] {
  const { expected } = report;
  const { open } = modelOf(report.leavesOf(report.type as ComplexTypeNote));
  const isPossible = open && (open.openContent === 'interleave' || expected.length === 0);
  return isPossible ? [...expected, open] : expected;
}

function explainUnknown(
  report: FaultReport,
  bindings: NamespaceContext,
  params: MessageDraft['params'],
): Partial<Description> {
  const { element, parent, notes } = report;
  const type = report.type as ComplexTypeNote;
  const found = nameOf(report, element);
  const { vocabulary, open } = modelOf(report.leavesOf(type));
  const isExpected = ({ leaf }: { leaf: Leaf }) => report.expected.includes(leaf);

  const admitsNamespace = ({ note }: Leaf) =>
    note.kind === 'wildcard' && allowsNamespace(note, found.namespace);
  if (possibleLeavesOf(report).some(admitsNamespace))
    return hintsOf({ key: 'hint/disallowed-name', params: { element } });
  if (open && admitsNamespace(open) && !(open.note as WildcardNote).disallowedNames) {
    return hintsOf({ key: 'hint/open-suffix', params: { element: parent } });
  }

  const namesakes = vocabulary.exactly(found.localName);
  const candidates = namesakes.length > 1 ? namesakes.filter(isExpected) : namesakes;
  if (candidates.length === 1) {
    const wanted = candidates[0]!.name;
    return {
      key: 'cvc-complex-type.2.4/namespace',
      params: {
        ...params,
        found: describeNamespace(found.namespace),
        wanted: describeNamespace(wanted.namespace),
      },
      actual: clarkName(found),
      hints: [namespaceHint(element, wanted, bindings)],
    };
  }
  const near = vocabulary.nearest(found.localName, isExpected);
  if (near.length)
    return hintsOf(didYouMean([...new Set(near.map(({ name }) => describeName(name, bindings)))]));
  if (
    type.attributes.some(
      (index) => (notes.components[index] as DeclarationNote).name.localName === found.localName,
    )
  ) {
    return hintsOf({ key: 'hint/is-attribute', params: { name: found.localName, element: parent } });
  }
  const namespace = describeNamespace(found.namespace);
  if (possibleLeavesOf(report).some(({ note }) => note.kind === 'wildcard')) {
    return hintsOf({ key: 'hint/is-in', params: { element, namespace } });
  }
  const isForeign = found.namespace !== '' && !namespacesOf(notes).has(found.namespace);
  return hintsOf(isForeign && { key: 'hint/foreign-namespace', params: { namespace: found.namespace } });
}

function explainMisplaced(
  report: FaultReport,
  bindings: NamespaceContext,
  params: MessageDraft['params'],
): Partial<Description> {
  const { element, expected } = report;
  const misplacement: Misplacement = report.detail;
  const { leavesNamed, unique } = modelOf(report.leavesOf(report.type as ComplexTypeNote));
  const [leaf, another] = leavesNamed(nameOf(report, element));
  if (!leaf || another) return {};
  const hint = (key: MessageDraft['key'], names: QName[]) =>
    names.length > 0 && {
      key,
      params: { element, names: names.map((name) => describeName(name, bindings)) },
    };

  const { followers, alternatives } = neighboursOf(leaf, unique);
  const alternative = hint('hint/alternative', alternatives);
  if (misplacement === Misplacement.OtherBranch) return hintsOf(alternative);
  if (misplacement === Misplacement.Repeated) {
    const { maxOccurs: limit, parent, note } = leaf;
    if (limit === Infinity || parent?.repeats) return {};
    // The core cannot tell whether this element came before, or a substitute for it.
    const isShared = (note as DeclarationNote).substitutes !== undefined;
    const key = isShared ? 'hint/shared-place' : limit === 1 ? 'hint/only-once' : 'hint/at-most';
    return hintsOf({ key, params: { element, limit } });
  }
  if (misplacement === Misplacement.Earlier) return hintsOf(hint('hint/goes-before', followers), alternative);
  if (expected.some((other) => precedes(other, leaf))) {
    const required = expected.filter((other) => !other.optional && precedes(other, leaf));
    const names = required.length === 1 ? namesOf(required[0]!) : [];
    return hintsOf(names.length === 1 && hint('hint/goes-after', names));
  }
  // It lies further on in the model, but down a branch that was not taken.
  return alternative ? { key: 'cvc-complex-type.2.4/late', params, hints: [alternative] } : {};
}

export function describeIncompleteContent(report: FaultReport): Description {
  const { element, position, related } = report;
  const { expected, expectation } = expectationOf(report.expected, element, report.bindings());
  const params = { element, expectation };
  const opened =
    related!.offset === position.offset
      ? []
      : [{ key: 'related/opened' as const, params, position: related! }];
  // Among many optional elements, the one that is needed is hard to see.
  const required = report.expected.filter(({ optional, parent }) => !optional && parent?.kind !== 'choice');
  const [name, another] = required.length === 1 && isInevitable(required[0]!) ? namesOf(required[0]!) : [];
  const limit = required[0]?.minOccurs ?? 1;
  const isHidden = name && !another && (expected.length > 1 || limit > 1);
  const declaration = report.declaration as DeclarationNote | undefined;
  return {
    key: 'cvc-complex-type.2.4/incomplete',
    params,
    expected,
    related: [...opened, ...placeOf(report.type, 'related/content', { element })],
    ...hintsOf(
      isHidden && {
        key: limit > 1 ? 'hint/at-least' : 'hint/required',
        params: { names: [describeName(name, report.bindings())], limit },
      },
      opened.length === 0 && declaration?.nillable && { key: 'hint/nil' },
    ),
  };
}

/** Whether the leaf is surely missing: all valid content has it, and it cannot have come already. */
function isInevitable(leaf: Leaf): boolean {
  for (let group = leaf.parent; group; group = group.parent) {
    if (group.optional || group.repeats || group.kind === 'choice') return false;
  }
  // Of the members of `xs:all`, the core lists only those that have not come often enough.
  return leaf.maxOccurs === 1 || leaf.parent?.kind === 'all';
}

function expectationOf(leaves: readonly Leaf[], element: string, bindings: NamespaceContext) {
  const expected = new Set<string>();
  const names: (string | MessageDraft)[] = [];
  const add = (spelling: string, message: () => string | MessageDraft) => {
    if (!expected.has(spelling) && names.length < MAX_DESCRIBED_NAMES) names.push(message());
    if (expected.size < MAX_EXPECTED) expected.add(spelling);
  };
  for (const leaf of leaves) {
    if (expected.size >= MAX_EXPECTED) break;
    if (leaf.note.kind === 'wildcard')
      for (const [spelling, message] of wildcardNames(leaf.note)) add(spelling, () => message);
    for (const name of namesOf(leaf).slice(0, MAX_EXPECTED))
      add(spell(name, bindings), () => describeName(name, bindings));
  }
  const several = leaves.some(({ note }) => note.kind === 'wildcard')
    ? 'phrase/expected-kinds'
    : 'phrase/expected-any';
  const expectation: MessageDraft = names.length
    ? { key: names.length === 1 ? 'phrase/expected-one' : several, params: { names } }
    : {
        key: leaves.some(({ optional }) => !optional) ? 'phrase/expected-abstract' : 'phrase/expected-end',
        params: { element },
      };
  return { expected: [...expected], expectation };
}

function wildcardNames({ except, namespaces }: WildcardNote): [string, MessageDraft][] {
  if (!except) {
    return namespaces.map((namespace) => [
      namespace ? `{${namespace}}*` : '##local',
      { key: 'phrase/any-element-in', params: { namespace: describeNamespace(namespace) } },
    ]);
  }
  if (namespaces.length === 0) return [['*', { key: 'phrase/any-element' }]];
  const excluded = namespaces.filter(Boolean);
  if (excluded.length > 1)
    return [['##other', { key: 'phrase/any-element-outside', params: { namespaces: excluded } }]];
  const [namespace] = excluded;
  const key = namespace ? 'phrase/any-element-other' : 'phrase/any-element-qualified';
  return [['##other', { key, params: { namespace: namespace ?? '' } }]];
}
