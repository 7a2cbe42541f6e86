/** `binding.rs`: what each type is in XML, as static data for the runtime, and the methods that use it. */
import { clarkName } from '../../../model/names.js';
import { isRequiredAndFixed } from '../../plan/queries.js';
import { code, identifier, paragraphs, pascalCase, raw } from '../../toolkit.js';
import type { AttributeField, Choice, Code, ContentModel, Element, Field } from '../../toolkit.js';
import type { Preset, Printable, RecordType, Rule } from '../../toolkit.js';
import { printDocuments } from './documents.js';
import { unionEnum, type Enum, type Variant } from './enums.js';
import { hasPreset, valueType, type Layout } from './layout.js';
import { isDeclared, SCALARS } from './scalars.js';
import { count, slice, Statics } from './statics.js';
import { braced } from './types.js';
import type { Unit } from './unit.js';

type Wildcard = Choice['wildcards'][number];
type QName = Element['xmlName'];

export class Binding {
  private readonly statics: Statics;
  private readonly layout: Layout;

  constructor(private readonly context: Unit) {
    this.statics = new Statics(context);
    this.layout = context.layout;
  }

  print(): Printable {
    const { layout, statics } = this;
    const { plan, root, options } = this.context;
    const enums = [...(root ? [root] : []), ...layout.enumsOf(plan)];
    const unions = plan.values.filter((it) => it.kind === 'union').filter(isDeclared);
    const body = paragraphs([
      ...plan.records.flatMap((record) => [
        this.record(record),
        this.accessors(record),
        this.defaultOf(record),
      ]),
      ...enums.map((type) => this.variants(type)),
      unions
        .map(unionEnum)
        .map(
          ({ name, variants }) =>
            code`xsd::variants!(${name} { ${raw(variants.map((it) => it.name.text).join(', '))} });`,
        ),
      this.textualTypes().map((type) => code`xsd::textual!(${type});`),
      plan.values.map(
        (type) =>
          type.kind === 'enum' &&
          layout.unlisted.has(type) &&
          code`xsd::open_enumeration!(${type.name}::${layout.unlisted.get(type)});`,
      ),
      options.validation && this.validated(),
      options.validation && this.normalizeValue(),
    ]);
    // Last, since it declares prefixes for the namespaces that the rest has used.
    const documents = root && printDocuments(this.context, root, statics);
    return paragraphs([statics.printNamespaces(), documents, body, statics.printSimpleTypes()]);
  }

  private validated(): Code {
    const { plan, root, layout } = this.context;
    return code`
      xsd::validated! {
        ${root && code`${root.name}: choice(&${layout.variantsOf(root)}),`}
        ${plan.records.map(({ name }) => code`${name},`)}
      }
    `;
  }

  private record(record: RecordType): Code {
    const { abstract, unordered, soapArray, rules, label, ignored, contentModel } = record;
    const fields = record.fields.map((it) => code`${it.name}: ${this.field(record, it)}${this.occurs(it)},`);
    const traits = [
      ...(ignored?.elements ?? []).map((name) => code`IgnoresElement(${this.name(name)})`),
      ...(ignored?.attributes ?? []).map((name) => code`IgnoresAttribute(${this.name(name)})`),
      ...(unordered ? [code`Unordered`] : []),
      ...(soapArray ? [code`Array(${this.name(soapArray.itemTypeName)}, ${soapArray.itemRanks})`] : []),
      ...(this.context.options.validation
        ? [
            ...(abstract ? [code`Abstract(${label})`] : []),
            ...rules.map(printRule),
            ...(contentModel ? [code`Content(${this.particle(contentModel)})`] : []),
          ]
        : []),
    ].map((trait) => code`xsd::Trait::${trait},`);
    const clause =
      traits.length > 0 &&
      code`
        ${raw(' where')}
          ${traits}
        ${raw('')}
      `;
    const [check] = this.context.options.validation ? (record.checks ?? []) : [];
    return code`xsd::record!(${record.name} ${braced(fields)}${check && raw(` if ${check.function}`)}${clause});`;
  }

  private particle(model: ContentModel): Code {
    let term: Code;
    if (model.kind === 'elements') {
      term = code`Elements(${this.statics.namespace(model.namespace)}, ${slice(model.localNames)})`;
    } else if (model.kind === 'wildcard') {
      term = code`Any(${this.wildcard(model)}, ${slice(model.disallowedNames.map((it) => code`(${this.name(it)})`))})`;
    } else {
      term = code`${raw(pascalCase(model.kind))}(${slice(model.parts.map((part) => this.particle(part)))})`;
    }
    return code`xsd::Particle(${model.minOccurs}, ${count(model.maxOccurs)}, xsd::Term::${term})`;
  }

  private field(record: RecordType, field: Field): Code {
    switch (field.kind) {
      case 'attribute':
        return code`attribute(${this.name(field.xmlName)}, ${this.statics.simple(field.type)})${printPreset(field)}`;
      case 'anyAttribute':
        return code`any_attribute(${this.wildcards(record.attributeWildcard ? [record.attributeWildcard] : [])})`;
      case 'text':
        return code`text(${this.statics.simple(field.type)})`;
      case 'element':
        return this.element(field.element);
      case 'choice':
        return code`choice(&${this.layout.variantsOf(this.layout.choices.get(field.choice)!)})`;
      case 'any':
        return code`any(${this.wildcards(field.wildcards)})`;
    }
  }

  private occurs(field: Field): Printable {
    const { minOccurs, maxOccurs } = field;
    if (this.layout.cardinalityOf(field) === 'one') return undefined;
    return minOccurs === 0 && maxOccurs === 1
      ? code`.optional()`
      : code`.occurs(${count(minOccurs)}, ${count(maxOccurs)})`;
  }

  private element(element: Element): Code {
    const { type, xmlName, nillable } = element;
    const start = code`element(${this.name(xmlName)})`;
    if (type.kind === 'any') return start;
    const family = type.kind === 'record' ? this.layout.families.get(type) : undefined;
    const content =
      type.kind === 'record'
        ? family && code`.of_any(&${this.layout.variantsOf(family)})`
        : code`.of(${this.statics.simple(type)})`;
    return code`${start}${content}${nillable && code`.nillable()`}${printPreset(element)}`;
  }

  private variants(type: Enum): Code {
    const variants = type.variants.map((variant) => code`${variant.name}: ${this.variant(variant)},`);
    return code`xsd::variants!(${type.name} as ${this.layout.variantsOf(type)} ${braced(variants)});`;
  }

  private variant(variant: Variant): Code {
    if (variant.kind === 'element') return this.element(variant.element);
    if (variant.kind === 'any') return code`any(${this.wildcards(variant.wildcards)})`;
    if (variant.kind !== 'record') return code`mixed_text()`;
    return code`${raw(variant.isDeclared ? 'declared_type' : 'derived_type')}(${this.name(variant.record.xmlName!)})`;
  }

  /** An absent attribute stays absent, so its default is offered by a method. */
  private accessors(record: RecordType): Printable {
    const hasAccessor = (field: Field): field is AttributeField =>
      field.kind === 'attribute' && field.cardinality === 'optional' && hasPreset(field);
    const methods = record.fields.filter(hasAccessor).map(
      ({ name, type, fixed, default: fallback }) => code`
        /// \`${name}\`, or the schema's value for it if it is absent.
        #[inline]
        pub fn ${identifier(`${name.text.replace(/_$/, '')}_or_default`)}(&self) -> ${valueType(type)} {
          xsd::or_literal(&self.${name}, ${this.statics.simple(type)}, ${fixed ?? fallback})
        }
      `,
    );
    return methods.length > 0 && code`impl ${record.name} ${braced([paragraphs(methods)!])}`;
  }

  /** A new value has the fixed values of its required attributes. */
  private defaultOf({ name, fields }: RecordType): Printable {
    const initial = (field: Field) =>
      isRequiredAndFixed(field)
        ? code`xsd::or_literal(&None, ${this.statics.simple(field.type)}, ${field.fixed})`
        : code`Default::default()`;
    return (
      fields.some(isRequiredAndFixed) &&
      code`
        impl Default for ${name} {
          fn default() -> Self {
            Self ${braced(fields.map((field) => code`${field.name}: ${initial(field)},`))}
          }
        }
      `
    );
  }

  private normalizeValue(): Code {
    const types = this.context.plan.values.flatMap((type) =>
      type.xmlName ? code`(${clarkName(type.xmlName)}, ${this.statics.simple(type)}),` : [],
    );
    return code`
      /// Checks text against a named simple type, and gives it with its white space normalised.
      /// The name is a local one or \`{namespace}name\`.
      pub fn normalize_value(type_name: &str, text: &str) -> Result<String, xsd::Error> {
        static _TYPES: &[(&str, &xsd::Simple)] = &[
          ${types}
        ];
        xsd::normalize_value(_TYPES, type_name, text)
      }
    `;
  }

  /** Enumerations, and those of the user's types that the runtime does not know. */
  private textualTypes(): Code[] {
    const { plan, whole, isFirst } = this.context;
    const known = new Set(Object.values(SCALARS).map(([type]) => type));
    const mapped = new Set(
      (isFirst ? [...whole.builtIns, ...whole.values] : []).flatMap(({ mapping }) => mapping?.type ?? []),
    );
    return [
      ...plan.values
        .filter((it) => it.kind === 'enum' && isDeclared(it) && !this.layout.unlisted.has(it))
        .map(({ name }) => name),
      ...[...mapped].filter((type) => !known.has(type)).map(raw),
    ];
  }

  private name({ namespace, localName }: QName): Code {
    return code`${this.statics.namespace(namespace)}, ${localName}`;
  }

  private wildcards(wildcards: Wildcard[]): Code {
    return slice(wildcards.map((it) => this.wildcard(it)));
  }

  private wildcard({ except, namespaces }: Pick<Wildcard, 'except' | 'namespaces'>): Code {
    return code`xsd::Wildcard::${raw(except ? 'Except' : 'Only')}(${slice(namespaces.map((it) => this.statics.namespace(it)))})`;
  }
}

function printPreset({ fixed, default: fallback }: Preset): Printable {
  return fixed === undefined ? fallback !== undefined && code`.or(${fallback})` : code`.fixed(${fixed})`;
}

function printRule(rule: Rule): Code {
  const labels = (fields: Field[]) => slice(fields.map(({ name }) => name.text));
  return rule.kind === 'exclusive'
    ? code`Exclusive(${slice(rule.groups.map(labels))})`
    : code`Required { any_of: ${labels(rule.anyOf)}, when: ${labels(rule.when)} }`;
}
