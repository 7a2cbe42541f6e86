// Asks the library for verdicts, on a thread that can be stopped when it hangs.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { Diagnostic } from '../../src/diagnostics/diagnostic.js';

export interface Question {
  /** An `instance` is validated against the last `schema`. */
  kind: 'schema' | 'instance' | 'xml';
  paths: string[];
  xsdVersion?: '1.0' | '1.1';
}

export interface Answer {
  verdict: 'valid' | 'invalid' | 'crash' | 'timeout';
  detail?: string;
}

const library = (await import(workerData as string)) as typeof import('../../src/node.js');
let schema: Awaited<ReturnType<typeof library.loadSchema>>;

async function answer({ kind, paths, xsdVersion }: Question): Promise<Answer> {
  try {
    if (kind === 'schema') {
      schema = await library.loadSchema(paths, { xsdVersion });
      return { verdict: 'valid' };
    }
    const bytes = readFileSync(paths[0]!);
    const { valid, errors } =
      kind === 'xml' ? await library.checkXml(bytes) : schema.validate(bytes, { name: paths[0] });
    return valid ? { verdict: 'valid' } : rejection(errors);
  } catch (error) {
    if (kind === 'schema' && error instanceof library.SchemaError) return rejection(error.diagnostics);
    return { verdict: 'crash', detail: error instanceof Error ? error.stack : String(error) };
  }
}

function rejection(diagnostics: Diagnostic[]): Answer {
  const first = diagnostics.find(({ severity }) => severity === 'error');
  if (!first) return { verdict: 'crash', detail: 'Rejected without an error.' };
  const { file, line, column } = first.position;
  const place = `${file ? `${basename(file)}:` : ''}${line}:${column}`;
  return { verdict: 'invalid', detail: `${place} ${first.code}: ${first.message}` };
}

parentPort!.on('message', async (question: Question) => parentPort!.postMessage(await answer(question)));
parentPort!.postMessage('ready');
