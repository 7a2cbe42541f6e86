/** The schemas of documents, elements and complex types. Their structure is the shape of decoded data. */
import {
  formOf,
  rootKeysOf,
  shapeOf,
  soapArrayOf,
  type ChildField,
  type TaggedField,
} from '../../../data/shape/index.js';
import type { ComplexType, ElementDeclaration, TypeDefinition } from '../../../model/components.js';
import { FieldIndex, keyRulesOf } from '../../decoded/fields.js';
import { Names } from '../../decoded/names.js';
import { Variants } from '../../decoded/variants.js';
import type { Field, GenerationContext, Identifier } from '../../toolkit.js';
import { allOf, anyOf, closedObject, has, NOTHING, reference, type JsonSchema } from './keywords.js';
import { schemasOf } from './rules.js';
import { Values } from './values.js';

/** What any element's object may have. They are not `properties`, so that forms do not show them. */
const METADATA = String.raw`^\$(name|type|nil|schemaLocation|noNamespaceSchemaLocation|xmlns|extra|order)$`;
const ANY_OBJECT = { type: 'object' };
const IS_NIL = { ...ANY_OBJECT, ...has('$nil', true) };
const HAS_TYPE = { required: ['$type'] };

export class Definitions {
  private readonly names: Names;
  private readonly values: Values;
  private readonly variants: Variants;
  /** Those that stand for no type of the schema, by their text. */
  private readonly helpers = new Map<string, [Identifier, JsonSchema]>();

  constructor(private readonly context: GenerationContext) {
    this.names = new Names(context);
    this.values = new Values(this.names, context.options.validation);
    this.variants = new Variants(context.model);
  }

  /** An object with one key, its root. */
  document(): JsonSchema {
    const keys = rootKeysOf(this.context.model);
    const roots = this.context.plan.roots.map(({ source, documentation }): [string, JsonSchema] => [
      keys.get(source)!,
      { description: documentation, ...this.inField(source) },
    ]);
    const counting = (count: number) => ({ minProperties: count, maxProperties: count });
    return {
      ...closedObject(roots, String.raw`^\$extra$`),
      if: { required: ['$extra'] },
      then: counting(2),
      else: counting(1),
    };
  }

  all(): JsonSchema {
    const entries: [Identifier, JsonSchema][] = [];
    for (const [type, name] of this.names.declared) {
      const { documentation } = this.names.recordOf(type) ?? this.names.valueOf(type) ?? {};
      const schema = type.kind === 'simpleType' ? this.values.definition(type) : this.record(type);
      entries.push([name, { description: documentation, ...schema }]);
    }
    return Object.fromEntries(
      [...entries, ...this.helpers.values()].map(([{ text }, schema]) => [text, schema]),
    );
  }

  private record(type: ComplexType): JsonSchema {
    const list = soapArrayOf(type);
    if (list) return { type: 'array', items: this.inField(list.item) };
    const record = this.names.recordOf(type);
    const fields = new FieldIndex(record?.fields);
    const { attributes, value, children } = shapeOf(type);
    const entries: [string, JsonSchema][] = [
      ...(value ? [['$value', this.values.reference(value)] as [string, JsonSchema]] : []),
      ...this.attributesOf(type),
      ...children.map((child): [string, JsonSchema] => [
        child.key,
        this.child(child, type, fields.of(child)),
      ]),
    ];
    // As for `encode`, what has a default, a fixed value or no item may be left out.
    const required = [
      ...(value ? ['$value'] : []),
      ...attributes.filter(({ use }) => use.required && !use.valueConstraint).map(({ key }) => key),
      ...children.filter((child) => child.required).map(({ key }) => key),
    ];
    const object = closedObject(entries, METADATA);
    const rules =
      record && !record.ignored && this.context.options.validation ? schemasOf(keyRulesOf(record)) : [];
    const parts = [...((object.allOf as JsonSchema[] | undefined) ?? []), ...rules];
    return { ...object, required: required.length > 0 ? required : undefined, ...allOf(parts) };
  }

  private attributesOf(type: ComplexType): [string, JsonSchema][] {
    const fields = new FieldIndex(this.names.recordOf(type)?.fields);
    const { attributes, attributeWildcard } = shapeOf(type);
    const entries = attributes.map(({ key, use }): [string, JsonSchema] => [
      key,
      {
        description: fields.at(key)?.documentation,
        ...this.values.constrained(use.declaration.type, use.valueConstraint),
      },
    ]);
    const others = { type: 'object', additionalProperties: { type: 'string' } };
    return attributeWildcard ? [...entries, ['$attributes', others]] : entries;
  }

  private child(child: ChildField, owner: ComplexType, field: Field | undefined): JsonSchema {
    const item = child.kind === 'element' ? this.inField(child.element) : this.tagged(child, owner);
    const description = field?.documentation;
    if (!child.repeats) return { description, ...item };
    const isCounted = field?.key === child.key && this.context.options.validation;
    // The texts of mixed content are items too.
    const hasLimit = isCounted && field.maxOccurs < Infinity && !(child.kind !== 'element' && child.mixed);
    const minItems = isCounted && field.minOccurs > 0 ? field.minOccurs : undefined;
    return {
      description,
      type: 'array',
      items: item,
      minItems,
      maxItems: hasLimit ? field.maxOccurs : undefined,
    };
  }

  private inField(element: ElementDeclaration): JsonSchema {
    const { type, valueConstraint } = element;
    const { bare, soapArray, nil } = formOf(element);
    const isValue = bare && type.kind === 'simpleType';
    const present = soapArray
      ? reference(this.names.of(type))
      : isValue
        ? this.values.constrained(type, valueConstraint)
        : this.object(element);
    return nil && (nil === 'null' || soapArray) ? anyOf([present, { type: 'null' }]) : present;
  }

  /** A condition on the name tests each item once, where `anyOf` would try it against every member. */
  private tagged({ members, wildcards, mixed }: TaggedField, owner: ComplexType): JsonSchema {
    const names = [
      ...(members.length > 0 ? [{ enum: members.map(({ $name }) => $name) }] : []),
      ...(wildcards.length > 0 ? [{ type: 'string', pattern: String.raw`^\{.*\}` }] : []),
    ];
    const cases = members.map(({ $name, elements }) => ({
      if: has('$name', $name),
      then: this.object(elements.find(({ nillable }) => nillable) ?? elements[0]!),
    }));
    const element = {
      type: 'object',
      required: ['$name'],
      properties: { $name: anyOf(names) },
      ...allOf(cases),
    };
    const item = mixed ? anyOf([{ type: 'string' }, element]) : element;
    return members.length > 0 ? this.named(item, `${this.names.of(owner).text} item`, owner) : item;
  }

  private object(element: ElementDeclaration): JsonSchema {
    const variants = this.variants.selectable(element);
    const present = anyOf(variants.map((it) => this.family(it, (type) => this.objectOf(type), 'any')));
    if (!element.nillable) return present;
    const nil = anyOf(variants.map((it) => this.family(it, (type) => this.nilOf(type), 'any nil')));
    return { if: IS_NIL, then: nil, else: present };
  }

  /** The declared type, or the one that `$type` names. */
  private family(
    element: ElementDeclaration,
    schemaOf: (type: TypeDefinition) => JsonSchema,
    label: string,
  ): JsonSchema {
    const { type } = element;
    if (type.kind === 'simpleType') return { ...ANY_OBJECT, if: { not: HAS_TYPE }, then: schemaOf(type) };
    if (type.builtIn) return ANY_OBJECT;
    const named = this.variants.named(element);
    if (named.every((it) => it === type)) return named.length > 0 ? schemaOf(type) : NOTHING;
    const cases = named.flatMap((it) => {
      const key = this.variants.typeKeys.get(it);
      return key === undefined ? [] : [{ key, schema: { if: has('$type', key), then: schemaOf(it) } }];
    });
    const family = {
      ...ANY_OBJECT,
      properties: { $type: { enum: cases.map(({ key }) => key) } },
      ...(named.includes(type) ? { if: { not: HAS_TYPE }, then: schemaOf(type) } : HAS_TYPE),
      ...allOf(cases.map(({ schema }) => schema)),
    };
    return this.named(family, `${label} ${this.names.of(type).text}`, type);
  }

  private objectOf(type: TypeDefinition): JsonSchema {
    if (type.kind === 'simpleType')
      return { ...closedObject([['$value', this.values.reference(type)]], METADATA), required: ['$value'] };
    const schema = reference(this.names.of(type));
    // Where it has to carry a `$name` or a `$type`, even a list is an object.
    return soapArrayOf(type)
      ? { ...ANY_OBJECT, properties: { [shapeOf(type).children[0]!.key]: schema } }
      : schema;
  }

  /** A nil element has only its attributes. */
  private nilOf(type: TypeDefinition): JsonSchema {
    if (type.kind === 'simpleType' || soapArrayOf(type)) return ANY_OBJECT;
    return this.named(
      closedObject(this.attributesOf(type), METADATA),
      `nil ${this.names.of(type).text}`,
      type,
    );
  }

  private named(schema: JsonSchema, label: string, beside: TypeDefinition): JsonSchema {
    const text = JSON.stringify(schema);
    if (!this.helpers.has(text)) this.helpers.set(text, [this.names.claim(label, beside), schema]);
    return reference(this.helpers.get(text)![0]);
  }
}
