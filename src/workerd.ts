/** The entry for Cloudflare Workers, where WebAssembly must be imported: compiling it from bytes is forbidden. */
import core from '../build/core.wasm';
import sax from '../build/sax.wasm';
import { useRuntime } from './api/runtime.js';
import { WORKER_LIMITS } from './xml/limits.js';

useRuntime({ coreModule: () => core, saxModule: () => sax, limits: WORKER_LIMITS });

export * from './api/index.js';
