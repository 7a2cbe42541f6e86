import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CACHE, needing, PROJECT_ROOT } from '../support/shared.js';
import { featureFiles, FEATURES } from './features/index.js';
import { testFaults } from './features/faults.js';
import { execute, testLanguage, writeFiles } from './harness/index.js';
import { generate } from '../../src/generate.js';
import { loadSchema } from '../../src/node.js';

const TOOLS = join(CACHE, 'python-tools/bin');
const HERE = join(PROJECT_ROOT, 'test/languages/python');
const ENV = { PYTHONDONTWRITEBYTECODE: '1' };

function lint(packages: string[], folder: string): void {
  if (!existsSync(join(TOOLS, 'mypy')))
    execute('bash', [join(PROJECT_ROOT, '.ci/toolchains/python.sh')], folder);
  const ruff = ['check', '--isolated', '--no-cache', '--target-version=py310', '--output-format=concise'];
  execute(join(TOOLS, 'ruff'), [...ruff, '--no-respect-gitignore', ...packages], folder);
  execute(
    join(TOOLS, 'mypy'),
    ['--strict', '--python-version=3.10', `--cache-dir=${join(CACHE, 'mypy')}`, ...packages],
    folder,
  );
}

const driver = {
  language: 'python',
  needs: ['python3'],
  build: (units, workspace) =>
    lint(
      units.map(({ name }) => name),
      workspace,
    ),
  structures: { build: () => {}, versions: ['1.0', '1.1'] },
  run: (jobs, workspace) => execute('python3', [join(HERE, 'jobs.py'), jobs], workspace, ENV),
};
testLanguage(test, driver);
testFaults(test, driver, { hasCodecs: true });

const VARIANTS = {
  plain: {},
  strict: { strict: true, errorLang: 'zh', interface: true, json: true },
  unchecked: { validation: false, comments: false, tests: true, benchmarks: true },
  bare: { typesOnly: true },
  shaped: {
    ignoreElements: ['note'],
    ignoreAttributes: ['currency'],
    mappings: {
      Id: { type: 'UUID', import: 'uuid' },
      'xs:date': { type: 'datetime.date', import: 'datetime' },
    },
  },
  whole: { project: true, tests: true, benchmarks: true },
};

needing(test, 'python3')('every option gives code that is clean, and behaves as documented', async () => {
  const workspace = join(CACHE, 'languages/python/options');
  rmSync(workspace, { recursive: true, force: true });
  const schema = await loadSchema(join(HERE, 'order.xsd'));
  for (const [packageName, options] of Object.entries(VARIANTS)) {
    for (const { path, content } of await generate(schema, { language: 'python', packageName, ...options })) {
      const file = join(workspace, 'project' in options ? '' : packageName, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
    }
  }
  const checks = { Serial: 'features.check_serial', Span: { function: 'check_span', import: 'features' } };
  const features = await featureFiles({ language: 'python', checks, mergesRuns: true });
  writeFiles(workspace, features);
  lint([...Object.keys(VARIANTS), ...new Set(features.map(({ path }) => path.split('/')[0]))], workspace);
  cpSync(join(HERE, 'features.py'), join(workspace, 'features.py'));
  cpSync(join(FEATURES, 'modern.xml'), join(workspace, 'modern.xml'));
  cpSync(join(HERE, 'behaviour.py'), join(workspace, 'behaviour.py'));
  const python = (...args: string[]) => execute('python3', ['-m', ...args], workspace, ENV);
  python(
    'unittest',
    'behaviour',
    'features',
    'acme.order.test_samples',
    'whole.test_samples',
    'unchecked.test_samples',
  );
  assert.match(python('whole.benchmarks'), /validate OrderDocument: \d+ a second/);
});

test.run();
