// Loads schema documents without the core, so nothing here checks well-formedness.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { loadDocuments, type LoadHost, type LoadOptions, type SchemaEntry } from '../../src/load/index.js';
import { nodeFileSystem } from '../../src/node/files.js';

const saxPath = createRequire(import.meta.url).resolve('sax-wasm/lib/sax-wasm.wasm');
const saxModule = new WebAssembly.Module(readFileSync(saxPath));

export const testHost: LoadHost = {
  fileSystem: nodeFileSystem,
  saxModule: () => saxModule,
  checkWellFormed: () => [],
};

/** An entry is a path, a URL or `{ content }`. */
export function load(entries: SchemaEntry | SchemaEntry[], options: LoadOptions & { host?: LoadHost } = {}) {
  return loadDocuments([entries].flat(), { host: testHost, ...options });
}

/** The text of a schema, with the prefix `xs` bound. */
export function schemaText(body = '', targetNamespace?: string): string {
  const target = targetNamespace === undefined ? '' : ` targetNamespace="${targetNamespace}"`;
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"${target}>${body}</xs:schema>`;
}

export const include = (location: string) => `<xs:include schemaLocation="${location}"/>`;

export function importOf(namespace: string, location?: string): string {
  return `<xs:import namespace="${namespace}"${location === undefined ? '' : ` schemaLocation="${location}"`}/>`;
}

/** Runs `use` on a temporary folder that holds these files. */
export async function inFolder(files: Record<string, string | Uint8Array>, use: (folder: string) => unknown) {
  const folder = mkdtempSync(join(tmpdir(), 'xsdkit-'));
  try {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
