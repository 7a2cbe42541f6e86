/** Faults of elements and attributes against their declarations. */
import { Fault, type Misplacement } from '../../../assembly/layout/session.js';
import { clarkName } from '../../model/names.js';
import type { ComplexTypeNote, DeclarationNote, WildcardNote } from '../../model/notes.js';
import type { MessageKey } from '../messages/en/index.js';
import type { Phrase } from '../problem.js';
import { spell, type Description, type Finding } from './finding.js';

const KEYS: Partial<Record<Fault, MessageKey>> = {
  [Fault.UndeclaredElement]: 'cvc-complex-type.2.4/undeclared',
  [Fault.AbstractType]: 'cvc-type.2',
  [Fault.TextInElementContent]: 'cvc-complex-type.2.3',
  [Fault.ContentInEmpty]: 'cvc-complex-type.2.1',
  [Fault.ElementInSimpleContent]: 'cvc-complex-type.2.2',
  [Fault.NotNillable]: 'cvc-elt.3.1',
  [Fault.ContentInNil]: 'cvc-elt.3.2.1',
  [Fault.NilWithFixedValue]: 'cvc-elt.3.2.2',
  [Fault.UnknownXsiType]: 'cvc-elt.4.2',
  [Fault.UnrelatedXsiType]: 'cvc-elt.4.3/unrelated',
  [Fault.BlockedXsiType]: 'cvc-elt.4.3/blocked',
  [Fault.ElementInFixedContent]: 'cvc-elt.5.2.2.1',
  [Fault.UndeclaredAttribute]: 'cvc-complex-type.3.2.2/undeclared',
  [Fault.SecondIdAttribute]: 'cvc-complex-type.5',
};

/** In the order of `Misplacement`. */
const MISPLACEMENTS = ['unknown', 'early', 'late', 'repeated'] as const;

export function describeStructureFault(finding: Finding): Description {
  const { fault, element, parent, attribute, text, related } = finding;
  const declaration = finding.declaration as DeclarationNote | undefined;
  const params = { element, parent, attribute, found: text, name: expandedName(finding) };
  switch (fault) {
    case Fault.UndeclaredRoot: {
      const roots = finding.notes.roots.filter(({ abstract }) => !abstract);
      return {
        key: 'cvc-elt.1',
        params,
        actual: element,
        expected: roots.map(({ name }) => clarkName(name)),
      };
    }
    case Fault.WrongRoot: {
      const root = clarkName(finding.root!);
      return { key: 'cvc-elt.1/wrong-root', params: { ...params, root }, actual: element, expected: [root] };
    }
    case Fault.AbstractElement: {
      const bindings = finding.bindings();
      const expected = declaration!.substitutes?.map((name) => spell(name, bindings)) ?? [];
      return { key: 'cvc-elt.2', params, actual: element, expected };
    }
    case Fault.UnexpectedElement: {
      const expected = expectedNames(finding);
      const key = `cvc-complex-type.2.4/${MISPLACEMENTS[finding.detail as Misplacement]}` as const;
      return {
        key,
        params: { ...params, expectation: expectation(expected, parent) },
        actual: element,
        expected,
      };
    }
    case Fault.IncompleteContent: {
      const expected = expectedNames(finding);
      return {
        key: 'cvc-complex-type.2.4/incomplete',
        params: { element, expectation: expectation(expected, element) },
        expected,
        related:
          related!.offset === finding.position.offset
            ? []
            : [{ key: 'related/opened', params, position: related! }],
      };
    }
    case Fault.FixedElementValue:
    case Fault.FixedAttributeValue: {
      const fixed = declaration!.fixed!;
      const key = fault === Fault.FixedElementValue ? 'cvc-elt.5.2.2.2' : 'cvc-au';
      return { key, params: { ...params, fixed }, actual: text, expected: [fixed] };
    }
    case Fault.UnexpectedAttribute: {
      const bindings = finding.bindings();
      const expected = ((finding.type as ComplexTypeNote).attributes ?? []).map((index) =>
        spell((finding.notes.components[index] as DeclarationNote).name, bindings, true),
      );
      return { key: 'cvc-complex-type.3.2.2', params, actual: attribute, expected };
    }
    case Fault.MissingAttribute: {
      const missing = spell(declaration!.name, finding.bindings(), true);
      return {
        key: 'cvc-complex-type.4',
        params: { element, attribute: missing },
        attribute: missing,
        expected: [missing],
      };
    }
    default:
      return { key: KEYS[fault]!, params: { ...params, holder: holderOf(finding) } };
  }
}

/** Content that may not be there is either a child, which is open by now, or text. */
function holderOf({ element, parent, detail }: Finding): string {
  return detail ? parent : element;
}

function expandedName({ namespace, element }: Finding): string {
  return clarkName({ namespace, localName: element.slice(element.indexOf(':') + 1) });
}

function expectedNames(finding: Finding): string[] {
  const bindings = finding.bindings();
  const names = finding.expected.flatMap((note) => {
    if (note.kind === 'wildcard') return wildcardNames(note);
    return [...(note.abstract ? [] : [note.name]), ...(note.substitutes ?? [])].map((name) =>
      spell(name, bindings),
    );
  });
  return [...new Set(names)];
}

function wildcardNames({ except, namespaces }: WildcardNote): string[] {
  if (except) return [namespaces.length ? '{##other}*' : '*'];
  return namespaces.map((namespace) => `{${namespace}}*`);
}

function expectation(names: string[], element: string): Phrase {
  if (names.length === 0) return { key: 'phrase/expected-end', params: { element } };
  return { key: names.length === 1 ? 'phrase/expected-one' : 'phrase/expected-any', params: { names } };
}
