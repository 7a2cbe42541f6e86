/** Each complex type is a bean. */
import { clarkName, type QName } from '../../../model/names.js';
import { narrowedChildrenOf } from '../../plan/narrowed-children.js';
import { holdsChildren } from '../../plan/queries.js';
import { SOAP_ENCODING_NAMESPACE } from '../../plan/soap-arrays.js';
import {
  code,
  docComment,
  identifier,
  paragraphs,
  raw,
  type Code,
  type Field,
  type Printable,
  type RecordType,
} from '../../toolkit.js';
import { contentModelField, userChecksField } from './checks.js';
import { readingOf } from './defaults.js';
import { declareField, fieldType, isCollection, isWrapped, xsdArguments } from './fields.js';
import { capitalized } from './naming.js';
import { annotation, array, count, fromBind, fromJackson, LIST, QNAME, VALID } from './syntax.js';
import type { Unit } from './unit.js';
import { xmlTypeArguments } from './values.js';

export function declareRecord(unit: Unit, record: RecordType): Code {
  const { options } = unit.context;
  const { base } = record;
  const fields = unit.layout.fieldsOf(record);
  const isValidatable = options.interface && !base;
  const members = paragraphs([
    options.validation && contentModelField(unit, record),
    options.validation && userChecksField(record),
    ...fields.map((field) => declareField(unit, record, field)),
    ...fields.map((field) => accessorsOf(unit, field)),
    options.validation && !base && validateMethod(unit),
    !options.typesOnly && !base && objectMethods(unit),
    options.validation && cascade(unit, record),
    arrayTypeProperty(unit, record),
  ]);
  const head = code`public ${record.abstract && raw('abstract ')}class ${record.name}${base && code` extends ${base.name}`}`;
  return code`
    ${docComment(record.documentation)}
    ${bindingOf(unit, record, fields)}
    ${options.validation && rulesOf(unit, record)}
    ${options.json && !base && jsonAnnotations()}
    ${head}${isValidatable && code` implements ${unit.runtime('Validatable')}`} {
      ${members}
    }
  `;
}

function bindingOf(unit: Unit, record: RecordType, fields: Field[]): Printable {
  const children = fields.filter(holdsChildren);
  const order = record.unordered ? [] : children.map(({ name }) => name.text);
  const propOrder = children.length > 1 && array(order);
  const subclasses = record.derived.filter((it) => it.xmlName && unit.holds(it));
  return [
    annotation(fromBind('XmlAccessorType'), { value: code`${fromBind('XmlAccessType')}.FIELD` }),
    annotation(fromBind('XmlType'), { ...xmlTypeArguments(unit, record), propOrder }),
    subclasses.length > 0 &&
      annotation(fromBind('XmlSeeAlso'), { value: array(subclasses.map(({ name }) => code`${name}.class`)) }),
    !unit.context.options.typesOnly && readingHintsOf(unit, record),
  ];
}

function readingHintsOf(unit: Unit, record: RecordType): Printable {
  const { soapArray, ignored } = record;
  const xsd = unit.runtime('Xsd');
  const listOf = (names: QName[]) => names.length > 0 && array(names.map(clarkName));
  return [
    soapArray &&
      annotation(code`${xsd}.SoapArray`, {
        itemType: clarkName(soapArray.itemTypeName) + soapArray.itemRanks,
      }),
    narrowedChildrenOf(record).map(({ xmlName, type }) =>
      annotation(code`${xsd}.Child`, { name: clarkName(xmlName), type: code`${type.name}.class` }),
    ),
    ignored &&
      annotation(code`${xsd}.Ignores`, {
        elements: listOf(ignored.elements),
        attributes: listOf(ignored.attributes),
      }),
  ];
}

function rulesOf(unit: Unit, record: RecordType): Printable {
  const xsd = unit.runtime('Xsd');
  const namesOf = (fields: Field[]) => fields.map(({ name }) => name.text);
  const rules = unit.layout.rulesOf(record).map((rule) =>
    rule.kind === 'exclusive'
      ? annotation(code`${xsd}.Exclusive`, { value: array(rule.groups.map((it) => namesOf(it).join(' '))) })
      : annotation(code`${xsd}.Requires`, {
          anyOf: array(namesOf(rule.anyOf)),
          when: rule.when.length > 0 && array(namesOf(rule.when)),
        }),
  );
  const narrowings = unit.layout.narrowedOf(record).map((narrowing) => {
    const limits = { minOccurs: narrowing.minOccurs > 0 && count(narrowing.minOccurs) };
    const isSingle = narrowing.kind === 'element' && narrowing.maxOccurs === 1;
    const to = annotation(xsd, {
      ...xsdArguments(unit, record, narrowing),
      ...limits,
      ...(isSingle && { maxOccurs: 1 }),
    });
    return annotation(code`${xsd}.Narrows`, { field: narrowing.name.text, to });
  });
  return [rules, narrowings];
}

/** Getters would add defaults, and a second name for each field. */
function jsonAnnotations(): Printable {
  const [detect, include] = [fromJackson('JsonAutoDetect'), fromJackson('JsonInclude')];
  return [
    annotation(detect, { getterVisibility: code`${detect}.Visibility.NONE` }),
    annotation(include, { value: code`${include}.Include.NON_NULL` }),
  ];
}

function accessorsOf(unit: Unit, field: Field): Printable {
  const { name } = field;
  const type = fieldType(field);
  const [get, set] = ['get', 'set'].map((verb) => identifier(verb + capitalized(name.text)));
  const getter = code`
    ${docComment(field.documentation)}
    public ${type} ${get}() {
      return ${readingOf(field, unit.context.options)};
    }
  `;
  const setter = code`
    public void ${set}(${type} ${name}) {
      this.${name} = ${name};
    }
  `;
  return paragraphs([getter, !isCollection(field) && setter]);
}

function validateMethod(unit: Unit): Code {
  return code`
    /** The rules of the schema that this and all within it break; empty if it is valid. */
    ${unit.context.options.interface && raw('@Override')}
    public ${LIST}<${unit.runtime('Violation')}> validate() {
      return ${unit.runtime('XsdValidator')}.validate(this);
    }
  `;
}

const objectMethods = (unit: Unit) => code`
  @Override
  public boolean equals(Object other) {
    return ${unit.runtime('Beans')}.areEqual(this, other);
  }

  @Override
  public int hashCode() {
    return ${unit.runtime('Beans')}.hashOf(this);
  }

  @Override
  public String toString() {
    return ${unit.runtime('Beans')}.describe(this);
  }
`;

function cascade(unit: Unit, record: RecordType): Code | undefined {
  const wraps = (it: RecordType) => unit.layout.fieldsOf(it).some(isWrapped);
  const inherits = ({ base }: RecordType): boolean => base !== undefined && (wraps(base) || inherits(base));
  if (!wraps(record) || inherits(record)) return undefined;
  return code`
    private ${LIST}<@${VALID} Object> getWrapped() {
      return ${unit.runtime('XsdValidator')}.wrappedIn(this);
    }
  `;
}

function arrayTypeProperty(unit: Unit, { soapArray }: RecordType): Code | undefined {
  if (!soapArray) return undefined;
  const { namespace, localName } = soapArray.itemTypeName;
  return code`
    /** A qualified name, so that the marshaller declares its prefix. */
    ${annotation(fromBind('XmlAttribute'), { name: 'arrayType', namespace: unit.namespace(SOAP_ENCODING_NAMESPACE) })}
    private ${QNAME} getArrayType() {
      return new ${QNAME}(${unit.namespace(namespace)}, ${`${localName}${soapArray.itemRanks}[`} + ${soapArray.item.name}.size() + "]");
    }

    private void setArrayType(${QNAME} impliedByTheItems) {}
  `;
}
