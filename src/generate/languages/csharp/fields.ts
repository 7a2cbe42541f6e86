/** Questions about fields. */
import type { ChoiceField, Element, Field } from '../../toolkit.js';

export function elementsOf(field: Field): Element[] {
  if (field.kind === 'choice') return field.choice.members.map(({ element }) => element);
  return field.kind === 'element' ? [field.element] : [];
}

export function wildcardsOf(field: Field): ChoiceField['choice']['wildcards'] {
  if (field.kind === 'choice') return field.choice.wildcards;
  return field.kind === 'any' ? field.wildcards : [];
}

/** A substitution group may have no members, and then has no property. */
export const isVacant = (field: Field): boolean =>
  field.kind === 'choice' &&
  !field.choice.mixed &&
  elementsOf(field).length + wildcardsOf(field).length === 0;

export const isChild = (field: Field): boolean =>
  ['element', 'choice', 'any'].includes(field.kind) && !isVacant(field);

/** Whether its property has a plain `XmlAnyElement`. With a name, that is not found again in a choice. */
export function takesAnyName(field: Field, nameless: ReadonlySet<Element>): boolean {
  const isUnnamed = (element: Element) =>
    nameless.has(element) || (field.kind === 'choice' && element.type.kind === 'any');
  return wildcardsOf(field).length > 0 || elementsOf(field).some(isUnnamed);
}
