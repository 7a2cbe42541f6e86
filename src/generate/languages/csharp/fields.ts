/** Questions about fields. */
import { elementsOf, holdsChildren, wildcardsOf } from '../../plan/queries.js';
import type { Element, Field } from '../../toolkit.js';

/** A substitution group may have no members, and then has no property. */
export const hasNoMembers = (field: Field): boolean =>
  field.kind === 'choice' &&
  !field.choice.mixed &&
  elementsOf(field).length + wildcardsOf(field).length === 0;

export const isChild = (field: Field): boolean => holdsChildren(field) && !hasNoMembers(field);

/** Whether its property has a plain `XmlAnyElement`. In a choice, XmlSerializer does not find one that has a name. */
export function takesAnyName(field: Field, nameless: ReadonlySet<Element>): boolean {
  const isUnnamed = (element: Element) =>
    nameless.has(element) || (field.kind === 'choice' && element.type.kind === 'any');
  return wildcardsOf(field).length > 0 || elementsOf(field).some(isUnnamed);
}
