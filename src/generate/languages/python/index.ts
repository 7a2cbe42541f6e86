import { code, dialects, GENERATED_MARK, syntaxes, type Language, type Settings } from '../../toolkit.js';
import { printBindings } from './bindings.js';
import { printBase, printInit } from './entry.js';
import { printModel } from './model.js';
import { naming } from './names.js';
import { printBenchmarks, printProject, printSamples, printTests } from './project.js';
import { runtime } from './runtime.generated.js';
import { bracketed, printModule } from './syntax.js';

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

export const language: Language = {
  name: 'python',
  naming,
  dialect: dialects.python,
  syntax: syntaxes.python,
  generate(context) {
    const { plan, options, scope, messages, samples } = context;
    const { typesOnly, tests, benchmarks, project } = options;
    const documents = new Map(plan.roots.map((root) => [root, scope.claim(documentNameOf(root.name.text))]));
    const entries = Object.entries(messages).map(([key, message]) => code`${key}: ${message}`);
    const modules = {
      '__init__.py': printInit(options),
      '_base.py': printBase(options),
      'model.py': printModel(context, documents),
      '_bindings.py': !typesOnly && printBindings(context, documents),
      '_samples.py': (tests || benchmarks) && printSamples(samples, documents),
      'test_samples.py': tests && printTests(options),
      'benchmarks.py': benchmarks && printBenchmarks(options),
      'py.typed': `# ${GENERATED_MARK}\n`,
      'xsd/messages.py': printModule('What violations say.', bracketed(code`MESSAGES = {`, entries, '}')),
    };
    const support = Object.entries(runtime)
      .filter(([path]) => isNeeded(path, options))
      .map(([path, text]) => [`xsd/${path}`, `# ${GENERATED_MARK}\n\n${text}`] as const);
    const name = importNameOf(options.packageName);
    const files = [...Object.entries(modules), ...support].flatMap(([path, content]) =>
      content ? { path: project ? `${name}/${path}` : path, content } : [],
    );
    return project ? [...files, { path: 'pyproject.toml', content: printProject(name) }] : files;
  },
};
