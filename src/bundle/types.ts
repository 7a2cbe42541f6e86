/** The types that every bundle exports. */
export type { Diagnostic } from '../diagnostics/diagnostic.js';
export { ValidationError } from '../diagnostics/errors.js';
export type { Position } from '../model/position.js';
export type { XmlInput, XmlSource } from '../validate/input.js';
export type { StreamOptions, ValidateOptions } from '../validate/options.js';
export type { ValidationResult, Validator as BundledSchema } from '../validate/validator.js';
