/** The plan's one object for each component, made when it is first asked for. */
import type { ComplexType, ElementDeclaration, TypeDefinition, Wildcard } from '../../model/components.js';
import { clarkName } from '../../model/names.js';
import { mergeNamesakes } from './merge-namesakes.js';
import { homeOf, namingOf, withLabel, type Planner } from './planner.js';
import { soapItemOf, soapScalarOf } from './soap-arrays.js';
import type { AnyType, Choice, Element, RecordType, Type } from './types.js';
import { presetOf, valueOf } from './values.js';
import { hasWiderAlternative, isUnordered } from './xsd11.js';

const ANY: AnyType = { kind: 'any' };

export function typeOf(planner: Planner, type: TypeDefinition): Type {
  if (type.kind === 'simpleType') return valueOf(planner, type);
  return type.builtIn ? ANY : recordOf(planner, type);
}

/** Its fields come later, so that cycles and long chains need no recursion. */
export function recordOf(planner: Planner, source: ComplexType): RecordType {
  let record = planner.records.get(source);
  if (record) return record;
  const { abstract, content, attributeWildcard } = source;
  record = {
    kind: 'record',
    ...namingOf(source),
    ...homeOf(planner, source),
    source,
    abstract,
    fields: [],
    ownFields: [],
    narrowed: [],
    rules: [],
    derived: [],
    unordered: isUnordered(content),
    attributeWildcard,
  };
  planner.records.set(source, record);
  planner.plan.records.push(record);
  const item = soapItemOf(planner.model, source);
  if (item) {
    const element = elementOf(planner, item.element);
    const bounds = { cardinality: 'many', minOccurs: 0, maxOccurs: Infinity, recursive: false } as const;
    const field = { kind: 'element', ...withLabel('items'), key: 'items', ...bounds, element } as const;
    record.soapArray = { item: field, itemTypeName: item.typeName, itemRanks: item.ranks };
    if (item.isFlattened) {
      const params = { type: record.label };
      planner.warnings.push({ key: 'generate-array-dimensions', params, position: source.position });
    }
    record.attributeWildcard = undefined;
  }
  return record;
}

export function elementOf(planner: Planner, source: ElementDeclaration): Element {
  let element = planner.elements.get(source);
  if (element) return element;
  element = {
    ...withLabel(source.name.localName, source.documentation),
    ...presetOf(source.valueConstraint),
    source,
    xmlName: source.name,
    type: elementTypeOf(planner, source),
    nillable: source.nillable,
  };
  planner.elements.set(source, element);
  return element;
}

/** A language whose values come from `decode` has the types that decoding gives. */
function elementTypeOf(planner: Planner, source: ElementDeclaration): Type {
  if (planner.settings.decodedTypeOf) return typeOf(planner, source.type);
  if (hasWiderAlternative(source)) return ANY;
  return typeOf(planner, soapScalarOf(source.type) ?? source.type);
}

export interface ChoiceParts {
  /** Several with one name become one member. */
  elements: readonly ElementDeclaration[];
  wildcards?: readonly Wildcard[];
  mixed?: boolean;
  head?: ElementDeclaration;
}

export function choiceOf(planner: Planner, owner: RecordType, parts: ChoiceParts): Choice {
  const { elements, wildcards = [], mixed = false, head } = parts;
  // A choice that packages shared would make them import each other.
  const home = planner.settings.packagePerNamespace ? owner.namespace : undefined;
  const key = JSON.stringify([home, head ? clarkName(head.name) : signatureOf(parts)]);
  let choice = planner.choices.get(key);
  if (choice) return choice;
  const merged = mergeNamesakes(elements.map((element) => elementOf(planner, element)));
  for (const element of merged) {
    // One that stands for several declarations needs a key of its own, so that later passes find it.
    if (planner.elements.get(element.source) !== element)
      planner.elements.set({ ...element.source }, element);
  }
  choice = {
    kind: 'choice',
    ...withLabel(head ? `${head.name.localName} group` : `${owner.label} item`, head?.documentation),
    namespace: home ?? head?.name.namespace ?? owner.namespace,
    head,
    members: merged.map((element) => ({
      ...withLabel(element.source.name.localName, element.source.documentation),
      element,
    })),
    wildcards: [...wildcards],
    mixed,
  };
  planner.choices.set(key, choice);
  planner.plan.choices.push(choice);
  return choice;
}

const serials = new WeakMap<object, number>();
let lastSerial = 0;

function signatureOf({ elements, wildcards = [], mixed }: ChoiceParts): unknown[] {
  const serialOf = (component: object) => {
    if (!serials.has(component)) serials.set(component, ++lastSerial);
    return serials.get(component);
  };
  return [mixed, elements.map(serialOf), wildcards.map(serialOf)];
}
