// Functions and Operators, section 7.6.
import { many, one, ONE_BOOLEAN } from '../compile/sequence-types.js';
import type { DynamicContext } from '../dynamic-context.js';
import { fail } from '../error.js';
import { Matcher } from '../regex/matcher.js';
import { compileRegex, type Program } from '../regex/program.js';
import { normalizeSpace } from '../values/text.js';
import { STRING } from '../values/types.js';
import { define, omissible, oneString, text, type Builtin, type Library } from './builtin.js';

/** Patterns may come from documents, so only so many are kept. */
const MAX_KEPT = 500;
const MAX_KEPT_STATES = 2000;
const programs = new Map<string, Program>();

function programFor(context: DynamicContext, pattern: string, flags = ''): Program {
  const key = flags === '' ? pattern : `\0${flags}\0${pattern}`;
  let program = programs.get(key);
  if (program) return program;
  program = compileRegex(pattern, flags);
  context.spend(program.stateCount * 10);
  if (programs.size >= MAX_KEPT) programs.clear();
  if (program.stateCount <= MAX_KEPT_STATES) programs.set(key, program);
  return program;
}

/** Calls `visit` for each match with the text before it, and returns the text after the last. */
function split(
  context: DynamicContext,
  input: string,
  pattern: string,
  flags: string | undefined,
  visit: (before: string, match: Matcher) => void,
): string {
  const program = programFor(context, pattern, flags);
  program.matchesEmpty ??= new Matcher(program, '', context).find(0);
  if (program.matchesEmpty) fail('FORX0003', 'empty-match', { pattern });
  const match = new Matcher(program, input, context);
  let position = 0;
  for (; match.find(position); position = match.end) visit(input.slice(position, match.start), match);
  return input.slice(position);
}

const REPLACEMENT_PART = /\\([\\$])|\$(\d+)|[\\$]/g;

function expand(replacement: string, match: Matcher): string {
  return replacement.replace(REPLACEMENT_PART, (_, escaped: string | undefined, digits: string) => {
    if (escaped) return escaped;
    // `$12` is group 1 and a 2, unless there are twelve groups.
    let length = digits.length;
    while (Number(digits.slice(0, length)) > Math.max(match.groupCount, 9)) length--;
    return match.group(Number(digits.slice(0, length))) + digits.slice(length);
  });
}

function replace(
  context: DynamicContext,
  input: string,
  pattern: string,
  replacement: string,
  flags?: string,
): string {
  for (const [part] of replacement.matchAll(REPLACEMENT_PART)) {
    if (part.length === 1) fail('FORX0004', 'invalid-replacement', { text: replacement });
  }
  let result = '';
  const rest = split(context, input, pattern, flags, (before, match) => {
    result += before + expand(replacement, match);
    if (result.length > input.length + 2 ** 27) context.allowCharacters(result.length);
  });
  context.allowCharacters(result.length);
  return result + rest;
}

function tokenize(context: DynamicContext, input: string, pattern?: string, flags?: string): string[] {
  if (pattern === undefined) return tokenize(context, normalizeSpace(input), ' ');
  const tokens: string[] = [];
  const last = split(context, input, pattern, flags, (before) => context.allowItems(tokens.push(before)));
  return input === '' ? [] : [...tokens, last];
}

const flags = omissible(oneString);
const separator = omissible(oneString);
const tokenizer: Builtin = define([text, separator, flags], many(STRING), tokenize, {
  omissible: 1,
});

const matches: Builtin = {
  arity: [2, 3],
  compile(args, scope, subject) {
    // A pattern that is written out keeps its program, however large that is and however many others there are.
    const isFixed = args.slice(1).every(({ forms }) => forms.literal);
    let kept: Program | undefined;
    const test = (context: DynamicContext, input: string, pattern: string, letters?: string) => {
      const program = kept ?? programFor(context, pattern, letters);
      if (isFixed) kept = program;
      return new Matcher(program, input, context).find(0);
    };
    return define([text, oneString, flags], ONE_BOOLEAN, test).compile(args, scope, subject);
  },
};

export const REGEX_FUNCTIONS: Library = {
  matches,
  replace: define([text, oneString, oneString, flags], one(STRING), replace, { omissible: 1 }),
  tokenize: { ...tokenizer, laterArity: [1, 3] },
};
