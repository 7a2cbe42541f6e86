import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { OptionNames } from '../diagnostics/unknown-options.js';
import { STREAM_OPTIONS, type StreamOptions, type ValidateOptions } from '../validate/options.js';
import type { Conversions } from './conversions.js';

/** The options of `Schema.decode`. */
export interface DecodeOptions extends ValidateOptions {
  /**
   * For an invalid document, `strict` (the default) throws, `lax` calls `onError` and gives what it can, and
   * `skip` just gives what it can. A document that is not well-formed always throws.
   */
  validation?: 'strict' | 'lax' | 'skip';
  onError?: (error: Diagnostic) => void;
  /** Fill in default and fixed values. The default is true. */
  useDefaults?: boolean;
  /** Give as text what JSON cannot hold: bigints, bytes, infinities, NaN and negative zero. */
  json?: boolean;
  /** Keep every namespace declaration in `$xmlns`, not only those that untyped content uses. */
  keepPrefixes?: boolean;
  convert?: Conversions;
}

/** The options of `Schema.decodeStream`. */
export interface DecodeStreamOptions extends DecodeOptions, StreamOptions {
  /** The elements to yield: `/order/item`, `//item`, `/{urn:shop}order/*`. */
  path: string;
}

/** The options of `Schema.encode`. */
export interface EncodeOptions extends ValidateOptions {
  /**
   * For data that does not fit, `strict` (the default) throws, `lax` calls `onError` and writes what it can, and
   * `skip` just writes what it can. What comes out is always well-formed.
   */
  validation?: 'strict' | 'lax' | 'skip';
  onError?: (error: Diagnostic) => void;
  /** The prefixes to use, each with its namespace. The empty prefix sets the default namespace. */
  prefixes?: Readonly<Record<string, string>>;
  /** A number of spaces, or white space such as a tab. Mixed content is never indented. */
  indent?: number | string;
  /** Start with `<?xml …?>`. The default is true. */
  declaration?: boolean;
  convert?: Conversions;
}

/** One object of options may serve all the methods of a schema, as it does in generated code. */
export const CODEC_OPTIONS: OptionNames<DecodeStreamOptions & EncodeOptions> = {
  ...STREAM_OPTIONS,
  validation: true,
  onError: true,
  useDefaults: true,
  json: true,
  keepPrefixes: true,
  convert: true,
  path: true,
  prefixes: true,
  indent: true,
  declaration: true,
};

const MAX_INDENT = 16;

export function resolveIndent(indent: EncodeOptions['indent'] = ''): string {
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= MAX_INDENT) {
    return ' '.repeat(indent);
  }
  throw new RangeError(`indent must be 0 to ${MAX_INDENT}, or spaces and tabs, but it is '${indent}'.`);
}

export function resolveValidation({
  validation = 'strict',
}: DecodeOptions | EncodeOptions): 'strict' | 'lax' | 'skip' {
  if (validation === 'strict' || validation === 'lax' || validation === 'skip') return validation;
  throw new RangeError(`validation must be 'strict', 'lax' or 'skip', but it is '${String(validation)}'.`);
}
