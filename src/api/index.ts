/** The public interface. Everything here is a promise. */
export { SampleError, type SampleOptions } from '../bind/sample/index.js';
export type { Diagnostic } from '../diagnostics/diagnostic.js';
export { SchemaError, ValidationError } from '../diagnostics/errors.js';
export type { Locale, Messages } from '../diagnostics/locale.js';
export { messages } from '../diagnostics/render.js';
export type { LoadOptions, RemoteOptions, Resolution, ResolveRequest, Resolver } from '../load/options.js';
export type { Position } from '../model/position.js';
export type { XmlInput, XmlSource } from '../validate/input.js';
export type { StreamOptions, ValidateOptions } from '../validate/options.js';
export type { ValidationResult } from '../validate/validator.js';
export type { Limits } from '../xml/limits.js';
export { checkXml } from './check-xml.js';
export { compileSchema, loadSchema, type CompileOptions, type SchemaOptions } from './load-schema.js';
export { listNamespaces, type ScanOptions } from './namespaces.js';
export { SchemaCache, type CacheOptions } from './schema-cache.js';
export { SchemaRegistry, type RegistryOptions, type SchemaSource } from './schema-registry.js';
export type { Schema } from './schema.js';
