/** A package being generated: the names that its files share, and how a file is printed. */
import type { Package } from '../../packages.js';
import { qualify } from '../../print/qualify.js';
import {
  code,
  constantCase,
  imported,
  printFile,
  raw,
  Scope,
  syntaxes,
  type Code,
  type GeneratedFile,
  type GenerationContext,
  type Identifier,
  type Import,
  type Pattern,
  type Printable,
  type UsedImport,
} from '../../toolkit.js';
import type { Layout } from './layout.js';
import { naming, packageOf } from './naming.js';
import { literal } from './syntax.js';

const MAX_INLINE_PATTERN = 100;

export class Unit {
  readonly packageName: string;
  /** The main package of several has nothing but the built-in types. */
  readonly hasFactory: boolean;
  readonly names: Record<'xml' | 'namespaces' | 'patterns' | 'test' | 'benchmark', Identifier>;
  /** The namespace of most types, which annotations need not repeat. */
  readonly mainNamespace: string;
  readonly namespaceNames = new Map<string, Identifier>();
  /** Patterns that are too long to read where they are used. */
  readonly patternNames = new Map<Pattern, Identifier>();
  private readonly declared: Set<string>;

  constructor(
    readonly context: GenerationContext,
    readonly layout: Layout,
    readonly own: Package,
    private readonly homes: ReadonlyMap<Identifier, Package>,
  ) {
    const { options } = context;
    const scope = own.name === '' ? context.scope : context.scopeOf(own.modules[0]!.namespace);
    this.packageName = this.fullName(own.name);
    this.hasFactory = !options.packagePerNamespace || own.name !== '';
    this.names = {
      xml: scope.claim('Xml', 'XmlDocuments'),
      namespaces: scope.claim('Namespaces', 'XmlNamespaces'),
      patterns: scope.claim('Patterns', 'XsdPatterns'),
      test: scope.claim('XmlTest'),
      benchmark: scope.claim('XmlBenchmark'),
    };
    const values = [...own.builtIns, ...own.values];
    this.declared = new Set([
      ...[...own.records, ...values].map(({ name }) => name.text),
      this.names.xml.text,
    ]);
    this.mainNamespace = commonest([...own.records, ...own.values].map(({ namespace }) => namespace));

    const [namespaces, patterns] = [new Scope(naming), new Scope(naming)];
    for (const { namespace, name } of own.modules) {
      if (namespace) this.namespaceNames.set(namespace, namespaces.claim(name.text.toUpperCase()));
    }
    for (const { name, constraints } of options.validation && this.hasFactory ? values : []) {
      for (const pattern of constraints.patterns) {
        if (pattern.regex.length <= MAX_INLINE_PATTERN || this.patternNames.has(pattern)) continue;
        this.patternNames.set(pattern, patterns.claim(constantCase(name.text)));
      }
    }
  }

  runtime(name: string): Import {
    return imported(`${this.fullName('')}.runtime`, name);
  }

  /** That of a package, by its name in the plan. */
  fullName(name: string): string {
    return packageOf([this.context.options.packageName, name].filter(Boolean).join('.'));
  }

  factoryOf(name: string): Code {
    return raw(name === this.own.name ? 'ObjectFactory' : `${this.fullName(name)}.ObjectFactory`);
  }

  holds({ name }: { name: Identifier }): boolean {
    return this.homes.get(name) === this.own;
  }

  namespace(namespace: string): Code {
    const name = this.namespaceNames.get(namespace);
    return name ? code`${this.names.namespaces}.${name}` : code`${namespace}`;
  }

  regex(pattern: Pattern): Code {
    const name = this.patternNames.get(pattern);
    return name ? code`${this.names.patterns}.${name}` : literal(pattern.regex);
  }

  /** Maven's folders are used once there is more than the package itself. */
  pathOf(file: string, tree: 'main' | 'test' = 'main', packageName = this.packageName): string {
    const { project, tests, benchmarks } = this.context.options;
    const root = project || tests || benchmarks ? `src/${tree}/java/` : '';
    return `${root}${packageName.replaceAll('.', '/')}/${file}`;
  }

  file(name: Identifier | string, body: Printable, tree?: 'test'): GeneratedFile {
    const content = printFile(syntaxes.java, {
      header: raw(`package ${this.packageName};`),
      imports: declareImports,
      body: qualify(body, (name) => {
        const home = this.homes.get(name) ?? this.own;
        return home === this.own ? undefined : imported(this.fullName(home.name), name.text);
      }),
      declares: (name) => this.declared.has(name),
      spell: ({ module, name }, collides) => (collides ? `${module}.${name}` : name),
    });
    return { path: this.pathOf(`${name.toString()}.java`, tree), content };
  }
}

function declareImports(used: UsedImport[]): Printable {
  const names = used
    .filter(({ name, local }) => name === local)
    .map(({ module, name }) => `${module}.${name}`);
  return names.sort().map((name) => raw(`import ${name};`));
}

function commonest(items: string[]): string {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '';
}
