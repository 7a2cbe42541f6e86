/**
 * Go: plain structs whose tags say what they are in XML. One reader, writer and validator follows those tags by
 * reflection, as encoding/xml does, so that a type costs the compiler only a few one-line methods.
 */
import { printInPackage, splitIntoPackages, type Package } from '../../partial-plans.js';
import { code, dialects, imported, paragraphs, raw } from '../../toolkit.js';
import type { GeneratedFile, GenerationContext, Language, Printable } from '../../toolkit.js';
import { goFile } from './gofmt.js';
import { warnOfLosses } from './losses.js';
import { printDefaults, printEntryPoints, printMarshalling, printValidation } from './methods.js';
import { naming, packageOf } from './naming.js';
import { goMod, modulePathOf, printTests } from './project.js';
import { printExports, runtimeFiles, withRuntimeAt } from './support.js';
import { printSettings, printTables } from './tables.js';
import { printAliases, printTypes } from './types.js';
import { qualifyKeys } from './values.js';

export const language: Language = { name: 'go', naming, dialect: dialects.re2, packages: true, generate };

const HIDDEN_SUFFIX = '_shared';

function generate(context: GenerationContext): GeneratedFile[] {
  const { options } = context;
  const name = packageOf(options.packageName);
  if (!options.typesOnly) warnOfLosses(context);
  const files = options.packagePerNamespace ? filesOfPackages(name, context) : filesOfTypes(name, context);
  if (options.project) files.push({ path: 'go.mod', content: goMod(options) });
  return [...files, ...runtimeFiles(name, context)];
}

function fileOf(packageName: string, path: string, body: Printable, summary?: Printable): GeneratedFile[] {
  const header = [summary, code`package ${raw(packageName)}`];
  return body || summary ? [{ path, content: goFile(header, body) }] : [];
}

function filesOfTypes(name: string, context: GenerationContext, aliases?: Printable): GeneratedFile[] {
  const { plan, options, samples } = context;
  const summary = code`// Package ${raw(name)} holds the types of an XML schema.`;
  const types = fileOf(name, 'types.go', paragraphs([printTypes(context), aliases]), summary);
  if (options.typesOnly) return types;
  const { packagePerNamespace, tests, benchmarks, validation } = options;
  const hasTests = (tests || benchmarks) && (!packagePerNamespace || samples.length > 0);
  return [
    ...types,
    ...fileOf(name, 'marshal.go', paragraphs([printEntryPoints(context), printMarshalling(plan)])),
    ...fileOf(name, 'defaults.go', printDefaults(plan)),
    ...fileOf(name, 'validate.go', validation && printValidation(context)),
    ...fileOf(
      name,
      'tables.go',
      paragraphs([!packagePerNamespace && printSettings(context), printTables(context)]),
    ),
    ...fileOf(name, 'samples_test.go', hasTests && printTests(context)),
  ];
}

/** The main package holds only the runtime, so that it is the same for every schema. */
function filesOfPackages(mainName: string, context: GenerationContext): GeneratedFile[] {
  const { options } = context;
  const mainPath = modulePathOf(options.packageName);
  const packages = splitIntoPackages(context, { naming, hiddenNameOf: (first) => first + HIDDEN_SUFFIX });
  const folderOf = ({ name, isHidden }: Package) => (isHidden ? `internal/${name}` : name);
  const qualifierOf = (other: Package) => code`${imported(`${mainPath}/${folderOf(other)}`, other.name)}.`;
  for (const { name, context } of packages) qualifyKeys(name, context.plan.values);

  const filesOf = (own: Package) =>
    printInPackage(own, packages, { naming, qualifierOf }, () =>
      filesOfTypes(own.name, own.context, printAliases(own)),
    ).map(({ path, content }) => ({ path: `${folderOf(own)}/${path}`, content }));
  const summary = code`// Package ${raw(mainName)} reads, writes and checks the types of the packages within it.`;
  return [
    ...withRuntimeAt(mainPath, () => packages.flatMap(filesOf)),
    ...fileOf(mainName, 'settings.go', !options.typesOnly && printSettings(context), summary),
    ...fileOf(mainName, 'exports.go', !options.typesOnly && printExports(options)),
  ];
}
