import { code, docComment, join, paragraphs } from '../../toolkit.js';
import type { Code, Field, Printable, RecordType, Rule } from '../../toolkit.js';
import { arrayOf, create, expanded, flag, type Model } from './model.js';

export function declareRecord(model: Model, record: RecordType): Code {
  const { comments, validation } = model.context.options;
  const root = model.context.plan.roots.find(({ type }) => type === record)?.xmlName;
  const property = (field: Field) => code`
    ${comments && docComment(field.documentation)}
    ${validation && field.cardinality === 'one' && code`[Required(AllowEmptyStrings = true)]`}
    ${field.cardinality === 'many' ? code`public List<${typeOf(field)}> ${field.name} { get; } = new List<${typeOf(field)}>();` : code`public ${typeOf(field)} ${field.name} { get; set; }`}
  `;
  const hasProperty = (field: Field) => field.kind !== 'anyAttribute';
  const description = code`
    ${record.xmlName && code`internal override XName XmlTypeName => ${expanded(record.xmlName)};`}
    internal override IEnumerable<XmlField> XmlFields() => new XmlField[]
    {
      ${record.fields.filter(hasProperty).map((field) => code`${describe(model, field, record)},`)}
    };
  `;
  const rules =
    validation &&
    record.rules.length > 0 &&
    code`
    internal override IEnumerable<string> BrokenRules()
    {
      ${record.rules.map(checkRule)}
    }
  `;
  return code`
    ${comments && docComment(record.documentation)}
    ${root && code`[XmlRoot(${root.localName}, Namespace = ${root.namespace})]`}
    public ${record.abstract && code`abstract `}partial class ${record.name} : ${record.base?.name ?? code`XmlRecord`}
    {
      ${paragraphs([...record.ownFields.filter(hasProperty).map(property), description, rules])}
    }
  `;
}

/** A string alone cannot tell nil from absent, nor say which element of a choice it is. */
const isNamed = (field: Field) =>
  field.kind === 'choice' ||
  (field.kind === 'element' &&
    field.element.nillable &&
    !['record', 'any'].includes(field.element.type.kind));

function typeOf(field: Field): Printable {
  if (isNamed(field)) return code`XmlItem`;
  const type = field.kind === 'element' ? field.element.type : undefined;
  if (field.kind === 'any' || type?.kind === 'any') return code`XElement`;
  return type?.kind === 'record' ? type.name : code`string`;
}

function describe(model: Model, field: Field, record: RecordType): Code {
  const strictest = record.narrowed.find(({ name }) => name.text === field.name.text) ?? field;
  const choice = field.kind === 'choice' ? field.choice : undefined;
  const elements = field.kind === 'element' ? [field.element] : choice?.members.map(({ element }) => element);
  return create('XmlField', {
    property: code`nameof(${field.name})`,
    attribute: field.kind === 'attribute' && expanded(field.xmlName),
    type: 'type' in strictest && model.simple(strictest.type),
    fixed: strictest.kind === 'attribute' && strictest.fixed,
    elements: arrayOf(elements?.map((element) => model.element(element))),
    wildcard: flag(field.kind === 'any' || Boolean(choice?.wildcards.length)),
    mixed: flag(choice?.mixed ?? false),
    named: flag(isNamed(field)),
    min: strictest.minOccurs > 0 && strictest.minOccurs,
    max: strictest.maxOccurs < 2 ** 31 && strictest.maxOccurs,
  });
}

function checkRule(rule: Rule): Code {
  const has = (fields: Field[]) => code`Has(${join(fields.map(({ name }) => code`nameof(${name})`))})`;
  const names = (fields: Field[]) => fields.map(({ name }) => name.text).join(', ');
  return rule.kind === 'exclusive'
    ? code`if (${join(
        rule.groups.map((group) => code`(${has(group)} ? 1 : 0)`),
        ' + ',
      )} > 1) yield return SimpleType.Say(Messages.Exclusive, ${names(rule.groups.flat())});`
    : code`if (${rule.when.length > 0 && code`${has(rule.when)} && `}!${has(rule.anyOf)}) yield return SimpleType.Say(Messages.AnyOf, ${names(rule.anyOf)});`;
}
