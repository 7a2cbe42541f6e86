/** The type of an element, in a field of its own or tagged with its name. */
import {
  alternativeTypesOf,
  formOf,
  soapArrayOf,
  shapeOf,
  typeKeysOf,
  type TaggedField,
} from '../../../data/shape/index.js';
import type {
  ComplexType,
  ElementDeclaration,
  SchemaModel,
  TypeDefinition,
} from '../../../model/components.js';
import { code, print, syntaxes, type Code, type Identifier } from '../../toolkit.js';
import type { Names } from './names.js';
import { alias, oneOf, type Union } from './unions.js';
import type { Values } from './values.js';

export class Elements {
  /** The unions that have been given names, by their text. */
  readonly unions = new Map<string, { name: Identifier; declaration: Code }>();
  usesListed = false;
  private readonly typeKeys: Map<TypeDefinition, string>;
  private readonly descendants = new Map<TypeDefinition, ComplexType[]>();
  private readonly usedNames = new Set<Identifier>();

  constructor(
    model: SchemaModel,
    private readonly names: Names,
    private readonly values: Values,
  ) {
    this.typeKeys = typeKeysOf(model);
    for (const type of model.types.values()) {
      for (let base = type.base; type.kind === 'complexType' && base; base = base.base) {
        if (!this.descendants.has(base)) this.descendants.set(base, []);
        this.descendants.get(base)!.push(type);
      }
    }
  }

  inField(element: ElementDeclaration): Union {
    const { type } = element;
    const { bare, soapArray, nil } = formOf(element);
    if (soapArray) return [this.names.of(type), ...(nil ? [code`null`] : [])];
    const present = bare && type.kind === 'simpleType' ? this.values.reference(type) : this.objects(element);
    return [...present, ...(nil === 'object' ? this.nils(element) : nil ? [code`null`] : [])];
  }

  /** Members that `isWanted` refuses keep their place in the union, with nothing but their name. */
  items(field: TaggedField, isWanted: (element: ElementDeclaration) => boolean): Union {
    const tagged = field.members.flatMap(({ $name, elements }) => {
      const element = elements.find(({ nillable }) => nillable) ?? elements[0]!;
      if (!isWanted(element)) return [code`{ $name: ${$name} }`];
      const forms = [...this.objects(element), ...(element.nillable ? this.nils(element) : [])];
      return forms.map((form) => code`({ $name: ${$name} } & ${form})`);
    });
    const others = [field.wildcards.length > 0 && code`AnyElement`, field.mixed && code`string`];
    return [...tagged, ...others.filter((type) => type !== false)];
  }

  /** Declares a union once, under the plan's name for it if that is still free. */
  named(union: Union, label: string, planned?: Identifier): Identifier {
    const text = print(syntaxes.typescript, oneOf(union));
    if (!this.unions.has(text)) {
      const name = planned && !this.usedNames.has(planned) ? planned : this.names.claim(label);
      this.usedNames.add(name);
      this.unions.set(text, { name, declaration: alias(name, union) });
    }
    return this.unions.get(text)!.name;
  }

  private objects(element: ElementDeclaration): Union {
    const { type } = element;
    if (type.kind === 'simpleType') {
      const simple = code`Simple<${oneOf(this.values.reference(type))}>`;
      if (!formOf(element).bare) return [simple, code`Retyped`];
      return [simple, ...this.alternatives(element).map((it) => this.typed(this.objectOf(it), it, type))];
    }
    if (type.builtIn) return [code`Untyped`, code`Retyped`];
    const alternatives = this.alternatives(element);
    if (alternatives.every((it) => it === type)) return [this.objectOf(type)];
    const union = alternatives.map((it) => this.typed(this.objectOf(it), it, type));
    return [this.named(union, `any ${this.names.of(type).text}`, this.names.recordOf(type)?.familyName)];
  }

  /** Where it has to carry a `$name`, even a list is an object. */
  private objectOf(type: ComplexType): Code {
    const name = this.names.of(type);
    if (!soapArrayOf(type)) return name;
    this.usesListed = true;
    return code`Listed<${shapeOf(type).children[0]!.key}, ${name}>`;
  }

  private nils(element: ElementDeclaration): Union {
    const { type } = element;
    if (type.kind === 'simpleType') return [code`Nil<Metadata>`];
    if (type.builtIn) return [code`Nil<Untyped, '$attributes'>`];
    const alternatives = this.alternatives(element);
    const union = alternatives.map((it) => {
      const nil = code`Nil<${this.objectOf(it)}${this.attributeKeys(it)}>`;
      return alternatives.length > 1 ? this.typed(nil, it, type) : nil;
    });
    return union.length > 1 ? [this.named(union, `nil ${this.names.of(type).text}`)] : union;
  }

  private attributeKeys(type: ComplexType): Code | undefined {
    const { attributes, attributeWildcard } = shapeOf(type);
    const keys = [...attributes.map(({ key }) => key), ...(attributeWildcard ? ['$attributes'] : [])];
    return keys.length > 0 ? code`, ${oneOf(keys.map((key) => code`${key}`))}` : undefined;
  }

  private alternatives(element: ElementDeclaration): ComplexType[] {
    const candidates = [element.type, ...(this.descendants.get(element.type) ?? [])];
    return alternativeTypesOf(element, candidates).filter((type) => type.kind === 'complexType');
  }

  /** Only the declared type may go without saying. */
  private typed(form: Code, type: ComplexType, declared: TypeDefinition): Code {
    const key = this.typeKeys.get(type);
    return code`({ $type${type === declared && code`?`}: ${key ?? code`undefined`} } & ${form})`;
  }
}
