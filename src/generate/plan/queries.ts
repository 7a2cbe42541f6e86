/** Questions about a plan that several languages ask. */
import type { Wildcard } from '../../model/components.js';
import type { Element, Field, Plan, Preset, Type, ValueType } from './types.js';

/** The roots, and then the children of all records, each once. */
export function allElementsOf({ roots, records }: Plan): Element[] {
  const children = records.flatMap(({ ownFields }) => ownFields.flatMap(elementsOf));
  return [...new Set([...roots, ...children])];
}

export function elementsOf(field: Field): Element[] {
  if (field.kind === 'choice') return field.choice.members.map(({ element }) => element);
  return field.kind === 'element' ? [field.element] : [];
}

export function wildcardsOf(field: Field): Wildcard[] {
  if (field.kind === 'choice') return field.choice.wildcards;
  return field.kind === 'any' ? field.wildcards : [];
}

export const holdsChildren = ({ kind }: Field): boolean =>
  kind === 'element' || kind === 'choice' || kind === 'any';

export const isValue = (type: Type): type is ValueType => type.kind !== 'record' && type.kind !== 'any';

/** Whether its values may be qualified names, whose text depends on the prefixes in scope. */
export function holdsNames(type: Type): boolean {
  if (type.kind === 'union') return type.members.some(holdsNames);
  if (type.kind === 'list') return holdsNames(type.item);
  return type.kind === 'scalar' && type.scalar === 'QName';
}

export const defaultOrFixed = (preset: Preset): string | undefined => preset.fixed ?? preset.default;
