import { UNBOUNDED } from '../../assembly/layout/tables.js';
import { vocabularyOf } from '../diagnostics/hints/names.js';
import { checkLocale, type Locale } from '../diagnostics/locale.js';
import type { OptionNames } from '../diagnostics/unknown-options.js';
import { clarkName } from '../model/names.js';
import type { RootNote } from '../model/notes.js';
import { DEFAULT_LIMITS, type GivenLimits, type Limits } from '../xml/limits.js';
import type { PartOptions } from './parts/part.js';
import type { SessionOptions } from './session.js';
import type { DocumentRules } from './tree/rules.js';

/** The options of `Schema.validate` and its relatives. */
export interface ValidateOptions extends PartOptions {
  /** The document's name, which diagnostics give as their `file`. */
  name?: string;
  /** Stop after this many errors. The default is 1,000, and for `errors` there is none. */
  maxErrors?: number;
  /** The root element that the document must have: `{namespace}name`, or a local name that is unique. */
  root?: string;
  /**
   * The encoding of the bytes, such as the `charset` of an HTTP request. It overrides the document's declaration,
   * but not a byte-order mark.
   */
  encoding?: string | null;
  /** Overrides those that the schema was loaded with. */
  limits?: Partial<GivenLimits>;
  /** The language of diagnostics. The default is the one that the schema was loaded with. */
  locale?: Locale;
  /** Schematron rules to check as well, from the same reading of the document. */
  schematron?: DocumentRules | readonly DocumentRules[];
}

/** The options of the methods that read a stream. */
export interface StreamOptions extends ValidateOptions {
  /** Stops the stream, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

export const STREAM_OPTIONS: OptionNames<StreamOptions> = {
  name: true,
  maxErrors: true,
  root: true,
  encoding: true,
  limits: DEFAULT_LIMITS,
  locale: true,
  schematron: true,
  only: true,
  asElement: true,
  asType: true,
  soap: true,
  signal: true,
};

export const DEFAULT_MAX_ERRORS = 1000;

export function resolveLimits(overrides: Partial<Limits> | undefined, base: Limits = DEFAULT_LIMITS): Limits {
  if (!overrides) return base;
  const limits = { ...base };
  for (const [name, value] of Object.entries(overrides)) {
    if (!Object.hasOwn(base, name)) {
      throw new RangeError(`There is no limit '${name}'. The limits are ${Object.keys(base).join(', ')}.`);
    }
    if (value !== undefined) limits[name as keyof Limits] = checkCount(name, value, 0);
  }
  return limits;
}

function checkCount(name: string, value: number, least: number): number {
  if (value === Infinity || (Number.isInteger(value) && value >= least)) return value;
  throw new RangeError(
    `${name} must be a whole number of at least ${least}, or Infinity, but it is ${value}.`,
  );
}

/** An unknown name is left to become a diagnostic, since it may come from whoever sent the document. */
function checkEncoding(encoding: unknown): string | undefined {
  if (encoding === undefined || encoding === null) return undefined;
  if (typeof encoding === 'string') return encoding.trim();
  throw new TypeError("encoding must be the name of one, such as 'ISO-8859-1'.");
}

export function findRoot(roots: readonly RootNote[], wanted: string): RootNote {
  const exact = roots.find(({ name }) => clarkName(name) === wanted.replace(/^\{\}/, ''));
  const matches = exact ? [exact] : roots.filter(({ name }) => name.localName === wanted);
  if (matches.length === 1) return matches[0]!;
  throw new RangeError(
    matches.length
      ? `The root '${wanted}' is ambiguous. Name one of ${matches.map(({ name }) => clarkName(name)).join(', ')}.`
      : `The schema has no global element '${wanted}'.${suggestRoot(roots, wanted)}`,
  );
}

/** The name may be misspelt, in the wrong namespace, or have a document's prefix. */
function suggestRoot(roots: readonly RootNote[], wanted: string): string {
  const near = vocabularyOf(roots.map(({ name }) => name)).nearest(wanted.replace(/^.*[:}]/, ''));
  return near.length ? ` Did you mean ${near.map((name) => `'${clarkName(name)}'`).join(' or ')}?` : '';
}

export function resolveOptions(
  options: ValidateOptions,
  mode: number,
  baseLimits: Limits,
  root: RootNote | undefined,
): SessionOptions {
  // A wrong locale should not lie hidden until the first invalid document.
  if (options.locale !== undefined) checkLocale(options.locale);
  const limits = resolveLimits(options.limits, baseLimits);
  return {
    settings: {
      mode,
      root: root?.address ?? 0,
      maxDepth: Math.min(limits.maxDepth, UNBOUNDED),
      maxAttributes: Math.min(limits.maxAttributes, UNBOUNDED),
      maxTokenSize: Math.min(limits.maxTokenSize, UNBOUNDED),
      maxEntityExpansion: Math.min(limits.maxEntityExpansion, UNBOUNDED),
      maxIdentityEntries: Math.min(limits.maxIdentityEntries, UNBOUNDED),
      maxMemory: Math.min(limits.maxMemory, UNBOUNDED),
    },
    limits,
    maxErrors: checkCount('maxErrors', options.maxErrors ?? DEFAULT_MAX_ERRORS, 1),
    file: options.name,
    encoding: checkEncoding(options.encoding),
    root: root?.name,
  };
}
