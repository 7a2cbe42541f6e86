import { copyFileSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { PROJECT_ROOT } from '../support/shared.js';
import { install, run, RUNTIMES, tarball, temporaryFolder, tool, xsdkit } from './support/project.js';
import { LIBRARY_REPORT, SCHEMA_REPORT } from './support/smoke.js';

const TSC = join(PROJECT_ROOT, 'node_modules/typescript/bin/tsc');
const report = (project, command) => JSON.parse(run(project, command));

let installed;
const project = () => (installed ??= install());

function assertWorks(project) {
  const order = join(PROJECT_ROOT, 'examples/worker/order.xml');
  assert.is(
    JSON.parse(xsdkit(project, 'validate', '-s', 'order.xsd', order, '--format', 'json'))[0].valid,
    true,
  );
  // The flag makes Node as it was before 20.19, when it could not require an ES module.
  for (const flags of process.features.require_module ? [[], ['--no-experimental-require-module']] : [[]]) {
    for (const script of ['import.js', 'require.cjs']) {
      assert.equal(report(project, [process.execPath, ...flags, script]), LIBRARY_REPORT);
    }
  }
  assert.ok(existsSync(join(project, 'node_modules/xsdkit/dist/types/node.d.ts')));
}

/** With the strictest settings, and only the types that each runtime has. */
function assertTypesCompile(project) {
  xsdkit(project, 'bundle', 'order.xsd', '-o', 'bundle');
  copyFileSync(join(project, 'typed.mts'), join(project, 'typed.cts'));
  mkdirSync(join(project, 'node_modules/@types'));
  symlinkSync(join(PROJECT_ROOT, 'node_modules/@types/node'), join(project, 'node_modules/@types/node'));
  const workers = join(RUNTIMES, 'node_modules/@cloudflare/workers-types/index.d.ts');
  for (const [files, options] of [
    [['typed.mts', 'typed.cts'], { module: 'nodenext', lib: ['es2022'], types: ['node'] }],
    [['typed.mts'], { module: 'preserve', lib: ['es2022', 'dom'], types: [] }],
    [['typed.mts', workers], { module: 'preserve', lib: ['es2022'], types: [] }],
  ]) {
    const strict = {
      strict: true,
      exactOptionalPropertyTypes: true,
      isolatedModules: true,
      skipLibCheck: false,
    };
    const compilerOptions = {
      ...strict,
      ...options,
      target: 'es2022',
      noEmit: true,
      skipDefaultLibCheck: true,
    };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ files, compilerOptions }));
    run(project, [process.execPath, TSC]);
  }
}

test('the command, import, require and the types work when installed from npm pack', () => {
  assertWorks(project());
  assertTypesCompile(project());
});

test('the package works when installed from a git URL', () => {
  assertWorks(install(`git+${pathToFileURL(PROJECT_ROOT)}`));
});

test('npm pack works in a fresh clone', () => {
  const clone = temporaryFolder();
  run(clone, ['git', 'clone', '--quiet', PROJECT_ROOT, '.']);
  const printed = run(clone, ['npm', 'pack', '--json', '--prefer-offline']);
  assertWorks(install(join(clone, JSON.parse(printed)[0].filename)));
});

test('publint is clean', () => {
  assert.match(run(project(), [tool('publint'), 'run', tarball(), '--strict']), 'All good');
});

test('attw is clean', () => {
  assert.match(run(project(), [tool('attw'), tarball(), '--no-definitely-typed']), 'No problems found');
});

test('the library pulls in no command-line code, generator code or Node module', () => {
  // The build keeps names, so one from each of those parts shows whether it came along.
  const names = ['UsageError', 'GenerateError', 'packTables', 'nodeFileSystem'];
  const namesReachedFrom = (specifier, options) => {
    const { metafile } = buildSync({
      stdin: { contents: `export * from '${specifier}';`, resolveDir: project() },
      absWorkingDir: project(),
      format: 'esm',
      external: ['*.wasm'],
      bundle: true,
      write: false,
      metafile: true,
      ...options,
    });
    const inputs = Object.keys(metafile.inputs).filter((path) => existsSync(join(project(), path)));
    const code = inputs.map((path) => readFileSync(join(project(), path), 'utf8')).join('\n');
    return names.filter((name) => code.includes(name));
  };
  assert.equal(namesReachedFrom('./node_modules/xsdkit/dist/cli/main.cjs', { platform: 'node' }), names);
  assert.equal(namesReachedFrom('xsdkit', { platform: 'node' }), ['nodeFileSystem']);
  for (const condition of ['workerd', 'browser']) {
    assert.equal(namesReachedFrom('xsdkit', { platform: 'neutral', conditions: [condition] }), []);
  }
});

for (const [name, command] of [
  ['Node 22', [tool('node')]],
  ['Bun', [tool('bun'), '--no-install']],
  ['Deno', [tool('deno'), 'run', '--allow-read', '--cached-only']],
]) {
  test(`${name} runs the library and a bundle`, () => {
    if (name === 'Node 22') assert.match(run(project(), [...command, '--version']), /^v22\./);
    assert.equal(report(project(), [...command, 'import.js']), LIBRARY_REPORT);
    assert.equal(report(project(), [...command, 'require.cjs']), LIBRARY_REPORT);
    xsdkit(project(), 'bundle', 'order.xsd', '--target', 'node', '-o', 'bundle');
    assert.equal(report(project(), [...command, 'bundled.js']), SCHEMA_REPORT);
  });
}

test.run();
