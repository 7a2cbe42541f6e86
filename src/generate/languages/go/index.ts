/**
 * Go: plain structs whose tags say what they are in XML. One reader, writer and validator follows those tags by
 * reflection, as encoding/xml does, so that a type costs the compiler only a few one-line methods.
 */
import { code, dialects, GENERATED_MARK, raw } from '../../toolkit.js';
import type { GeneratedFile, GenerationContext, Language, Printable, Settings } from '../../toolkit.js';
import { goFile } from './gofmt.js';
import { warnOfLosses } from './losses.js';
import { printDefaults, printMarshalling, printValidation } from './methods.js';
import { naming, packageOf } from './naming.js';
import { goMod, printTests } from './project.js';
import { runtime } from './runtime.generated.js';
import { printTables } from './tables.js';
import { printTypes } from './types.js';

export const language: Language = { name: 'go', naming, dialect: dialects.re2, generate };

const RUNTIME_OF_TYPES = ['content.go', 'dates.go', 'duration.go', 'moment.go', 'number.go'];
const RUNTIME_OF_VALIDATION = ['facets.go', 'validate.go'];

function generate(context: GenerationContext): GeneratedFile[] {
  const { plan, options } = context;
  const name = packageOf(options.packageName);
  const clause = code`package ${raw(name)}`;
  const file = (path: string, body: Printable, header: Printable = clause) =>
    body ? [{ path, content: goFile(header, body) }] : [];

  const summary = code`// Package ${raw(name)} holds the types of an XML schema.`;
  const files = [...file('types.go', printTypes(context), [summary, clause]), ...runtimeFiles(name, options)];
  if (options.project) files.push({ path: 'go.mod', content: goMod(options) });
  if (options.typesOnly) return files;

  warnOfLosses(context);
  return [
    ...files,
    ...file('marshal.go', printMarshalling(plan)),
    ...file('defaults.go', printDefaults(plan)),
    ...file('validate.go', options.validation && printValidation(context)),
    ...file('tables.go', printTables(context)),
    ...file('samples_test.go', (options.tests || options.benchmarks) && printTests(context)),
  ];
}

function runtimeFiles(packageName: string, { typesOnly, validation }: Settings): GeneratedFile[] {
  const isNeeded = (path: string) => {
    if (typesOnly) return RUNTIME_OF_TYPES.includes(path);
    return validation ? path !== 'unchecked.go' : !RUNTIME_OF_VALIDATION.includes(path);
  };
  return Object.entries(runtime)
    .filter(([path]) => isNeeded(path))
    .map(([path, source]) => ({
      path: `xsd_${path}`,
      content: `// ${GENERATED_MARK}\n\n${source.replace('package runtime', `package ${packageName}`)}`,
    }));
}
