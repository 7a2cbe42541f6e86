/** The types that every bundle exports. The build turns this into one file that imports nothing. */
import type { Codec } from '../data/codec.js';
import type { DecodeOptions } from '../data/options.js';
import type { Schematron } from '../schematron/schematron.js';
import type { XmlInput } from '../validate/input.js';

export type { DecodeOptions, DecodeStreamOptions, EncodeOptions } from '../data/options.js';
export type { Diagnostic } from '../diagnostics/diagnostic.js';
export { ValidationError } from '../diagnostics/errors.js';
export type { Position } from '../model/position.js';
export type { XmlInput, XmlSource } from '../validate/input.js';
export type { StreamOptions, ValidateOptions } from '../validate/options.js';
export type { ValidationResult } from '../validate/validator.js';

/** The options under which decoded data has the generated types. */
type Exact = DecodeOptions & {
  json?: false;
  useDefaults?: true;
  validation?: 'strict';
  convert?: undefined;
  soap?: false;
  asElement?: undefined;
  asType?: undefined;
};

export type BundledSchema<Document = object> = {
  decode(document: XmlInput, options?: Exact): Document;
} & Codec;

export type BundledRules = Schematron;
