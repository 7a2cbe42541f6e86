/** Questions about a plan that several languages ask. */
import type { Wildcard } from '../../model/components.js';
import type { Identifier } from '../print/code.js';
import type { Settings } from '../settings.js';
import type {
  AttributeField,
  Element,
  EnumMember,
  EnumType,
  Field,
  Module,
  Plan,
  Preset,
  Type,
  ValueType,
} from './types.js';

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

/** Its only valid value is known, so writers fill it in. */
export const isRequiredAndFixed = (field: Field): field is AttributeField & { fixed: string } =>
  field.kind === 'attribute' && field.minOccurs > 0 && field.fixed !== undefined;

/** Writers make the root's namespace the default one, unless some element would have to undeclare it. */
export const usesDefaultNamespace = (plan: Plan): boolean =>
  allElementsOf(plan).every(({ xmlName }) => xmlName.namespace !== '');

export interface IntegerConstant {
  value: bigint;
  /** Words to name it by: `404`, or `minus 1`. */
  label: string;
  documentation?: string;
}

/** The members of an enumeration of integers, if the language holds those in a number type of fixed size. */
export function integerConstantsOf(type: ValueType, withComments: boolean): IntegerConstant[] {
  if (type.kind !== 'scalar' || !/int\d/.test(type.scalar) || type.mapping || type.keepsText) return [];
  const constants = new Map<bigint, IntegerConstant>();
  for (const { text, documentation } of type.source.facets.enumeration?.value ?? []) {
    const value = BigInt(text.trim());
    const label = `${value}`.replace('-', 'minus ');
    if (!constants.has(value)) constants.set(value, { value, label, ...(withComments && { documentation }) });
  }
  return [...constants.values()];
}

const moduleIndexes = new WeakMap<Module[], Map<string, Module>>();

/** The package that declares the types and roots of a namespace. It is empty for the main package. */
export function packageNameOf({ modules }: Plan, namespace: string): string {
  if (!moduleIndexes.has(modules))
    moduleIndexes.set(modules, new Map(modules.map((it) => [it.namespace, it])));
  return moduleIndexes.get(modules)!.get(namespace)?.packageName ?? '';
}

/** Whether a package declares what stands for its documents. The only package does, even if it has none. */
export const hasRoots = ({ plan, options }: { plan: Plan; options: Settings }): boolean =>
  plan.roots.length > 0 || !options.packagePerNamespace;

/** The members of an enumeration under the names that they once had, each with a note that says so. */
export const formerMembersOf = ({ members }: EnumType): (EnumMember & { successor: Identifier })[] =>
  members.flatMap(({ formerName, name, label, value }) =>
    formerName
      ? { name: formerName, successor: name, label, value, documentation: `Deprecated: use ${name.text}.` }
      : [],
  );
