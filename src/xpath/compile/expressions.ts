import { operandsOf, type Expr } from '../syntax/ast.js';
import { typeOf } from '../values/items.js';
import { compileBinding, compileVariable } from './bindings.js';
import { compileCall } from './calls.js';
import { compileCast, compileCastable, compileInstanceOf, compileTreat } from './casts.js';
import { Code, literal } from './code.js';
import { compileGeneralComparison, compileNodeComparison, compileValueComparison } from './comparisons.js';
import { contextItem } from './convert.js';
import { NOTHING, ON_ITEM } from './dependencies.js';
import { compileFilter } from './filters.js';
import {
  compileArithmetic,
  compileIf,
  compileLogic,
  compileRange,
  compileSequence,
  compileUnary,
} from './operators.js';
import { compileMap, compilePath } from './paths.js';
import { compileAll, type Scope } from './scope.js';
import { ANY_ITEM, ANY_NODE, one } from './sequence-types.js';
import { compileDifference, compileUnion } from './sets.js';
import { compileRoot, compileStep } from './steps.js';

const CONTEXT_ITEM = new Code(one(ANY_ITEM), ON_ITEM, { first: contextItem });
const CONTEXT_NODE = new Code(one(ANY_NODE), ON_ITEM, { first: contextItem });

export function compileExpr(expr: Expr, scope: Scope): Code {
  switch (expr.kind) {
    case 'literal': {
      const { value } = expr;
      return scope.share(`${typeOf(value).localName} ${String(value)}`, [], () => literal(value, NOTHING));
    }
    case 'contextItem':
      return scope.focusIsNode ? CONTEXT_NODE : CONTEXT_ITEM;
    case 'variable':
      return compileVariable(expr, scope);
    case 'binding':
      return compileBinding(expr, scope);
    case 'call':
      return compileCall(expr, scope);
    case 'root':
      return compileRoot(scope);
    case 'step':
      return compileStep(expr, scope);
    case 'path':
      return compilePath(expr, scope);
    case 'map':
      return compileMap(expr, scope);
    case 'filter': {
      const base = scope.compile(expr.base, scope);
      return expr.predicates.reduce((code, predicate) => compileFilter(code, predicate, scope), base);
    }
    default:
      return compileOperator(expr, compileAll(operandsOf(expr), scope), scope);
  }
}

type Special =
  'literal' | 'contextItem' | 'variable' | 'binding' | 'call' | 'root' | 'step' | 'path' | 'map' | 'filter';

/** The expressions whose operands all have the scope and the focus of the whole. */
function compileOperator(expr: Exclude<Expr, { kind: Special }>, operands: Code[], scope: Scope): Code {
  const [a, b, c] = operands as [Code, Code, Code];
  const share = (detail: string | boolean, build: () => Code) =>
    scope.share(`${expr.kind} ${detail}`, operands, build);
  switch (expr.kind) {
    case 'sequence':
      return share('', () => compileSequence(operands));
    case 'and':
    case 'or':
      return share('', () => compileLogic(expr.kind, operands));
    case 'if':
      return share('', () => compileIf(a, b, c));
    case 'union':
      return compileUnion(operands, scope);
    case 'intersect':
    case 'except':
      return share('', () => compileDifference(expr.kind, a, b));
    case 'range':
      return share('', () => compileRange(a, b, scope));
    case 'arithmetic':
      return share(expr.operator, () => compileArithmetic(expr.operator, a, b, scope));
    case 'unary':
      return share(expr.negates, () => compileUnary(expr.negates, a, scope));
    case 'generalComparison':
      return share(expr.relation, () => compileGeneralComparison(expr.relation, a, b, scope));
    case 'valueComparison':
      return share(expr.relation, () => compileValueComparison(expr.relation, a, b, scope));
    case 'nodeComparison':
      return share(expr.relation, () => compileNodeComparison(expr.relation, a, b, scope));
    case 'cast':
      return compileCast(a, expr.type, expr.allowsEmpty, scope);
    case 'castable':
      return compileCastable(a, expr.type, expr.allowsEmpty, scope);
    case 'instanceOf':
      return compileInstanceOf(a, expr.type);
    case 'treat':
      return compileTreat(a, expr.type);
  }
}
