/** `types.ts`: what `decode` returns. Its structure is the shape of decoded data; the plan gives the names. */
import { soapArrayOf, rootKeysOf, shapeOf, type ChildField } from '../../../data/shape/index.js';
import type { ComplexType, ElementDeclaration } from '../../../model/components.js';
import { clarkName } from '../../../model/names.js';
import {
  code,
  docComment,
  paragraphs,
  printFile,
  raw,
  syntaxes,
  type Code,
  type Field,
  type GenerationContext,
  type Plan,
  type RecordType,
  type ValueType,
} from '../../toolkit.js';
import { Elements } from './elements.js';
import { Names, property } from './names.js';
import { alias, arrayOf, oneOf, type Union } from './unions.js';
import { Values } from './values.js';

const COMMON = code`
  /** What any element may have, if the document gives cause. */
  export interface Metadata {
    $type?: string;
    $nil?: false;
    $schemaLocation?: string;
    $noNamespaceSchemaLocation?: string;
    $xmlns?: Record<string, string>;
    $extra?: Extra;
  }

  /** The metadata of children that are bare values or null, by their keys. */
  export type Extra = Record<string, Record<string, unknown>>;

  /** A nil element has only its attributes. */
  export type Nil<Element, Attributes = never> = Omit<Metadata, '$nil'> &
    Pick<Element, Attributes & keyof Element> & { $nil: true };

  /** An element of a simple type, where it must be an object. */
  export interface Simple<Value> extends Metadata {
    $value: Value;
  }

  /** An element of any type, kept as text. */
  export interface Untyped extends Metadata {
    $attributes?: Record<string, string>;
    $content: (string | AnyElement)[];
  }

  /** An element of any type, with the fields of the type that the document names. */
  export interface Retyped {
    $type: string;
    [key: string]: unknown;
  }

  /** What a wildcard matched. It has the fields of its global declaration, or else is untyped. */
  export interface AnyElement {
    $name: \`{\${string}}\${string}\`;
    [key: string]: unknown;
  }
`;

const LISTED = code`
  /** A SOAP-encoded array, where it must be an object. */
  export type Listed<Key extends string, Items> = Metadata &
    Record<Key, Items> & { id?: string; href?: string; offset?: string; arrayType?: string; [key: string]: unknown };
`;

export const mappedValues = ({ builtIns, values }: Plan): ValueType[] =>
  [...builtIns, ...values].filter(({ mapping }) => mapping);

/** A mapping's `import` is the module that exports the first name in its type. */
export function mappingImports(plan: Plan): Code[] {
  const modules = new Map<string, string>();
  for (const { mapping } of mappedValues(plan)) {
    const name = /[\p{L}_$][\p{L}\p{N}_$]*/u.exec(mapping!.type)?.[0];
    if (name && mapping!.import) modules.set(name, mapping!.import);
  }
  return [...modules].map(([name, module]) => code`import type { ${raw(name)} } from ${module};`);
}

export class Types {
  readonly values: Values;
  private readonly names: Names;
  private readonly elements: Elements;

  constructor(private readonly context: GenerationContext) {
    this.names = new Names(context);
    this.values = new Values(this.names, context.options.json);
    this.elements = new Elements(context.model, this.names, this.values);
  }

  print(): string {
    const documents = this.documents();
    const declarations = [];
    for (const [type, name] of this.names.declared) {
      const { documentation } = this.names.recordOf(type) ?? this.names.valueOf(type) ?? {};
      const isImported = this.names.valueOf(type)?.mapping?.type === name.text;
      if (isImported) continue;
      declarations.push([
        docComment(documentation),
        type.kind === 'simpleType' ? alias(name, this.values.definition(type)) : this.record(type),
      ]);
    }
    const unions = [...this.elements.unions.values()].map(({ declaration }) => declaration);
    return printFile(syntaxes.typescript, {
      header: mappingImports(this.context.plan),
      body: paragraphs([documents, ...declarations, ...unions, COMMON, this.elements.usesListed && LISTED]),
    });
  }

  private documents(): Code {
    const keys = rootKeysOf(this.context.model);
    const roots = this.context.plan.roots.map(({ source, documentation }) => {
      const key = property(keys.get(source)!);
      const document = code`{ ${key}: ${oneOf(this.elements.inField(source))}; $extra?: Extra }`;
      return [docComment(documentation), code`${key}: ${document};`];
    });
    return code`
      /** The document that each root element makes. */
      export interface Documents {
        ${roots}
      }

      export type AnyDocument = Documents[keyof Documents];
    `;
  }

  private record(type: ComplexType): Code {
    const list = soapArrayOf(type);
    if (list) return alias(this.names.of(type), [arrayOf(this.elements.inField(list.item))]);
    const record = this.names.recordOf(type);
    const base = record?.base && !soapArrayOf(record.base.source) ? record.base.source : undefined;
    const inherited = new Set(base && keysOf(base));
    const { attributes, attributeWildcard, value, children } = shapeOf(type);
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
    const members = [
      value && member('$value', true, () => this.values.reference(value)),
      attributes.map(({ key, use, present }) =>
        member(key, present, () => this.values.reference(use.declaration.type), fields.at(key)),
      ),
      attributeWildcard && member('$attributes', false, () => [code`Record<string, string>`]),
      children.map((child) => {
        const field = fields.of(child);
        return member(
          child.key,
          child.repeats || child.required,
          () => this.child(child, type, field),
          field,
        );
      }),
    ].flat();
    const head = code`export interface ${this.names.of(type)} extends ${base ? this.names.of(base) : code`Metadata`}`;
    if (!members.some(Boolean)) return code`${head} {}`;
    return code`
      ${head} {
        ${members}
      }
    `;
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
      if (child.members.length > 0) union = [this.elements.named(union, label, choice?.name)];
    }
    return child.repeats ? [arrayOf(union)] : union;
  }
}

function keysOf(type: ComplexType): string[] {
  const { attributes, attributeWildcard, value, children } = shapeOf(type);
  const own = [...attributes, ...children].map(({ key }) => key);
  return [...own, ...(value ? ['$value'] : []), ...(attributeWildcard ? ['$attributes'] : [])];
}

/** Finds the plan's field for a key of the data. */
class FieldIndex {
  private readonly byKey = new Map<string, Field>();
  /** The plan has one field for a substitution group that occurs once, where data has one for each member. */
  private readonly byMember = new Map<ElementDeclaration, Field>();

  constructor(fields: readonly Field[] = []) {
    for (const field of fields.toReversed()) {
      this.byKey.set(field.key, field);
      if (field.kind !== 'choice') continue;
      for (const { element } of field.choice.members) this.byMember.set(element.source, field);
    }
  }

  at(key: string): Field | undefined {
    return this.byKey.get(key);
  }

  of(child: ChildField): Field | undefined {
    return this.at(child.key) ?? (child.kind === 'element' ? this.byMember.get(child.element) : undefined);
  }
}
