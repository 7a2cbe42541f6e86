import type { QName } from '../../model/names.js';
import type { NodeKind } from '../tree/names.js';
import type { Atomic } from '../values/items.js';
import type { AtomicType } from '../values/types.js';

export const AXES = [
  'child',
  'attribute',
  'self',
  'descendant',
  'descendant-or-self',
  'following-sibling',
  'following',
  'namespace',
  'parent',
  'ancestor',
  'ancestor-or-self',
  'preceding-sibling',
  'preceding',
] as const;
export type Axis = (typeof AXES)[number];

export const isReverse = (axis: Axis): boolean => AXES.indexOf(axis) >= AXES.indexOf('parent');

/** A name test or a kind test. What is left out matches anything, so `node()` is `{}`. */
export interface NodeTest {
  readonly nodeKind?: NodeKind;
  readonly namespace?: string;
  readonly localName?: string;
  /** The local name of the built-in type in `element(a, xs:integer)`. */
  readonly typeName?: string;
  /** Whether that type is followed by `?`. */
  readonly allowsNil?: boolean;
  /** As in `document-node(element(a))`. */
  readonly documentElement?: NodeTest;
}

export type ItemType =
  | { readonly kind: 'item' }
  | { readonly kind: 'node'; readonly test: NodeTest }
  | { readonly kind: 'atomic'; readonly type: AtomicType };

export interface SequenceType {
  readonly item: ItemType;
  readonly min: number;
  /** 0 for `empty-sequence()`, 1 or `Infinity`. */
  readonly max: number;
}

export type ArithmeticOperator = '+' | '-' | '*' | 'div' | 'idiv' | 'mod';
export type Relation = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';

/** The kinds of expression and their fields. Prefixes are resolved and abbreviations are spelt out. */
interface Forms {
  literal: { value: Atomic };
  variable: { name: QName };
  contextItem: object;
  /** A leading `/`. */
  root: object;
  sequence: { operands: readonly Expr[] };
  or: { operands: readonly Expr[] };
  and: { operands: readonly Expr[] };
  union: { operands: readonly Expr[] };
  intersect: { left: Expr; right: Expr };
  except: { left: Expr; right: Expr };
  range: { left: Expr; right: Expr };
  arithmetic: { operator: ArithmeticOperator; left: Expr; right: Expr };
  unary: { negates: boolean; operand: Expr };
  /** `=` has the relation `eq`, and so on. */
  generalComparison: { relation: Relation; left: Expr; right: Expr };
  valueComparison: { relation: Relation; left: Expr; right: Expr };
  /** `is`, `<<` and `>>` have the relations `eq`, `lt` and `gt`. */
  nodeComparison: { relation: Relation; left: Expr; right: Expr };
  /** `a/b/c` is `(a/b)/c`, and `a//b` is `a/descendant-or-self::node()/b`. */
  path: { left: Expr; right: Expr };
  /** The operator `!` of XPath 3.0. */
  map: { left: Expr; right: Expr };
  step: { axis: Axis; test: NodeTest; predicates: readonly Expr[] };
  filter: { base: Expr; predicates: readonly Expr[] };
  call: { name: QName; args: readonly Expr[] };
  /** A clause that binds several variables becomes nested ones. */
  binding: { keyword: 'for' | 'let' | 'some' | 'every'; name: QName; source: Expr; body: Expr };
  if: { condition: Expr; then: Expr; otherwise: Expr };
  instanceOf: { operand: Expr; type: SequenceType };
  treat: { operand: Expr; type: SequenceType };
  cast: { operand: Expr; type: AtomicType; allowsEmpty: boolean };
  castable: { operand: Expr; type: AtomicType; allowsEmpty: boolean };
}

/** Where an expression stands in its source, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Form = { [Kind in keyof Forms]: Readonly<{ kind: Kind } & Forms[Kind]> }[keyof Forms];
export type Expr = Form & Span;
export type ExprOf<Kind extends Expr['kind']> = Extract<Expr, { kind: Kind }>;

/** The direct subexpressions, in the order of the source. */
export function operandsOf(expr: Form): readonly Expr[] {
  if ('left' in expr) return [expr.left, expr.right];
  if ('operands' in expr) return expr.operands;
  if ('operand' in expr) return [expr.operand];
  switch (expr.kind) {
    case 'step':
      return expr.predicates;
    case 'filter':
      return [expr.base, ...expr.predicates];
    case 'call':
      return expr.args;
    case 'binding':
      return [expr.source, expr.body];
    case 'if':
      return [expr.condition, expr.then, expr.otherwise];
    default:
      return [];
  }
}
