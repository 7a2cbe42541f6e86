import type { DynamicContext } from '../dynamic-context.js';
import type { Relation } from '../syntax/ast.js';
import { compare, compareCompatibly, compareGenerally, HOLDS, isOrdering } from '../values/compare.js';
import { Decimal } from '../values/decimal.js';
import type { Atomic, Sequence } from '../values/items.js';
import { atomize, effectiveBooleanValue, isTextItem, stringOf } from '../values/sequences.js';
import { BOOLEAN, INTEGER } from '../values/types.js';
import { Code, type Run } from './code.js';
import { atomized, convertedItem, isTextual, singleAtomic } from './convert.js';
import { dependenciesOf } from './dependencies.js';
import { canMemoize, remember } from './memo.js';
import type { Scope } from './scope.js';
import { ANY_NODE, isAtomicOf, ONE_BOOLEAN, optional } from './sequence-types.js';

const OPTIONAL_BOOLEAN = optional(BOOLEAN);

export function compileValueComparison(relation: Relation, left: Code, right: Code, scope: Scope): Code {
  const strict = { ...scope, isCompatible: false };
  const leftValue = singleAtomic(left, strict, `'${relation}'`);
  const rightValue = singleAtomic(right, strict, `'${relation}'`);
  const holds = HOLDS[relation];
  const needsOrder = isOrdering(relation);
  return new Code(OPTIONAL_BOOLEAN, dependenciesOf([left, right]), {
    first(item, context) {
      const a = leftValue(item, context);
      const b = a === undefined ? undefined : rightValue(item, context);
      return b === undefined ? undefined : holds(compare(a!, b, needsOrder));
    },
  });
}

export function compileNodeComparison(relation: Relation, left: Code, right: Code, scope: Scope): Code {
  const subject = relation === 'eq' ? "'is'" : relation === 'lt' ? "'<<'" : "'>>'";
  const nodeOf = (code: Code) =>
    convertedItem(code, optional(ANY_NODE), { ...scope, isCompatible: false }, subject);
  const leftNode = nodeOf(left) as Run<number | undefined>;
  const rightNode = nodeOf(right) as Run<number | undefined>;
  const holds = HOLDS[relation];
  return new Code(OPTIONAL_BOOLEAN, dependenciesOf([left, right]), {
    first(item, context) {
      const a = leftNode(item, context);
      const b = rightNode(item, context);
      return a === undefined || b === undefined ? undefined : holds(a - b);
    },
  });
}

export function compileGeneralComparison(relation: Relation, left: Code, right: Code, scope: Scope): Code {
  const boolean =
    compareWithText(relation, left, right, scope) ??
    compareWithText(relation, right, left, scope) ??
    compareWithNumber(relation, left, right, scope) ??
    compareAllPairs(relation, left, right, scope);
  const withSet =
    relation === 'eq' && (searchSet(left, right, boolean, scope) ?? searchSet(right, left, boolean, scope));
  return new Code(ONE_BOOLEAN, dependenciesOf([left, right]), { boolean: withSet || boolean });
}

/** `a = 'x'` and `a != 'x'`, with no atomic values made. */
function compareWithText(
  relation: Relation,
  subject: Code,
  other: Code,
  scope: Scope,
): Run<boolean> | undefined {
  const text = other.forms.literal?.length === 1 ? other.forms.literal[0] : undefined;
  if (isOrdering(relation) || typeof text !== 'string' || !isTextual(subject, scope)) return undefined;
  const wantsEqual = relation === 'eq';
  if (subject.type.max <= 1) {
    const { first } = subject;
    return (item, context) => {
      const value = first(item, context);
      return value !== undefined && (stringOf(value, context) === text) === wantsEqual;
    };
  }
  const { sequence } = subject;
  return (item, context) => {
    for (const value of sequence(item, context)) {
      if ((stringOf(value, context) === text) === wantsEqual) return true;
    }
    return false;
  };
}

/** `count(a) <= 1`, where both sides are known to be integers. */
function compareWithNumber(
  relation: Relation,
  subject: Code,
  other: Code,
  scope: Scope,
): Run<boolean> | undefined {
  const number = other.forms.literal?.length === 1 ? other.forms.literal[0] : undefined;
  // Compatibility mode compares doubles, which makes no difference beside a safe integer.
  if (!(number instanceof Decimal) || number.scale > 0 || typeof number.units !== 'number') return undefined;
  const { type } = subject;
  if (!scope.optimizes || type.min !== 1 || type.max !== 1 || !isAtomicOf(type, INTEGER)) return undefined;
  const valueOf = subject.first as Run<Decimal>;
  const outcomes = [-1, 0, 1].map(HOLDS[relation]);
  return (item, context) => outcomes[valueOf(item, context).compare(number) + 1]!;
}

/** `a = ('x', 'y')` and `@ref = //@id`, where the list is the same for many nodes and so is hashed once. */
function searchSet(
  subject: Code,
  list: Code,
  otherwise: Run<boolean>,
  scope: Scope,
): Run<boolean> | undefined {
  const { depends } = list;
  const outlivesSubject = depends.level > subject.depends.level || !canMemoize(subject.depends);
  if (
    !scope.optimizes ||
    list.type.max <= 1 ||
    depends.level === 0 ||
    !canMemoize(depends) ||
    !outlivesSubject
  ) {
    return undefined;
  }
  const allText = (items: Sequence, context: DynamicContext) =>
    items.every((each) => isTextItem(each, context));
  const listed = atomized(list);
  const setOf = remember((item, context) => {
    const values = listed(item, context);
    return allText(values, context) ? new Set(values.map(String)) : undefined;
  }, depends);
  const sought = isTextual(subject, scope) ? subject.sequence : atomized(subject);
  return (item, context) => {
    const set = setOf(item, context);
    if (!set) return otherwise(item, context);
    const values = sought(item, context);
    context.spend(values.length);
    if (!allText(values, context)) return otherwise(item, context);
    return values.some((value) => set.has(stringOf(value, context)));
  };
}

function compareAllPairs(relation: Relation, left: Code, right: Code, scope: Scope): Run<boolean> {
  const holds = HOLDS[relation];
  const needsOrder = isOrdering(relation);
  const order = scope.isCompatible ? compareCompatibly : compareGenerally;
  const anyPair = (lefts: readonly Atomic[], rights: readonly Atomic[], context: DynamicContext) => {
    for (const a of lefts) {
      context.spend(rights.length);
      for (const b of rights) if (holds(order(a, b, needsOrder))) return true;
    }
    return false;
  };
  if (scope.isCompatible) {
    const isBoolean = (items: Sequence) => items.length === 1 && typeof items[0] === 'boolean';
    const [leftItems, rightItems] = [left.sequence, right.sequence];
    return (item, context) => {
      const a = leftItems(item, context);
      const b = rightItems(item, context);
      if (!isBoolean(a) && !isBoolean(b)) return anyPair(atomize(a, context), atomize(b, context), context);
      return holds(Number(effectiveBooleanValue(a)) - Number(effectiveBooleanValue(b)));
    };
  }
  const isSingle = ({ type }: Code) => type.max <= 1 && (!scope.isTyped || type.item.kind === 'atomic');
  if (isSingle(left) && isSingle(right)) {
    const [leftValue, rightValue] = [singleAtomic(left, scope, ''), singleAtomic(right, scope, '')];
    return (item, context) => {
      const a = leftValue(item, context);
      const b = a === undefined ? undefined : rightValue(item, context);
      return b !== undefined && holds(order(a!, b, needsOrder));
    };
  }
  const [leftValues, rightValues] = [atomized(left), atomized(right)];
  return (item, context) => {
    const lefts = leftValues(item, context);
    return lefts.length > 0 && anyPair(lefts, rightValues(item, context), context);
  };
}
