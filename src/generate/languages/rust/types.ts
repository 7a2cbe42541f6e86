/** `types.rs`: the structs, enums and aliases that users work with. */
import { formerMembersOf, integerConstantsOf, isRequiredAndFixed } from '../../plan/queries.js';
import { code, constantCase, docComment, paragraphs, raw } from '../../toolkit.js';
import type { Code, EnumType, Field, Identifier, Printable, RecordType, ValueType } from '../../toolkit.js';
import { unionEnum, type Enum } from './enums.js';
import { storageOf } from './layout.js';
import { isDeclared } from './scalars.js';
import type { Unit } from './unit.js';

const serde = (settings: Printable) => code`#[cfg_attr(feature = "serde", serde(${settings}))]`;
const derives = (traits: string) => code`
  #[derive(${raw(traits)})]
  #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
`;

export function printTypes({ plan, options, scope, layout, root, mark }: Unit): Printable {
  function printValue(value: ValueType): Printable {
    if (isDeclared(value) && value.kind === 'enum')
      return paragraphs([printEnumeration(value, layout.unlisted.get(value)), printFormerMembers(value)]);
    if (isDeclared(value) && value.kind === 'union')
      return printEnum(unionEnum(value), options.json && serde(code`untagged`));
    const constants = integerConstantsOf(value, options.comments).map((constant) => [
      docComment(constant.documentation),
      code`pub const ${scope.claim(constantCase(`${value.name.text} ${constant.label}`))}: ${value.name} = ${constant.value};`,
    ]);
    return code`
      ${docComment(value.documentation)}
      pub type ${value.name} = ${storageOf(value)};
      ${constants}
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
    // `binding.rs` has it, where the fixed values can be read.
    const hasOwnDefault = !options.typesOnly && record.fields.some(isRequiredAndFixed);
    return paragraphs([
      code`
        ${docComment(record.documentation)}
        ${derives(hasOwnDefault ? 'Debug, Clone, PartialEq' : 'Debug, Clone, Default, PartialEq')}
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
    root &&
      code`
        /// A document, by its root element.
        ${printEnum(root)}
      `,
    ...plan.records.map((record) => mark(record, printRecord(record))),
    ...plan.choices.map((choice) => printEnum(layout.choices.get(choice)!)),
    ...plan.values.map((it) => (it.kind === 'enum' ? mark(it, printValue(it)) : printValue(it))),
  ]);
}

function printFormerMembers(type: EnumType): Printable {
  const constants = formerMembersOf(type).map(
    ({ name, successor, documentation }) => code`
      ${docComment(documentation)}
      #[allow(non_upper_case_globals)]
      pub const ${name}: Self = Self::${successor};
    `,
  );
  return constants.length > 0 && code`impl ${type.name} ${braced(constants)}`;
}

function printEnumeration({ name, documentation, members }: EnumType, unlisted?: Identifier): Code {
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
    ${derives(`Debug, Clone, ${unlisted ? '' : 'Copy, '}Default, PartialEq, Eq, Hash`)}
    pub enum ${name} {
      ${variants}
      ${unlisted && [code`/// A value that this version of the schema lacks.`, serde(code`untagged`), code`${unlisted}(String),`]}
    }

    xsd::enumeration!(${name} {
      ${members.map((member) => code`${member.name} => ${member.value},`)}
    }${unlisted && code` or ${unlisted}`});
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
