/** The entry `xsdkit/generate`. */
export { GenerateError, type Warning } from './generate/errors.js';
export { generate, planOf } from './generate/generate.js';
export type { GenerateOptions } from './generate/options.js';
export { languageNames } from './generate/registry.js';
export * from './generate/toolkit.js';
