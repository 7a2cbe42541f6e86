/** The tables that the runtime reads, writes and validates by. */
import type { QName } from '../../../model/names.js';
import { code, identifier, join, pascalCase } from '../../toolkit.js';
import type { Code, Element, GenerationContext, Printable, ValueType } from '../../toolkit.js';

export const expanded = ({ namespace, localName }: QName): string =>
  namespace ? `{${namespace}}${localName}` : localName;

/** An object initializer, without the properties that are absent. */
export function create(type: string, properties: Record<string, Printable>): Code {
  const present = Object.entries(properties).filter(([, value]) => value !== undefined && value !== false);
  return code`new ${identifier(type)} { ${join(present.map(([name, value]) => code`${identifier(pascalCase(name))} = ${value}`))} }`;
}

export const arrayOf = (items: Printable[] = []): Printable =>
  items.length > 0 && code`new[] { ${join(items)} }`;
export const flag = (on: boolean): Printable => on && code`true`;

export class Model {
  private readonly indexes = new Map<ValueType, number>();
  private readonly declarations: Code[] = [];

  constructor(readonly context: GenerationContext) {}

  simple(type: ValueType): Code {
    if (!this.indexes.has(type)) {
      const value = create(
        'SimpleType',
        this.context.options.validation ? this.facets(type) : { kind: 'string' },
      );
      this.indexes.set(type, this.indexes.size);
      this.declarations.push(
        code`internal static readonly SimpleType ${type.name}_${this.indexes.get(type)} = ${value};`,
      );
    }
    return code`XmlModel.${type.name}_${this.indexes.get(type)}`;
  }

  element({ xmlName, type, nillable, default: preset, fixed }: Element): Code {
    return create('XmlElementRule', {
      name: expanded(xmlName),
      record: type.kind === 'record' && code`typeof(${type.name})`,
      simple: type.kind !== 'record' && type.kind !== 'any' && this.simple(type),
      nillable: flag(nillable),
      default: preset,
      fixed,
    });
  }

  /** Call it last, for it declares the simple types that were asked for. */
  declare(): Code {
    const { plan, options, messages } = this.context;
    const roots = plan.roots.map((root) => code`${this.element(root)},`);
    return code`
      internal static class XmlModel
      {
        internal static readonly bool Strict = ${identifier(String(options.strict))};
        ${options.validation && plan.patterns.map(({ index, source, regex }) => code`static readonly SimpleType.Pattern Pattern${index} = new SimpleType.Pattern { Source = ${source}, Translation = ${regex} };`)}
        ${this.declarations}

        internal static readonly XmlElementRule[] Roots =
        {
          ${roots}
        };

        internal static readonly Dictionary<string, Type> Types = new Dictionary<string, Type>
        {
          ${plan.records.map(({ xmlName, name, abstract }) => xmlName && !abstract && code`[${`{${xmlName.namespace}}${xmlName.localName}`}] = typeof(${name}),`)}
        };
      }

      internal static class Messages
      {
        ${Object.entries(messages).map(([key, text]) => code`internal const string ${identifier(pascalCase(key))} = ${text};`)}
      }
    `;
  }

  private facets(type: ValueType): Record<string, Printable> {
    const { bounds, patterns, enumeration, ...sizes } = type.constraints;
    const kind = type.kind === 'scalar' ? type.scalar : type.kind;
    const range = rangeOf(kind);
    const values = type.kind === 'enum' ? type.members.map(({ value }) => value) : enumeration;
    return {
      kind: range ? 'integer' : kind,
      whiteSpace: type.whiteSpace,
      ...Object.fromEntries(
        Object.entries(sizes).map(([facet, size]) => [facet, size && Math.min(size, 2 ** 31 - 1)]),
      ),
      ...range,
      ...Object.fromEntries(bounds.map(({ facet, value }) => [facet, value])),
      patterns: arrayOf(patterns.map(({ index }) => code`Pattern${index}`)),
      enumeration: arrayOf(values),
      item: type.kind === 'list' && this.simple(type.item),
      members: type.kind === 'union' && arrayOf(type.members.map((member) => this.simple(member))),
    };
  }
}

function rangeOf(kind: string): Record<string, string> | undefined {
  const [, unsigned, bits] = /^(u?)int(\d+)$/.exec(kind) ?? [];
  if (!bits) return undefined;
  const count = 2n ** BigInt(bits);
  const least = unsigned ? 0n : -count / 2n;
  return { minInclusive: String(least), maxInclusive: String(least + count - 1n) };
}
