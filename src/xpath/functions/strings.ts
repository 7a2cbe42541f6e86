// Functions and Operators, section 7.
import { isXmlCharacter } from '../../xml/syntax.js';
import { Code } from '../compile/code.js';
import { singleAtomic, singleItem, isTextual, stringFunction } from '../compile/convert.js';
import { dependenciesOf } from '../compile/dependencies.js';
import { ANY_ITEM, many, one, ONE_BOOLEAN, optional } from '../compile/sequence-types.js';
import type { DynamicContext } from '../dynamic-context.js';
import { fail } from '../error.js';
import { integer, type Decimal } from '../values/decimal.js';
import type { Atomic } from '../values/items.js';
import { compareStrings, hasSurrogates, normalizeSpace } from '../values/text.js';
import { ANY_ATOMIC, BOOLEAN, INTEGER, STRING } from '../values/types.js';
import {
  atomics,
  collation,
  define,
  manyOf,
  omissible,
  onContext,
  oneDouble,
  oneString,
  optionalString,
  text,
} from './builtin.js';
import type { Builtin, Library, Parameter } from './builtin.js';
import { searchCodeList } from './code-lists.js';

const ONE_STRING = one(STRING);
const OPTIONAL_ITEM = optional(ANY_ITEM);
/** Only longer pieces are counted against the limits. */
const SHORT_PIECE = 100;

const transform = (change: (value: string) => string) =>
  define([text], ONE_STRING, (_, value) => change(value));

const search = (result: typeof ONE_STRING, find: (value: string, part: string) => string | boolean) =>
  define([text, text, collation], result, (_, value, part) => find(value, part), { omissible: 1 });

/** The range of `substring` and `subsequence`, as indexes from zero. */
export function sliceBounds(start: number, length: number | undefined): [number, number] {
  const from = Math.round(start);
  const to = length === undefined ? Infinity : from + Math.round(length);
  return to > from ? [Math.max(from - 1, 0), Math.max(to - 1, 0)] : [0, 0];
}

const anyAsString: Parameter<string> = (argument, scope, subject) => {
  const single = singleItem(argument, scope, subject, OPTIONAL_ITEM);
  const toString = stringFunction(scope);
  return (item, context) => toString(single(item, context) ?? '', context);
};

const concat: Builtin = {
  arity: [2, Infinity],
  compile(args, scope, subject) {
    const toString = stringFunction(scope);
    const parts = args.map((arg) =>
      (isTextual(arg, scope) ? singleItem : singleAtomic)(arg, scope, subject, optional(ANY_ATOMIC)),
    );
    return new Code(ONE_STRING, dependenciesOf(args), {
      concatenated: args,
      first(item, context) {
        let result = '';
        for (const part of parts) {
          const piece = toString(part(item, context) ?? '', context);
          if (piece.length > SHORT_PIECE) context.allowCharacters(result.length + piece.length);
          result += piece;
        }
        return result;
      },
    });
  },
};

const plainContains = search(ONE_BOOLEAN, (value, part) => value.includes(part));

const contains: Builtin = {
  ...plainContains,
  compile: (args, scope, subject) =>
    searchCodeList(args, scope, subject) ?? plainContains.compile(args, scope, subject),
};

function translate(value: string, from: string, to: string): string {
  const sources = [...from];
  const targets = [...to];
  const replacements = new Map<string, string>();
  for (let index = sources.length - 1; index >= 0; index--)
    replacements.set(sources[index]!, targets[index] ?? '');
  let result = '';
  for (const character of value) result += replacements.get(character) ?? character;
  return result;
}

function normalizeUnicode(value: string, name = 'NFC'): string {
  const form = normalizeSpace(name).toUpperCase();
  if (form === '') return value;
  return /^NFK?[CD]$/.test(form)
    ? value.normalize(form)
    : fail('FOCH0003', 'unknown-normalization', { form });
}

function join(context: DynamicContext, values: readonly Atomic[], separator = ''): string {
  const parts = values.map(String);
  context.allowCharacters(parts.reduce((length, part) => length + part.length + separator.length, 0));
  return parts.join(separator);
}

function fromCodePoint(value: Decimal): string {
  const code = value.toNumber();
  return isXmlCharacter(code)
    ? String.fromCodePoint(code)
    : fail('FOCH0001', 'invalid-character', { value: String(value) });
}

function percentEncode(unsafe: RegExp): Builtin {
  const escape = (octet: number) => `%${octet.toString(16).toUpperCase().padStart(2, '0')}`;
  return transform((value) =>
    value.replace(unsafe, (run) => Array.from(new TextEncoder().encode(run), escape).join('')),
  );
}

export const STRING_FUNCTIONS: Library = {
  string: onContext(define([anyAsString], ONE_STRING, (_, value) => value)),
  concat,
  contains,
  'starts-with': search(ONE_BOOLEAN, (value, part) => value.startsWith(part)),
  'ends-with': search(ONE_BOOLEAN, (value, part) => value.endsWith(part)),
  'substring-before': search(ONE_STRING, (value, part) => value.slice(0, Math.max(value.indexOf(part), 0))),
  'substring-after': search(ONE_STRING, (value, part) => {
    const index = value.indexOf(part);
    return index < 0 ? '' : value.slice(index + part.length);
  }),
  substring: define(
    [text, oneDouble, omissible(oneDouble)],
    ONE_STRING,
    (_, value, start, length) => {
      const [from, to] = sliceBounds(start, length);
      return hasSurrogates(value) ? [...value].slice(from, to).join('') : value.slice(from, to);
    },
    { omissible: 1 },
  ),
  'string-length': onContext(
    define([text], one(INTEGER), (_, value) =>
      integer(hasSurrogates(value) ? [...value].length : value.length),
    ),
    'string(.)',
  ),
  'normalize-space': onContext(transform(normalizeSpace), 'string(.)'),
  'normalize-unicode': define(
    [text, omissible(oneString)],
    ONE_STRING,
    (_, value, form) => normalizeUnicode(value, form),
    { omissible: 1 },
  ),
  'upper-case': transform((value) => value.toUpperCase()),
  'lower-case': transform((value) => value.toLowerCase()),
  translate: define([text, oneString, oneString], ONE_STRING, (context, value, from, to) => {
    context.spend(value.length + from.length + to.length);
    return translate(value, from, to);
  }),
  'string-join': define([manyOf(STRING), oneString], ONE_STRING, (context, values, separator) =>
    join(context, values, separator),
  ),
  'codepoints-to-string': define([manyOf<Decimal>(INTEGER)], ONE_STRING, (_, codes) =>
    codes.map(fromCodePoint).join(''),
  ),
  'string-to-codepoints': define([text], many(INTEGER), (context, value) => {
    context.allowItems(value.length);
    context.spend(value.length);
    return Array.from(value, (character) => integer(character.codePointAt(0)!));
  }),
  compare: define(
    [optionalString, optionalString, collation],
    optional(INTEGER),
    (_, a, b) => (a === undefined || b === undefined ? undefined : integer(compareStrings(a, b))),
    { omissible: 1 },
  ),
  'codepoint-equal': define([optionalString, optionalString], optional(BOOLEAN), (_, a, b) =>
    a === undefined || b === undefined ? undefined : a === b,
  ),
  'encode-for-uri': percentEncode(/[^A-Za-z0-9\-_.~]+/g),
  'iri-to-uri': percentEncode(/[^!#-;=?-[\]_a-z~]+/g),
  'escape-html-uri': percentEncode(/[^ -~]+/g),
};

/** From XPath 3.1. */
export const LATER_STRING_FUNCTIONS: Library = {
  'string-join': define(
    [atomics, omissible(oneString)],
    ONE_STRING,
    (context, values, separator) => join(context, values, separator),
    { omissible: 1 },
  ),
};
