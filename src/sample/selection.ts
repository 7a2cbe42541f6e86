/** What the selectors and fields of identity constraints select in a sample. */
import type { ElementDeclaration, IdentityConstraint, IdentityExpression } from '../model/components.js';
import type { QName } from '../model/names.js';
import { matchesPath, passes } from './routes.js';
import { descendantsOf, type SampleElement, type Slot } from './tree.js';

export interface Selection {
  readonly constraint: IdentityConstraint;
  /** The element that declares the constraint. */
  readonly scope: SampleElement;
}

/** The constraints that select an element. */
export function selectionsOf(target: SampleElement): Selection[] {
  const selections: Selection[] = [];
  for (let scope: SampleElement | undefined = target; scope; scope = scope.parent) {
    if (scope.declaration.identityConstraints.length === 0) continue;
    const names = namesBetween(scope, target);
    for (const constraint of constraintsEndingIn(scope.declaration, target.declaration.name.localName)) {
      if (constraint.selector.paths.some((path) => matchesPath(path, names)))
        selections.push({ constraint, scope });
    }
  }
  return selections;
}

export function selectField(target: SampleElement, { paths }: IdentityExpression): (SampleElement | Slot)[] {
  const selected = paths.flatMap<SampleElement | Slot>((path) => {
    const { attribute, descendant, steps } = path;
    const elements = (descendant || steps.length ? descendantsOf(target) : [target]).filter((element) =>
      matchesPath(path, namesBetween(target, element)),
    );
    if (!attribute) return elements;
    return elements.flatMap(({ attributes }) => attributes.filter(({ name }) => passes(name, attribute)));
  });
  return [...new Set(selected)];
}

function namesBetween(ancestor: SampleElement, element: SampleElement): QName[] {
  const names = [];
  for (; element !== ancestor; element = element.parent!) names.push(element.declaration.name);
  return names.reverse();
}

/** One element may have thousands of constraints, so they are indexed by the name that they select. */
const indexes = new WeakMap<ElementDeclaration, Map<string, IdentityConstraint[]>>();

function constraintsEndingIn(scope: ElementDeclaration, localName: string): IdentityConstraint[] {
  let index = indexes.get(scope);
  if (!index) indexes.set(scope, (index = new Map<string, IdentityConstraint[]>()));
  let constraints = index.get(localName);
  if (!constraints) {
    constraints = scope.identityConstraints.filter(({ selector }) =>
      selector.paths.some(({ steps }) => (steps.at(-1)?.localName ?? localName) === localName),
    );
    index.set(localName, constraints);
  }
  return constraints;
}
