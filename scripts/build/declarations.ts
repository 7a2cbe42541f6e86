import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { rollup, type OutputOptions } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { removeStale, writeFiles, type Files } from './output.js';

/**
 * Publishes only the declarations that `entries` reach: internal ones need types that users may lack.
 * They are written once, as CommonJS, so that `import` and `require` agree on every class.
 */
export async function buildDeclarations(entries: Record<string, string>): Promise<void> {
  mkdirSync('.cache', { recursive: true });
  const emitted = mkdtempSync('.cache/declarations-');
  const files: Files = new Map();

  async function rollUp(sources: Record<string, string>, output: OutputOptions): Promise<void> {
    const input = Object.fromEntries(
      Object.entries(sources).map(([name, path]) => [name, join(emitted, path.replace(/ts$/, 'd.ts'))]),
    );
    const bundle = await rollup({
      input,
      plugins: [dts()],
      onwarn(warning, warn) {
        // The entries share some types, such as the base class of `Schema`, that are meant to have no public name.
        if (!warning.message.includes('private shared type exports')) warn(warning);
      },
    });
    for (const file of (await bundle.generate(output)).output) {
      if (file.type === 'chunk') files.set(`dist/${file.fileName}`, withoutWording(file.code));
    }
  }

  try {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const args = [tsc, '--project', 'tsconfig.types.json', '--outDir', emitted, '--noCheck'];
    execFileSync(process.execPath, args, { stdio: 'inherit' });
    await rollUp(entries, {
      entryFileNames: 'types/[name].d.cts',
      chunkFileNames: 'types/shared-[hash].d.cts',
    });
    await rollUp({ types: 'src/bundle/types.ts' }, { entryFileNames: 'bundle/[name].d.ts' });
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
  for (const name of Object.keys(entries)) {
    files.set(`dist/types/${name}.d.ts`, `export * from './${name}.cjs';\n`);
  }
  writeFiles(files);
  removeStale('dist', files, (path) => /\.d\.c?ts$/.test(path));
}

/** Types each message as `string`. Its wording may change in any release, and would be half of the file. */
function withoutWording(declarations: string): string {
  return declarations.replace(/^( +(?:readonly )?'[\w./-]+'): ".*";$/gm, '$1: string;');
}
