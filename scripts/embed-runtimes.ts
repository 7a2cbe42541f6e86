/**
 * A language's support code is kept as real source files in `src/generate/languages/<name>/runtime/`.
 * This puts their text, by path, into `runtime.generated.ts` beside that folder.
 */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeFiles } from './build/output.js';

const LANGUAGES = fileURLToPath(new URL('../src/generate/languages', import.meta.url));

for (const language of existsSync(LANGUAGES) ? readdirSync(LANGUAGES) : []) {
  const folder = join(LANGUAGES, language, 'runtime');
  if (!existsSync(folder)) continue;
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => !/(^|[\\/])(\.|__pycache__)/.test(path) && statSync(join(folder, path)).isFile())
    .map((path) => [
      path.replaceAll(sep, '/'),
      readFileSync(join(folder, path), 'utf8').replaceAll('\r\n', '\n'),
    ])
    .sort();
  const source = `export const runtime = ${JSON.stringify(Object.fromEntries(entries), null, 2)};\n`;
  writeFiles(new Map([[`${folder}.generated.ts`, source]]));
}
