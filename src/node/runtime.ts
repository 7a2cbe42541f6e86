import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Runtime } from '../api/runtime.js';
import { nodeFileSystem } from './files.js';

/** The package's own `imports` map finds the core, from the sources and from the built files alike. */
function compile(specifier: string): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(createRequire(import.meta.url).resolve(specifier)));
}

export const nodeRuntime: Runtime = {
  coreModule: () => compile('#core.wasm'),
  saxModule: () => compile('sax-wasm/lib/sax-wasm.wasm'),
  fileSystem: nodeFileSystem,
};
