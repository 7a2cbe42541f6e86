// What a bundler or a file tracer makes of a program must run in an empty folder, with default settings.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import webpack from 'webpack';
import { needing } from '../support/shared.js';
import { withSite } from './support/chromium.js';
import { addFiles, install, run, RUNTIMES, temporaryFolder, tool, xsdkit } from './support/project.js';
import { GENERATOR_REPORT, LIBRARY_REPORT, SCHEMA_REPORT } from './support/smoke.js';

let project;

test.before(() => {
  project = install();
  xsdkit(project, 'bundle', 'order.xsd', '--target', 'node', '-o', 'bundle');
  const source = readFileSync(join(project, 'order.xsd'), 'utf8');
  addFiles(project, { 'order-source.js': `export default ${JSON.stringify(source)};` });
});

function assertRuns(folder, command) {
  assert.equal(JSON.parse(run(folder, command)), [LIBRARY_REPORT, SCHEMA_REPORT, GENERATOR_REPORT]);
}

async function esbuild(options) {
  const { warnings } = await build({ absWorkingDir: project, bundle: true, ...options });
  assert.equal(warnings, []);
}

for (const [format, name] of [
  ['esm', 'main.mjs'],
  ['cjs', 'main.cjs'],
]) {
  test(`esbuild, for Node as ${format}`, async () => {
    const folder = temporaryFolder();
    await esbuild({ entryPoints: ['deployed.js'], platform: 'node', format, outfile: join(folder, name) });
    assertRuns(folder, [process.execPath, name]);
  });
}

test('esbuild, for Node as esm, from a program that requires the package', async () => {
  const folder = temporaryFolder();
  const contents = `require('xsdkit').checkXml('<a/>').then(({ valid }) => console.log(valid));`;
  await esbuild({
    stdin: { contents, resolveDir: project },
    platform: 'node',
    format: 'esm',
    outfile: join(folder, 'main.mjs'),
  });
  assert.is(run(folder, [process.execPath, 'main.mjs']), 'true\n');
});

needing(test, 'chromium')('esbuild, for browsers', async () => {
  const folder = temporaryFolder();
  const contents = `import source from './order-source.js';
    import { generate } from 'xsdkit/generate';
    import * as schematron from 'xsdkit/schematron';
    import { checkGenerator, checkLibrary } from './smoke.js';
    const xsdkit = require('xsdkit');
    globalThis.reports = Promise.all([
      checkLibrary(xsdkit, schematron, source),
      checkGenerator(xsdkit, generate, source),
    ]);`;
  await esbuild({ stdin: { contents, resolveDir: project }, outfile: join(folder, 'main.js') });
  addFiles(folder, {
    'index.html': '<!doctype html><link rel="icon" href="data:,"><script src="main.js"></script>',
  });
  await withSite(folder, async (page) =>
    assert.equal(await page.evaluate('reports'), [LIBRARY_REPORT, GENERATOR_REPORT]),
  );
});

test('webpack, for Node', async () => {
  const folder = temporaryFolder();
  const compiler = webpack({
    context: project,
    entry: './deployed.js',
    target: 'node',
    mode: 'production',
    // The minifier would take most of the time.
    optimization: { minimize: false },
    output: { path: folder, filename: 'main.cjs', asyncChunks: false },
  });
  const stats = await new Promise((resolve, reject) =>
    compiler.run((error, stats) => (error ? reject(error) : resolve(stats))),
  );
  const { errors, warnings } = stats.toJson('errors-warnings');
  // The template engine warns of a way to load templates that xsdkit does not use.
  assert.equal([...errors, ...warnings.filter(({ moduleName }) => !moduleName.includes('liquidjs'))], []);
  assertRuns(folder, [process.execPath, 'main.cjs']);
});

for (const [version, tracer] of [
  [process.version, process.execPath],
  ['22', tool('node')],
]) {
  test(`@vercel/nft on Node ${version} keeps what import and require need, also where Node cannot require an ES module`, () => {
    const trace = `require('@vercel/nft').nodeFileTrace(process.argv.slice(2), { base: process.argv[1] })
      .then(({ fileList }) => console.log(JSON.stringify([...fileList])))`;
    const entries = ['deployed.js', 'require.cjs'].map((name) => join(project, name));
    const kept = JSON.parse(run(RUNTIMES, [tracer, '--eval', trace, project, ...entries]));
    const folder = temporaryFolder();
    for (const path of [...kept, 'order.xsd']) cpSync(join(project, path), join(folder, path));
    for (const node of [[tracer], [tool('node'), '--no-experimental-require-module']]) {
      assertRuns(folder, [...node, 'deployed.js']);
      assert.equal(JSON.parse(run(folder, [...node, 'require.cjs'])), LIBRARY_REPORT);
    }
  });
}

test.run();
