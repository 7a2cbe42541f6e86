// Loads schema documents without the core, so nothing here checks well-formedness.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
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
