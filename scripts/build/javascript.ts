import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { removeStale, writeFiles, type Files } from './output.js';

const require = createRequire(import.meta.url);
const { dependencies } = require('../../package.json') as { dependencies: Record<string, string> };

/**
 * `entries` maps names in `dist/` to sources. Those that are `required` get a CommonJS twin in `dist/cjs/`,
 * for versions of Node that cannot require an ES module.
 */
export async function buildJavaScript(entries: Record<string, string>, required: string[]): Promise<void> {
  // A few files load much faster than a few hundred.
  const modules = await compile({
    entryPoints: entries,
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: [...Object.keys(dependencies), '*.wasm'],
  });
  // Apart from the library, or the many lazy parts of the command would split that too.
  const command = await compile({
    entryPoints: ['src/cli.ts'],
    outdir: 'dist',
    chunkNames: 'cli/[name]-[hash]',
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: Object.keys(dependencies),
  });
  // A thread starts fastest from one file of CommonJS.
  const worker = await compile({
    entryPoints: ['src/cli/batch/worker.ts'],
    outfile: 'dist/cli/worker.cjs',
    format: 'cjs',
    platform: 'node',
  });
  // Text that is pasted into bundles, not a module of the package.
  const bundleRuntime = await compile({
    entryPoints: ['src/bundle/runtime.ts'],
    outfile: 'dist/bundle/runtime.txt',
    format: 'iife',
    globalName: 'runtime',
    charset: 'utf8',
    minify: true,
  });
  const files: Files = new Map([
    ...modules,
    ...command,
    ...worker,
    ...bundleRuntime,
    ...(await toCommonJs(modules, required)),
  ]);
  // Browsers and Workers need it at a path that no package manager moves.
  files.set('build/sax.wasm', readFileSync(require.resolve('sax-wasm/lib/sax-wasm.wasm')));
  files.set('dist/NOTICES.txt', notices());
  writeFiles(files);
  removeStale('dist', files, (path) => /\.[cm]?js$/.test(path));
}

async function compile(options: BuildOptions): Promise<Map<string, string>> {
  // Every start of a process scans this text. Names stay, for the sake of stack traces.
  const compact = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };
  const { outputFiles } = await build({
    bundle: true,
    target: 'es2022',
    ...compact,
    ...options,
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [relative('', path).replaceAll(sep, '/'), text]));
}

/** Converts file by file, so that entries still share their chunks and with them their classes. */
async function toCommonJs(modules: Map<string, string>, required: string[]): Promise<Files> {
  const files: Files = new Map();
  const pending = new Set(required.map((name) => `dist/${name}.js`));
  for (const path of pending) {
    const leaveImports: Plugin = {
      name: 'leave-imports',
      setup: (build) =>
        build.onResolve({ filter: /^\./ }, ({ path: specifier }) => {
          pending.add(join(dirname(path), specifier).replaceAll(sep, '/'));
          return { path: specifier.replace(/js$/, 'cjs'), external: true };
        }),
    };
    const converted = await compile({
      stdin: { contents: modules.get(path)! },
      outfile: path.replace(/^dist(.*)js$/, 'dist/cjs$1cjs'),
      format: 'cjs',
      platform: 'node',
      packages: 'external',
      plugins: [leaveImports],
      banner: { js: `'use strict';\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href;` },
      define: { 'import.meta.url': 'moduleUrl' },
    });
    converted.forEach((text, name) => files.set(name, text));
  }
  // There `import` gets the same copy as `require`, or else `instanceof` would fail between them.
  for (const name of required) files.set(`dist/cjs/${name}.mjs`, `export * from './${name}.cjs';\n`);
  return files;
}

/** The licences of the code that is built into the package. */
function notices(): string {
  const notice = (title: string, path: string) =>
    `${title}\n\n${readFileSync(`node_modules/${path}`, 'utf8')}`;
  return [
    notice('build/sax.wasm is from sax-wasm.', 'sax-wasm/LICENSE'),
    notice("AssemblyScript's loader and parts of its library are built in.", 'assemblyscript/LICENSE'),
  ].join('\n\n');
}
