import { join } from 'node:path';
import { test } from 'uvu';
import { CACHE, PROJECT_ROOT } from '../support/shared.js';
import { execute, testLanguage } from './harness/index.js';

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

test.run();
