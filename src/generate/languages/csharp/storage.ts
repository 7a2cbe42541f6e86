/** How a class keeps each of its fields. */
import { holdsNames, isValue } from '../../plan/queries.js';
import type {
  AttributeField,
  ElementField,
  Choice,
  Element,
  Field,
  RecordType,
  TextField,
  Type,
} from '../../toolkit.js';
import { clrTypeOf, STRING, type ClrType } from './types.js';
import type { Unit } from './unit.js';

/** A field of one name and one type. */
export type PlainField = AttributeField | TextField | ElementField;

export const typeOfField = (field: PlainField): Type =>
  field.kind === 'element' ? field.element.type : field.type;

/** What stands in for an absent attribute or an empty element. A qualified name has no text to stand in with. */
export function presetOf(holder: Field | Element): string | undefined {
  if ('element' in holder) return presetOf(holder.element);
  if (!('xmlName' in holder) || !isValue(holder.type) || holdsNames(holder.type)) return undefined;
  return holder.default ?? holder.fixed;
}

/** Whether the class keeps its text, and has a second property for its value. */
export function keepsText(unit: Unit, field: PlainField): boolean {
  if (field.kind === 'element')
    return isKeptAsText(unit, field.element) || hasNamesake(unit, field.element.type);
  const { needsText, isStruct, dataType } = clrTypeOf(field.type);
  if (field.kind === 'text') return (needsText ?? false) || hasEmptyMember(field.type);
  if (needsText || presetOf(field) !== undefined) return true;
  // An attribute cannot be a Nullable, and all that share a qualified name must have one type.
  const isQualified = unit.isQualified(field);
  return isStruct ? isQualified || field.cardinality === 'optional' : isQualified && dataType !== undefined;
}

/** XmlSerializer does not set the text of an empty element, so it would read the enum's first member. */
export const hasEmptyMember = (type: Type): boolean =>
  type.kind === 'enum' && type.members.some(({ value }) => value === '');

function isKeptAsText(unit: Unit, element: Element): boolean {
  const { needsText, isStruct = false } = clrTypeOf(element.type);
  // All uses of a foreign element must have one type, and `int` is not `int?`.
  return (
    (needsText ?? false) ||
    presetOf(element) !== undefined ||
    (isStruct && unit.library.foreignElements.has(element))
  );
}

/** XmlSerializer looks up the `T` of a `T?` among the schema's types, and fails if it finds another. */
function hasNamesake(unit: Unit, type: Type): boolean {
  const name = type.kind === 'enum' ? type.name.text : clrTypeOf(type).builtInName;
  return (
    name !== undefined && (unit.library.typesByLocalName.get(name) ?? []).some((other) => other !== type)
  );
}

/** A member of a choice has no second property, so it is either its value or its text. */
export function memberTypeOf(unit: Unit, element: Element): ClrType {
  const type = clrTypeOf(element.type);
  return isKeptAsText(unit, element) || (type.isStruct && element.nillable) ? STRING : type;
}

/** Whether the class of an item tells which element it is. If not, items are `Choice`s, named by an enum. */
export function isIdentifiedByClass(unit: Unit, { members }: Choice): boolean {
  const typed = members.map(({ element }) => element).filter(({ type }) => type.kind !== 'any');
  const records = typed.flatMap(({ type }) => (type.kind === 'record' && !type.soapArray ? type : []));
  const classes = new Set(records);
  const hasAncestor = ({ base }: RecordType): boolean =>
    base !== undefined && (classes.has(base) || hasAncestor(base));
  return (
    classes.size === typed.length && !typed.some((it) => unit.isNullable(it)) && !records.some(hasAncestor)
  );
}
