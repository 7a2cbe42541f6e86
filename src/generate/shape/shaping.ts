/** The options that shape the plan, and so hold for every language. */
import type { TypeMapping, UserCheck } from '../plan/types.js';
import { listOf, mapOf, object, oneOf, satisfying, text, textOr, toggle, type Form } from './forms.js';
import { matcherOf, type NamePattern } from './name-patterns.js';

export interface Shaping {
  /** Start only from the globals of these namespaces; `##local` is no namespace. What they need comes along. */
  namespaces?: readonly string[];
  /** Start only from these global types and elements. What they need comes along. */
  types?: readonly NamePattern[];
  /** If off, an imported namespace gives only what the others need of it. */
  followImports?: boolean;
  ignoreElements?: readonly NamePattern[];
  ignoreAttributes?: readonly NamePattern[];
  /** Each works on the result of those before it. */
  renames?: readonly Rename[];
  /** Your own types for simple types: by `{namespace}name`, by local name, or as `xs:name`. */
  mappings?: Readonly<Record<string, TypeMapping | string>>;
  /** Your own checks for named types, which generated validators call: by `{namespace}name` or by local name. */
  checks?: Readonly<Record<string, UserCheck | string>>;
  /** The package of each namespace; `##local` is no namespace. It turns on `packagePerNamespace`. */
  namespacePackages?: Readonly<Record<string, string>>;
  /** Simple types named as in IEC 61131-3 get the language's own type of that size. */
  plc?: boolean;
}

const RENAME_KINDS = ['type', 'element', 'attribute', 'value'] as const;

/** A replacement in XML names, before they become names in code. */
export interface Rename {
  /** A regular expression for the XML name. Every match is replaced. */
  match: string | RegExp;
  /** `$1` or `${1}` is the first group. */
  replace: string;
  /** The default is all but `value`, which is the members of enumerations. */
  kinds?: readonly (typeof RENAME_KINDS)[number][];
}

function compiledBy(compile: (source: string) => unknown, example: string): Form {
  return (value, path) => {
    if (value instanceof RegExp) return undefined;
    const mismatch = text(example)(value, path);
    try {
      if (!mismatch) compile(value as string);
      return mismatch;
    } catch (error) {
      const params = { pattern: value as string, reason: (error as Error).message.split(': ').at(-1)! };
      return { path, message: { key: 'generate-option/regex', params } };
    }
  };
}

const names = listOf(compiledBy(matcherOf, 'Invoice*'));
const anyText = (example: string) =>
  satisfying((value) => typeof value === 'string', JSON.stringify(example));

export const SHAPING_FORMS: Record<keyof Shaping, Form> = {
  namespaces: listOf(anyText('urn:shop')),
  types: names,
  followImports: toggle,
  ignoreElements: names,
  ignoreAttributes: names,
  renames: listOf(
    object(
      {
        match: compiledBy((source) => new RegExp(source, 'u'), 'Type$'),
        replace: anyText('$1'),
        kinds: listOf(oneOf(RENAME_KINDS)),
      },
      ['match', 'replace'],
    ),
  ),
  mappings: mapOf(textOr(text('Date'), object({ type: text('Date'), import: text('time') }, ['type']))),
  checks: mapOf(
    textOr(
      text('checkIban'),
      object({ function: text('iban.Check'), import: text('example.com/iban') }, ['function']),
    ),
  ),
  namespacePackages: mapOf(text('common', /^[A-Za-z]\w*([./][A-Za-z]\w*)*$/)),
  plc: toggle,
};
