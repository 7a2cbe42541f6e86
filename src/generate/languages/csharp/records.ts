/** A class for each complex type. */
import { elementsOf, holdsNames, isValue } from '../../plan/queries.js';
import { code, docComment, join, paragraphs } from '../../toolkit.js';
import type { Code, Field, Printable, RecordType } from '../../toolkit.js';
import { jsonAttributes } from './annotations.js';
import { serializerName } from './escapes.js';
import { hasNoMembers } from './fields.js';
import { Properties } from './properties.js';
import {
  attribute,
  block,
  collections,
  componentModel,
  contracts,
  dataAnnotations,
  flag,
  runtime,
  serialization,
  xmlSchema,
} from './syntax.js';
import { clrTypeOf, isQualifiedName, STRING } from './types.js';
import type { Unit } from './unit.js';

export function declareRecord(unit: Unit, record: RecordType): Code {
  if (record.soapArray) return declareSoapArray(unit, record, record.soapArray);
  const { options } = unit.context;
  const { name, base, abstract, familyName } = record;
  const properties = new Properties(unit, record);
  const hasIsNil = !base && unit.hasIsNil(record);
  const supertypes = join([
    base?.name,
    hasIsNil && runtime('INillable'),
    !base && options.interface && runtime('IValidatable'),
  ]);
  const included = familyName ? record.derived.filter((it) => unit.holds(it)) : [];
  const head = code`
    ${docComment(record.documentation)}
    ${xmlType(unit, record)}
    ${xmlRoot(unit, record)}
    ${included.map((it) => attribute(serialization('XmlInclude'), [code`typeof(${it.name})`]))}
    ${options.json && [attribute(contracts('DataContract')), included.map((it) => attribute(contracts('KnownType'), [code`typeof(${it.name})`]))]}
    public ${abstract && code`abstract `}partial class ${name}${supertypes && code` : ${supertypes}`}
  `;
  return block(
    head,
    paragraphs([
      ...record.ownFields.filter((field) => !hasNoMembers(field)).map((field) => properties.of(field)),
      hasIsNil && isNil(unit),
      keepsPrefixes(record) && !(base && keepsPrefixes(base)) && prefixes(unit),
      !base && validation(unit),
    ]),
  );
}

export function xmlType(unit: Unit, { xmlName, namespace }: Pick<RecordType, 'xmlName' | 'namespace'>): Code {
  return attribute(serialization('XmlType'), [xmlName && serializerName(xmlName.localName)], {
    AnonymousType: flag(!xmlName),
    Namespace: unit.xmlNamespace(namespace),
  });
}

/** The first root of its type, as `Xml.Write` chooses. */
function xmlRoot(unit: Unit, record: RecordType): Printable {
  const name = unit.rootsByType.get(record)?.xmlName;
  const named = name && { Namespace: unit.xmlNamespace(name.namespace), IsNullable: code`false` };
  return name && attribute(serialization('XmlRoot'), [serializerName(name.localName)], named);
}

const isNil = (unit: Unit) => code`
  /// <inheritdoc/>
  ${attribute(serialization('XmlAttribute'), ['nil'], { Namespace: code`${xmlSchema('XmlSchema')}.InstanceNamespace` })}
  ${attribute(componentModel('DefaultValue'), [code`false`])}
  ${jsonAttributes(unit, '$nil')}
  public bool IsNil { get; set; }
`;

const prefixes = (unit: Unit) => code`
  /// <summary>The prefixes of the qualified names that are kept as text.</summary>
  ${attribute(serialization('XmlNamespaceDeclarations'))}
  ${jsonAttributes(unit, undefined)}
  public ${serialization('XmlSerializerNamespaces')} Xmlns { get; set; }
`;

function keepsPrefixes({ fields }: RecordType): boolean {
  const typesOf = (field: Field) =>
    'type' in field ? [field.type] : elementsOf(field).map(({ type }) => type);
  return fields.flatMap(typesOf).some((type) => holdsNames(type) && !isQualifiedName(type));
}

function validation({ context: { options } }: Unit): Printable {
  const results = code`${collections('IEnumerable')}<${dataAnnotations('ValidationResult')}>`;
  return (
    options.validation &&
    paragraphs([
      code`
        /// <summary>Every constraint of the schema that is broken, here or below.</summary>
        public ${collections('IReadOnlyList')}<${runtime('Violation')}> Validate() => XmlModel.Instance.Validate(this);
      `,
      options.interface &&
        code`${results} ${dataAnnotations('IValidatableObject')}.Validate(${dataAnnotations('ValidationContext')} validationContext) => Validate();`,
    ])
  );
}

function declareSoapArray(unit: Unit, record: RecordType, array: NonNullable<RecordType['soapArray']>): Code {
  const { item, itemTypeName, itemRanks } = array;
  const { xmlName, type, nillable } = item.element;
  const { name, isStruct, spelling } =
    isValue(type) && (type.keepsText || holdsNames(type)) ? STRING : clrTypeOf(type);
  const args = [xmlName, itemTypeName].flatMap(({ localName, namespace }) => [
    localName,
    unit.xmlNamespace(namespace),
  ]);
  const supertypes = join([
    code`${runtime('SoapArray')}<${name}${isStruct && nillable && code`?`}>`,
    unit.context.options.interface && runtime('IValidatable'),
  ]);
  const head = code`
    ${docComment(record.documentation)}
    ${xmlRoot(unit, record)}
    public partial class ${record.name} : ${supertypes}
  `;
  const constructor = code`
    public ${record.name}() : base(${join([...args, itemRanks !== '' && itemRanks, spelling && code`primitive: ${spelling}`])})
    {
    }
  `;
  return block(head, paragraphs([constructor, validation(unit)]));
}
