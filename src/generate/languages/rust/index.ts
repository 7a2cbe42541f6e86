/**
 * Rust: plain structs and enums in `types.rs`, and static descriptions of them in `binding.rs`. One reader,
 * writer and validator in `xsd/` follows those through `dyn` views, so that large schemas compile quickly.
 */
import { code, dialects, paragraphs, printFile, raw, syntaxes } from '../../toolkit.js';
import type { GeneratedFile, GenerationContext, Language, Printable } from '../../toolkit.js';
import { Binding } from './binding.js';
import { Layout } from './layout.js';
import { warnOfLosses } from './losses.js';
import { naming } from './naming.js';
import { manifest, printBenchmarks, printTests, requirements } from './project.js';
import { supportFiles } from './support.js';
import { printTypes } from './types.js';

export const language: Language = { name: 'rust', naming, dialect: dialects.rust, generate };

function generate(context: GenerationContext): GeneratedFile[] {
  const { options } = context;
  if (!options.typesOnly) warnOfLosses(context);
  const layout = new Layout(context);
  const sources = new Map<string, Printable>([
    [options.project ? 'lib.rs' : 'mod.rs', printIndex(context)],
    ['types.rs', paragraphs([printImports(context), printTypes(context, layout)])],
    ...supportFiles(context),
  ]);
  if (!options.typesOnly) {
    const imports = printImports(
      context,
      code`
      use super::types::*;
      use super::xsd::{self, builders::*};
    `,
    );
    sources.set('binding.rs', paragraphs([imports, new Binding(context, layout).print()]));
  }
  if (options.tests) sources.set('tests.rs', printTests(context, layout.root.name));

  const file = (path: string, body: Printable) => ({ path, content: printFile(syntaxes.rust, { body }) });
  const files = [...sources].map(([path, body]) => file(options.project ? `src/${path}` : path, body));
  if (options.benchmarks)
    files.push(file('benches/documents.rs', printBenchmarks(context, layout.root.name)));
  if (options.project) files.push({ path: 'Cargo.toml', content: manifest(options) });
  return files;
}

/** A small schema may use none of them. */
function printImports({ plan }: GenerationContext, own: Printable = code`use super::xsd;`): Printable {
  const paths = new Set([...plan.builtIns, ...plan.values].flatMap(({ mapping }) => mapping?.import ?? []));
  return code`
    #![allow(unused_imports)]

    ${own}
    ${[...paths].sort().map((path) => code`use ${raw(path)};`)}
  `;
}

/** `cargo fmt` would make the module differ from what is generated. */
const generated = (module: string) => raw(`#[rustfmt::skip]\n${module}`);

function printIndex({ options }: GenerationContext): Printable {
  return paragraphs([
    !options.project && [
      code`// This module needs the following in Cargo.toml.`,
      ...['', ...requirements(options)].map((line) => raw(`//   ${line}`.trimEnd())),
    ],
    code`
      // The names and the prose are the schema's, and a program seldom uses all its types.
      #![allow(dead_code, rustdoc::bare_urls)]
      #![allow(clippy::enum_variant_names, clippy::upper_case_acronyms, clippy::wrong_self_convention)]

      ${!options.typesOnly && generated('mod binding;')}
      ${options.tests && [code`#[cfg(test)]`, generated('mod tests;')]}
      ${generated('mod types;')}
      ${generated('pub mod xsd;')}

      pub use types::*;
    `,
  ]);
}
