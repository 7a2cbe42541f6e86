import { clarkName, XSD_NAMESPACE } from '../../model/names.js';
import { fail } from '../error.js';
import { findBuiltin } from '../functions/index.js';
import type { HostFunction } from '../static-context.js';
import type { ExprOf } from '../syntax/ast.js';
import { FUNCTION_NAMESPACE } from '../syntax/operators.js';
import { ANY_ATOMIC, atomicType, NOTATION } from '../values/types.js';
import { compileCast } from './casts.js';
import { Code } from './code.js';
import { convertedSequence } from './convert.js';
import { both, dependenciesOf, ON_CONTEXT, ON_ITEM } from './dependencies.js';
import { compileAll, type Scope } from './scope.js';
import { ANYTHING } from './sequence-types.js';

export function compileCall({ name, start, end, ...expr }: ExprOf<'call'>, scope: Scope): Code {
  const { namespace, localName } = name;
  const count = expr.args.length;
  const shownName = namespace === FUNCTION_NAMESPACE ? localName : clarkName(name);
  const args = compileAll(expr.args, scope);

  const hosted = scope.host.function?.(name, count);
  if (hosted) {
    const build = () => callHost(hosted, args, scope, `${localName}()`);
    return scope.share(`call ${scope.identify(hosted)}`, args, build);
  }
  const type = namespace === XSD_NAMESPACE ? atomicType(localName) : undefined;
  if (type && type !== ANY_ATOMIC && type !== NOTATION) {
    if (count !== 1) fail('XPST0017', 'arity', { name: String(type), count }, start);
    return compileCast(args[0]!, type, true, scope);
  }
  const builtin = namespace === FUNCTION_NAMESPACE ? findBuiltin(localName, scope.host) : undefined;
  if (!builtin) fail('XPST0017', 'unknown-function', { name: shownName }, start);
  const [least, most] = scope.host.version === '3.0' ? (builtin.laterArity ?? builtin.arity) : builtin.arity;
  if (count < least || count > most) fail('XPST0017', 'arity', { name: shownName, count }, start);

  if (builtin.defaultArgument && count === most - 1) {
    const item = { kind: 'contextItem', start, end } as const;
    const text = { ...item, kind: 'call', name: { namespace, localName: 'string' }, args: [item] } as const;
    args.push(scope.compile(builtin.defaultArgument === 'string(.)' ? text : item, scope));
  }
  const description = builtin.usesBaseUri ? `${localName}() ${scope.host.baseUri}` : `${localName}()`;
  return scope.share(description, args, () => builtin.compile(args, scope, `${localName}()`));
}

function callHost(hosted: HostFunction, args: readonly Code[], scope: Scope, subject: string): Code {
  const runs = args.map((arg, index) => convertedSequence(arg, hosted.parameters[index]!, scope, subject));
  const own = hosted.usesFocus ? both(ON_CONTEXT, ON_ITEM) : ON_CONTEXT;
  return new Code(hosted.result ?? ANYTHING, dependenciesOf(args, own), {
    sequence(item, context) {
      const values = runs.map((run) => run(item, context));
      context.spend(10);
      return context.nested(() => hosted.call(values, context, item));
    },
  });
}
