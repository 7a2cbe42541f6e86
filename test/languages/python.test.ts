import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CACHE, needing, PROJECT_ROOT } from '../support/shared.js';
import { execute, testLanguage } from './harness/index.js';
import { generate } from '../../src/generate.js';
import { loadSchema } from '../../src/node.js';

const TOOLS = join(CACHE, 'python-tools/bin');
const HERE = join(PROJECT_ROOT, 'test/languages/python');
const ENV = { PYTHONDONTWRITEBYTECODE: '1' };

function lint(packages: string[], folder: string): void {
  execute('bash', [join(PROJECT_ROOT, '.ci/toolchains/python.sh')], folder);
  const ruff = ['check', '--isolated', '--no-cache', '--target-version=py310', '--output-format=concise'];
  execute(join(TOOLS, 'ruff'), [...ruff, '--no-respect-gitignore', ...packages], folder);
  execute(
    join(TOOLS, 'mypy'),
    ['--strict', '--python-version=3.10', '--cache-dir=/dev/null', ...packages],
    folder,
  );
}

testLanguage(test, {
  language: 'python',
  needs: ['python3'],
  build: (units, workspace) =>
    lint(
      units.map(({ name }) => name),
      workspace,
    ),
  run: (jobs, workspace) => execute('python3', [join(HERE, 'jobs.py'), jobs], workspace, ENV),
});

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
  lint(Object.keys(VARIANTS), workspace);
  cpSync(join(HERE, 'behaviour.py'), join(workspace, 'behaviour.py'));
  const python = (...args: string[]) => execute('python3', ['-m', ...args], workspace, ENV);
  python('unittest', 'behaviour', 'whole.test_samples', 'unchecked.test_samples');
  assert.match(python('whole.benchmarks'), /validate OrderDocument: \d+ a second/);
});

test.run();
