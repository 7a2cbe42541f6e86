import { Code, type Run } from '../compile/code.js';
import { atomized, convertedItem, convertedSequence, isTextual, singleItem } from '../compile/convert.js';
import { dependenciesOf, type Dependencies } from '../compile/dependencies.js';
import type { Scope } from '../compile/scope.js';
import { ANY_ITEM, ANY_NODE, many, one, optional } from '../compile/sequence-types.js';
import type { DynamicContext } from '../dynamic-context.js';
import { fail } from '../error.js';
import type { SequenceType } from '../syntax/ast.js';
import { FUNCTION_NAMESPACE } from '../syntax/operators.js';
import type { Decimal } from '../values/decimal.js';
import type { Floating } from '../values/floating.js';
import type { Atomic, Item, Sequence } from '../values/items.js';
import { stringOf } from '../values/sequences.js';
import { ANY_ATOMIC, DOUBLE, INTEGER, STRING, type AtomicType } from '../values/types.js';

export interface Builtin {
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
  /** The same in XPath 3.0, if it differs. */
  readonly laterArity?: readonly [number, number];
  /** What stands in for the last argument if it is left out. */
  readonly defaultArgument?: '.' | 'string(.)';
  readonly usesBaseUri?: boolean;
  /** `subject` names the function in errors. */
  compile(args: readonly Code[], scope: Scope, subject: string): Code;
}

export type Library = Readonly<Record<string, Builtin>>;

/** Compiles an argument so that it arrives as the JavaScript value that a function wants. */
export type Parameter<Value> = (argument: Code, scope: Scope, subject: string) => Run<Value>;

type ValuesOf<Parameters> = {
  [Index in keyof Parameters]: Parameters[Index] extends Parameter<infer Value> ? Value : never;
};

interface Options {
  /** How many of the last parameters may be left out. They are then `undefined`. */
  readonly omissible?: number;
  readonly depends?: Dependencies;
}

/** A function of up to four arguments. It returns an item or nothing if its type has at most one. */
export function define<const Parameters extends Parameter<unknown>[]>(
  parameters: Parameters,
  result: SequenceType | ((args: readonly Code[]) => SequenceType),
  call: (context: DynamicContext, ...values: ValuesOf<Parameters>) => Item | Sequence | undefined,
  { omissible = 0, depends }: Options = {},
): Builtin {
  return {
    arity: [parameters.length - omissible, parameters.length],
    compile(args, scope, subject) {
      const runs = args.map((arg, index) => parameters[index]!(arg, scope, subject));
      const run = apply(call as (context: DynamicContext, ...values: unknown[]) => never, runs);
      const type = typeof result === 'function' ? result(args) : result;
      return new Code(type, dependenciesOf(args, depends), type.max > 1 ? { sequence: run } : { first: run });
    },
  };
}

function apply<Result>(
  call: (context: DynamicContext, ...values: unknown[]) => Result,
  runs: Run<unknown>[],
): Run<Result> {
  const [a, b] = runs as [Run<unknown>, Run<unknown>];
  if (runs.length === 1) return (item, context) => call(context, a(item, context));
  if (runs.length === 2) return (item, context) => call(context, a(item, context), b(item, context));
  return (item, context) => call(context, ...runs.map((run) => run(item, context)));
}

/** Without its last argument, the function takes the context item. */
export function onContext(builtin: Builtin, defaultArgument: Builtin['defaultArgument'] = '.'): Builtin {
  const [, most] = builtin.arity;
  return { ...builtin, arity: [most - 1, most], defaultArgument };
}

function single<Value>(type: SequenceType): Parameter<Value> {
  return (argument, scope, subject) => convertedItem(argument, type, scope, subject) as Run<Value>;
}

export const oneOf = <Value extends Atomic>(type: AtomicType) => single<Value>(one(type));
export const optionalOf = <Value extends Atomic>(type: AtomicType) =>
  single<Value | undefined>(optional(type));

export function manyOf<Value extends Atomic>(type: AtomicType): Parameter<readonly Value[]> {
  return (argument, scope, subject) =>
    convertedSequence(argument, many(type), scope, subject) as Run<readonly Value[]>;
}

export function mapped<From, To>(parameter: Parameter<From>, map: (value: From) => To): Parameter<To> {
  return (argument, scope, subject) => {
    const run = parameter(argument, scope, subject);
    return (item, context) => map(run(item, context));
  };
}

/** For the last parameters, which `Options.omissible` counts. */
export const omissible = <Value>(parameter: Parameter<Value>) => parameter as Parameter<Value | undefined>;

export const items: Parameter<Sequence> = (argument) => argument.sequence;
export const atomics: Parameter<readonly Atomic[]> = atomized;
export const optionalItem = single<Item | undefined>(optional(ANY_ITEM));
export const oneNode = single<number>(one(ANY_NODE));
export const optionalNode = single<number | undefined>(optional(ANY_NODE));
export const oneAtomic = oneOf(ANY_ATOMIC);
export const optionalAtomic = optionalOf(ANY_ATOMIC);
export const oneDouble = mapped(oneOf<Floating>(DOUBLE), ({ value }) => value);
export const oneInteger = mapped(oneOf<Decimal>(INTEGER), (value) => value.toNumber());
export const oneString = mapped(oneOf(STRING), String);
export const optionalString = mapped(optionalOf(STRING), (value) => value?.toString());

const OPTIONAL_STRING = optional(STRING);

/** An `xs:string?` where nothing counts as the empty string. */
export const text: Parameter<string> = (argument, scope, subject) => {
  const { literal } = argument.forms;
  const fixed = literal?.length === 1 ? literal[0] : undefined;
  if (typeof fixed === 'string' && fixed.length < 16) return () => fixed;
  const run = isTextual(argument, scope)
    ? singleItem(argument, scope, subject, OPTIONAL_STRING)
    : convertedItem(argument, OPTIONAL_STRING, scope, subject);
  return (item, context) => {
    const value = stringOf(run(item, context) ?? '', context);
    context.spend(1 + (value.length >> 4));
    return value;
  };
};

export const CODEPOINT_COLLATION = `${FUNCTION_NAMESPACE}/collation/codepoint`;

/** Only code points are compared, so all there is to do with a collation is to refuse another. */
export const collation = omissible(
  mapped(oneString, (uri) => uri === CODEPOINT_COLLATION || fail('FOCH0002', 'unknown-collation', { uri })),
);
