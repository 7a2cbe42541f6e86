import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundleRules, bundleSchema, MARK, TARGETS, type Prebuilt } from '../../bundle/index.js';
import type { SchemaParts } from '../../api/schema-parts.js';
import { Schema } from '../../api/schema.js';
import { generate } from '../../generate/generate.js';
import { DEFAULT_LIMITS, WORKER_LIMITS } from '../../xml/limits.js';
import { defineCommand, Exit } from '../command.js';
import { limitsOf, LOAD_FLAGS } from '../common-flags.js';
import { explained, UsageError } from '../failure.js';
import { choice, repeated, required, text, toggle } from '../flag.js';
import { printDiagnostics } from '../report.js';
import { checkRuleFlags, RULE_FLAGS } from '../rules/flags.js';
import { loadRuleParts } from '../rules/load.js';
import { loadSchemaParts } from '../schema.js';
import { writeFolder, type OutputFile } from '../write-files.js';

export const command = defineCommand({
  usage: '[SCHEMA...] [--schematron RULES] -o DIR [options]',
  description:
    'Compiles a schema ahead of time into index.js, index.d.ts and core.wasm, which depend on nothing. ' +
    'index.js exports `schema`, and `rules` if there are any. The limits and the locale given here become its defaults.',
  examples: [
    'xsdkit bundle order.xsd -o src/order',
    'xsdkit bundle shop.xsd --root order --target browser -o public/order',
    'xsdkit bundle invoice.xsd --schematron invoice.sch -o src/invoice',
  ],
  flags: {
    output: required(text('DIR', 'The folder to write to', { short: 'o' })),
    target: choice('TARGET', TARGETS, 'workerd (the default), node (also for Bun and Deno) or browser'),
    root: text('NAME', 'Accept only this root element, and drop what it can never reach'),
    soap: toggle('Add what the option soap needs (default: only for a WSDL)'),
    ...RULE_FLAGS,
    codeList: repeated('FILE', 'A file that the rules open by a computed name; repeat it for several'),
    ...LOAD_FLAGS,
  },

  async run(flags, operands) {
    const { output, target = 'workerd', root, soap } = flags;
    if (soap && root !== undefined) throw new UsageError('--soap and --root cannot be used together.');
    checkRuleFlags(flags, { '--code-list': flags.codeList.length > 0 });
    const hasSchema = operands.length > 0 || flags.schematron.length === 0;
    if (!hasSchema && (soap || root !== undefined))
      throw new UsageError(`--${soap ? 'soap' : 'root'} needs a schema.`);
    const parts = hasSchema ? await loadSchemaParts(operands, flags) : undefined;
    const loaded = flags.schematron.length
      ? await loadRuleParts(flags.schematron, flags, { phase: flags.phase, codeLists: flags.codeList })
      : undefined;
    printDiagnostics([...(parts?.warnings ?? []), ...(loaded?.warnings ?? [])], flags);
    const limits = limitsOf(flags, target === 'workerd' ? WORKER_LIMITS : DEFAULT_LIMITS);
    const options = { target, root, soap, limits, rules: loaded?.ruleSets.map(({ model }) => model) };
    const files: OutputFile[] = parts
      ? bundleSchema(parts, { ...options, types: await typesOf(parts) }, readPrebuilt())
      : bundleRules(loaded!.host.parser, options, readPrebuilt());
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

async function typesOf(parts: SchemaParts): Promise<string> {
  const [types] = await generate(new Schema(parts), { language: 'typescript', typesOnly: true });
  return types!.content;
}

function readPrebuilt(): Prebuilt {
  const read = (specifier: string) => readFileSync(createRequire(import.meta.url).resolve(specifier));
  return {
    core: read('#core.wasm'),
    runtime: read('#bundle/runtime.txt').toString(),
    rulesRuntime: read('#bundle/rulesRuntime.txt').toString(),
    assertions: read('#bundle/assertions.txt').toString(),
    encoding: read('#bundle/encoding.txt').toString(),
    types: read('#bundle/types.d.ts').toString(),
  };
}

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
