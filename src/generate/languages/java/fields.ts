/** A field's type and annotations. */
import type { NamespaceConstraint } from '../../../model/components.js';
import {
  code,
  docComment,
  imported,
  join,
  raw,
  type Code,
  type Field,
  type Preset,
  type Printable,
  type RecordType,
  type Type,
} from '../../toolkit.js';
import { constraintsOn, size } from './constraints.js';
import { filledDefaultOf, fixedValueOf, keptDefaultOf } from './defaults.js';
import * as java from './syntax.js';
import { annotation, array, count, flag, fromBind, JAXB_ELEMENT, LIST, type Arguments } from './syntax.js';
import { adapterOf, commonRecord, isList, javaType, scalarOf, schemaTypeOf } from './types.js';
import type { Unit } from './unit.js';
import { elementsOf, isValue, wildcardsOf } from '../../plan/queries.js';

export const isCollection = ({ kind, cardinality }: Field): boolean =>
  kind === 'anyAttribute' || cardinality === 'many';

/** Whether its items are `JAXBElement`s: they need a name, or have more states than a value and null can tell. */
export function isWrapped(field: Field): boolean {
  if (field.kind !== 'element') return field.kind === 'choice';
  const { type, nillable } = field.element;
  if (isList(type)) return field.cardinality === 'many';
  if (!nillable || type.kind === 'any') return false;
  const hasAttributes = ({ fields }: RecordType) => fields.some(({ kind }) => /attribute/i.test(kind));
  const mayCarryAttributes = type.kind === 'record' && (hasAttributes(type) || type.derived.length > 0);
  return field.cardinality === 'optional' || mayCarryAttributes;
}

/** The type of the values that it holds directly, if it does. */
function heldType(field: Field): Type | undefined {
  if (field.kind === 'element') return isWrapped(field) ? undefined : field.element.type;
  return field.kind === 'attribute' || field.kind === 'text' ? field.type : undefined;
}

export function fieldType(field: Field, itemAnnotations: Code[] = []): Code {
  if (field.kind === 'anyAttribute') return code`${imported('java.util', 'Map')}<${java.QNAME}, String>`;
  if (field.cardinality !== 'many') return itemType(field);
  return code`${LIST}<${join([...itemAnnotations, itemType(field)], ' ')}>`;
}

function itemType(field: Field): Code {
  const held = heldType(field);
  if (held) return javaType(held);
  if (field.kind === 'any') return imported('org.w3c.dom', 'Element');
  if (field.kind === 'choice' && (field.choice.mixed || field.choice.wildcards.length > 0))
    return raw('Object');
  const elements = elementsOf(field);
  const types = new Set(elements.map(({ type }) => type));
  if (types.size === 1) return code`${JAXB_ELEMENT}<${javaType(elements[0]!.type)}>`;
  const common = commonRecord(elements);
  return code`${JAXB_ELEMENT}<?${common && code` extends ${common.name}`}>`;
}

export function declareField(unit: Unit, owner: RecordType, field: Field): Code {
  const { json, validation, typesOnly } = unit.context.options;
  const held = heldType(field);
  // Annotations would refuse an empty element that stands for its default.
  const mayBeEmpty = field.kind === 'element' && keptDefaultOf(field.element) !== undefined;
  const checks =
    validation && held && (!mayBeEmpty || held.kind === 'record') ? constraintsOn(unit, held) : [];
  const isMany = field.cardinality === 'many';
  // In `List<@Size byte[]>` the annotation would be on `byte`.
  const onItems = isMany && !(held && isValue(held) && scalarOf(held)?.endsWith('Binary')) ? checks : [];
  const collection = imported('java.util', field.kind === 'anyAttribute' ? 'LinkedHashMap' : 'ArrayList');
  const initial = isCollection(field)
    ? code`new ${collection}<>()`
    : fixedValueOf(field, unit.context.options);
  const details = typesOnly ? {} : xsdArguments(unit, owner, field);
  return code`
    ${docComment(field.documentation)}
    ${bindingOf(unit, owner, field)}
    ${held && isList(held) && field.kind === 'element' && annotation(fromBind('XmlList'))}
    ${held && adapterOf(held)}
    ${held && schemaTypeOf(held)}
    ${Object.values(details).some((it) => it !== false) && annotation(unit.runtime('Xsd'), details)}
    ${json && annotation(java.fromJackson('JsonProperty'), { value: field.key })}
    ${validation && presenceOf(field)}
    ${!isMany && checks}
    private ${fieldType(field, onItems)} ${field.name}${initial && code` = ${initial}`};
  `;
}

function presenceOf(field: Field): Printable {
  if (field.kind === 'choice' && field.choice.mixed) return undefined;
  if (field.cardinality === 'many') return size({ min: field.minOccurs, max: field.maxOccurs });
  return field.minOccurs > 0 && !isNilWhenNull(field) && annotation(java.fromConstraints('NotNull'));
}

/** An untyped element keeps `xsi:nil` among its attributes. */
function isNilWhenNull(field: Field): boolean {
  return (
    field.kind === 'element' &&
    field.element.nillable &&
    !isWrapped(field) &&
    field.element.type.kind !== 'any'
  );
}

function bindingOf(unit: Unit, owner: RecordType, field: Field): Printable {
  const required = flag(field.minOccurs > 0);
  if (field.kind === 'text') return annotation(fromBind('XmlValue'));
  if (field.kind === 'anyAttribute') return annotation(fromBind('XmlAnyAttribute'));
  if (field.kind === 'attribute') {
    const { localName: name, namespace } = field.xmlName;
    return annotation(fromBind('XmlAttribute'), {
      name,
      namespace: namespace !== '' && unit.namespace(namespace),
      required,
    });
  }
  if (field.kind === 'element' && !isWrapped(field)) {
    const { localName: name, namespace } = field.element.xmlName;
    const isImplied = [namespace, owner.namespace].every((it) => it === unit.mainNamespace);
    return annotation(fromBind('XmlElement'), {
      name,
      namespace: !isImplied && unit.namespace(namespace),
      required,
      nillable: flag(isNilWhenNull(field)),
      defaultValue: filledDefaultOf(field.element),
    });
  }
  const references = elementsOf(field).map(({ xmlName: { localName: name, namespace } }) =>
    annotation(fromBind('XmlElementRef'), {
      name,
      namespace: namespace !== '' && unit.namespace(namespace),
      type: code`${JAXB_ELEMENT}.class`,
      required: field.minOccurs === 0 && raw('false'),
    }),
  );
  const isMixed = field.kind === 'choice' && field.choice.mixed;
  const hasWildcard = wildcardsOf(field).length > 0;
  const needsList = references.length > 1 || (references.length === 0 && !hasWildcard);
  return [
    needsList ? annotation(fromBind('XmlElementRefs'), { value: array(references, 0) }) : references,
    hasWildcard && annotation(fromBind('XmlAnyElement')),
    isMixed && annotation(fromBind('XmlMixed')),
  ];
}

/** What `@Xsd` says of a value of this type. */
export function valueArguments(type: Type | undefined, { default: preset, fixed }: Preset = {}): Arguments {
  return {
    value: type !== undefined && isValue(type) && code`${type.name}.class`,
    fixed: fixed !== undefined && array(java.chunksOf(fixed)),
    preset: preset !== undefined && array(java.chunksOf(preset)),
  };
}

export function xsdArguments(unit: Unit, owner: RecordType, field: Field): Arguments {
  const { validation } = unit.context.options;
  const { minOccurs, maxOccurs } = field;
  const held = heldType(field);
  const preset = field.kind === 'attribute' ? { fixed: field.fixed } : held && elementsOf(field)[0];
  const wildcards =
    field.kind === 'anyAttribute' ? [owner.attributeWildcard ?? []].flat() : wildcardsOf(field);
  const { except, namespaces } = wildcards.reduce(unite, { except: false, namespaces: [] });
  return {
    ...valueArguments(held, preset),
    // A `required` element or attribute says as much as a minimum of one.
    minOccurs: (validation || wildcards.length > 0) && minOccurs > (held ? 1 : 0) && count(minOccurs),
    maxOccurs: field.cardinality === 'many' && maxOccurs < Infinity && count(maxOccurs),
    namespaces: namespaces.length > 0 && array(namespaces.map((it) => unit.namespace(it))),
    except: flag(except),
  };
}

function unite(a: NamespaceConstraint, b: NamespaceConstraint): NamespaceConstraint {
  const admits = (it: NamespaceConstraint, namespace: string) =>
    it.namespaces.includes(namespace) !== it.except;
  const except = a.except || b.except;
  const mentioned = [...new Set([...a.namespaces, ...b.namespaces])];
  return { except, namespaces: mentioned.filter((it) => (admits(a, it) || admits(b, it)) !== except) };
}
