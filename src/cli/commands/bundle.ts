import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundleSchema, MARK, TARGETS } from '../../bundle/index.js';
import { Schema } from '../../api/schema.js';
import { generate } from '../../generate/generate.js';
import { DEFAULT_LIMITS, WORKER_LIMITS } from '../../xml/limits.js';
import { defineCommand, Exit } from '../command.js';
import { limitsOf, LOAD_FLAGS } from '../common-flags.js';
import { explained, UsageError } from '../failure.js';
import { choice, required, text, toggle } from '../flag.js';
import { printDiagnostics } from '../report.js';
import { loadSchemaParts } from '../schema.js';
import { writeFolder, type OutputFile } from '../write-files.js';

export const command = defineCommand({
  usage: 'SCHEMA... -o DIR [options]',
  description:
    'Compiles a schema ahead of time into index.js, index.d.ts and core.wasm, which depend on nothing. ' +
    'index.js exports `schema`. The limits and the locale given here become its defaults.',
  examples: [
    'xsdkit bundle order.xsd -o src/order',
    'xsdkit bundle shop.xsd --root order --target browser -o public/order',
  ],
  flags: {
    output: required(text('DIR', 'The folder to write to', { short: 'o' })),
    target: choice('TARGET', TARGETS, 'workerd (the default), node (also for Bun and Deno) or browser'),
    root: text('NAME', 'Accept only this root element, and drop what it can never reach'),
    soap: toggle('Add what the option soap needs (default: only for a WSDL)'),
    ...LOAD_FLAGS,
  },

  async run(flags, operands) {
    const { output, target = 'workerd', root, soap } = flags;
    if (soap && root !== undefined) throw new UsageError('--soap and --root cannot be used together.');
    const parts = await loadSchemaParts(operands, flags);
    printDiagnostics(parts.warnings, flags);
    const read = (specifier: string) => readFileSync(createRequire(import.meta.url).resolve(specifier));
    const [types] = await generate(new Schema(parts), { language: 'typescript', typesOnly: true });
    const limits = limitsOf(flags, target === 'workerd' ? WORKER_LIMITS : DEFAULT_LIMITS);
    const files: OutputFile[] = bundleSchema(
      parts,
      { target, root, soap, limits, types: types!.content },
      {
        core: read('#core.wasm'),
        runtime: read('#bundle/runtime.txt').toString(),
        assertions: read('#bundle/assertions.txt').toString(),
        encoding: read('#bundle/encoding.txt').toString(),
        types: read('#bundle/types.d.ts').toString(),
      },
    );
    const present = listFolder(output);
    refuseToOverwrite(output, present, files);
    // Node takes index.js for CommonJS unless told. Among other files, that is for their owner to say.
    if (target === 'node' && present.every((name) => files.some(({ path }) => path === name))) {
      files.push({ path: 'package.json', content: '{ "type": "module" }\n' });
    }
    writeFolder(output, files);
    return Exit.Done;
  },
});

function listFolder(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder) : [];
  } catch (error) {
    throw explained(error, `The folder '${folder}' could not be written`);
  }
}

/** `-o src` must not cost anyone their own `index.js`. */
function refuseToOverwrite(folder: string, present: string[], files: OutputFile[]): void {
  for (const { path } of files.filter(({ path }) => present.includes(path))) {
    const file = join(folder, path);
    if (isFromBundle(file)) continue;
    throw new Error(
      `The file '${file}' is not from a bundle, so it was kept. Choose another folder, or delete it.`,
    );
  }
}

function isFromBundle(file: string): boolean {
  try {
    const content = readFileSync(file);
    return file.endsWith('.wasm') ? content.includes('xsdkit.tables') : content.includes(MARK);
  } catch (error) {
    throw explained(error, `The file '${file}' could not be replaced`);
  }
}
