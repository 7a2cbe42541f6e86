import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { toCommonJs } from './common-js.js';
import { compile, type Outputs } from './compile.js';
import { oneChunkOf } from './one-chunk.js';
import { removeStale, writeFiles, type Files } from './output.js';

const require = createRequire(import.meta.url);
const { dependencies } = require('../../package.json') as { dependencies: Record<string, string> };

/** What `xsdkit validate` runs when the schema is in the cache. Each further file would slow its start. */
const CACHED_VALIDATE = ['src/cli/main.ts', 'src/cli/commands/validate.ts', 'src/cli/cache/index.ts'];

/** Node takes over a millisecond for each ES module. Only what Schematron needs of this is kept apart from the rest. */
const LIBRARY_API = ['src/api/index.ts'];
const isSchematronEntry = (path: string) => /^src.schematron[\w-]*\.ts$/.test(path);

const ASSERTIONS = 'src/validate/assertions/index.ts';

/**
 * `entries` maps names in `dist/` to sources. Those that are `required` also get a CommonJS copy in `dist/cjs/`,
 * for Jest and for versions of Node that cannot require an ES module.
 */
export async function buildJavaScript(entries: Record<string, string>, required: string[]): Promise<void> {
  writeFiles(binaries());
  const parts = await Promise.all([
    library(entries, required),
    command(),
    worker(),
    bundleScript('runtime', 'src/bundle/runtime.ts'),
    bundleScript('rulesRuntime', 'src/bundle/rules-runtime.ts'),
    bundleScript('assertions', ASSERTIONS),
    bundleScript('encoding', 'src/validate/soap-encoding/encoded-message.ts'),
  ]);
  const files: Files = new Map(parts.flatMap((part) => [...part]));
  files.set('dist/NOTICES.txt', notices());
  writeFiles(files);
  removeStale('dist', files, (path) => /\.[cm]?js$/.test(path));
}

/** Workers import the `.wasm` files. Elsewhere they travel inside the JavaScript, where no bundler can lose them. */
function binaries(): Files {
  const core = readFileSync('build/core.wasm');
  const sax = readFileSync(require.resolve('sax-wasm/lib/sax-wasm.wasm'));
  const asModule = (bytes: Buffer) => `export default '${bytes.toString('base64')}';\n`;
  return new Map<string, string | Uint8Array>([
    ['build/sax.wasm', sax],
    ['build/core.base64.js', asModule(core)],
    ['build/sax.base64.js', asModule(sax)],
  ]);
}

/** A few files load much faster than a few hundred. What is behind an `import()` gets a file of its own. */
function inChunks(
  entryPoints: Record<string, string>,
  folder: string,
  plugins: Plugin[] = [],
): Promise<Outputs> {
  return compile({
    entryPoints,
    outdir: 'dist',
    chunkNames: `${folder}/[name]-[hash]`,
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: [...Object.keys(dependencies), '*.wasm'],
    plugins,
  });
}

async function library(entries: Record<string, string>, required: string[]): Promise<Outputs> {
  const modules = await inChunks(entries, 'chunks', [oneChunkOf(LIBRARY_API, isSchematronEntry)]);
  const paths = required.map((name) => `dist/${name}.js`);
  const commonJs = await toCommonJs(modules, paths, (path) => path.replace('dist/', 'dist/cjs/'));
  for (const name of required) {
    // Where `require` gets the copy, so must `import`, or else `instanceof` would fail between them.
    commonJs.set(`dist/cjs/${name}.mjs`, `export * from './${name}.cjs';\n`);
    // On Node 20, @vercel/nft traces only the copy, although Node then runs the ES module.
    // This function is never called. It only shows the tracer that the ES module is needed too.
    const path = `dist/cjs/${name}.cjs`;
    commonJs.set(path, `${commonJs.get(path)}() => require.resolve('../${name}.js');\n`);
  }
  return new Map([...modules, ...commonJs]);
}

/**
 * CommonJS, which starts faster and can come from V8's code cache. It is built apart from the library, or its many
 * lazy parts would split that too.
 */
async function command(): Promise<Outputs> {
  const modules = await inChunks({ 'cli/main': './src/cli/main.ts' }, 'cli', [oneChunkOf(CACHED_VALIDATE)]);
  const launcher = await compile({
    entryPoints: ['src/cli.ts'],
    outfile: 'dist/cli.cjs',
    format: 'cjs',
    platform: 'node',
  });
  const files = new Map([...launcher, ...(await toCommonJs(modules, ['dist/cli/main.js']))]);
  // Scripts that run the command by this path keep working.
  const forward = `import { createRequire } from 'node:module';\ncreateRequire(import.meta.url)('./cli.cjs');\n`;
  return files.set('dist/cli.js', `#!/usr/bin/env node\n${forward}`);
}

/** A thread starts fastest from one file of CommonJS. XPath and rules, which few jobs need, are in others. */
async function worker(): Promise<Outputs> {
  const options = { format: 'cjs', platform: 'node' } as const;
  const lazyParts = { 'worker-xpath.cjs': ASSERTIONS, 'worker-rules.cjs': 'src/cli/rules/thread.ts' };
  const lazyApart: Plugin = {
    name: 'lazy-apart',
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) => {
        const target = kind === 'dynamic-import' && resolve(resolveDir, path).replace(/js$/, 'ts');
        const part = Object.entries(lazyParts).find(([, source]) => resolve(source) === target);
        return part && { path: `./${part[0]}`, external: true };
      });
    },
  };
  const entries = Object.entries({ 'worker.cjs': 'src/cli/batch/worker.ts', ...lazyParts });
  const parts = await Promise.all(
    entries.map(([name, source]) =>
      compile({ ...options, entryPoints: [source], outfile: `dist/cli/${name}`, plugins: [lazyApart] }),
    ),
  );
  return new Map(parts.flatMap((part) => [...part]));
}

/** Text that is pasted into bundles, where it declares `name`. It is no module of the package. */
function bundleScript(name: string, source: string): Promise<Outputs> {
  return compile({
    entryPoints: [source],
    outfile: `dist/bundle/${name}.txt`,
    format: 'iife',
    globalName: name,
    charset: 'utf8',
    minify: true,
  });
}

/** The licences of the code that is built into the package. */
function notices(): string {
  const notice = (title: string, path: string) =>
    `${title}\n\n${readFileSync(`node_modules/${path}`, 'utf8')}`;
  return [
    notice('build/sax.wasm, and its copies in dist/, are from sax-wasm.', 'sax-wasm/LICENSE'),
    notice("AssemblyScript's loader and parts of its library are built in.", 'assemblyscript/LICENSE'),
  ].join('\n\n');
}
