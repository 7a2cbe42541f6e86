import { XML_NAMESPACE } from '../../model/names.js';
import { XPathError } from '../error.js';
import type { SequenceType } from '../syntax/ast.js';
import { cast, invalidValue, parseAs, parseQName } from '../values/cast.js';
import type { Atomic } from '../values/items.js';
import { stringOf } from '../values/sequences.js';
import { Primitive, QNAME, type AtomicType } from '../values/types.js';
import { Code, type Run } from './code.js';
import { atomized, isTextual, singleAtomic, singleItem, wrongCount, wrongType } from './convert.js';
import type { Scope } from './scope.js';
import { matchesItemType, matchesType, one, ONE_BOOLEAN, optional } from './sequence-types.js';

/** Only a string literal can be cast to a QName, because it is resolved in the static context. */
function casterFor(operand: Code, type: AtomicType, { host }: Scope): (value: Atomic) => Atomic {
  if (type !== QNAME || (!operand.forms.literal && host.version !== '3.0'))
    return (value) => cast(value, type);
  const namespaces = new Map([
    ...host.namespaces,
    ['', host.defaultElementNamespace ?? ''],
    ['xml', XML_NAMESPACE],
  ]);
  return (value) => (typeof value === 'string' ? parseQName(value, type, namespaces) : cast(value, type));
}

export function compileCast(operand: Code, type: AtomicType, allowsEmpty: boolean, scope: Scope): Code {
  const description = `cast ${type.localName} ${allowsEmpty} ${type === QNAME && scope.identify(scope.host)}`;
  return scope.share(description, [operand], () => {
    const result = allowsEmpty ? optional(type) : one(type);
    const subject = String(type);
    const ifEmpty = () => (allowsEmpty ? undefined : wrongCount(subject, result, 0));
    if (isTextual(operand, scope) && type !== QNAME && type.primitive !== Primitive.Untyped) {
      const single = singleItem(operand, scope, subject, result);
      const first: Run<Atomic | undefined> = (item, context) => {
        const value = single(item, context);
        if (value === undefined) return ifEmpty();
        const text = stringOf(value, context);
        return parseAs(text, type) ?? invalidValue(text, type);
      };
      return new Code(result, operand.depends, { first });
    }
    const single = singleAtomic(operand, scope, subject, result);
    const convert = casterFor(operand, type, scope);
    return new Code(result, operand.depends, {
      first(item, context) {
        const value = single(item, context);
        return value === undefined ? ifEmpty() : convert(value);
      },
    });
  });
}

export function compileCastable(operand: Code, type: AtomicType, allowsEmpty: boolean, scope: Scope): Code {
  const valuesOf = atomized(operand);
  const convert = casterFor(operand, type, scope);
  return new Code(ONE_BOOLEAN, operand.depends, {
    boolean(item, context) {
      const values = valuesOf(item, context);
      if (values.length !== 1) return allowsEmpty && values.length === 0;
      try {
        convert(values[0]!);
        return true;
      } catch (error) {
        if (error instanceof XPathError && !error.isLimit) return false;
        throw error;
      }
    },
  });
}

export function compileInstanceOf(operand: Code, type: SequenceType): Code {
  const { sequence } = operand;
  return new Code(ONE_BOOLEAN, operand.depends, {
    boolean: (item, context) => matchesType(sequence(item, context), type, context),
  });
}

export function compileTreat(operand: Code, type: SequenceType): Code {
  const { sequence } = operand;
  return new Code(type, operand.depends, {
    sequence(item, context) {
      const items = sequence(item, context);
      if (matchesType(items, type, context)) return items;
      const misfit = items.find((each) => !matchesItemType(each, type.item, context));
      if (misfit === undefined) wrongCount("'treat as'", type, items.length, 'XPDY0050');
      wrongType("'treat as'", type, misfit, context, 'XPDY0050');
    },
  });
}
