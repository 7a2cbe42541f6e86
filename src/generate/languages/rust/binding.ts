/** `binding.rs`: what each type is in XML, as static data for the runtime, and the methods that use it. */
import { code, identifier, paragraphs, raw } from '../../toolkit.js';
import type { AttributeField, Choice, Code, Element, Field, GenerationContext } from '../../toolkit.js';
import type { Preset, Printable, RecordType, Rule } from '../../toolkit.js';
import { unionEnum, type Enum, type Variant } from './enums.js';
import { hasPreset, valueType, type Layout } from './layout.js';
import { isDeclared, SCALARS } from './scalars.js';
import { count, slice, Statics } from './statics.js';
import { braced } from './types.js';

type Wildcard = Choice['wildcards'][number];
type QName = Element['xmlName'];

export class Binding {
  private readonly statics: Statics;

  constructor(
    private readonly context: GenerationContext,
    private readonly layout: Layout,
  ) {
    this.statics = new Statics(context);
  }

  print(): Printable {
    const { layout, statics } = this;
    const { plan } = this.context;
    const enums = [layout.root, ...layout.families.values(), ...layout.choices.values()];
    const unions = plan.values.filter((it) => it.kind === 'union').filter(isDeclared);
    const body = paragraphs([
      ...plan.records.flatMap((record) => [this.record(record), this.accessors(record)]),
      ...enums.map((type) => this.variants(type)),
      unions
        .map(unionEnum)
        .map(
          ({ name, variants }) =>
            code`xsd::variants!(${name} { ${raw(variants.map((it) => it.name.text).join(', '))} });`,
        ),
      this.textualTypes().map((type) => code`xsd::textual!(${type});`),
    ]);
    // Last, since it declares prefixes for the namespaces that the rest has used.
    const documents = this.documents();
    return paragraphs([statics.printNamespaces(), documents, body, statics.printSimpleTypes()]);
  }

  /** `from_xml` and `to_xml` for the enum of roots, and for each struct that is the type of just one root. */
  private documents(): Printable {
    const { plan, options } = this.context;
    const { root } = this.layout;
    const roots = this.membersOf(root);
    const places = new Map<Element['type'], number | undefined>();
    plan.roots.forEach(({ type, nillable }, index) => {
      const isPlain = type.kind === 'record' && !type.familyName && !nillable;
      places.set(type, isPlain && !places.has(type) ? index : undefined);
    });
    const documents = plan.records
      .filter((record) => places.get(record) !== undefined)
      .map((record) => code`${record.name}: ${roots}[${places.get(record)}],`);
    const prefixes = plan.modules
      .filter((module) => this.statics.has(module) && module.prefix !== 'xml')
      .map(({ prefix, namespace }) => code`(${prefix}, ${this.statics.namespace(namespace)}),`);
    return paragraphs([
      code`
        static SCHEMA: xsd::Schema = xsd::Schema {
          prefixes: &[
            ${prefixes}
          ],
          check: ${raw(options.strict ? 'Some(xsd::validate)' : 'None')},
        };

        xsd::documents!(SCHEMA {
          ${root.name}: choice(&${roots}),
          ${documents}
        });
      `,
      options.validation &&
        code`
          xsd::validated! {
            ${root.name}: choice(&${roots}),
            ${plan.records.map(({ name }) => code`${name},`)}
          }
        `,
      options.interface &&
        code`
          impl xsd::Validate for ${root.name} {
            fn validate(&self) -> Result<(), xsd::Errors> {
              ${root.name}::validate(self)
            }
          }
        `,
    ]);
  }

  private record(record: RecordType): Code {
    const { abstract, unordered, soapArray, rules, label, ignored } = record;
    const fields = record.fields.map((it) => code`${it.name}: ${this.field(record, it)}${this.occurs(it)},`);
    const traits = [
      ...(ignored?.elements ?? []).map((name) => code`IgnoresElement(${this.name(name)})`),
      ...(ignored?.attributes ?? []).map((name) => code`IgnoresAttribute(${this.name(name)})`),
      ...(unordered ? [code`Unordered`] : []),
      ...(soapArray ? [code`Array(${this.name(soapArray.itemTypeName)}, ${soapArray.itemRanks})`] : []),
      ...(this.context.options.validation
        ? [...(abstract ? [code`Abstract(${label})`] : []), ...rules.map(printRule)]
        : []),
    ].map((trait) => code`xsd::Trait::${trait},`);
    const clause =
      traits.length > 0 &&
      code`
        ${raw(' where')}
          ${traits}
        ${raw('')}
      `;
    return code`xsd::record!(${record.name} ${braced(fields)}${clause});`;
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
        return code`choice(&${this.membersOf(this.layout.choices.get(field.choice)!)})`;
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
        ? family && code`.of_any(&${this.membersOf(family)})`
        : code`.of(${this.statics.simple(type)})`;
    return code`${start}${content}${nillable && code`.nillable()`}${printPreset(element)}`;
  }

  private variants(type: Enum): Code {
    const variants = type.variants.map((variant) => code`${variant.name}: ${this.variant(variant)},`);
    return code`xsd::variants!(${type.name} as ${this.membersOf(type)} ${braced(variants)});`;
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

  /** Enumerations, and those of the user's types that the runtime does not know. */
  private textualTypes(): Code[] {
    const { values, builtIns } = this.context.plan;
    const known = new Set(Object.values(SCALARS).map(([type]) => type));
    const mapped = new Set([...builtIns, ...values].flatMap(({ mapping }) => mapping?.type ?? []));
    return [
      ...values.filter((it) => it.kind === 'enum' && isDeclared(it)).map(({ name }) => name),
      ...[...mapped].filter((type) => !known.has(type)).map(raw),
    ];
  }

  private membersOf(type: Enum): Code {
    return this.statics.nameOf(type, `${type.name.text} variants`);
  }

  private name({ namespace, localName }: QName): Code {
    return code`${this.statics.namespace(namespace)}, ${localName}`;
  }

  private wildcards(wildcards: Wildcard[]): Code {
    return slice(
      wildcards.map(
        ({ except, namespaces }) =>
          code`xsd::Wildcard::${raw(except ? 'Except' : 'Only')}(${slice(namespaces.map((it) => this.statics.namespace(it)))})`,
      ),
    );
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
