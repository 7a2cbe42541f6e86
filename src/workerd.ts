/** The entry for Cloudflare Workers, where WebAssembly must be imported: compiling it from bytes is forbidden. */
import core from '../build/core.wasm';
import sax from '../build/sax.wasm';
import { useRuntime } from './api/runtime.js';

useRuntime({ coreModule: () => core, saxModule: () => sax });

export * from './api/index.js';
