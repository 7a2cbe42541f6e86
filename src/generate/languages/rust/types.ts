/** `types.rs`: the structs, enums and aliases that users work with. */
import { code, docComment, paragraphs, raw } from '../../toolkit.js';
import type {
  Code,
  EnumType,
  Field,
  GenerationContext,
  Printable,
  RecordType,
  ValueType,
} from '../../toolkit.js';
import { unionEnum, type Enum } from './enums.js';
import { storageOf, type Layout } from './layout.js';
import { isDeclared } from './scalars.js';

const serde = (settings: Printable) => code`#[cfg_attr(feature = "serde", serde(${settings}))]`;
const derives = (traits: string) => code`
  #[derive(${raw(traits)})]
  #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
`;

export function printTypes({ plan, options }: GenerationContext, layout: Layout): Printable {
  function printValue(value: ValueType): Code {
    if (isDeclared(value) && value.kind === 'enum') return printEnumeration(value);
    if (isDeclared(value) && value.kind === 'union')
      return printEnum(unionEnum(value), options.json && serde(code`untagged`));
    return code`
      ${docComment(value.documentation)}
      pub type ${value.name} = ${storageOf(value)};
    `;
  }

  function printEnum(type: Enum, attribute?: Printable): Code {
    const variants = type.variants.map(
      (variant) => code`
        ${docComment(variant.documentation)}
        ${variant.name}(${layout.variantType(variant)}),
      `,
    );
    return code`
      ${docComment(type.documentation)}
      ${derives('Debug, Clone, PartialEq')}
      ${attribute}
      pub enum ${type.name} {
        ${variants}
      }

      impl Default for ${type.name} {
        fn default() -> Self {
          Self::${layout.defaultOf(type).name}(Default::default())
        }
      }
    `;
  }

  function jsonAttribute(field: Field): Printable {
    const isEmpty = { one: '', optional: 'Option::is_none', many: 'Vec::is_empty' }[
      layout.cardinalityOf(field)
    ];
    return serde(
      code`rename = ${field.key}${isEmpty !== '' && code`, default, skip_serializing_if = ${isEmpty}`}`,
    );
  }

  function printRecord(record: RecordType): Printable {
    const { name, soapArray } = record;
    const fields = record.fields.map(
      (field) => code`
        ${docComment(field.documentation)}
        ${options.json && !soapArray && jsonAttribute(field)}
        pub ${field.name}: ${layout.fieldType(record, field)},
      `,
    );
    const family = layout.families.get(record);
    return paragraphs([
      code`
        ${docComment(record.documentation)}
        ${derives('Debug, Clone, Default, PartialEq')}
        ${soapArray && serde(code`transparent`)}
        pub struct ${name} ${braced(fields)}
      `,
      soapArray &&
        code`xsd::array!(${name}.${soapArray.item.name}: ${layout.itemType(record, soapArray.item)});`,
      family &&
        code`
          /// [\`${name}\`], or a type that \`xsi:type\` puts in its place.
          ${printEnum(family)}
        `,
    ]);
  }

  return paragraphs([
    code`
      /// A document, by its root element.
      ${printEnum(layout.root)}
    `,
    ...plan.records.map(printRecord),
    ...[...layout.choices.values()].map((choice) => printEnum(choice)),
    ...plan.values.map(printValue),
  ]);
}

function printEnumeration({ name, documentation, members }: EnumType): Code {
  const variants = members.map(
    (member, index) => code`
      ${docComment(member.documentation)}
      ${index === 0 && code`#[default]`}
      ${member.value !== member.name.text && serde(code`rename = ${member.value}`)}
      ${member.name},
    `,
  );
  return code`
    ${docComment(documentation)}
    ${derives('Debug, Clone, Copy, Default, PartialEq, Eq, Hash')}
    pub enum ${name} {
      ${variants}
    }

    xsd::enumeration!(${name} {
      ${members.map((member) => code`${member.name} => ${member.value},`)}
    });
  `;
}

export const braced = (lines: Code[]): Code =>
  lines.length === 0
    ? code`{}`
    : code`
        {
          ${lines}
        }
      `;
