import type { ArithmeticOperator, Expr, Form, Relation } from './ast.js';

export const FUNCTION_NAMESPACE = 'http://www.w3.org/2005/xpath-functions';

export interface Operator {
  readonly precedence: number;
  /** How `a op b op c` is read: as one expression of three operands, from the left, or as an error. */
  readonly chains: 'flat' | 'left' | 'never';
  readonly isLaterSyntax?: boolean;
  build(operands: Expr[]): Form;
}

const sides = (operands: Expr[]) => ({ left: operands[0]!, right: operands[1]! });

function flat(precedence: number, kind: 'or' | 'and' | 'union'): Operator {
  return { precedence, chains: 'flat', build: (operands) => ({ kind, operands }) };
}

function comparison(kind: `${'general' | 'value' | 'node'}Comparison`, relation: Relation): Operator {
  return { precedence: 3, chains: 'never', build: (operands) => ({ kind, relation, ...sides(operands) }) };
}

function arithmetic(precedence: number, operator: ArithmeticOperator): [string, Operator] {
  const build = (operands: Expr[]): Form => ({ kind: 'arithmetic', operator, ...sides(operands) });
  return [operator, { precedence, chains: 'left', build }];
}

function plain(
  precedence: number,
  chains: Operator['chains'],
  kind: 'range' | 'intersect' | 'except',
): Operator {
  return { precedence, chains, build: (operands) => ({ kind, ...sides(operands) }) };
}

const UNION = flat(8, 'union');
const CONCATENATION: Operator = {
  precedence: 4,
  chains: 'flat',
  isLaterSyntax: true,
  build: (args) => ({ kind: 'call', name: { namespace: FUNCTION_NAMESPACE, localName: 'concat' }, args }),
};
const GENERAL_SYMBOLS = { eq: '=', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=' };

/** The binary operators: XPath 2.0, appendix A.4. */
export const OPERATORS = new Map<string, Operator>([
  ['or', flat(1, 'or')],
  ['and', flat(2, 'and')],
  ...(Object.keys(GENERAL_SYMBOLS) as Relation[]).flatMap((relation): [string, Operator][] => [
    [relation, comparison('valueComparison', relation)],
    [GENERAL_SYMBOLS[relation], comparison('generalComparison', relation)],
  ]),
  ['is', comparison('nodeComparison', 'eq')],
  ['<<', comparison('nodeComparison', 'lt')],
  ['>>', comparison('nodeComparison', 'gt')],
  ['||', CONCATENATION],
  ['to', plain(5, 'never', 'range')],
  arithmetic(6, '+'),
  arithmetic(6, '-'),
  arithmetic(7, '*'),
  arithmetic(7, 'div'),
  arithmetic(7, 'idiv'),
  arithmetic(7, 'mod'),
  ['union', UNION],
  ['|', UNION],
  ['intersect', plain(9, 'left', 'intersect')],
  ['except', plain(9, 'left', 'except')],
]);
