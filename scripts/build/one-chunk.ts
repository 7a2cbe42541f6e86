import { readFileSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/**
 * Puts `sources`, and all that they import, into one chunk. esbuild groups files by the entries that reach them,
 * and each target of an `import()` is an entry. So every such target is made to import all the sources.
 * An exempt entry is left as it is, so what it needs of the sources goes into a second chunk.
 */
export function oneChunkOf(sources: string[], isExempt: (entry: string) => boolean = () => false): Plugin {
  const imports = sources.map((source) => `import ${JSON.stringify(resolve(source))};`).join('');
  return {
    name: 'one-chunk',
    setup(build) {
      build.onResolve({ filter: /^(\.|src\/)/ }, ({ path, kind, resolveDir }) => {
        if (kind !== 'dynamic-import' && kind !== 'entry-point') return undefined;
        // The path goes into the chunk's hash, so it must not depend on where the project lies.
        const entry = relative('', resolve(resolveDir, path)).replace(/js$/, 'ts');
        return isExempt(entry) ? undefined : { path: entry, namespace: 'entry' };
      });
      build.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => {
        const target = JSON.stringify(`./${basename(path)}`);
        const hasDefault = /^export default /m.test(readFileSync(path, 'utf8'));
        const exports = `export * from ${target};${hasDefault ? `export { default } from ${target};` : ''}`;
        return { contents: imports + exports, resolveDir: resolve(dirname(path)) };
      });
    },
  };
}
