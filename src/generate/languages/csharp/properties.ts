/** The properties of a field, with the attributes that tell XmlSerializer about them. */
import { elementsOf, isValue } from '../../plan/queries.js';
import { code, docComment, identifier, join, paragraphs } from '../../toolkit.js';
import type {
  AnyField,
  ChoiceField,
  Code,
  Element,
  Field,
  Printable,
  RecordType,
  Type,
} from '../../toolkit.js';
import { facetAnnotations, jsonAttributes, occurs, required } from './annotations.js';
import { serializerName } from './escapes.js';
import { isChild, takesAnyName } from './fields.js';
import {
  hasEmptyMember,
  isIdentifiedByClass,
  keepsText,
  memberTypeOf,
  presetOf,
  typeOfField,
  type PlainField,
} from './storage.js';
import {
  attribute,
  collections,
  componentModel,
  flag,
  internal,
  listOf,
  runtime,
  serialization,
  xml,
  xmlSchema,
} from './syntax.js';
import { clrTypeOf, STRING, XML_ELEMENT, type ClrType } from './types.js';
import type { Unit } from './unit.js';

const IGNORED = attribute(serialization('XmlIgnore'));
const HIDDEN = attribute(componentModel('EditorBrowsable'), [
  code`${componentModel('EditorBrowsableState')}.Never`,
]);

const autoProperty = (type: Printable, name: Printable, initial?: Printable) =>
  code`public ${type} ${name} { get; set; }${initial !== undefined && initial !== false && code` = ${initial};`}`;
const listProperty = (item: Printable, name: Printable) =>
  autoProperty(listOf(item), name, code`new ${listOf(item)}()`);
const computedProperty = (type: Printable, name: Printable, getter: Code, setter: Code) => code`
  public ${type} ${name}
  {
    get => ${getter};
    set => ${setter};
  }
`;

export class Properties {
  constructor(
    private readonly unit: Unit,
    private readonly record: RecordType,
  ) {}

  of(field: Field): Printable {
    return [docComment(field.documentation), this.declare(field)];
  }

  private declare(field: Field): Printable {
    switch (field.kind) {
      case 'anyAttribute':
        return code`
          ${attribute(serialization('XmlAnyAttribute'))}
          ${jsonAttributes(this.unit, undefined)}
          public ${runtime('AttributeList')} ${field.name} { get; } = new ${runtime('AttributeList')}();
        `;
      case 'any':
        return this.items(field, XML_ELEMENT.name, this.anyElement(field));
      case 'choice':
        return isIdentifiedByClass(this.unit, field.choice)
          ? this.choiceOfClasses(field)
          : this.choiceOfNames(field);
      default:
        return paragraphs(keepsText(this.unit, field) ? this.valueAndText(field) : this.value(field));
    }
  }

  private value(field: PlainField): Printable[] {
    const type = clrTypeOf(typeOfField(field));
    const isNull = type.isStruct && this.mayBeNull(field);
    const item = code`${type.name}${isNull && code`?`}`;
    const isAlwaysThere = type.isStruct && field.cardinality === 'one';
    const specified = this.specified(field, field.name);
    const property = [
      this.binding(field, type),
      this.presence(field, type),
      this.facets(field),
      jsonAttributes(this.unit, type === XML_ELEMENT ? undefined : field.key),
      field.cardinality === 'many'
        ? listProperty(item, field.name)
        : autoProperty(item, field.name, emptyContent(field, type)),
    ];
    // XmlSerializer would write a null as nil, and content into a nil element.
    const condition =
      (isNull && field.cardinality === 'optional' && !specified && code`${field.name}.HasValue`) ||
      (this.unit.hasIsNil(this.record) &&
        field.kind !== 'attribute' &&
        (isAlwaysThere || this.isAlwaysNil(field)) &&
        code`!IsNil`);
    return [property, specified, condition && shouldSerialize(field.name, condition)];
  }

  /** The value is a view of the text, which is all that XmlSerializer sees. */
  private valueAndText(field: PlainField): Printable[] {
    const source = typeOfField(field);
    const type = clrTypeOf(source);
    const { text } = this.unit.companionsOf(field);
    const preset = presetOf(field);
    const isNull =
      type.isStruct && this.mayBeNull(field) && !(field.kind === 'attribute' && preset !== undefined);
    const item = code`${type.name}${isNull && code`?`}`;
    const isTextJson = type.needsText ?? false;
    const converted =
      preset === undefined
        ? text
        : field.kind === 'attribute'
          ? code`${text} ?? ${preset}`
          : code`${text} == "" ? ${preset} : ${text}`;
    const [getter, setter] =
      type === STRING
        ? [code`${converted}`, code`${text} = value`]
        : [
            code`${internal('XsdText')}.Parse<${item}>(${join([converted, type.spelling])})`,
            code`${text} = ${internal('XsdText')}.Format(${join([code`value`, type.spelling])})`,
          ];
    const listArguments = join([text, type.spelling, preset !== undefined && code`preset: ${preset}`]);
    const isMany = field.cardinality === 'many';
    const initial =
      field.kind === 'attribute'
        ? field.cardinality === 'one' && field.fixed !== undefined && preset
        : mayBeEmpty(source) && emptyContent(field, STRING);
    const value = [
      IGNORED,
      this.facets(field),
      jsonAttributes(this.unit, isTextJson || isMany ? undefined : field.key),
      isMany
        ? code`public ${collections('IList')}<${item}> ${field.name} => new ${internal('TextList')}<${item}>(${listArguments});`
        : computedProperty(item, field.name, getter, setter),
    ];
    const storage = [
      this.binding(field, STRING),
      this.presence(field, STRING),
      !isTextJson && HIDDEN,
      jsonAttributes(this.unit, isTextJson || isMany ? field.key : undefined),
      isMany ? listProperty(STRING.name, text) : autoProperty(STRING.name, text, initial),
    ];
    const isLeftOut = this.unit.hasIsNil(this.record) && this.isAlwaysNil(field);
    return [value, storage, this.specified(field, text), isLeftOut && shouldSerialize(text, code`!IsNil`)];
  }

  /** Where null means nil, this tells nil from absent. */
  private specified(field: PlainField, name: Printable & { text: string }): Printable {
    if (field.kind !== 'element' || field.cardinality !== 'optional' || !this.unit.isNullable(field.element))
      return undefined;
    const backing = identifier(`_${name.text[0]!.toLowerCase()}${name.text.slice(1)}Specified`);
    return code`
      /// <summary>Whether the element is present. If it is, and <see cref="${field.name}"/> is null, it is nil.</summary>
      ${IGNORED}
      ${jsonAttributes(this.unit, undefined)}
      ${computedProperty(code`bool`, code`${name}Specified`, code`${backing} || ${name} != null`, code`${backing} = value`)}

      private bool ${backing};
    `;
  }

  private choiceOfClasses(field: ChoiceField): Printable {
    const { mixed } = field.choice;
    const isOpen = takesAnyName(field, this.unit.library.layout.nameless);
    const records = elementsOf(field).flatMap(({ type }) => (type.kind === 'record' ? type : []));
    const kinds = [
      records.length > 0 && (commonBaseOf(records)?.name ?? code`object`),
      isOpen && XML_ELEMENT.name,
      mixed && STRING.name,
    ].filter(Boolean);
    return this.items(field, kinds.length === 1 ? kinds[0] : code`object`, this.members(field, STRING.name));
  }

  private choiceOfNames(field: ChoiceField): Printable {
    const { name, choice, cardinality } = field;
    const { values, names } = this.unit.companionsOf(field);
    const convert = cardinality === 'many' ? code`ToChoices` : code`ToChoice`;
    const hidden = [HIDDEN, jsonAttributes(this.unit, undefined)];
    return paragraphs([
      this.items(field, code`${runtime('Choice')}<${choice.name}>`, IGNORED),
      [
        this.members(field, xml('XmlText')),
        attribute(serialization('XmlChoiceIdentifier'), [code`nameof(${names})`]),
        hidden,
        computedProperty(
          code`object[]`,
          values,
          code`${internal('')}${name}.ToValues()`,
          code`${name} = value.${convert}<${choice.name}>()`,
        ),
      ],
      [
        IGNORED,
        hidden,
        computedProperty(
          code`${choice.name}[]`,
          names,
          code`${name}.ToNames()`,
          code`${name}.SetNames(value)`,
        ),
      ],
    ]);
  }

  private items(field: ChoiceField | AnyField, item: Printable, bindings: Printable): Printable {
    const hasDom =
      takesAnyName(field, this.unit.library.layout.nameless) &&
      elementsOf(field).every(({ type }) => type.kind === 'any');
    return [
      bindings,
      this.unit.context.options.validation &&
        (field.cardinality === 'many'
          ? this.occurs(field)
          : field.cardinality === 'one' && !this.unit.hasIsNil(this.record) && required(false)),
      jsonAttributes(this.unit, hasDom ? undefined : field.key),
      field.cardinality === 'many' ? listProperty(item, field.name) : autoProperty(item, field.name),
    ];
  }

  private members(field: ChoiceField, text: Printable): Printable {
    const typed = elementsOf(field).filter(({ type }) => type.kind !== 'any');
    return [
      typed.map((element) => {
        const type = memberTypeOf(this.unit, element);
        return this.element(field, element, type, code`typeof(${type.name})`);
      }),
      takesAnyName(field, this.unit.library.layout.nameless) && this.anyElement(field),
      field.choice.mixed && attribute(serialization('XmlText'), [code`typeof(${text})`]),
    ];
  }

  private binding(field: PlainField, type: ClrType): Printable {
    const { dataType } = type;
    if (field.kind === 'text') return attribute(serialization('XmlText'), [], { DataType: dataType });
    if (field.kind === 'attribute') {
      const { localName, namespace } = field.xmlName;
      const isQualified = this.unit.isQualified(field);
      return attribute(serialization('XmlAttribute'), [serializerName(localName)], {
        Namespace: isQualified && this.unit.xmlNamespace(namespace),
        Form: isQualified && code`${xmlSchema('XmlSchemaForm')}.Qualified`,
        DataType: dataType,
      });
    }
    const { element } = field;
    if (element.type.kind !== 'any') return this.element(field, element, type);
    return this.anyElement(field, this.unit.library.layout.nameless.has(element) ? undefined : element);
  }

  private element(field: Field, element: Element, { dataType }: ClrType, typeArgument?: Code): Printable {
    const { localName, namespace } = element.xmlName;
    const isOwn = namespace === this.record.namespace;
    const isUnqualified = namespace === '' && !this.unit.library.foreignElements.has(element);
    return attribute(serialization('XmlElement'), [serializerName(localName), typeArgument], {
      Namespace: !isOwn && !isUnqualified && this.unit.xmlNamespace(namespace),
      Form: !isOwn && isUnqualified && code`${xmlSchema('XmlSchemaForm')}.Unqualified`,
      DataType: dataType,
      IsNullable: flag(this.unit.isNullable(element)),
      Order: this.orderOf(field),
    });
  }

  private anyElement(field: Field, element?: Element): Printable {
    return attribute(serialization('XmlAnyElement'), [element && serializerName(element.xmlName.localName)], {
      Namespace: element && this.unit.xmlNamespace(element.xmlName.namespace),
      Order: this.orderOf(field),
    });
  }

  private orderOf(field: Field): Printable {
    return (
      this.unit.library.layout.ordered.has(this.record) && this.record.fields.filter(isChild).indexOf(field)
    );
  }

  private presence(field: PlainField, type: ClrType): Printable {
    if (!this.unit.context.options.validation) return undefined;
    if (field.cardinality === 'many') return this.occurs(field);
    const mayBeLeftOut =
      field.kind === 'text' || (field.kind === 'element' && this.unit.hasIsNil(this.record));
    return !type.isStruct && !this.mayBeNull(field) && !mayBeLeftOut && required(type === STRING);
  }

  /** A nil element has no children, however many its type demands. */
  private occurs(field: Field): Printable {
    return occurs(this.unit.hasIsNil(this.record) ? { ...field, minOccurs: 0 } : field);
  }

  private facets(field: PlainField): Printable {
    const type = typeOfField(field);
    // Simple content may be empty, for its element may be nil or have a default.
    const isChecked =
      this.unit.context.options.validation && field.cardinality !== 'many' && field.kind !== 'text';
    return isChecked && isValue(type) && facetAnnotations(type);
  }

  private mayBeNull(field: PlainField): boolean {
    return field.cardinality === 'optional' || (field.kind === 'element' && field.element.nillable);
  }

  /** Whether XmlSerializer writes the element even when it is null. */
  private isAlwaysNil(field: PlainField): boolean {
    return field.kind === 'element' && field.cardinality === 'one' && this.unit.isNullable(field.element);
  }
}

const shouldSerialize = (name: Printable, condition: Printable) => code`
  ${HIDDEN}
  public bool ShouldSerialize${name}() => ${condition};
`;

const mayBeEmpty = (type: Type) =>
  type.kind === 'list' ||
  hasEmptyMember(type) ||
  (type.kind === 'scalar' && /string|anyURI|Binary/.test(type.scalar));

/** XmlSerializer does not set the text of an empty element. */
function emptyContent(field: PlainField, type: ClrType): Printable {
  if (field.kind !== 'text') return undefined;
  return type === STRING ? '' : type.dataType !== undefined && code`new byte[0]`;
}

function commonBaseOf(records: RecordType[]): RecordType | undefined {
  const lineOf = (record?: RecordType): RecordType[] => (record ? [record, ...lineOf(record.base)] : []);
  const lines = records.map(lineOf);
  return lines[0]!.find((base) => lines.every((line) => line.includes(base)));
}
