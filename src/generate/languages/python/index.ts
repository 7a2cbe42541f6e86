import { printInPackage, splitIntoPackages, type Package } from '../../partial-plans.js';
import { code, dialects, GENERATED_MARK, imported, raw, syntaxes } from '../../toolkit.js';
import type { GeneratedFile, GenerationContext, Language, Settings } from '../../toolkit.js';
import { printBindings, unionMembers } from './bindings.js';
import { printBase, printInit, printNestedInit } from './entry.js';
import { emptiableTexts, printModel } from './model.js';
import { naming } from './names.js';
import { printBenchmarks, printProject, printSamples, printTests } from './project.js';
import { runtime } from './runtime.generated.js';
import { bracketed, printModule } from './syntax.js';

/** The text of each module that is wanted, by its path. */
type Modules = Record<string, string | false>;

const FOR_TYPES = new Set(['__init__.py', 'content.py', 'errors.py', 'temporal.py']);

function isNeeded(path: string, { typesOnly, validation, json }: Settings): boolean {
  if (path === 'jsonable.py') return json;
  return path === 'validator.py' ? validation : !typesOnly || FOR_TYPES.has(path);
}

function importNameOf(packageName: string): string {
  const name = packageName.replace(/\W/g, '_').toLowerCase();
  return [...naming.keywords].includes(name) ? `${name}_` : name;
}

function documentNameOf(root: string): string {
  return root.replace(/_$/, '') + (root.endsWith('Document') ? 'Root' : 'Document');
}

/** What is the same for every schema. */
function sharedModules({ options, messages, model }: GenerationContext): Modules {
  const entries = Object.entries({ ...messages, check: '{0}' }).map(
    ([key, message]) => code`${key}: ${message}`,
  );
  const isXsd11 = raw(model.xsdVersion === '1.1' ? 'True' : 'False');
  const support = Object.entries(runtime)
    .filter(([path]) => isNeeded(path, options))
    .map(([path, text]) => [`xsd/${path}`, `# ${GENERATED_MARK}\n\n${text}`] as const);
  return {
    '__init__.py': printInit(options),
    '_base.py': printBase(options),
    'py.typed': `# ${GENERATED_MARK}\n`,
    'xsd/settings.py': printModule(
      'XSD 1.1 has a year 0000, and a float `+INF`.',
      code`IS_XSD_1_1 = ${isXsd11}`,
    ),
    'xsd/messages.py': printModule('What violations say.', bracketed(code`MESSAGES = {`, entries, '}')),
    ...Object.fromEntries(support),
  };
}

function modulesOfTypes(whole: GenerationContext): Modules[] {
  const { typesOnly, tests, benchmarks, packagePerNamespace: isNested } = whole.options;
  const packages = splitIntoPackages(whole, { naming, hiddenNameOf: (first) => `_${first}` });
  const qualifierOf = ({ name }: Package) => code`${imported('..', `${name} as _of_${name}`)}.`;
  const emptiable = emptiableTexts(whole.plan);
  const choosing = unionMembers(whole.plan.values);

  return packages.map((own) => {
    const { plan, scope, samples, options } = own.context;
    const documents = new Map(plan.roots.map((root) => [root, scope.claim(documentNameOf(root.name.text))]));
    const hasSamples = !isNested || samples.length > 0;
    const modules = printInPackage(own, packages, { naming, qualifierOf }, () => ({
      '__init__.py': isNested && printNestedInit(options),
      'model.py': printModel(own, documents, emptiable),
      '_bindings.py': !typesOnly && printBindings(own.context, documents, choosing),
      '_samples.py': hasSamples && (tests || benchmarks) && printSamples(samples, documents, isNested),
      'test_samples.py': hasSamples && tests && printTests(options),
      'benchmarks.py': hasSamples && benchmarks && printBenchmarks(options),
    }));
    return isNested ? inFolder(own.name, modules) : modules;
  });
}

const inFolder = (folder: string, modules: Modules): Modules =>
  Object.fromEntries(Object.entries(modules).map(([path, text]) => [`${folder}/${path}`, text]));

function generate(context: GenerationContext): GeneratedFile[] {
  const { project, packageName } = context.options;
  const name = importNameOf(packageName);
  const parts = [sharedModules(context), ...modulesOfTypes(context)];
  const modules = project
    ? [...parts.map((it) => inFolder(name, it)), { 'pyproject.toml': printProject(name) }]
    : parts;
  return modules
    .flatMap((it) => Object.entries(it))
    .flatMap(([path, content]) => (content ? { path, content } : []));
}

export const language: Language = {
  name: 'python',
  naming,
  dialect: dialects.python,
  syntax: syntaxes.python,
  packages: true,
  generate,
};
