/** Turns ES modules into CommonJS file by file, so that entries still share their chunks, and so their classes. */
import { posix } from 'node:path';
import type { Plugin } from 'esbuild';
import { compile, type Outputs } from './compile.js';

const MODULE_URL = `const moduleUrl = require('node:url').pathToFileURL(__filename).href;`;
/** Jest's jsdom environment takes these globals away. */
const TEXT_CODING = `const { TextDecoder, TextEncoder } = require('node:util');`;

/** Converts `entries` and all that they import. `rename` moves the results to another folder. */
export async function toCommonJs(
  modules: Outputs,
  entries: string[],
  rename = (path: string) => path,
): Promise<Outputs> {
  const conversions = new Map<string, Promise<Outputs>>();

  function convert(path: string): void {
    if (conversions.has(path)) return;
    const contents = modules.get(path)!;
    const banner = [
      `'use strict';`,
      contents.includes('import.meta.url') ? MODULE_URL : '',
      /\bText(?:De|En)coder\b/.test(contents) ? TEXT_CODING : '',
    ];
    const conversion = compile({
      stdin: { contents },
      outfile: rename(path).replace(/js$/, 'cjs'),
      format: 'cjs',
      platform: 'node',
      plugins: [requireImports((specifier) => convert(posix.join(path, '..', specifier)))],
      banner: { js: banner.join('') },
      define: { 'import.meta.url': 'moduleUrl' },
    });
    conversions.set(path, conversion);
  }

  entries.forEach(convert);
  const files: Outputs = new Map();
  // The loop also sees the conversions that begin while it waits.
  for (const conversion of conversions.values()) {
    for (const [path, text] of await conversion) files.set(path, text);
  }
  return files;
}

/**
 * Every import of a fixed name becomes a `require`. That includes `import()`, which neither Jest nor a script from
 * V8's code cache may use. An `import()` of a computed name, as of a user's plugin, stays.
 */
function requireImports(onLocalImport: (specifier: string) => void): Plugin {
  return {
    name: 'require-imports',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path, kind }) => {
        if (kind === 'dynamic-import') return { path, namespace: 'lazy' };
        if (!path.startsWith('.')) return { path, external: true };
        onLocalImport(path);
        return { path: path.replace(/js$/, 'cjs'), external: true };
      });
      build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
        contents: `module.exports = require(${JSON.stringify(path)});`,
      }));
    },
  };
}
