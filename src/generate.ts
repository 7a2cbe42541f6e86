/** The entry `xsdkit/generate`. */
export { GenerateError, type Warning } from './generate/errors.js';
export type { Finding, Plugin, PluginContext } from './generate/extend/plugin.js';
export { generate, planOf } from './generate/generate.js';
export type { LogEntry, LogLevel } from './generate/log.js';
export { messages } from './generate/messages.js';
export { generatedNames, type GeneratedName } from './generate/names.js';
export type { GenerateOptions } from './generate/options.js';
export { docsPlugin } from './reference/index.js';
export { languageNames } from './generate/registry.js';
export type { Rename } from './generate/shape/shaping.js';
export * from './generate/toolkit.js';
