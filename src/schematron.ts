/** The entry `xsdkit/schematron` for Node, Bun and Deno. */
import { useRuntime } from './api/runtime.js';
import { nodeRuntime } from './node/runtime.js';

useRuntime(nodeRuntime);

export * from './api/schematron.js';
