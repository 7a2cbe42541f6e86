/** The entry `xsdkit/schematron` for Cloudflare Workers. It imports the WebAssembly itself, by a path from `dist/`. */
import core from '../build/core.wasm';
import sax from '../build/sax.wasm';
import { useRuntime } from './api/runtime.js';
import { WORKER_LIMITS } from './xml/limits.js';

useRuntime({ coreModule: () => core, saxModule: () => sax, limits: WORKER_LIMITS });

export * from './api/schematron.js';
