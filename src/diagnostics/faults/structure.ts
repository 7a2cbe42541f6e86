/** Faults of elements and attributes against their declarations. */
import { Fault } from '../../../assembly/layout/session.js';
import type { ComplexTypeNote, DeclarationNote } from '../../model/notes.js';
import { describeName } from '../hints/names.js';
import { strayCharacterHint } from '../hints/values.js';
import type { MessageKey } from '../messages/en/index.js';
import { describeMissingAttribute, describeUnexpectedAttribute } from './attributes.js';
import { describeIncompleteContent, describeUnexpectedElement } from './children.js';
import { hintsOf, MAX_EXPECTED, placeOf, spell, type Description, type FaultReport } from './fault-report.js';
import {
  describeUndeclared,
  describeUndeclaredRoot,
  describeWrongRoot,
  unknownTypeHint,
} from './undeclared.js';

const DESCRIBERS: Partial<Record<Fault, (report: FaultReport) => Description>> = {
  [Fault.UndeclaredRoot]: describeUndeclaredRoot,
  [Fault.WrongRoot]: describeWrongRoot,
  [Fault.UndeclaredElement]: describeUndeclared,
  [Fault.UndeclaredAttribute]: describeUndeclared,
  [Fault.UnexpectedElement]: describeUnexpectedElement,
  [Fault.IncompleteContent]: describeIncompleteContent,
  [Fault.UnexpectedAttribute]: describeUnexpectedAttribute,
  [Fault.MissingAttribute]: describeMissingAttribute,
};

const KEYS: Partial<Record<Fault, MessageKey>> = {
  [Fault.AbstractElement]: 'cvc-elt.2',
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
  [Fault.DefaultWithoutText]: 'cvc-elt.5.1.1',
  [Fault.ElementInFixedContent]: 'cvc-elt.5.2.2.1',
  [Fault.FixedElementValue]: 'cvc-elt.5.2.2.2',
  [Fault.InconsistentWildcardMatch]: 'cvc-complex-type.5/element',
  [Fault.FixedAttributeValue]: 'cvc-au',
  [Fault.SecondIdAttribute]: 'cvc-complex-type.5',
};

export function describeStructureFault(report: FaultReport): Description {
  const { fault, element, parent, attribute, text, detail } = report;
  const describe = DESCRIBERS[fault];
  if (describe) return describe(report);

  const declaration = report.declaration as DeclarationNote | undefined;
  // `detail` says that the forbidden content is a child. That child is then the open element, not its holder.
  const holder = detail ? parent : element;
  return {
    key: KEYS[fault]!,
    params: { element, parent, holder, attribute, found: text, fixed: declaration?.fixed ?? '' },
    related: declaration
      ? placeOf(declaration, 'related/declared', {
          name: declaration.kind === 'attribute' ? attribute : element,
        })
      : placeOf(report.type, 'related/content', { element: holder }),
    ...detailsOf(report, declaration),
  };
}

function detailsOf(report: FaultReport, declaration: DeclarationNote | undefined): Partial<Description> {
  const { element, text } = report;
  switch (report.fault) {
    case Fault.AbstractElement: {
      const bindings = report.bindings();
      const substitutes = declaration!.substitutes?.slice(0, MAX_EXPECTED) ?? [];
      const names = substitutes.map((name) => describeName(name, bindings));
      return {
        actual: element,
        expected: substitutes.map((name) => spell(name, bindings)),
        hints: [{ key: names.length ? 'hint/substitutes' : 'hint/no-substitutes', params: { names } }],
      };
    }
    case Fault.AbstractType: {
      const bindings = report.bindings();
      const names = (report.type as ComplexTypeNote).concrete?.map((name) => describeName(name, bindings));
      return hintsOf(names?.length ? { key: 'hint/concrete-types', params: { names } } : undefined);
    }
    case Fault.FixedElementValue:
    case Fault.FixedAttributeValue: {
      const fixed = declaration!.fixed!;
      return {
        actual: text,
        expected: [fixed],
        ...hintsOf(text.trim() === fixed && strayCharacterHint(text)),
      };
    }
    case Fault.UnknownXsiType:
      return { actual: text, ...hintsOf(unknownTypeHint(report)) };
    case Fault.UnrelatedXsiType:
    case Fault.BlockedXsiType:
      return { actual: text };
    default:
      return {};
  }
}
