/** The constants that descriptions refer to. Each is declared when it is first used, so none is dead. */
import { code, constantCase, identifier, join, paragraphs, pascalCase, raw, Scope } from '../../toolkit.js';
import type { Code, Identifier, Pattern, Printable, ValueType } from '../../toolkit.js';
import { naming } from './naming.js';
import { isDeclared, SCALARS } from './scalars.js';
import type { Unit } from './unit.js';

const COUNTS = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'] as const;

/** No count that fits in memory comes near the largest that is exact here. */
export const count = (limit: number): Printable =>
  limit > Number.MAX_SAFE_INTEGER ? code`UNBOUNDED` : limit;
export const slice = (items: Printable[]): Code => code`&[${join(items)}]`;

export class Statics {
  private readonly scope = new Scope({ ...naming, escape: (name) => `${name}_` }, ['UNBOUNDED', 'SCHEMA']);
  private readonly names = new Map<unknown, Identifier>();
  private readonly namespaces: Code[] = [];
  private readonly simpleTypes: Code[] = [];
  private readonly patterns: Code[] = [];
  /** Facets choose the member of a union, so its members keep theirs without validation too. */
  private readonly unionMembers = new Set<ValueType>();

  constructor(private readonly context: Unit) {
    for (const value of context.whole.values) {
      if (value.kind === 'union') for (const member of value.members) this.unionMembers.add(member);
    }
    for (const value of this.unionMembers) if (value.kind === 'list') this.unionMembers.add(value.item);
  }

  /** The name of the static for a thing, which `declare` is asked to declare if it is new. */
  private nameOf(thing: unknown, label: string, declare: (name: Identifier) => void): Identifier {
    let name = this.names.get(thing);
    if (name) return name;
    name = this.scope.claim(constantCase(label));
    this.names.set(thing, name);
    declare(name);
    return name;
  }

  has(thing: unknown): boolean {
    return this.names.has(thing);
  }

  namespace(namespace: string): Printable {
    const module = this.context.whole.modules.find((it) => it.namespace === namespace);
    if (!module || namespace === '') return namespace;
    return this.nameOf(module, `ns ${module.prefix}`, (name) =>
      this.namespaces.push(code`const ${name}: &str = ${namespace};`),
    );
  }

  simple(value: ValueType): Code {
    const name = this.nameOf(value, value.name.text, (name) => {
      const label = value.xmlName?.localName ?? value.label;
      const spaces = value.whiteSpace !== 'collapse' && raw(`.${value.whiteSpace}_space()`);
      const start = code`static ${name}: xsd::Simple = simple(${label}, xsd::Variety::${this.varietyOf(value)})${spaces}`;
      const facets =
        this.context.options.validation || this.unionMembers.has(value) ? this.facetsOf(value) : [];
      this.simpleTypes.push(
        facets.length === 0
          ? code`${start};`
          : code`
              ${start}.facets(&[
                ${facets.map((facet) => code`xsd::Facet::${facet},`)}
              ]);
            `,
      );
    });
    return code`&${name}`;
  }

  printNamespaces(): Printable {
    return this.namespaces;
  }

  printSimpleTypes(): Printable {
    return paragraphs([this.simpleTypes, this.patterns]);
  }

  private varietyOf(value: ValueType): Code {
    if (value.kind === 'list') return code`List(${this.simple(value.item)})`;
    if (value.kind === 'union') return code`Union(${slice(value.members.map((it) => this.simple(it)))})`;
    return raw(value.kind === 'enum' ? 'String' : SCALARS[value.scalar][1]);
  }

  private facetsOf(value: ValueType): Code[] {
    const { constraints } = value;
    const facet = (name: string, argument: Printable) => code`${identifier(pascalCase(name))}(${argument})`;
    const literals = value.kind === 'enum' ? value.members.map((it) => it.value) : constraints.enumeration;
    const isEnum = value.kind === 'enum' && isDeclared(value);
    return [
      ...COUNTS.flatMap((name) =>
        constraints[name] === undefined ? [] : facet(name, count(constraints[name])),
      ),
      ...constraints.bounds.map((bound) => facet(bound.facet, bound.value)),
      ...(literals ? [facet('enumeration', isEnum ? code`${value.name}::VALUES` : slice(literals))] : []),
      ...constraints.patterns.map((pattern) => facet('matches', code`&${this.pattern(pattern)}`)),
      ...(this.context.options.validation ? (value.checks ?? []) : []).map((check) =>
        facet('check', code`|text| ${raw(check.function)}(text).map_err(|why| xsd::display(&why))`),
      ),
    ];
  }

  private pattern(pattern: Pattern): Identifier {
    return this.nameOf(pattern, `pattern ${pattern.index + 1}`, (name) =>
      this.patterns.push(code`static ${name}: xsd::Pattern = pattern(${pattern.source}, ${pattern.regex});`),
    );
  }
}
