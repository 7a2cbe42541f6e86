/** Builds the package: `tsx scripts/build.ts [core] [debug] [unicode] [runtimes] [js] [types]`, or everything. */
import { fileURLToPath } from 'node:url';
import { buildDeclarations } from './build/declarations.js';
import { buildJavaScript } from './build/javascript.js';

/** What Node can import or require, by its name in `dist/`. These get types and a CommonJS copy. */
const LIBRARY = { generate: 'src/generate.ts', node: 'src/node.ts', schematron: 'src/schematron.ts' };
const OTHER_ENTRIES = {
  browser: 'src/browser.ts',
  workerd: 'src/workerd.ts',
  'schematron-browser': 'src/schematron-browser.ts',
  'schematron-workerd': 'src/schematron-workerd.ts',
};

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

async function compileCore(target: 'release' | 'debug'): Promise<void> {
  const asc = await import('assemblyscript/asc');
  const args = ['--target', target, '--transform', './scripts/inline-transform.js'];
  const { error } = await asc.main(args, { stdout: process.stdout, stderr: process.stderr });
  if (error) throw error;
}

const STEPS: Record<string, () => unknown> = {
  unicode: () => import('./unicode.js'),
  runtimes: () => import('./embed-runtimes.js'),
  core: () => compileCore('release'),
  debug: () => compileCore('debug'),
  js: () => buildJavaScript({ ...LIBRARY, ...OTHER_ENTRIES }, Object.keys(LIBRARY)),
  types: () => buildDeclarations(LIBRARY),
};

const wanted = process.argv.slice(2);
for (const name of wanted.length ? wanted : Object.keys(STEPS)) await STEPS[name]!();
