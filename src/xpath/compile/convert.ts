// Atomization and the function conversion rules: XPath 2.0, section 3.1.5.
import type { DynamicContext } from '../dynamic-context.js';
import { fail } from '../error.js';
import type { SequenceType } from '../syntax/ast.js';
import { cast, numberOf } from '../values/cast.js';
import { double, Floating } from '../values/floating.js';
import { isNode, typeOf, type Atomic, type Item, type Sequence } from '../values/items.js';
import { atomize, stringOf, untypedValue } from '../values/sequences.js';
import {
  ANY_ATOMIC,
  ANY_URI,
  DECIMAL,
  DOUBLE,
  FLOAT,
  isSubtype,
  NUMERIC,
  STRING,
  UNTYPED,
} from '../values/types.js';
import type { AtomicType } from '../values/types.js';
import type { Code, Run } from './code.js';
import type { Scope } from './scope.js';
import {
  ANY_NODE,
  describeItem,
  describeType,
  isAtomicOf,
  matchesItemType,
  NODES,
  one,
  optional,
} from './sequence-types.js';

export function wrongCount(subject: string, type: SequenceType, count: number, code = 'XPTY0004'): never {
  fail(code, 'wrong-count', { subject, expected: describeType(type), count });
}

export function wrongType(
  subject: string,
  type: SequenceType,
  item: Item,
  context: DynamicContext,
  code = 'XPTY0004',
): never {
  fail(code, 'wrong-type', { subject, expected: describeType(type), actual: describeItem(item, context) });
}

export const contextItem = (item: Item | undefined): Item => item ?? fail('XPDY0002', 'no-context-item');

export function contextNode(item: Item | undefined, context: DynamicContext): number {
  return isNode(item) ? item : wrongType("'/'", one(ANY_NODE), contextItem(item), context, 'XPTY0020');
}

/** Whether atomizing each item gives its string value, as a string or untyped. */
export function isTextual({ type, isNodes }: Code, scope: Scope): boolean {
  if (isNodes) return scope.optimizes && !scope.isTyped;
  return scope.optimizes && (isAtomicOf(type, STRING) || isAtomicOf(type, UNTYPED));
}

/** Checks that the value is nodes. */
export function nodesOf(code: Code, subject: string, errorCode: string): Run<readonly number[]> {
  const { sequence } = code;
  if (code.isNodes) return sequence as Run<readonly number[]>;
  return (item, context) => {
    const items = sequence(item, context);
    const atomic = items.find((each) => !isNode(each));
    return atomic === undefined ? (items as number[]) : wrongType(subject, NODES, atomic, context, errorCode);
  };
}

export function atomized(code: Code): Run<readonly Atomic[]> {
  const { sequence } = code;
  if (code.type.item.kind === 'atomic') return sequence as Run<readonly Atomic[]>;
  return (item, context) => atomize(sequence(item, context), context);
}

/** The only item. Compatibility mode takes the first of several, where they are otherwise an error. */
export function singleItem(
  code: Code,
  scope: Scope,
  subject: string,
  expected: SequenceType,
): Run<Item | undefined> {
  if (code.type.max <= 1 || scope.isCompatible) return code.first;
  const { sequence } = code;
  return (item, context) => {
    const items = sequence(item, context);
    return items.length > 1 ? wrongCount(subject, expected, items.length) : items[0];
  };
}

const OPTIONAL_ATOMIC = optional(ANY_ATOMIC);

export function singleAtomic(
  code: Code,
  scope: Scope,
  subject: string,
  expected = OPTIONAL_ATOMIC,
): Run<Atomic | undefined> {
  const single = singleItem(code, scope, subject, expected);
  if (code.type.item.kind === 'atomic') return single as Run<Atomic | undefined>;
  if (!scope.isTyped) {
    return (item, context) => {
      const result = single(item, context);
      return isNode(result) ? untypedValue(result, context) : result;
    };
  }
  // A typed node may have any number of values.
  const values = atomized(code);
  return (item, context) => {
    const results = values(item, context);
    return results.length > 1 ? wrongCount(subject, expected, results.length) : results[0];
  };
}

/** What `fn:string` gives, in the version of XPath that is asked for. */
export function stringFunction(scope: Scope): (item: Item, context: DynamicContext) => string {
  if (!scope.isCompatible) return stringOf;
  return (item, context) => (item instanceof Floating ? item.toPlainString() : stringOf(item, context));
}

/** Casts an untyped value and promotes a number or a URI. Any other value is left as it is. */
export function promote(value: Atomic, expected: AtomicType): Atomic {
  const type = typeOf(value);
  if (isSubtype(type, expected)) return value;
  if (type === UNTYPED) return cast(value, expected === NUMERIC ? DOUBLE : expected);
  const isPromoted =
    (expected === DOUBLE && type.isNumeric) ||
    (expected === FLOAT && type.derivesFrom(DECIMAL)) ||
    (expected === STRING && type === ANY_URI);
  return isPromoted ? cast(value, expected) : value;
}

/** Applies the function conversion rules of XPath 2.0. `subject` names what needs the type, for errors. */
export function convertSequence(
  items: Sequence,
  type: SequenceType,
  subject: string,
  context: DynamicContext,
): Sequence {
  const expected = type.item;
  if (expected.kind === 'atomic')
    items = atomize(items, context).map((value) => promote(value, expected.type));
  if (items.length < type.min || items.length > type.max) wrongCount(subject, type, items.length);
  if (expected.kind === 'item') return items;
  for (const item of items)
    if (!matchesItemType(item, expected, context)) wrongType(subject, type, item, context);
  return items;
}

/** The argument for a parameter that takes at most one item. */
export function convertedItem(
  code: Code,
  type: SequenceType,
  scope: Scope,
  subject: string,
): Run<Item | undefined> {
  const expected = type.item;
  const isAtomic = expected.kind === 'atomic';
  const single = (isAtomic ? singleAtomic : singleItem)(code, scope, subject, type);
  if (isAtomic && scope.isCompatible && expected.type === STRING) {
    const toString = stringFunction(scope);
    return (item, context) => toString(single(item, context) ?? '', context);
  }
  if (isAtomic && scope.isCompatible && (expected.type === DOUBLE || expected.type === NUMERIC)) {
    return (item, context) => double(numberOf(single(item, context) as Atomic | undefined));
  }
  if (isAtomic && isAtomicOf(code.type, expected.type) && code.type.min >= type.min) return single;
  return (item, context) => {
    let result = single(item, context);
    if (result === undefined) return type.min === 0 ? undefined : wrongCount(subject, type, 0);
    if (isAtomic) result = promote(result as Atomic, expected.type);
    return matchesItemType(result, expected, context) ? result : wrongType(subject, type, result, context);
  };
}

export function convertedSequence(
  code: Code,
  type: SequenceType,
  scope: Scope,
  subject: string,
): Run<Sequence> {
  if (type.max === 1) {
    const single = convertedItem(code, type, scope, subject);
    return (item, context) => {
      const result = single(item, context);
      return result === undefined ? [] : [result];
    };
  }
  const { sequence } = code;
  return (item, context) => convertSequence(sequence(item, context), type, subject, context);
}
