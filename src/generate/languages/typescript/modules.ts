/** The files of types, and the imports between them. */
import { qualify } from '../../print/qualify.js';
import {
  code,
  imported,
  join,
  print,
  printFile,
  raw,
  syntaxes,
  type Code,
  type GeneratedFile,
  type Identifier,
  type Plan,
  type Printable,
  type UsedImport,
  type ValueType,
} from '../../toolkit.js';

export interface Declaration {
  name: Identifier;
  code: Printable;
}

export const mappedValues = ({ builtIns, values }: Plan): ValueType[] =>
  [...builtIns, ...values].filter(({ mapping }) => mapping);

/** The folder of a package, with a slash after it. */
export const folderOf = (packageName: string): string =>
  packageName && `${packageName.replaceAll('.', '/')}/`;

/** How one file imports another, or a module that the user has named relative to the output folder. */
export function specifierOf(from: string, to: string): string {
  const [here, there] = [from.split('/').slice(0, -1), to.replace(/\.ts$/, '.js').split('/')];
  while (here.length > 0 && here[0] === there[0]) {
    here.shift();
    there.shift();
  }
  return `${here.length === 0 && there[0] !== '..' ? './' : '../'.repeat(here.length)}${there.join('/')}`;
}

export const userModule = (from: string, module: string): string =>
  from.includes('/') && /^\.\.?\//.test(module)
    ? '../'.repeat(from.split('/').length - 1) + module.replace(/^\.\//, '')
    : module;

export class Modules {
  private readonly paths = new Map<Identifier, string>();
  private readonly declared = new Map<string, Set<string>>();

  constructor(private readonly plan: Plan) {}

  place(name: Identifier, path: string): void {
    this.paths.set(name, path);
    this.declared.set(path, (this.declared.get(path) ?? new Set<string>()).add(name.text));
  }

  /** Call it once all names have their places. */
  file(path: string, body: Printable, header?: Printable): GeneratedFile {
    const qualified = qualify(body, (name) => {
      const home = this.paths.get(name) ?? path;
      return home === path ? undefined : imported(specifierOf(path, home), name.text);
    });
    const content = printFile(syntaxes.typescript, {
      header: [header, this.mappingImports(path, body)],
      imports: declareImports,
      body: qualified,
      declares: (name) => this.declared.get(path)?.has(name) ?? false,
    });
    return { path, content };
  }

  /** A mapping's `import` is the module that exports the first name in its type. */
  private mappingImports(path: string, body: Printable): Code[] {
    const modules = new Map<string, string>();
    for (const { mapping } of mappedValues(this.plan)) {
      const name = /[\p{L}_$][\p{L}\p{N}_$]*/u.exec(mapping!.type)?.[0];
      if (name && mapping!.import) modules.set(name, userModule(path, mapping!.import));
    }
    if (modules.size === 0) return [];
    const words = new Set(
      print(syntaxes.typescript, body)
        .replace(/^\s*(\/\*|\*).*/gm, '')
        .split(/[^\p{L}\p{N}_$]+/u),
    );
    return [...modules]
      .filter(([name]) => words.has(name))
      .map(([name, module]) => code`import type { ${raw(name)} } from ${module};`);
  }
}

function declareImports(used: UsedImport[]): Printable {
  return [...new Set(used.map(({ module }) => module))].map((module) => {
    const names = used
      .filter((it) => it.module === module)
      .map(({ name, local }) => raw(name === local ? name : `${name} as ${local}`));
    if (names.length <= 5) return code`import type { ${join(names)} } from ${module};`;
    return code`
      import type {
        ${names.map((name) => code`${name},`)}
      } from ${module};
    `;
  });
}
