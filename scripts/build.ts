/** Builds the package: `tsx scripts/build.ts [core] [debug] [unicode] [js] [types]`, or everything. */
import asc from 'assemblyscript/asc';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

async function compileCore(target: 'release' | 'debug'): Promise<void> {
  const args = ['--target', target, '--transform', './scripts/inline-transform.js'];
  const { error } = await asc.main(args, { stdout: process.stdout, stderr: process.stderr });
  if (error) throw error;
}

const STEPS: Record<string, () => unknown> = {
  unicode: () => import('./unicode.js'),
  core: () => compileCore('release'),
  debug: () => compileCore('debug'),
  async js() {
    rmSync('dist', { recursive: true, force: true });
    // A few files load much faster than a few hundred.
    await build({
      entryPoints: ['src/node.ts'],
      outdir: 'dist',
      chunkNames: 'chunks/[name]-[hash]',
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      packages: 'external',
    });
  },
  types() {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
  },
};

const wanted = process.argv.slice(2);
for (const name of wanted.length ? wanted : Object.keys(STEPS)) await STEPS[name]!();
