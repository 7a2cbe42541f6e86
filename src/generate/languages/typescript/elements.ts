/** The type of an element, in a field of its own or tagged with its name. */
import { formOf, soapArrayOf, shapeOf, type TaggedField } from '../../../data/shape/index.js';
import type { ComplexType, ElementDeclaration, TypeDefinition } from '../../../model/components.js';
import type { Names } from '../../decoded/names.js';
import type { Variants } from '../../decoded/variants.js';
import { namingOf } from '../../plan/planner.js';
import { code, type Code, type Identifier } from '../../toolkit.js';
import { common } from './common.js';
import { alias, keyOf, oneOf, type Union } from './unions.js';
import type { Values } from './values.js';

/** Decoded data has one set of types, and the input of `encode` another. */
export interface Direction {
  isInput: boolean;
  nameOf: (type: TypeDefinition) => Identifier;
}

export class Elements {
  /** The unions that have been given names, by their package and text. */
  readonly unions = new Map<string, { name: Identifier; declaration: Code }>();
  usesListed = false;
  /** The type whose fields are being declared. */
  owner: TypeDefinition | undefined;
  private readonly usedNames = new Set<Identifier>();

  constructor(
    private readonly variants: Variants,
    private readonly names: Names,
    private readonly values: Values,
    private readonly direction: Direction,
  ) {}

  inField(element: ElementDeclaration): Union {
    const { type } = element;
    const { bare, soapArray, nil } = formOf(element);
    if (soapArray) return [this.direction.nameOf(type), ...(nil ? [code`null`] : [])];
    const fixed = this.direction.isInput ? element.valueConstraint : undefined;
    const present =
      bare && type.kind === 'simpleType'
        ? this.values.constrained(type, fixed)
        : this.forms(element, nil === 'object');
    return [...present, ...(nil === 'null' ? [code`null`] : [])];
  }

  /** Members that `isWanted` refuses keep their place in the union, with nothing but their name. */
  items(field: TaggedField, isWanted: (element: ElementDeclaration) => boolean): Union {
    const tagged = field.members.flatMap(({ $name, elements }) => {
      const element = elements.find(({ nillable }) => nillable) ?? elements[0]!;
      if (!isWanted(element)) return [code`{ $name: ${$name} }`];
      return this.forms(element, element.nillable).map((form) => code`({ $name: ${$name} } & ${form})`);
    });
    const others = [field.wildcards.length > 0 && common.AnyElement, field.mixed && code`string`];
    return [...tagged, ...others.filter((type) => type !== false)];
  }

  /** Declares a union once, beside a type, under the plan's name for it if that is still free. */
  named(union: Union, label: string, beside: TypeDefinition, planned?: Identifier): Identifier {
    const key = `${this.names.homes.get(this.names.of(beside))} ${keyOf(oneOf(union))}`;
    if (!this.unions.has(key)) {
      const { isInput } = this.direction;
      const name =
        planned && !isInput && !this.usedNames.has(planned)
          ? this.names.place(planned, namingOf(beside).namespace)
          : this.names.claim(isInput ? `${label} input` : label, beside);
      this.usedNames.add(name);
      this.unions.set(key, { name, declaration: alias(name, union) });
    }
    return this.unions.get(key)!.name;
  }

  /** Other schemas may share the package of a base type, so a union of its derived types stands where it is used. */
  private family(union: Union, word: string, base: TypeDefinition, planned?: Identifier): Union {
    const { homes } = this.names;
    const label = `${word} ${this.names.of(base).text}`;
    const home = homes.get(this.names.of(base));
    if (home === '' || home === (this.owner && homes.get(this.names.of(this.owner))))
      return [this.named(union, label, base, planned)];
    return this.owner ? [this.named(union, label, this.owner)] : union;
  }

  /** As an object, with any type that its alternatives may select. */
  private forms(element: ElementDeclaration, hasNil: boolean): Union {
    return this.variants
      .selectable(element)
      .flatMap((it) => [...this.objects(it), ...(hasNil ? this.nils(it) : [])]);
  }

  private objects(element: ElementDeclaration): Union {
    const { type } = element;
    if (type.kind === 'simpleType') {
      const simple = code`${common.Simple}<${oneOf(this.values.reference(type))}>`;
      if (!formOf(element).bare) return [simple, common.Retyped];
      return [simple, ...this.variants.named(element).map((it) => this.typed(this.objectOf(it), it, type))];
    }
    if (type.builtIn) return [common.Untyped, common.Retyped];
    const alternatives = this.variants.named(element);
    if (alternatives.every((it) => it === type)) return [this.objectOf(type)];
    const union = alternatives.map((it) => this.typed(this.objectOf(it), it, type));
    return this.family(union, 'any', type, this.names.recordOf(type)?.familyName);
  }

  /** Where it has to carry a `$name`, even a list is an object. */
  private objectOf(type: ComplexType): Code {
    const name = this.direction.nameOf(type);
    if (!soapArrayOf(type)) return name;
    this.usesListed = true;
    return code`${common.Listed}<${shapeOf(type).children[0]!.key}, ${name}>`;
  }

  private nils(element: ElementDeclaration): Union {
    const { type } = element;
    if (type.kind === 'simpleType') return [code`${common.Nil}<${common.Metadata}>`];
    if (type.builtIn) return [code`${common.Nil}<${common.Untyped}, '$attributes'>`];
    const alternatives = this.variants.named(element);
    const union = alternatives.map((it) => {
      const nil = code`${common.Nil}<${this.objectOf(it)}${this.attributeKeys(it)}>`;
      return alternatives.length > 1 ? this.typed(nil, it, type) : nil;
    });
    return union.length > 1 ? this.family(union, 'nil', type) : union;
  }

  private attributeKeys(type: ComplexType): Code | undefined {
    const { attributes, attributeWildcard } = shapeOf(type);
    const keys = [...attributes.map(({ key }) => key), ...(attributeWildcard ? ['$attributes'] : [])];
    return keys.length > 0 ? code`, ${oneOf(keys.map((key) => code`${key}`))}` : undefined;
  }

  /** Only the declared type may go without saying. */
  private typed(form: Code, type: ComplexType, declared: TypeDefinition): Code {
    const key = this.variants.typeKeys.get(type);
    return code`({ $type${type === declared && code`?`}: ${key ?? code`undefined`} } & ${form})`;
  }
}
