/**
 * Rust: plain structs and enums in `types.rs`, and static descriptions of them in `binding.rs`. One reader,
 * writer and validator in `xsd/` follows those through `dyn` views, so that large schemas compile quickly.
 */
import { printInPackage, splitIntoPackages, type Package } from '../../partial-plans.js';
import { hasRoots } from '../../plan/queries.js';
import { code, dialects, paragraphs, printFile, raw, syntaxes } from '../../toolkit.js';
import type { GeneratedFile, GenerationContext, Language, Printable, Settings } from '../../toolkit.js';
import { Binding } from './binding.js';
import { rootEnum } from './enums.js';
import { Layout } from './layout.js';
import { warnOfLosses } from './losses.js';
import { naming } from './naming.js';
import { manifest, printBenchmarks, printTests, requirements } from './project.js';
import { supportFiles } from './support.js';
import { printTypes } from './types.js';
import type { Unit } from './unit.js';

export const language: Language = { name: 'rust', naming, dialect: dialects.rust, packages: true, generate };

const fileOf = (path: string, body: Printable) => ({ path, content: printFile(syntaxes.rust, { body }) });

const inFolder = (folder: string, files: GeneratedFile[]) =>
  files.map(({ path, content }) => ({ path: folder ? `${folder}/${path}` : path, content }));
const qualifierOf = ({ name }: Package) => raw(name && `${name}::`);

function generate(context: GenerationContext): GeneratedFile[] {
  const { options } = context;
  const { packagePerNamespace, project } = options;
  if (!options.typesOnly) warnOfLosses(context);
  const packages = splitIntoPackages(context, { naming });
  const units = unitsOf(packages, context);
  const modules = packagePerNamespace
    ? packages.map(({ name }) => generated(`pub mod ${name};`))
    : printModules(context);
  const files = inFolder(project ? 'src' : '', [
    fileOf(project ? 'lib.rs' : 'mod.rs', printIndex(options, modules)),
    ...supportFiles(context).map(([path, body]) => fileOf(path, body)),
    ...[...units].flatMap(([own, unit]) => filesOfPackage(own, unit, packages)),
  ]);
  if (options.benchmarks) {
    const groups = [...units].flatMap(([own, { root, samples }]) =>
      root ? { samples, root: code`${qualifierOf(own)}${root.name}` } : [],
    );
    files.push(fileOf('benches/documents.rs', printBenchmarks(options, groups)));
  }
  if (project) files.push({ path: 'Cargo.toml', content: manifest(options) });
  return files;
}

function unitsOf(packages: Package[], context: GenerationContext): Map<Package, Unit> {
  const layout = new Layout(context);
  const unitOf = (own: GenerationContext, isFirst: boolean): Unit => {
    const root = hasRoots(own) ? rootEnum(own.scope.claim('Root', 'RootElement'), own.plan.roots) : undefined;
    return { ...own, whole: context.plan, layout, root, isFirst };
  };
  return new Map(packages.map((own, index) => [own, unitOf(own.context, index === 0)]));
}

function filesOfPackage(own: Package, unit: Unit, packages: Package[]): GeneratedFile[] {
  const others = packages.filter((it) => it !== own).map(({ name }) => raw(`use super::super::${name};`));
  const files = printInPackage(own, packages, { naming, qualifierOf }, () => filesOfUnit(unit, others));
  if (own.name) files.push(fileOf('mod.rs', paragraphs([code`use super::xsd;`, printModules(unit)])));
  return inFolder(own.name, files);
}

/** A small schema may use none of their imports. */
function filesOfUnit(unit: Unit, otherPackages: Printable): GeneratedFile[] {
  const { whole, options, root } = unit;
  const values = [...whole.builtIns, ...whole.values];
  const uses = (parts: ({ import?: string } | undefined)[]) => {
    const paths = new Set(parts.flatMap((it) => it?.import ?? []));
    return [...paths].sort().map((path) => raw(`use ${path};`));
  };
  const mappings = values.map(({ mapping }) => mapping);
  const checks = options.validation ? [...values, ...whole.records].flatMap(({ checks = [] }) => checks) : [];
  const moduleOf = (path: string, imports: Printable, body: Printable) =>
    fileOf(path, paragraphs([code`#![allow(unused_imports)]`, [otherPackages, imports], body]));

  const files = [moduleOf('types.rs', [code`use super::xsd;`, uses(mappings)], printTypes(unit))];
  if (options.typesOnly) return files;
  const imports = [
    code`use super::types::*;`,
    code`use super::xsd::{self, builders::*};`,
    uses([...mappings, ...checks]),
  ];
  files.push(moduleOf('binding.rs', imports, new Binding(unit).print()));
  if (options.tests && root) files.push(fileOf('tests.rs', printTests(unit, root.name)));
  return files;
}

/** `cargo fmt` would make the module differ from what is generated. */
const generated = (module: string) => raw(`#[rustfmt::skip]\n${module}`);

function printModules(context: GenerationContext): Printable {
  const { options } = context;
  return code`
    ${!options.typesOnly && generated(`${options.packagePerNamespace ? 'pub(crate) ' : ''}mod binding;`)}
    ${options.tests && hasRoots(context) && [code`#[cfg(test)]`, generated('mod tests;')]}
    ${generated('mod types;')}

    ${options.validation && code`pub use binding::normalize_value;`}
    pub use types::*;
  `;
}

function printIndex(options: Settings, modules: Printable): Printable {
  return paragraphs([
    !options.project && [
      code`// This module needs the following in Cargo.toml.`,
      ...['', ...requirements(options)].map((line) => raw(`//   ${line}`.trimEnd())),
    ],
    code`
      // The names and the prose are the schema's, and a program seldom uses all its types.
      #![allow(dead_code, unused_imports, rustdoc::bare_urls)]
      #![allow(clippy::enum_variant_names, clippy::upper_case_acronyms, clippy::wrong_self_convention)]

      ${generated('pub mod xsd;')}
      ${modules}
    `,
  ]);
}
