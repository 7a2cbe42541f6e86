/** The types of decoded data, and of the input of `encode`. Their structure is the data's; the plan gives the names. */
import { soapArrayOf, rootKeysOf, shapeOf, type ChildField } from '../../../data/shape/index.js';
import type { ComplexType, ElementDeclaration, TypeDefinition } from '../../../model/components.js';
import { clarkName } from '../../../model/names.js';
import { FieldIndex } from '../../decoded/fields.js';
import type { Names } from '../../decoded/names.js';
import type { Variants } from '../../decoded/variants.js';
import {
  code,
  docComment,
  join,
  type Code,
  type Field,
  type GenerationContext,
  type Identifier,
  type Printable,
} from '../../toolkit.js';
import type { Choices } from './choices.js';
import { common } from './common.js';
import { Elements } from './elements.js';
import type { Declaration } from './modules.js';
import { property } from './names.js';
import { alias, arrayOf, oneOf, type Union } from './unions.js';
import type { Values } from './values.js';

export class Types {
  readonly elements: Elements;
  private readonly inputNames = new Map<TypeDefinition, Identifier>();

  /** With `choices`, these are the types of the input. */
  constructor(
    private readonly context: GenerationContext,
    private readonly names: Names,
    private readonly values: Values,
    variants: Variants,
    private readonly choices?: Choices,
  ) {
    this.elements = new Elements(variants, names, values, {
      isInput: choices !== undefined,
      nameOf: (type) => this.nameOf(type),
    });
  }

  /** The members of the interface that has the document of each root. */
  documents(): Printable {
    const keys = rootKeysOf(this.context.model);
    return this.context.plan.roots.map(({ source, documentation }) => {
      const key = property(keys.get(source)!);
      const document = code`{ ${key}: ${oneOf(this.elements.inField(source))}; $extra?: ${common.Extra} }`;
      return [docComment(documentation), code`${key}: ${document};`];
    });
  }

  /** Call it last, for it includes what the documents have asked for. */
  declarations(): Declaration[] {
    const declarations = [];
    for (const [type, { text }] of this.names.declared) {
      const planned = this.names.recordOf(type) ?? this.names.valueOf(type);
      const isImported = this.names.valueOf(type)?.mapping?.type === text;
      if (isImported || (this.choices && type.kind === 'simpleType')) continue;
      const name = this.nameOf(type);
      const declaration = [
        docComment(planned?.documentation),
        type.kind === 'simpleType' ? alias(name, this.values.definition(type)) : this.record(type),
      ];
      const isPart = !this.choices && (planned?.kind === 'record' || planned?.kind === 'enum');
      declarations.push({ name, code: isPart ? this.context.mark(planned, declaration) : declaration });
    }
    const unions = [...this.elements.unions.values()].map(({ name, declaration }) => ({
      name,
      code: declaration,
    }));
    return [...declarations, ...unions];
  }

  private nameOf(type: TypeDefinition): Identifier {
    const name = this.names.of(type);
    if (!this.choices) return name;
    if (!this.inputNames.has(type)) this.inputNames.set(type, this.names.claim(`${name.text} input`, type));
    return this.inputNames.get(type)!;
  }

  private record(type: ComplexType): Code {
    const name = this.nameOf(type);
    this.elements.owner = type;
    const list = soapArrayOf(type);
    if (list) return alias(name, [arrayOf(this.elements.inField(list.item))]);
    const record = this.names.recordOf(type);
    const base = record?.base && !soapArrayOf(record.base.source) ? record.base.source : undefined;
    const members = this.members(type, new Set(base && keysOf(base)));
    const body = members.some(Boolean)
      ? code`
          {
            ${members}
          }
        `
      : undefined;
    const inherited = base ? this.nameOf(base) : common.Metadata;
    if (!this.choices) return code`export interface ${name} extends ${inherited} ${body ?? code`{}`}`;
    return code`export type ${name} = ${join([inherited, body, ...(record ? this.choices.of(record) : [])], ' & ')};`;
  }

  private members(type: ComplexType, inherited: Set<string>): Printable[] {
    const record = this.names.recordOf(type);
    const isInput = this.choices !== undefined;
    const { attributes, attributeWildcard, value, children, looseOrder } = shapeOf(type);
    const fields = new FieldIndex(record?.fields);
    const member = (key: string, isPresent: boolean, type: () => Union, field?: Field) => {
      const isIgnored = record && !record.soapArray && !field && !key.startsWith('$');
      if (isIgnored || inherited.has(key)) return undefined;
      // An absent key reads as what every object inherits.
      const isInherited = !isPresent && key !== '__proto__' && key in Object.prototype;
      const union = [...type(), ...(isInherited ? [code`Object[${key}]`] : [])];
      return [
        docComment(field?.documentation),
        code`${property(key)}${!isPresent && code`?`}: ${oneOf(union)};`,
      ];
    };
    return [
      value && member('$value', true, () => this.values.reference(value)),
      ...attributes.map(({ key, use, present }) => {
        const typeOf = () =>
          this.values.constrained(use.declaration.type, isInput ? use.valueConstraint : undefined);
        return member(key, isInput ? use.required && !use.valueConstraint : present, typeOf, fields.at(key));
      }),
      attributeWildcard && member('$attributes', false, () => [code`Record<string, string>`]),
      ...children.map((child) => {
        const field = fields.of(child);
        return member(
          child.key,
          child.required || (child.repeats && !isInput),
          () => this.child(child, type, field),
          field,
        );
      }),
      looseOrder && member('$order', false, () => [code`string[]`]),
    ];
  }

  private child(child: ChildField, owner: ComplexType, field: Field | undefined): Union {
    let union: Union;
    if (child.kind === 'element') {
      union = this.elements.inField(child.element);
    } else {
      const choice = field?.kind === 'choice' ? field.choice : undefined;
      const wanted = new Set(choice?.members.map(({ element }) => clarkName(element.xmlName)));
      const isWanted = ({ name }: ElementDeclaration) => !choice || wanted.has(clarkName(name));
      union = this.elements.items(child, isWanted);
      const label = `${this.names.of(owner).text} item`;
      // A name is unique only in the package that the plan gave it to.
      const isAtHome =
        !this.context.options.packagePerNamespace ||
        choice?.namespace === this.names.recordOf(owner)?.namespace;
      if (child.members.length > 0)
        union = [this.elements.named(union, label, owner, isAtHome ? choice?.name : undefined)];
    }
    return child.repeats ? [arrayOf(union)] : union;
  }
}

function keysOf(type: ComplexType): string[] {
  const { attributes, attributeWildcard, value, children } = shapeOf(type);
  const own = [...attributes, ...children].map(({ key }) => key);
  return [...own, ...(value ? ['$value'] : []), ...(attributeWildcard ? ['$attributes'] : [])];
}
