/** When one element declaration may take another's place in a restriction. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { Derivation, ElementDeclaration, TypeAlternative } from '../../model/components.js';
import { derivationChain, isDerivedFrom } from '../../model/derivation.js';
import { keepsFixedValue } from '../components/literals.js';
import type { BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';

export const ONLY_RESTRICTION: ReadonlySet<Derivation> = new Set(['extension']);

/** NameAndTypeOK of XSD 1.0, and the subsumption of declarations in 1.1. The two have the same name. */
export function ruleBrokenByDeclaration(
  context: BuildContext,
  node: SchemaNode,
  element: ElementDeclaration,
  original: ElementDeclaration,
): MessageDraft['key'] | undefined {
  if (element === original || context.damaged.has(element) || context.damaged.has(original)) return undefined;
  if (element.nillable && !original.nillable) return 'rcase-NameAndTypeOK.2';
  if (!keepsFixedValue(context, element.valueConstraint, original.valueConstraint))
    return 'rcase-NameAndTypeOK.4';
  if (context.isXsd11) {
    const keepsConstraints = original.identityConstraints.every((each) =>
      element.identityConstraints.includes(each),
    );
    if (!keepsConstraints) return 'cos-content-act-restrict.2/constraints';
    if (!haveSameAlternatives(element, original)) return 'cos-content-act-restrict.2/alternatives';
  } else if (element.identityConstraints.length > 0) {
    // In XSD 1.0 no two declarations share a constraint, so only the empty set is a subset.
    return 'rcase-NameAndTypeOK.5';
  }
  if (![...original.block].every((method) => element.block.has(method))) return 'rcase-NameAndTypeOK.6';
  context.spend(node, derivationChain(element.type).length);
  return isDerivedFrom(element.type, original.type, ONLY_RESTRICTION, context.version)
    ? undefined
    : 'rcase-NameAndTypeOK.7';
}

/** Their type tables are both absent, or equivalent. */
export function haveSameAlternatives(a: ElementDeclaration, b: ElementDeclaration): boolean {
  if (!a.alternatives || !b.alternatives) return a.alternatives === b.alternatives;
  const [ours, theirs] = [typeTableOf(a), typeTableOf(b)];
  return (
    ours.length === theirs.length &&
    ours.every((alternative, index) => areEquivalent(alternative, theirs[index]!))
  );
}

/** It always ends with an alternative that has no test. */
function typeTableOf({ alternatives = [], type }: ElementDeclaration): readonly TypeAlternative[] {
  return alternatives.at(-1)?.test ? [...alternatives, { kind: 'alternative', type }] : alternatives;
}

function areEquivalent({ type, test }: TypeAlternative, other: TypeAlternative): boolean {
  if (type !== other.type) return false;
  if (!test || !other.test) return test === other.test;
  const { xpath, defaultNamespace, namespaces } = other.test;
  const meansTheSame = ([prefix, namespace]: [string, string]) =>
    !xpath.includes(`${prefix}:`) || namespaces.get(prefix) === namespace;
  return (
    test.xpath === xpath &&
    test.defaultNamespace === defaultNamespace &&
    [...test.namespaces].every(meansTheSame)
  );
}
