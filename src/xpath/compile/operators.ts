import type { ArithmeticOperator, SequenceType } from '../syntax/ast.js';
import { applySign, compute } from '../values/arithmetic.js';
import { numberOf } from '../values/cast.js';
import { integer, type Decimal } from '../values/decimal.js';
import { double } from '../values/floating.js';
import { EMPTY, isNumeric, typeOf, type Atomic, type Item } from '../values/items.js';
import { ANY_ATOMIC, INTEGER, NUMERIC, Primitive } from '../values/types.js';
import { Code, type Run } from './code.js';
import { convertedItem, singleAtomic } from './convert.js';
import { dependenciesOf } from './dependencies.js';
import type { Scope } from './scope.js';
import { commonItemType, isAtomicOf, many, ONE_BOOLEAN, optional } from './sequence-types.js';

export function compileLogic(operator: 'and' | 'or', operands: readonly Code[]): Code {
  const tests = operands.map(({ boolean }) => boolean);
  const [a, b] = tests as [Run<boolean>, Run<boolean>];
  const decisive = operator === 'or';
  let boolean: Run<boolean> = (item, context) => {
    for (const test of tests) if (test(item, context) === decisive) return decisive;
    return !decisive;
  };
  if (tests.length === 2) {
    boolean = decisive
      ? (item, context) => a(item, context) || b(item, context)
      : (item, context) => a(item, context) && b(item, context);
  }
  return new Code(ONE_BOOLEAN, dependenciesOf(operands), { boolean });
}

export function compileIf(condition: Code, then: Code, otherwise: Code): Code {
  const holds = condition.boolean;
  const choose =
    <Result>(a: Run<Result>, b: Run<Result>): Run<Result> =>
    (item, context) =>
      holds(item, context) ? a(item, context) : b(item, context);
  const type = {
    item: commonItemType([then.type, otherwise.type]),
    min: Math.min(then.type.min, otherwise.type.min),
    max: Math.max(then.type.max, otherwise.type.max),
  };
  return new Code(type, dependenciesOf([condition, then, otherwise]), {
    sequence: choose(then.sequence, otherwise.sequence),
    first: choose(then.first, otherwise.first),
    boolean: choose(then.boolean, otherwise.boolean),
  });
}

export function compileSequence(operands: readonly Code[]): Code {
  const types = operands.map(({ type }) => type);
  const type: SequenceType = {
    item: commonItemType(types),
    min: types.some(({ min }) => min > 0) ? 1 : 0,
    max: operands.length === 0 ? 0 : Infinity,
  };
  const depends = dependenciesOf(operands);
  if (operands.every(({ forms }) => forms.literal)) {
    const literal = operands.flatMap(({ forms }) => forms.literal!);
    return new Code(type, depends, { literal, sequence: () => literal });
  }
  const parts = operands.map(({ sequence }) => sequence);
  return new Code(type, depends, {
    sequence(item, context) {
      const results: Item[] = [];
      for (const part of parts) {
        const values = part(item, context);
        context.allowItems(results.length + values.length);
        for (const value of values) results.push(value);
      }
      context.spend(results.length);
      return results;
    },
  });
}

export function compileRange(left: Code, right: Code, scope: Scope): Code {
  const bound = (code: Code) =>
    convertedItem(code, optional(INTEGER), scope, "'to'") as Run<Decimal | undefined>;
  const [lowest, highest] = [bound(left), bound(right)];
  return new Code(many(INTEGER), dependenciesOf([left, right]), {
    sequence(item, context) {
      const from = lowest(item, context);
      const to = highest(item, context);
      const length = from && to ? to.minus(from).toNumber() + 1 : 0;
      if (length <= 0) return EMPTY;
      context.allowItems(length);
      context.spend(length);
      return Array.from({ length }, (_, index) => from!.plus(integer(index)));
    },
  });
}

/** In compatibility mode an operand is a double, unless XPath 1.0 had no such type. */
function arithmeticOperand(code: Code, scope: Scope, operator: string): Run<Atomic | undefined> {
  const single = singleAtomic(code, scope, `'${operator}'`);
  if (!scope.isCompatible) return single;
  return (item, context) => {
    const value = single(item, context);
    const keepsType = value !== undefined && !isNumeric(value) && typeOf(value).primitive > Primitive.Boolean;
    return keepsType ? value : double(numberOf(value));
  };
}

export function compileArithmetic(operator: ArithmeticOperator, left: Code, right: Code, scope: Scope): Code {
  const leftValue = arithmeticOperand(left, scope, operator);
  const rightValue = arithmeticOperand(right, scope, operator);
  const isNumber = isAtomicOf(left.type, NUMERIC) && isAtomicOf(right.type, NUMERIC);
  return new Code(optional(isNumber ? NUMERIC : ANY_ATOMIC), dependenciesOf([left, right]), {
    first(item, context) {
      const a = leftValue(item, context);
      const b = a === undefined ? undefined : rightValue(item, context);
      if (b === undefined) return undefined;
      const result = compute(operator, a!, b);
      context.spend(costOf(result));
      return result;
    },
  });
}

/** Long numbers take longer. */
function costOf(value: Atomic): number {
  const isLong =
    typeof value === 'object' && 'units' in value && (value.units > 1e300 || value.units < -1e300);
  return isLong ? 10_000 : 1;
}

export function compileUnary(negates: boolean, operand: Code, scope: Scope): Code {
  const valueOf = arithmeticOperand(operand, scope, negates ? '-' : '+');
  return new Code(optional(NUMERIC), operand.depends, {
    first(item, context) {
      const value = valueOf(item, context);
      return value === undefined ? undefined : applySign(value, negates);
    },
  });
}
