import { clarkName, type QName } from '../../model/names.js';
import type { DynamicContext } from '../dynamic-context.js';
import { fail } from '../error.js';
import type { Expr, ExprOf } from '../syntax/ast.js';
import { EMPTY, type Item, type Sequence } from '../values/items.js';
import { Code, type Run } from './code.js';
import { compileGeneralComparison } from './comparisons.js';
import { both, NOTHING, ON_CONTEXT } from './dependencies.js';
import { compileAll, type Scope } from './scope.js';
import { ANYTHING, one, ONE_BOOLEAN } from './sequence-types.js';

const isSameName = (a: QName, b: QName) => a.localName === b.localName && a.namespace === b.namespace;

export function compileVariable({ name, start }: ExprOf<'variable'>, scope: Scope): Code {
  const bound = scope.bindings.find((binding) => isSameName(binding.name, name));
  if (bound) return bound.code;
  const variable = scope.host.variable?.(name);
  if (!variable) fail('XPST0008', 'unknown-variable', { name: `$${clarkName(name)}` }, start);
  return scope.share(`variable ${scope.identify(variable)}`, [], () => {
    const depends = variable.isGlobal ? ON_CONTEXT : { ...NOTHING, locals: [variable] };
    return new Code(variable.type ?? ANYTHING, depends, {
      sequence: (_, context) => variable.value(context),
    });
  });
}

/** The `a` of `some $code in $list satisfies a = $code`, which is `a = $list`, and so can search a set. */
function comparedWith(variable: Code, body: Expr, scope: Scope): Code | undefined {
  if (!scope.optimizes || scope.isCompatible) return undefined;
  if (body.kind !== 'generalComparison' || body.relation !== 'eq') return undefined;
  const [left, right] = compileAll([body.left, body.right], scope);
  return left === variable ? right : right === variable ? left : undefined;
}

/**
 * The value of a variable lives in the closures of its expression. Nothing is evaluated lazily, so a
 * recursive call only has to put the old value back.
 */
export function compileBinding({ keyword, name, ...expr }: ExprOf<'binding'>, scope: Scope): Code {
  const source = scope.compile(expr.source, scope);
  const slot: { value: Sequence } = { value: EMPTY };
  const type = keyword === 'let' ? source.type : one(source.type.item);
  const variable = new Code(type, { ...NOTHING, locals: [slot] }, { sequence: () => slot.value });
  const inner = { ...scope, bindings: [{ name, code: variable }, ...scope.bindings] };
  const body = scope.compile(expr.body, inner);
  const compared = keyword === 'some' ? comparedWith(variable, expr.body, inner) : undefined;
  if (compared && !compared.depends.locals.includes(slot)) {
    return compileGeneralComparison('eq', compared, source, scope);
  }
  const locals = body.depends.locals.filter((local) => local !== slot);
  const depends = both(source.depends, { ...body.depends, locals });

  const valuesOf = source.sequence;
  function bind<Result>(
    run: (values: Sequence, item: Item | undefined, context: DynamicContext) => Result,
  ): Run<Result> {
    return (item, context) => {
      const outer = slot.value;
      try {
        return run(valuesOf(item, context), item, context);
      } finally {
        slot.value = outer;
      }
    };
  }

  if (keyword === 'some' || keyword === 'every') {
    const holds = body.boolean;
    const decisive = keyword === 'some';
    const boolean = bind((values, item, context) => {
      for (const value of values) {
        context.spend(2);
        slot.value = [value];
        if (holds(item, context) === decisive) return decisive;
      }
      return !decisive;
    });
    return new Code(ONE_BOOLEAN, depends, { boolean });
  }
  const resultsOf = body.sequence;
  if (keyword === 'let') {
    const sequence = bind((values, item, context) => {
      slot.value = values;
      return resultsOf(item, context);
    });
    return new Code(body.type, depends, { sequence });
  }
  const sequence = bind((values, item, context) => {
    const all: Item[] = [];
    for (const value of values) {
      slot.value = [value];
      const results = resultsOf(item, context);
      context.spend(results.length + 2);
      context.allowItems(all.length + results.length);
      for (const result of results) all.push(result);
    }
    return all;
  });
  return new Code(
    { item: body.type.item, min: 0, max: source.type.max > 1 ? Infinity : body.type.max },
    depends,
    { sequence },
  );
}
